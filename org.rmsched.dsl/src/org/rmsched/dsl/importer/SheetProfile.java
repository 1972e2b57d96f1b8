package org.rmsched.dsl.importer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.rows.TotalRows;
import org.rmsched.dsl.sheet.Identifiers;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Values;

/**
 * The evidence that one sheet gives: its name and titles, its columns, and its labels if it is a
 * grid.
 */
final class SheetProfile {
  /** A list has no more columns that matter. A grid's further labels are still seen. */
  private static final int MOST_COLUMNS = 200;

  private static final Pattern AMOUNT_OF_MONEY =
      Pattern.compile("\\p{Sc} ?[\\d.,]+|[\\d.,]+\\h?\\p{Sc}");

  final Sheet sheet;
  final SheetRow headings;

  /** Those under the headings, without totals and a row of units. */
  final List<SheetRow> rows;

  final List<ColumnProfile> columns;

  /** A grid's labels along its top, and down its side. */
  final List<String> top;

  final List<String> side;

  /** Its name, and the titles above its headings. */
  final Phrase title;

  private final String name;
  private final int firstColumn;
  private final Phrase shownInBody;

  /** The sheet must not be empty. */
  SheetProfile(String file, Sheet sheet) {
    this.sheet = sheet;
    String fileName = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
    name = sheet.name().isEmpty() ? fileName : sheet.name();
    headings = headings(sheet).asHeadings();
    List<SheetRow> below = sheet.below(headings);
    firstColumn = below.stream().mapToInt(row -> row.cells().get(0).column()).min().orElse(1);
    Optional<SheetRow> units = below.stream().findFirst().filter(this::givesUnits);
    rows =
        below.stream()
            .skip(units.isPresent() ? 1 : 0)
            .filter(row -> !TotalRows.isTotal(row.cells().get(0)))
            .toList();
    columns =
        headings.cells().stream()
            .limit(MOST_COLUMNS)
            .map(
                cell ->
                    new ColumnProfile(
                        this,
                        cell,
                        units.map(row -> row.at(cell.column()).name()).orElse(""),
                        rows))
            .toList();
    top =
        headings.cells().stream()
            .filter(cell -> cell.column() > firstColumn)
            .map(SheetCell::name)
            .distinct()
            .toList();
    side =
        rows.stream()
            .map(row -> row.at(firstColumn).name())
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    shownInBody = Phrase.of(shownUnit(body()));
    title =
        sheet.rows().stream()
            .takeWhile(row -> row.number() < headings.number())
            .filter(row -> row.asHeadings().cells().size() == 1)
            .map(row -> Phrase.of(row.cells().get(0).name()))
            .reduce(
                Phrase.of(
                    sheet.others().isEmpty() && !sheet.name().isEmpty()
                        ? fileName + " " + name
                        : name),
                Phrase::and);
  }

  /**
   * The first row that is about as wide as the table. Titles are narrower, and a grid's corner may
   * be empty.
   */
  private static SheetRow headings(Sheet sheet) {
    List<SheetRow> rows = sheet.rows().stream().limit(Sheet.HEADING_ROWS).toList();
    int widest = rows.stream().mapToInt(SheetProfile::width).max().orElse(1);
    List<SheetRow> wide =
        rows.stream()
            .filter(
                row ->
                    width(row) >= Math.min(widest, Math.max(2, ColumnProfile.MOST * (widest - 1))))
            .toList();
    // A line such as "Printed, 2026-03-02" may be as wide as a narrow table.
    SheetRow first =
        wide.stream()
            .filter(row -> row.cells().stream().noneMatch(SheetProfile::isFullDate))
            .findFirst()
            .orElse(wide.get(0));
    // So may a row that names groups of columns.
    return wide.stream()
        .skip(wide.indexOf(first) + 1L)
        .findFirst()
        .filter(
            next ->
                width(next) > width(first)
                    && next.cells().stream().noneMatch(ColumnProfile.Kind.LENGTH.test)
                    && knownHeadings(next) > Math.max(1, knownHeadings(first)))
        .orElse(first);
  }

  private static boolean isFullDate(SheetCell cell) {
    return ColumnProfile.Kind.DATE.test.test(cell) && !cell.text().matches("\\d+[-/]\\d+");
  }

  private static int width(SheetRow row) {
    return row.asHeadings().cells().size();
  }

  private static long knownHeadings(SheetRow row) {
    return Role.headings(row).values().stream()
        .filter(
            heading ->
                Arrays.stream(Role.values()).anyMatch(role -> role.rank(heading).isPresent()))
        .count();
  }

  /**
   * What all of some cells show beside their numbers: by a number format, or as a currency's sign.
   * It may be nothing.
   */
  static String shownUnit(List<SheetCell> cells) {
    List<String> shown =
        cells.stream()
            .filter(cell -> !OpenSheet.isDash(cell) && !cell.text().equals("0"))
            .map(
                cell ->
                    AMOUNT_OF_MONEY.matcher(cell.text()).matches() ? "$" : cell.format().caption())
            .distinct()
            .limit(2)
            .toList();
    // A format such as "€/h" has lost its sign, and must not pass for an output.
    return shown.size() == 1 && !shown.get(0).startsWith("/") ? shown.get(0) : "";
  }

  private boolean givesUnits(SheetRow row) {
    return row.at(firstColumn).isEmpty()
        && row.cells().stream().noneMatch(cell -> cell.text().chars().anyMatch(Chars::isDigit));
  }

  /** The sheet's name, or else the file's without its folder and its ending. */
  String name() {
    return name;
  }

  /** What a mapping calls "#". */
  ColumnProfile rowNumbers() {
    return new ColumnProfile(this, Identifiers.rowNumber(), "", List.of());
  }

  /** What a grid says of itself: in its title, in its corner, and beside its numbers. */
  Phrase caption() {
    return title.and(Phrase.of(corner())).and(shownInBody);
  }

  String corner() {
    return headings.at(firstColumn).name();
  }

  /** A grid's values. */
  List<SheetCell> body() {
    return rows.stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.column() > firstColumn)
        .toList();
  }

  /** The likeliest of its columns that speak of a topic and pass a test. */
  Optional<ColumnProfile> column(Topic topic, Predicate<ColumnProfile> test) {
    return columns.stream()
        .filter(column -> column.is(topic) && test.test(column))
        .max(Comparator.comparingInt(column -> column.strength(topic)));
  }

  boolean mentions(Topic topic) {
    return columns.stream().anyMatch(column -> column.is(topic));
  }

  /** How many different combinations of values some of its columns have. */
  long combinations(List<ColumnProfile> some) {
    return rows.stream()
        .map(row -> some.stream().map(column -> Values.comparable(column.in(row).name())).toList())
        .distinct()
        .count();
  }

  /** The numbers above 0 in some of its cells, rising. */
  double[] numbers(List<SheetCell> cells) {
    SheetNumbers numbers = new SheetNumbers(sheet, cells.stream());
    SheetNumbers usual = new SheetNumbers(usualNotation());
    return cells.stream()
        .flatMap(cell -> numbers.read(cell).or(() -> usual.read(cell)).stream())
        .mapToDouble(Double::parseDouble)
        .filter(number -> number > 0)
        .sorted()
        .toArray();
  }

  /** Files with semicolons have decimal commas. */
  String usualNotation() {
    return sheet.separator() == ';' ? "1.234,5" : "1,234.5";
  }
}
