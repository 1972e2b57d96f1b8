package org.rmsched.dsl.ui.wizard;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rmsched.api.engine.Engine;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.importer.ModelDraft;
import org.rmsched.dsl.ui.support.Form;
import org.rmsched.dsl.ui.support.Ui;

/**
 * The import wizard's second page: the start, the shifts and the file, with the model that they
 * give.
 */
public final class DraftPage extends WizardPage {
  private final SheetsPage sheets;
  private Optional<Fields> fields = Optional.empty();

  private record Fields(Text file, Text start, Text shifts, Text preview) {}

  DraftPage(SheetsPage sheets) {
    super("draft", "Start and Shifts", Ui.icon("banner"));
    this.sheets = sheets;
    setDescription("Read each line that says \"A guess\". You can change the model at any time.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::refresh);
    Text file = form.wideText("&Model file:");
    Text start = form.wideText("Plan &starts:");
    start.setMessage("as in 2026-03-02 06:00; empty for a guess from the sheets");
    Text shifts = form.wideText("S&hifts:");
    shifts.setMessage("as in Mon..Fri 06:00..14:00, 14:00..22:00; empty for those in the sheets");
    Text preview =
        new Text(
            form.control(), SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(1, 1).applyTo(preview);
    fields = Optional.of(new Fields(file, start, shifts, preview));
    setControl(form.control());
  }

  @Override
  public void setVisible(boolean visible) {
    if (visible) {
      refresh();
    }
    super.setVisible(visible);
  }

  /** Where the model goes: by default beside the first sheet, under a name that is free. */
  Path file() {
    Text file = fields.orElseThrow().file();
    if (file.getText().isBlank()) {
      Path sheet = Path.of(sheets.sheets().get(0).file());
      return IntStream.iterate(1, number -> number + 1)
          .mapToObj(number -> sheet.resolveSibling("plan" + (number == 1 ? "" : number) + ".rms"))
          .filter(Files::notExists)
          .findFirst()
          .orElseThrow();
    }
    String name = file.getText().strip();
    return Path.of(sheets.sheets().get(0).file())
        .resolveSibling(name.endsWith(".rms") ? name : name + ".rms")
        .normalize();
  }

  /**
   * What rmsched import would write in the model's folder.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  String text() {
    Fields known = fields.orElseThrow();
    Path folder = file().getParent();
    if (Files.exists(file())) {
      throw new IllegalArgumentException("There is a file of this name already.");
    }
    return ModelDraft.write(
        sheets.sheets().stream()
            .map(
                use -> {
                  Path sheet = Path.of(use.file());
                  return use.writtenAs(
                      (sheet.getRoot().equals(folder.getRoot()) ? folder.relativize(sheet) : sheet)
                          .toString()
                          .replace(File.separatorChar, '/'));
                })
            .toList(),
        ModelDraft.Choices.typed(known.start().getText().strip(), known.shifts().getText()));
  }

  private void refresh() {
    if (fields.isEmpty() || !sheets.isPageComplete()) {
      return;
    }
    try {
      String text = text();
      fields.get().file().setMessage(file().toString());
      fields.get().preview().setText(text);
      Optional<Diagnostic> error =
          Engine.load(file().toString(), text).diagnostics().stream()
              .filter(Diagnostic::isError)
              .findFirst();
      setErrorMessage(null);
      setMessage(
          error.map(found -> "The model will have an error: " + found.message()).orElse(null),
          WARNING);
      setPageComplete(true);
    } catch (IllegalArgumentException e) {
      setErrorMessage(e.getMessage());
      setPageComplete(false);
    }
  }
}
