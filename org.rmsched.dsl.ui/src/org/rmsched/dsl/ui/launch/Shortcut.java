package org.rmsched.dsl.ui.launch;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** Run As > Solve, and with the extension's data "compare", Run As > Compare Methods. */
public final class Shortcut implements ILaunchShortcut, IExecutableExtension {
  private boolean compares;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    compares = "compare".equals(data);
  }

  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection selected) {
      ModelFiles.modelOf(selected.getFirstElement()).ifPresent(file -> launch(file, compares));
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    ModelFiles.pathOf(editor).ifPresent(file -> launch(file, compares));
  }

  static void launch(Path file, boolean compares) {
    try {
      DebugUITools.launch(configuration(file, compares), ILaunchManager.RUN_MODE);
    } catch (CoreException e) {
      Ui.log(e);
    }
  }

  /** The file's first configuration of this kind, made if it has none. */
  public static ILaunchConfiguration configuration(Path file, boolean compares)
      throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(Settings.TYPE);
    for (ILaunchConfiguration stored : manager.getLaunchConfigurations(type)) {
      Settings settings = Settings.read(stored);
      if (settings.compares() == compares && settings.path().equals(Optional.of(file))) {
        return stored;
      }
    }
    ILaunchConfigurationWorkingCopy created =
        type.newInstance(
            null,
            manager.generateLaunchConfigurationName(
                file.getFileName() + (compares ? " - compare" : "")));
    Settings.of(file, compares).write(created);
    return created.doSave();
  }
}
