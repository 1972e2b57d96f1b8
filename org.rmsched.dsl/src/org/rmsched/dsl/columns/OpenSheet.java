package org.rmsched.dsl.columns;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.SheetLinks;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * A spreadsheet that a statement names. What is wrong in it is reported on that statement, with its
 * file, row and column.
 */
public final class OpenSheet {
  final Sheet sheet;
  public final Span span;

  /** The file, with the sheet's name for a workbook. */
  final String label;

  private final Context context;
  private final Source source;
  private final SheetLinks.Target target;
  private SheetNumbers numbers;
  private int rounded;
  private final Set<String> familyLabels = new LinkedHashSet<>();

  private OpenSheet(Context context, Sheet sheet, Source source, Path file, String label) {
    target = new SheetLinks.Target(file.normalize(), sheet.name(), 0, 0);
    context.sheetLinks.files.put(Nodes.file(source), target);
    this.context = context;
    this.sheet = sheet;
    this.source = source;
    span = Nodes.file(source);
    this.label = label;
    numbers = new SheetNumbers(sheet, Stream.empty());
  }

  /** The sheet; or nothing, with an error. */
  public static Optional<OpenSheet> open(Context context, @Nullable Source source) {
    if (source == null) {
      return Optional.empty();
    }
    Span span = Nodes.file(source);
    Optional<String> path = context.names.text(source.getPath(), span);
    if (path.isEmpty()) {
      return Optional.empty();
    }
    String why;
    try {
      Path file =
          context
              .file
              .orElseThrow(
                  () ->
                      new IOException(
                          "Save the model first: spreadsheets are found from its folder."))
              .toAbsolutePath()
              .resolveSibling(path.get().replace('\\', '/'));
      context.sheets.add(FileStamp.of(file));
      Sheet sheet = Sheet.read(file, context.names.text(source.getSheet(), span));
      OpenSheet open = new OpenSheet(context, sheet, source, file, sheet.label(path.get()));
      sheet
          .garbled()
          .ifPresent(
              cell ->
                  open.report(
                      Code.NO_EFFECT,
                      cell,
                      "The file is not UTF-8, so this is read as Windows-1252. If it looks wrong, save the file as CSV UTF-8."));
      return Optional.of(open);
    } catch (IOException e) {
      why = e.getMessage();
    } catch (InvalidPathException e) {
      why = "This is not a file's name.";
    }
    context.findings.add(Code.BAD_SHEET, span, path.get() + ": " + why);
    context.findings.markIncomplete();
    return Optional.empty();
  }

  /** Reads the block after its name, which may map these columns. */
  MappingReader mapping(List<Wanted> wanted) {
    return new MappingReader(context, source, wanted.stream().map(Wanted::key).toList());
  }

  /** Keeps a list's headings, for editors to propose. */
  void remember(SheetRow headings) {
    context.headings.put(span.offset(), headings.cells().stream().map(SheetCell::name).toList());
  }

  /** Notes which cell declares a job, for editors to go to. */
  public void declaresJob(String name, SheetCell cell) {
    context.sheetLinks.jobs.putIfAbsent(name, target.at(cell));
  }

  Place whole() {
    return (code, message, replacement) ->
        report(code, target, label + ": " + message, replacement);
  }

  public Place at(SheetCell cell) {
    return (code, message, replacement) ->
        report(code, target.at(cell), label + ", " + cell.place() + ": " + message, replacement);
  }

  /** A column's heading, or for a grid's cells the whole sheet. */
  public Place at(Column column) {
    return column.headings().isEmpty() ? whole() : at(column.headings().get(0));
  }

  private void report(
      Code code, SheetLinks.Target where, String message, Optional<String> replacement) {
    context.sheetLinks.findings.put(message, where);
    context.at(span).report(code, message, replacement);
  }

  public void report(Code code, String message) {
    whole().report(code, message);
  }

  public void report(Code code, SheetCell cell, String message) {
    at(cell).report(code, message);
  }

  /** Notes the hidden ones among the rows that are read. */
  void noteHidden(List<SheetRow> rows) {
    List<String> hidden =
        rows.stream()
            .map(SheetRow::number)
            .filter(sheet.hiddenRows()::contains)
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
    report(
        Code.BAD_SHEET,
        message
            + (sheet.others().isEmpty()
                ? ""
                : " To read another sheet, add: sheet " + Spelling.quote(sheet.others().get(0))));
    context.findings.markIncomplete();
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

  SheetNumbers numbers() {
    return numbers;
  }

  void countRounded() {
    rounded++;
  }

  /** The name in a cell; or nothing, with an error. */
  public Optional<String> name(SheetCell cell, Names names) {
    String name = cell.name();
    String why =
        cell.isEmpty()
            ? "The " + names.noun() + "'s name is missing."
            : cell.kind() == SheetCell.Kind.DATE || cell.kind() == SheetCell.Kind.ERROR
                ? "The cell holds a date or an error, not a "
                    + names.noun()
                    + "'s name. Format it as text."
                : name.length() > SizeLimits.NAME || name.codePoints().anyMatch(Chars::isControl)
                    ? "A name has at most " + SizeLimits.NAME + " characters, on one line."
                    : "";
    if (!why.isEmpty()) {
      report(Code.BAD_SHEET, cell, why);
    }
    return why.isEmpty() ? Optional.of(name) : Optional.empty();
  }

  /** The position of the name in a cell; or -1, with an error. */
  public int find(SheetCell cell, Names names) {
    Optional<String> name = name(cell, names);
    int index = name.map(names::indexOfLabel).orElse(-1);
    if (name.isPresent() && index < 0) {
      if (context.isOpen(names) && context.names.fits(names.size() + 1L, names, span)) {
        names.declare(name.get(), span);
        index = names.size() - 1;
      } else {
        Optional<String> nearest =
            context.findings.isFull()
                ? Optional.empty()
                : Words.nearest(name.get(), names.withGroups());
        report(
            Code.UNKNOWN_NAME,
            cell,
            "The model has no "
                + names.noun()
                + " "
                + Words.quote(name.get())
                + "."
                + Words.didYouMean(nearest.map(Spelling::write)));
      }
    }
    if (index >= 0) {
      names.mentionInSheet(index);
    }
    return index;
  }

  /**
   * The same for a table's label. A family that is not in use, and a name that a "where" has left
   * out, are -1 without an error.
   */
  public int label(SheetCell cell, Names names) {
    int index = names.indexOfLabel(cell.name());
    boolean isName =
        !cell.isEmpty()
            && cell.kind() != SheetCell.Kind.DATE
            && cell.kind() != SheetCell.Kind.ERROR;
    if (names == context.families && isName) {
      familyLabels.add(cell.name());
      if (index < 0 || !context.familiesInUse.get(index)) {
        return -1;
      }
    }
    return names.isFilteredOut(cell.name()) ? -1 : find(cell, names);
  }

  /** Gives the warnings about its numbers, once each. */
  public void finish() {
    Lookalikes.checkLabels(context, this, familyLabels);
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
                report(
                    Code.AMBIGUOUS_COMMA,
                    cell,
                    "The comma in "
                        + Words.quote(cell.text())
                        + " is read as a thousands separator."));
  }
}
