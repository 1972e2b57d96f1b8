package org.rmsched.dsl.ui.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.FileDialog;
import org.rmsched.api.lists.WorkLists;
import org.rmsched.dsl.text.AtomicFiles;
import org.rmsched.dsl.ui.files.ModelFiles;
import org.rmsched.dsl.ui.launch.RunState;
import org.rmsched.report.CsvReport;
import org.rmsched.report.JsonReport;
import org.rmsched.report.XlsxReport;
import org.rmsched.report.gantt.GanttSvg;
import org.rmsched.report.html.HtmlReport;
import org.rmsched.report.html.WorkListPages;
import org.rmsched.report.lists.WorkList;
import org.rmsched.solver.run.Result;

/** The files that a schedule can be saved as. */
public enum Export {
  HTML("Printable Plan as HTML"),
  DAY_LISTS("Work Lists by Day"),
  SHIFT_LISTS("Work Lists by Shift"),
  XLSX("Plan as a Workbook"),
  SVG("Chart as SVG"),
  PNG("Chart as PNG"),
  CSV("Plan File as CSV"),
  JSON("Plan File as JSON");

  final String title;

  Export(String title) {
    this.title = title;
  }

  /** A plan that breaks a rule is written only in the formats that state no status. */
  boolean suits(Result result) {
    return (this != SHIFT_LISTS || result.problem().instants().hasDates())
        && result
            .schedule()
            .filter(
                schedule ->
                    schedule.breaches().isEmpty() || this == CSV || this == SVG || this == PNG)
            .isPresent();
  }

  /** Writes the result of a run that has a schedule, atomically. */
  public void write(RunState state, GanttCanvas canvas, Path file) throws IOException {
    Result result = state.result().orElseThrow();
    switch (this) {
      case DAY_LISTS, SHIFT_LISTS -> {
        List<WorkList> lists =
            new WorkLists(
                    state.shop().orElseThrow(),
                    result.problem(),
                    result.schedule().orElseThrow(),
                    this == DAY_LISTS ? WorkLists.By.DAY : WorkLists.By.SHIFT)
                .all();
        AtomicFiles.writeText(file, out -> WorkListPages.write(result.problem(), lists, out));
      }
      case HTML -> AtomicFiles.writeText(file, out -> HtmlReport.write(result, out));
      case XLSX -> AtomicFiles.write(file, out -> XlsxReport.write(result, out));
      case SVG -> AtomicFiles.writeText(file, out -> GanttSvg.write(result, out));
      case CSV -> AtomicFiles.writeText(file, out -> CsvReport.write(result, out));
      case JSON -> AtomicFiles.writeText(file, out -> JsonReport.write(result, out));
      default -> {
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {ChartPicture.of(result, canvas)};
        AtomicFiles.write(file, out -> loader.save(out, SWT.IMAGE_PNG));
      }
    }
  }

  void ask(RunState state, GanttCanvas canvas) {
    boolean isLists = this == DAY_LISTS || this == SHIFT_LISTS;
    String extension = "." + (isLists ? HTML : this).name().toLowerCase(Locale.ROOT);
    FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
    dialog.setText("Export " + title);
    dialog.setOverwrite(true);
    dialog.setFilterExtensions(new String[] {"*" + extension});
    dialog.setFilterPath(state.file().map(Path::getParent).map(Path::toString).orElse(null));
    dialog.setFileName(
        state.fileName().replaceFirst("\\.[^.]*$", "")
            + (isLists ? "-lists" : "-plan")
            + extension);
    String chosen = dialog.open();
    try {
      if (chosen != null) {
        write(state, canvas, Path.of(chosen));
        ModelFiles.refresh(Path.of(chosen));
      }
    } catch (IOException e) {
      MessageDialog.openError(
          canvas.getShell(), "Export", chosen + " could not be written. " + e.getMessage());
    }
  }
}
