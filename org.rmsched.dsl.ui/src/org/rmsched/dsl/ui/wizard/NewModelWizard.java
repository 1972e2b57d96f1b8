package org.rmsched.dsl.ui.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.ui.editor.Editors;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.support.Ui;

/** File > New > Scheduling Model. */
public final class NewModelWizard extends Wizard implements INewWizard {
  public static final String ID = "org.rmsched.newModel";

  private final Page page = new Page();
  private String folder = "My Models";

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New Scheduling Model");
    setNeedsProgressMonitor(true);
    IResource selected = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (selected != null && selected.isAccessible()) {
      folder =
          (selected instanceof IFile ? selected.getParent() : selected)
              .getFullPath()
              .makeRelative()
              .toString();
    }
  }

  @Override
  public void addPages() {
    addPage(page);
  }

  public NewModelForm form() {
    return page.form.orElseThrow();
  }

  @Override
  public boolean performFinish() {
    IFile file = form().file();
    NewModelForm.Content content = form().content();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                try {
                  content.create(file);
                } catch (CoreException | IOException | BadInput | IllegalArgumentException e) {
                  throw new InvocationTargetException(e);
                }
              });
    } catch (InvocationTargetException | InterruptedException e) {
      page.setErrorMessage(
          String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage())
              .lines()
              .findFirst()
              .orElse(""));
      return false;
    }
    org.eclipse.ui.wizards.newresource.BasicNewResourceWizard.selectAndReveal(
        file, Ui.page().getWorkbenchWindow());
    ModelFiles.pathOf(file).ifPresent(Editors::open);
    return true;
  }

  private final class Page extends WizardPage {
    private Optional<NewModelForm> form = Optional.empty();

    Page() {
      super("model", "Scheduling Model", Ui.icon("banner"));
      setDescription("Start from an example, from random times, or from a benchmark file.");
    }

    @Override
    public void createControl(Composite parent) {
      form = Optional.of(new NewModelForm(parent, folder, this::validate));
      setControl(form.get().control());
      validate();
    }

    private void validate() {
      Optional<String> objection = form.flatMap(NewModelForm::objection);
      setErrorMessage(objection.orElse(null));
      setPageComplete(objection.isEmpty());
    }
  }
}
