package org.rmsched.dsl.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/**
 * A sheet with a row for each record, and the sheets that are joined to it. Its columns are found
 * by the mapping, else under their own names, else, if they are needed, under common headings.
 */
public final class ListSheet {
  /** What a row's cells count for its being the headings. */
  private static final int MAPPED_POINTS = 8;

  private static final int REQUIRED_POINTS = 5;
  private static final int OWN_POINTS = 4;
  private static final int GUESSED_POINTS = 3;

  public final OpenSheet open;
  public final SheetRow headings;
  private final RowTable table;
  private final ColumnMap map;
  private final List<Wanted> wanted;

  /** By key: the columns under its headings, or those in its formula. */
  private final Map<String, List<Field>> found = new LinkedHashMap<>();

  private final Map<ColumnMap.Title, Field> titles = new HashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();

  /** The headings that nothing has taken yet, and that no earlier sheet has too. */
  private final Map<Field, Heading> spare = new LinkedHashMap<>();

  private final Set<Field> used = new LinkedHashSet<>();
  private final Map<OpenSheet, List<String>> guesses = new LinkedHashMap<>();
  private List<JoinedRow> rows = List.of();

  private ListSheet(HeadedSheet first, ColumnMap map, List<Wanted> wanted) {
    this.map = map;
    this.wanted = wanted;
    open = first.open;
    headings = first.headings;
    table = new RowTable(first, map);
    for (HeadedSheet sheet : table.sheets) {
      Role.headings(sheet.headings)
          .forEach(
              (cell, heading) -> {
                if (sheet.source == 0
                    || table.headed(cell.heading()).orElseThrow().source() == sheet.source) {
                  spare.put(sheet.field(cell), heading);
                }
              });
    }
    match();
  }

  /** Finds the headings and the columns. Only a mapped heading that is not there is reported. */
  public static Optional<ListSheet> find(OpenSheet open, ColumnMap map, List<Wanted> wanted) {
    return HeadedSheet.of(0, open, row -> points(row, map, wanted))
        .map(first -> new ListSheet(first, map, wanted));
  }

  /** Reads a sheet that can only be a list; or nothing, after an error. */
  public static Optional<ListSheet> read(OpenSheet open, ColumnMap map, List<Wanted> wanted) {
    Optional<ListSheet> list = find(open, map, wanted);
    if (list.isEmpty()) {
      open.refuse("It is empty. There is no column " + ownNames(wanted.get(0)) + ".");
    }
    return list.filter(ListSheet::accept);
  }

  private static String ownNames(Wanted column) {
    return column.ownNames().isEmpty() ? column.key() : Words.choice(column.ownNames());
  }

  private static long points(SheetRow row, ColumnMap map, List<Wanted> wanted) {
    Map<SheetCell, Heading> headings = Role.headings(row);
    Set<String> words =
        row.cells().stream()
            .filter(cell -> !Chars.isDigit(cell.text().charAt(0)))
            .map(SheetCell::heading)
            .collect(Collectors.toSet());
    long points = MAPPED_POINTS * map.hits(row);
    for (Wanted column : wanted) {
      if (column.ownNames().stream().anyMatch(words::contains)) {
        points += column.need() == Wanted.Need.REQUIRED ? REQUIRED_POINTS : OWN_POINTS;
      } else if (column.isGuessed() && likely(column, headings).isPresent()) {
        points += GUESSED_POINTS;
      }
    }
    return points;
  }

  private static Optional<SheetCell> likely(Wanted column, Map<SheetCell, Heading> headings) {
    return column.roles().stream().flatMap(role -> role.among(headings).stream()).findFirst();
  }

  /** Of the first sheet that has one. */
  private Optional<Field> likelySpare(Wanted column) {
    return table.sheets.stream()
        .flatMap(
            sheet -> {
              Map<SheetCell, Heading> own = new LinkedHashMap<>();
              spare.forEach(
                  (field, heading) -> {
                    if (field.source() == sheet.source) {
                      own.put(field.heading(), heading);
                    }
                  });
              return likely(column, own).map(sheet::field).stream();
            })
        .findFirst();
  }

  private void match() {
    wanted.stream()
        .filter(column -> map.givesHeading(column.key()))
        .forEach(column -> take(column, mapped(map.entry(column.key()).orElseThrow())));
    for (Wanted column : unmatched()) {
      List<String> names =
          map.mentions(column.key()) && column.ownNames().isEmpty()
              ? List.of(SheetCell.heading(column.key()))
              : column.ownNames();
      table
          .headed(names.toArray(String[]::new))
          .filter(field -> !used.contains(field))
          .ifPresent(field -> takeUnasked(column, field));
    }
    for (Wanted column : unmatched()) {
      if (column.isGuessed() || map.mentions(column.key())) {
        likelySpare(column).ifPresent(field -> guess(column, field));
      }
    }
  }

  /** A numeral is a number, unless it stands alone and a sheet has it as a heading. */
  private List<Field> mapped(ColumnMap.Entry entry) {
    List<Field> fields = new ArrayList<>();
    for (ColumnMap.Expression heading : entry.headings()) {
      heading
          .titles()
          .filter(
              title ->
                  !title.isNumeral()
                      || title == heading
                          && (entry.headings().size() > 1
                              || table.headed(SheetCell.heading(title.text())).isPresent()))
          .forEach(
              title ->
                  table
                      .require(title)
                      .ifPresent(
                          field -> {
                            titles.put(title, field);
                            fields.add(field);
                          }));
    }
    return fields;
  }

  private List<Wanted> unmatched() {
    return wanted.stream().filter(column -> !has(column.key())).toList();
  }

  private void take(Wanted column, List<Field> fields) {
    found.put(column.key(), fields);
    used.addAll(fields);
    fields.forEach(spare::remove);
  }

  /**
   * In a sheet of products, a weight is more likely in kilograms than a priority. So it is said.
   */
  private void takeUnasked(Wanted column, Field field) {
    take(column, List.of(field));
    if (field.source() > 0 && !map.mentions(column.key())) {
      String line = Column.plain(column.key(), open, List.of(field)).written();
      field
          .open()
          .at(field.heading())
          .report(
              Code.LIKELY_MAPPING,
              "This column is read as "
                  + column.key()
                  + ", by its heading alone. If that is right, map it: { "
                  + line
                  + " }. If not, rename it.",
              Optional.of(line));
    }
  }

  private void guess(Wanted column, Field field) {
    take(column, List.of(field));
    guesses
        .computeIfAbsent(field.open(), key -> new ArrayList<>())
        .add(Words.quote(field.heading().text()) + " for " + column.key());
  }

  /** Where one required column is missing, takes the only spare one that holds numbers. */
  public void guessByContent(String key) {
    List<SheetRow> sample = open.sheet.below(headings).stream().limit(Sheet.HEADING_ROWS).toList();
    List<Field> numeric =
        spare.keySet().stream()
            .filter(
                field ->
                    field.source() == 0
                        && sample.stream()
                            .anyMatch(
                                row ->
                                    SheetNumbers.couldBeNumber(row.at(field.heading().column()))))
            .toList();
    if (missing().equals(List.of(key)) && numeric.size() == 1) {
      guess(
          wanted.stream().filter(column -> column.key().equals(key)).findAny().orElseThrow(),
          numeric.get(0));
    }
  }

  /**
   * The cells that are not empty under a column of its own sheet that has been found, before any
   * row is picked.
   */
  public List<SheetCell> cellsUnder(String key) {
    int column = found.getOrDefault(key, List.of()).get(0).heading().column();
    return open.sheet.below(headings).stream()
        .map(row -> row.at(column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  /** The keys of the required columns that are not found. */
  public List<String> missing() {
    return unmatched().stream()
        .filter(column -> column.need() == Wanted.Need.REQUIRED)
        .map(Wanted::key)
        .toList();
  }

  /**
   * Takes the sheet as a list: says how it is read, and picks its rows. Returns false, after an
   * error, if a column is missing.
   */
  public boolean accept() {
    Map<ColumnMap.Test, Field> filters = new LinkedHashMap<>();
    map.filters()
        .forEach(
            test -> table.require(test.heading()).ifPresent(field -> filters.put(test, field)));
    map.entries().values().stream()
        .flatMap(entry -> entry.condition().stream())
        .map(ColumnMap.Test::heading)
        .forEach(title -> table.require(title).ifPresent(field -> titles.put(title, field)));
    if (!table.isWhole()) {
      return false;
    }
    Optional<Wanted> absent =
        unmatched().stream()
            .filter(column -> column.need() == Wanted.Need.REQUIRED || map.mentions(column.key()))
            .findFirst();
    if (absent.isPresent()) {
      open.refuse(
          "There is no column "
              + ownNames(absent.get())
              + " among the headings. Say which it is after the file's name, as in: { "
              + absent.get().key()
              + " \"Its heading\" }");
      return false;
    }
    List<Field> read = List.copyOf(used);
    Stream.of(filters.values(), titles.values(), table.keys()).forEach(used::addAll);
    guesses.forEach(
        (sheet, taken) -> sheet.report(Code.READ_AS, "It takes " + Words.list(taken) + "."));
    table.sheets.forEach(
        sheet -> new ColumnFindings(sheet.open, sheet.headings).check(sheet.own(used)));
    reportUnused();
    rows = table.rows(read, found.getOrDefault(wanted.get(0).key(), List.of()), filters);
    table.sheets.forEach(sheet -> sheet.noteUse(rows, found, table.keys(), used));
    found.forEach((key, fields) -> columns.put(key, column(key, fields)));
    return table.isWhole();
  }

  private Column column(String key, List<Field> fields) {
    if (!map.mentions(key)) {
      return Column.plain(key, open, fields);
    }
    ColumnMap.Entry entry = map.entry(key).orElseThrow();
    ColumnMap.Notation notation = entry.notation();
    Optional<Formula> formula =
        entry.headings().stream()
            .findFirst()
            .filter(first -> !titles.containsKey(first))
            .map(
                expression ->
                    new Formula(
                        expression,
                        expression
                            .titles()
                            .filter(titles::containsKey)
                            .collect(Collectors.toMap(title -> title, titles::get)),
                        notation.format(),
                        notation.unit() == Unit.NONE ? map.unit() : notation.unit(),
                        rows));
    Column column =
        new Column(
            key,
            open,
            fields,
            notation,
            formula,
            entry
                .condition()
                .map(
                    test ->
                        new Condition(
                            Objects.requireNonNull(titles.get(test.heading())), test, rows)));
    column.sample(rows);
    open.remember(entry.span(), column.preview);
    return column;
  }

  private void reportUnused() {
    spare.keySet().removeAll(used);
    List<Field> explained = new ArrayList<>(used);
    for (Wanted column : unmatched()) {
      table
          .headed(SheetCell.heading(column.key()))
          .filter(
              field ->
                  spare.containsKey(field)
                      && !column.key().equals("quantity")
                      && column.need() != Wanted.Need.ASKED)
          .or(() -> likelySpare(column))
          .ifPresent(
              field -> {
                new ColumnFindings(field.open(), table.sheets.get(field.source()).headings)
                    .suggest(column.key(), field, spare.remove(field));
                explained.add(field);
              });
    }
    if (!map.isGiven()) {
      new ColumnFindings(open, headings)
          .passOver(
              table.sheets.get(0).own(explained),
              unmatched().stream().flatMap(column -> column.ownNames().stream()).toList());
    }
  }

  /** Warns if its sheet has no rows at all. */
  public ListSheet expectingRows() {
    if (open.sheet.below(headings).isEmpty()) {
      open.report(Code.NO_EFFECT, "It has no rows under its headings.");
    }
    return this;
  }

  public boolean has(String key) {
    return found.containsKey(key);
  }

  public Column column(String key) {
    return Objects.requireNonNull(columns.get(key));
  }

  public Collection<Column> columns() {
    return columns.values();
  }

  public boolean hasJoins() {
    return table.sheets.size() > 1;
  }

  /** What each of a column's headings says, with the unit in the row below it. */
  public List<Heading> headings(Column column) {
    return column.fields.stream()
        .map(field -> table.sheets.get(field.source()).heading(field.heading()))
        .toList();
  }

  /** Whether a heading that is not read suggests a role. */
  public boolean hasSpare(Role role) {
    return spare.values().stream().anyMatch(heading -> role.rank(heading).isPresent());
  }

  public List<JoinedRow> rows() {
    return rows;
  }

  /** The rows that a "where" has left out. */
  public List<JoinedRow> filteredOut() {
    return table.filteredOut();
  }

  /**
   * Reports two rows that say the same thing, if a repeated key of a join has made them of one.
   * Returns whether it has.
   */
  public boolean reportMultiplied(JoinedRow earlier, JoinedRow later, String consequence) {
    return table.reportMultiplied(earlier, later, consequence);
  }

  /** Gives the warnings about its sheets' numbers. */
  public void finish() {
    columns.values().forEach(Column::finish);
    table.sheets.forEach(sheet -> sheet.open.finish(columns.values()));
  }
}
