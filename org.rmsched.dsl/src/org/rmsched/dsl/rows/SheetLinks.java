package org.rmsched.dsl.rows;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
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
    Target at(SheetCell cell) {
      return new Target(file, sheet, cell.row(), cell.column());
    }
  }

  /** By the span of the file's name. */
  final Map<Span, Target> files = new HashMap<>();

  final Map<String, Target> declarations = new HashMap<>();

  /** By their messages, each of which begins with its file and its cell. */
  final Map<String, Target> findings = new HashMap<>();

  /** The sheet whose file is named at an offset of the model. */
  public Optional<Target> fileAt(int offset) {
    return files.entrySet().stream()
        .filter(entry -> entry.getKey().touches(offset))
        .map(Map.Entry::getValue)
        .findAny();
  }

  /** The cell that declares a job, if a sheet does. */
  public Optional<Target> job(String name) {
    return Optional.ofNullable(declarations.get(name));
  }

  /** What a diagnostic is about, if that is in a sheet. */
  public Optional<Target> of(Diagnostic diagnostic) {
    return Optional.ofNullable(findings.get(Findings.unfolded(diagnostic)));
  }

  /** Those of the sheets that a statement reads as a list, by the offset of its "from". */
  final NavigableMap<Integer, Set<String>> headings = new TreeMap<>();

  /** By the span of a column's mapping. */
  final Map<Span, Preview> previews = new HashMap<>();

  /**
   * The headings that the statement at an offset can map, with those of the sheets that it joins.
   */
  public List<String> headingsAt(int offset) {
    return Optional.ofNullable(headings.floorEntry(offset))
        .map(sheets -> List.copyOf(sheets.getValue()))
        .orElse(List.of());
  }

  /** The mapping at an offset, with what it gives for the first rows. */
  public Optional<Map.Entry<Span, Preview>> previewAt(int offset) {
    return previews.entrySet().stream().filter(entry -> entry.getKey().touches(offset)).findAny();
  }

  /** By the sheets' labels. */
  final Map<String, SheetReading> readings = new LinkedHashMap<>();

  /** How each sheet was read. A grid has no columns. */
  public List<SheetReading> readings() {
    return List.copyOf(readings.values());
  }
}
