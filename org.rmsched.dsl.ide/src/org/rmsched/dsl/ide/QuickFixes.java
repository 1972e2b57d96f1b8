package org.rmsched.dsl.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Title;
import org.rmsched.dsl.rms.UnitStatement;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.TableShape;
import org.rmsched.dsl.syntax.Cells;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Words;

/** Changes that mend a diagnostic. */
public final class QuickFixes {
  private QuickFixes() {}

  /** One way to mend it. */
  public record Fix(String title, List<Edit> edits) {
    Fix(String title, Edit edit) {
      this(title, List.of(edit));
    }
  }

  /** The fixes for the diagnostics at a stretch of text or, if there are none, on its lines. */
  public static List<Fix> near(Analysis analysis, Span span) {
    String text = analysis.text();
    List<Fix> exact = within(analysis, span);
    return !exact.isEmpty()
        ? exact
        : within(
            analysis,
            Span.between(
                Lines.startOfLine(text, span.offset()), Lines.endOfLine(text, span.end())));
  }

  private static List<Fix> within(Analysis analysis, Span span) {
    return analysis.diagnostics().stream()
        .filter(found -> found.span().offset() <= span.end() && span.offset() <= found.span().end())
        .flatMap(found -> of(analysis, found).stream())
        .toList();
  }

  /** Whether {@link #of} is worth asking. */
  public static boolean mayFix(Diagnostic diagnostic) {
    return diagnostic.replacement().isPresent()
        || EnumSet.of(
                Code.MISSING_ROW,
                Code.ROW_LENGTH,
                Code.MISSING_TABLE,
                Code.MIXED_SEPARATORS,
                Code.AMBIGUOUS_COMMA)
            .contains(diagnostic.code());
  }

  public static List<Fix> of(Analysis analysis, Diagnostic diagnostic) {
    Span span = diagnostic.span();
    Optional<TableShape> table = analysis.tableAt(span.offset());
    return switch (diagnostic.code()) {
      case MISSING_ROW -> table.map(shape -> addRows(analysis.text(), shape)).orElse(List.of());
      case ROW_LENGTH -> table.map(shape -> fitRow(analysis.text(), shape, span)).orElse(List.of());
      case MISSING_TABLE -> addProcessing(analysis);
      case NEEDS_STATEMENT ->
          diagnostic.replacement().map(lines -> addStatements(analysis, lines)).stream().toList();
      case NEEDS_MAPPING, LIKELY_MAPPING ->
          diagnostic.replacement().stream()
              .flatMap(String::lines)
              .flatMap(line -> MappingFix.of(analysis, span, line).stream())
              .toList();
      case UNCONFIRMED ->
          diagnostic
              .replacement()
              .map(mark -> new Fix("Confirm this", new Edit(span, mark)))
              .stream()
              .toList();
      case MIXED_SEPARATORS, AMBIGUOUS_COMMA ->
          table
              .flatMap(shape -> rowAt(shape, span))
              .map(row -> usePoints(analysis.text(), row))
              .orElse(List.of());
      default ->
          diagnostic
              .replacement()
              .map(meant -> new Fix("Change to " + meant, new Edit(span, meant)))
              .stream()
              .toList();
    };
  }

  /** After the title and the unit, if the model starts with those. */
  private static Fix addStatements(Analysis analysis, String lines) {
    String text = analysis.text();
    int at =
        analysis.model().getStatements().stream()
            .filter(
                statement -> !(statement instanceof Title || statement instanceof UnitStatement))
            .mapToInt(statement -> Nodes.span(statement).offset())
            .findFirst()
            .orElse(text.length());
    return new Fix(
        "Add " + lines.replace("\n", "  "),
        Edit.insert(at, (lines + "\n").replace("\n", Lines.separator(text))));
  }

  private static Optional<Row> rowAt(TableShape shape, Span span) {
    return shape.table().getRows().stream()
        .filter(row -> Nodes.span(row).touches(span.offset()))
        .findFirst();
  }

  private static List<Fix> addRows(String text, TableShape shape) {
    int[] absent =
        Arrays.stream(shape.absentRows()).filter(row -> row < shape.rows().size()).toArray();
    int close = Nodes.span(shape.table()).end() - 1;
    if (!Skeletons.isTypable(absent.length, shape.columns())) {
      return List.of();
    }
    String newline = Lines.separator(text);
    int lineStart = Lines.startOfLine(text, close);
    boolean ownLine = text.substring(lineStart, close).isBlank();
    String rows =
        Arrays.stream(absent)
            .mapToObj(
                row ->
                    "  "
                        + shape.label(row)
                        + ":"
                        + Skeletons.cells(0, shape.columns().size(), shape.diagonal(row), "0", " ")
                        + newline)
            .collect(Collectors.joining());
    String title =
        shape.table().getRows().isEmpty()
            ? "Make the table's skeleton"
            : absent.length == 1
                ? "Add a row for " + shape.label(absent[0])
                : "Add the " + absent.length + " missing rows";
    return List.of(
        new Fix(
            title, ownLine ? Edit.insert(lineStart, rows) : Edit.insert(close, newline + rows)));
  }

  private static List<Fix> fitRow(String text, TableShape shape, Span span) {
    Row row = rowAt(shape, span).orElseThrow();
    int width = shape.columns().size();
    Cells cells = new Cells(text, Nodes.cells(row));
    int count = 0;
    int end = Nodes.span(row).end();
    boolean commas = false;
    for (; count < width && cells.next(); count++) {
      commas |= cells.commasBefore() > 0;
      end = cells.end();
    }
    if (count == width) {
      return List.of(
          new Fix(
              "Remove the times that are too many", new Edit(Span.between(end, span.end()), "")));
    }
    List<Fix> fixes = new ArrayList<>();
    for (String filler : shape.isSetup() ? List.of("0", "-") : List.of("-", "0")) {
      fixes.add(
          new Fix(
              "Add " + Words.count((long) width - count, "missing cell") + " as '" + filler + "'",
              Edit.insert(
                  end,
                  Skeletons.cells(
                      count,
                      width,
                      shape.diagonal(shape.indexOf(row)),
                      filler,
                      commas ? ", " : " "))));
    }
    return fixes;
  }

  private static List<Fix> usePoints(String text, Row row) {
    List<Edit> edits = new ArrayList<>();
    for (Cells cells = new Cells(text, Nodes.cells(row)); cells.next(); ) {
      if (cells.followsTightComma()) {
        edits.add(new Edit(new Span(cells.lastComma(), 1), "."));
      }
    }
    return edits.isEmpty()
        ? List.of()
        : List.of(new Fix("Change this row's decimal commas to points", edits));
  }

  private static List<Fix> addProcessing(Analysis analysis) {
    String text = analysis.text();
    if (!Skeletons.isTypable(analysis.machines().size(), analysis.jobs())) {
      return List.of();
    }
    String table =
        (text.endsWith("\n") ? "\n" : "\n\n")
            + Skeletons.table("processing", analysis.machines(), analysis.jobs(), false)
            + "\n";
    return List.of(
        new Fix(
            "Make the processing table's skeleton",
            Edit.insert(text.length(), table.replace("\n", Lines.separator(text)))));
  }
}
