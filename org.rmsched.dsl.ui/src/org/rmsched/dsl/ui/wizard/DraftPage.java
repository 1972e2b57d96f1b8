package org.rmsched.dsl.ui.wizard;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.describe.Description;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.importer.Importer;
import org.rmsched.dsl.importer.ModelDraft;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.ui.support.Form;
import org.rmsched.dsl.ui.support.Ui;

/**
 * The import wizard's second page: the start, the shifts and the file, with the model that they
 * give and its description.
 */
public final class DraftPage extends WizardPage {
  private final SheetsPage sheets;
  private Optional<Fields> fields = Optional.empty();

  private record Fields(Text file, Text start, Text shifts, Text preview, Text description) {}

  DraftPage(SheetsPage sheets) {
    super("draft", "Start and Shifts", Ui.icon("banner"));
    this.sheets = sheets;
    setDescription(
        "Check what was understood, and each line that says \"Unsure\". You can change the model at any time.");
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::refresh);
    Text file = form.wideText("&Model file:");
    Text start = form.wideText("Plan &starts:");
    start.setMessage("as in 2026-03-02 06:00; empty for a guess from the sheets");
    Text shifts = form.wideText("S&hifts:");
    shifts.setMessage("as in Mon..Fri 06:00..14:00, 14:00..22:00; empty for those in the sheets");
    SashForm panes = new SashForm(form.control(), SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(1, 1).applyTo(panes);
    fields =
        Optional.of(
            new Fields(file, start, shifts, pane(panes, SWT.H_SCROLL), pane(panes, SWT.WRAP)));
    setControl(form.control());
  }

  private static Text pane(Composite parent, int style) {
    Text pane = new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | style);
    pane.setFont(JFaceResources.getTextFont());
    return pane;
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
  ModelDraft.Written written() {
    Fields known = fields.orElseThrow();

    if (Files.exists(file())) {
      throw new IllegalArgumentException("There is a file of this name already.");
    }
    return ModelDraft.write(
        sheets.sheets().stream()
            .map(use -> use.writtenAs(Importer.pathFrom(file(), Path.of(use.file()))))
            .toList(),
        sheets.unreadable(),
        ModelDraft.Choices.typed(known.start().getText().strip(), known.shifts().getText()));
  }

  private void refresh() {
    if (fields.isEmpty() || !sheets.isPageComplete()) {
      return;
    }
    try {
      ModelDraft.Written written = written();
      fields.get().file().setMessage(file().toString());
      fields.get().preview().setText(written.text());
      Analysis analysis = RmsLanguage.analyze(written.text(), Optional.of(file()));
      fields.get().description().setText(Description.of(analysis));
      Optional<String> error =
          Stream.concat(
                  written.lacks().stream(),
                  analysis.diagnostics().stream()
                      .filter(Diagnostic::isError)
                      .map(Diagnostic::message))
              .findFirst();
      setErrorMessage(null);
      setMessage(
          error.map(found -> "The model will have an error: " + found).orElse(null), WARNING);
      setPageComplete(true);
    } catch (IllegalArgumentException e) {
      setErrorMessage(e.getMessage());
      setPageComplete(false);
    }
  }
}
