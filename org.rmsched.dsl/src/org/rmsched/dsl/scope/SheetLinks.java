package org.rmsched.dsl.scope;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.text.Span;

/** Leads from a model to the cells of its spreadsheets. */
public final class SheetLinks {
  /**
   * A cell, or with row 0 a whole sheet.
   *
   * @param sheet empty for a CSV file
   */
  public record Target(Path file, String sheet, int row, int column) {
    public Target at(SheetCell cell) {
      return new Target(file, sheet, cell.row(), cell.column());
    }
  }

  /** By the span of the file's name. */
  public final Map<Span, Target> files = new HashMap<>();

  public final Map<String, Target> jobs = new HashMap<>();

  /** By their messages, each of which begins with its file and its cell. */
  public final Map<String, Target> findings = new HashMap<>();

  /** The sheet whose file is named at an offset of the model. */
  public Optional<Target> fileAt(int offset) {
    return files.entrySet().stream()
        .filter(entry -> entry.getKey().touches(offset))
        .map(Map.Entry::getValue)
        .findAny();
  }

  /** The cell that declares a job, if a sheet does. */
  public Optional<Target> job(String name) {
    return Optional.ofNullable(jobs.get(name));
  }

  /** What a diagnostic is about, if that is in a sheet. */
  public Optional<Target> of(Diagnostic diagnostic) {
    return Optional.ofNullable(findings.get(diagnostic.message()));
  }
}
