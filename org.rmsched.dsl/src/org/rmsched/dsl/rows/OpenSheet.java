package org.rmsched.dsl.rows;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * A spreadsheet that a statement names. What is wrong in it is reported on that statement, with its
 * file, row and column.
 */
public final class OpenSheet {
  public final Sheet sheet;
  public final Span span;

  /** The file, with the sheet's name for a workbook. */
  public final String label;

  private final String path;
  private final Findings findings;
  private final SheetLinks links;
  private final SheetLinks.Target target;
  private SheetNumbers numbers;
  private int rounded;
  private boolean isGrid;

  OpenSheet(Sheet sheet, String path, Path file, Span span, Findings findings, SheetLinks links) {
    this.sheet = sheet;
    this.path = path;
    this.span = span;
    this.findings = findings;
    this.links = links;
    label = sheet.label(path);
    target = new SheetLinks.Target(file, sheet.name(), 0, 0);
    links.files.put(span, target);
    numbers = new SheetNumbers(sheet, Stream.empty());
  }

  /**
   * Whether a name is that of its file, with or without its folder, or of its sheet in a workbook.
   */
  boolean isCalled(String name) {
    String wanted = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    String own = path.replace('\\', '/').toLowerCase(Locale.ROOT);
    return own.equals(wanted)
        || own.endsWith("/" + wanted)
        || !name.isEmpty() && name.equalsIgnoreCase(sheet.name());
  }

  /** Its sheet's name in a workbook, and else its file's, without the folder. */
  public String shortName() {
    return sheet.name().isEmpty() ? String.valueOf(target.file().getFileName()) : sheet.name();
  }

  /** Keeps a list's headings, for editors to propose in the statement that reads a sheet. */
  void remember(OpenSheet statement, SheetRow headings) {
    headings
        .cells()
        .forEach(
            heading ->
                links
                    .headings
                    .computeIfAbsent(statement.span.offset(), key -> new LinkedHashSet<>())
                    .add(heading.name()));
  }

  void remember(Span mapping, Preview preview) {
    links.previews.put(mapping, preview);
  }

  /** Notes that so many rows under some headings are read, and as what each column is. */
  public void remember(SheetRow headings, long rowsRead, Map<String, List<String>> columns) {
    SheetReading reading = new SheetReading(label, sheet.below(headings).size(), rowsRead, columns);
    SheetReading earlier = links.readings.get(label);
    links.readings.put(label, earlier == null ? reading : earlier.and(reading));
  }

  /** Notes which cell declares a name, for editors to go to. */
  public void declares(String name, SheetCell cell) {
    links.declarations.putIfAbsent(name, target.at(cell));
  }

  /** Says that an error has left part of it unread. */
  void markIncomplete() {
    findings.markIncomplete();
  }

  public Place whole() {
    return (code, message, replacement) -> {
      if (!findings.isFull()) {
        links.findings.put(label + ": " + message, target);
      }
      findings.at(span).report(code, label + ": " + message, replacement);
    };
  }

  public Place at(SheetCell cell) {
    return (code, message, replacement) -> {
      String placed =
          label
              + (cell.row() == 0 ? ", which has no row for this" : ", " + cell.place())
              + ": "
              + message;
      if (findings.addInCell(
          new Diagnostic(code, span, placed, replacement),
          cell.row(),
          isGrid ? 0 : cell.column(),
          message)) {
        links.findings.put(placed, target.at(cell));
      }
    };
  }

  /**
   * Says that its columns all hold the same, so that errors in different ones can have one cause.
   */
  public void takeAsGrid() {
    isGrid = true;
  }

  public void report(Code code, String message) {
    whole().report(code, message);
  }

  public void report(Code code, SheetCell cell, String message) {
    at(cell).report(code, message);
  }

  /** Notes the hidden ones among the rows that are read. */
  public void noteHidden(Stream<SheetRow> rows) {
    List<String> hidden =
        rows.map(SheetRow::number)
            .filter(sheet.hiddenRows()::contains)
            .distinct()
            .map(String::valueOf)
            .toList();
    if (!hidden.isEmpty()) {
      report(
          Code.READ_AS,
          "Hidden rows are read too: "
              + (hidden.size() == 1 ? "row " : "rows ")
              + Words.list(hidden)
              + ". To leave rows out, delete them or use where.");
    }
  }

  /** Says that the sheet as a whole cannot be used. */
  public void refuse(String message) {
    report(Code.BAD_SHEET, message + otherSheetAdvice());
    markIncomplete();
  }

  /** A sentence to add, or nothing. */
  String otherSheetAdvice() {
    return sheet.others().isEmpty()
        ? ""
        : " To read another sheet, add: sheet " + Spelling.quote(sheet.others().get(0));
  }

  /**
   * Shows it the cells that will be read as times, from which it learns how this sheet writes
   * numbers.
   */
  public void learn(Stream<SheetCell> cells) {
    numbers = new SheetNumbers(sheet, cells);
  }

  public static boolean isDash(SheetCell cell) {
    return cell.text().length() == 1 && cell.text().matches("[\\p{Pd}\u2212]");
  }

  public SheetNumbers numbers() {
    return numbers;
  }

  public void countRounded() {
    rounded++;
  }

  /** The name in a cell; or nothing, with an error. */
  public Optional<String> name(SheetCell cell, String noun) {
    String name = cell.name();
    String why =
        cell.isEmpty()
            ? "The " + noun + "'s name is missing."
            : cell.kind() == SheetCell.Kind.ERROR
                ? cell.whyNoValue()
                : cell.kind() == SheetCell.Kind.DATE
                    ? "The cell holds a date, not a " + noun + "'s name. Format it as text."
                    : name.length() > SizeLimits.NAME
                            || name.codePoints().anyMatch(Chars::isControl)
                        ? "A name has at most " + SizeLimits.NAME + " characters, on one line."
                        : "";
    if (!why.isEmpty()) {
      report(Code.BAD_SHEET, cell, why);
    }
    return why.isEmpty() ? Optional.of(name) : Optional.empty();
  }

  /** Gives the warnings about the numbers in some of its columns, once each. */
  public void finish(Collection<Column> columns) {

    if (rounded > 0) {
      report(
          Code.ROUNDED,
          Words.count(rounded, "number")
              + " with more than six decimals "
              + (rounded == 1 ? "is" : "are")
              + " rounded to six.");
    }
    numbers
        .assumed()
        .ifPresent(
            cell ->
                warnOfAssumed(
                    cell,
                    columns.stream()
                        .filter(
                            column ->
                                column.open == this
                                    && (column.fields.isEmpty()
                                        || column.fields.get(0).heading().column()
                                            == cell.column()))
                        .findFirst()));
  }

  /** Of a number such as 1,250 or 1.250, which no other number explains. */
  void warnOfAssumed(SheetCell cell, Optional<Column> column) {
    if (cell.narrow().contains(",")) {
      report(
          Code.AMBIGUOUS_COMMA,
          cell,
          "The comma in " + Words.quote(cell.text()) + " is read as a thousands separator.");
      return;
    }
    String asDecimal = new BigDecimal(cell.narrow()).stripTrailingZeros().toPlainString();
    List<String> lines =
        column.stream()
            .flatMap(
                known ->
                    Stream.of("1,234.5", "1.234,5")
                        .map(format -> known.written() + " as " + Spelling.quote(format)))
            .toList();
    at(cell)
        .report(
            Code.LIKELY_MAPPING,
            Words.quote(cell.text())
                + " is read as "
                + asDecimal
                + ", but could be "
                + cell.narrow().replace(".", "")
                + ": every point here has three digits after it."
                + (lines.isEmpty()
                    ? ""
                    : " After the file's name, add { "
                        + lines.get(0)
                        + " } for the first, or { "
                        + lines.get(1)
                        + " } for the second."),
            Optional.of(String.join("\n", lines)));
  }
}
