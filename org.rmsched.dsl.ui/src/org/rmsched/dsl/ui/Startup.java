package org.rmsched.dsl.ui;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IStartup;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;
import org.rmsched.dsl.ui.wizard.Examples;

/**
 * Starts the plug-in with the workbench, so that closed models get their markers. In the
 * stand-alone product it also fills a first workspace, and opens the file that the launcher names.
 */
public final class Startup implements IStartup {
  private static final String PRODUCT = Ui.ID + ".product";
  private static final String FILLED = "examplesCopied";

  @Override
  public void earlyStartup() {
    if (Platform.getProduct() == null || !PRODUCT.equals(Platform.getProduct().getId())) {
      return;
    }
    try {
      Optional<Path> first = fillFirstWorkspace();
      Optional.ofNullable(System.getProperty("rmsched.open"))
          .filter(name -> !name.isEmpty())
          .map(Path::of)
          .or(() -> first)
          .ifPresent(file -> Ui.onUi(() -> Editors.open(file)));
    } catch (CoreException | IOException e) {
      Ui.log(e);
    }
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
