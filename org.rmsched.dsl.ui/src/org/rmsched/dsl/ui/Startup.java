package org.rmsched.dsl.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.views.HelpView;
import org.rmsched.dsl.ui.wizard.Examples;

/**
 * Starts the plug-in with the workbench, so that closed models get their markers. In the
 * stand-alone product it also fills a first workspace, and opens the file that the launcher names.
 */
public final class Startup implements IStartup {

  private static final String FILLED = "examplesCopied";

  @Override
  public void earlyStartup() {
    if (!Ui.isProduct()) {
      return;
    }
    Ui.onUi(Startup::dressTheProduct);
    try {
      Optional<Path> first = fillFirstWorkspace();
      Optional.ofNullable(System.getProperty("rmsched.open"))
          .filter(name -> !name.isEmpty())
          .map(Path::of)
          .or(() -> first)
          .ifPresent(file -> Ui.onUi(() -> Editors.open(file)));
      first.ifPresent(file -> Ui.onUi(Startup::fillTheScreen));
    } catch (CoreException | IOException e) {
      Ui.log(e);
    }
  }

  /** The product has no help system of Eclipse's, so its commands and F1 lead to the manual. */
  private static void dressTheProduct() {
    IHandlerService handlers = PlatformUI.getWorkbench().getService(IHandlerService.class);
    Stream.of(
            IWorkbenchCommandConstants.HELP_HELP_CONTENTS,
            IWorkbenchCommandConstants.HELP_DYNAMIC_HELP,
            IWorkbenchCommandConstants.HELP_HELP_SEARCH)
        .forEach(command -> handlers.activateHandler(command, new HelpView.Opener()));
    PlatformUI.getWorkbench()
        .getDisplay()
        .addFilter(
            SWT.KeyDown,
            event -> {
              if (event.keyCode == SWT.F1) {
                Ui.showView(Ui.HELP_VIEW);
              }
            });
    if (Boolean.getBoolean("rmsched.splash")) {
      try {
        Optional.ofNullable(java.awt.SplashScreen.getSplashScreen())
            .ifPresent(java.awt.SplashScreen::close);
      } catch (UnsupportedOperationException | LinkageError withoutDesktop) {
        // Such a Java has shown no splash.
        System.clearProperty("rmsched.splash");
      }
    }
  }

  private static void fillTheScreen() {
    Shell window = Ui.page().getWorkbenchWindow().getShell();
    window.setBounds(window.getMonitor().getClientArea());
  }

  private static Optional<Path> fillFirstWorkspace() throws CoreException, IOException {
    QualifiedName key = new QualifiedName(Ui.ID, FILLED);
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    if (root.getPersistentProperty(key) != null) {
      return Optional.empty();
    }
    IProject project = root.getProject("Examples");
    Examples.copyAll(project);
    root.setPersistentProperty(key, "yes");
    Ui.onUi(
        () ->
            org.eclipse.ui.wizards.newresource.BasicNewResourceWizard.selectAndReveal(
                project.getFile(Examples.FIRST), Ui.page().getWorkbenchWindow()));
    return ModelFiles.pathOf(project.getFile(Examples.FIRST));
  }
}
