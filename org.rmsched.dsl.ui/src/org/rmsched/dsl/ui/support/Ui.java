package org.rmsched.dsl.ui.support;

import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.rmsched.report.gantt.Colours;

/**
 * What all parts of the workbench need of Eclipse: the bundle, icons, the log and the UI thread.
 */
public final class Ui {
  /** The plug-in's. */
  public static final String ID = "org.rmsched.dsl.ui";

  public static final String SCHEDULE_VIEW = "org.rmsched.schedule";
  public static final String COMPARISON_VIEW = "org.rmsched.comparison";

  public static final String RUNS_VIEW = "org.rmsched.runs";
  public static final String DIFFERENCE_VIEW = "org.rmsched.difference";
  public static final String HELP_VIEW = "org.rmsched.help";

  private Ui() {}

  /** Brings a view to the front, and gives it the focus. */
  public static Optional<IViewPart> showView(String id) {
    try {
      return Optional.of(page().showView(id));
    } catch (PartInitException e) {
      log(e);
      return Optional.empty();
    }
  }

  /** For a menu or a toolbar. The icon may be empty. */
  public static IAction action(String text, String icon, Runnable task) {
    return new Action(text, icon.isEmpty() ? null : icon(icon)) {
      @Override
      public void run() {
        task.run();
      }
    };
  }

  public static Button button(Composite parent, String text, Runnable task) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> task.run());
    return button;
  }

  /** Whether this is rmsched's own product, and not somebody's Eclipse with the plug-in. */
  public static boolean isProduct() {
    return Platform.getProduct() != null && (ID + ".product").equals(Platform.getProduct().getId());
  }

  public static Bundle bundle() {
    return FrameworkUtil.getBundle(Ui.class);
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(bundle().getEntry("icons/" + name + ".svg"));
  }

  /** A shared image, which must not be disposed. */
  public static Image image(String name) {
    return JFaceResources.getResources().create(icon(name));
  }

  public static void log(Throwable error) {
    Platform.getLog(bundle()).error("rmsched: " + error.getMessage(), error);
  }

  /** Runs on the UI thread, later, unless the workbench has closed. */
  public static void onUi(Runnable task) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(task);
    }
  }

  public static IWorkbenchPage page() {
    IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    return (active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0])
        .getActivePage();
  }

  /** Whether text on this background has to be light. */
  public static boolean isDark(Color background) {
    return Colours.isDark(
        background.getRed() << 16 | background.getGreen() << 8 | background.getBlue());
  }

  public static Color colour(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }
}
