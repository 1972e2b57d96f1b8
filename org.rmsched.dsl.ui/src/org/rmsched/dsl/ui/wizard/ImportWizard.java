package org.rmsched.dsl.ui.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.text.AtomicFiles;
import org.rmsched.dsl.ui.editor.Editors;

/** File > New > Model from Spreadsheets. It starts with the files or folders that are selected. */
public final class ImportWizard extends Wizard implements INewWizard {
  public static final String ID = "org.rmsched.import";

  private final List<Path> selected = new ArrayList<>();
  private final SheetsPage sheets = new SheetsPage(selected);
  private final DraftPage draft = new DraftPage(sheets);

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Model from Spreadsheets");
    for (Object item : selection.toArray()) {
      Optional.ofNullable(Adapters.adapt(item, IResource.class))
          .map(IResource::getLocation)
          .map(IPath::toPath)
          .filter(path -> Files.isDirectory(path) || Sheet.isNamedAsOne(path.toString()))
          .ifPresent(selected::add);
    }
  }

  @Override
  public void addPages() {
    addPage(sheets);
    addPage(draft);
  }

  /** Not before the description has been shown. */
  @Override
  public boolean canFinish() {
    return getContainer().getCurrentPage() == draft && super.canFinish();
  }

  @Override
  public boolean performFinish() {
    try {
      Path file = draft.file();
      String text = draft.written().text();
      AtomicFiles.writeText(file, out -> out.write(text));
      for (IFile known :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
        known.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      Editors.open(file);
      return true;
    } catch (IOException | CoreException | IllegalArgumentException e) {
      ((WizardPage) getContainer().getCurrentPage()).setErrorMessage(e.getMessage());
      return false;
    }
  }
}
