package org.rmsched.dsl.columns;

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
 * A sheet with a row for each record, whose columns are found: by the mapping, else under their own
 * names, else, if they are needed, under common headings.
 */
public final class ListSheet {
  /** What a row's cells count for its being the headings. */
  private static final int MAPPED_POINTS = 8;

  private static final int REQUIRED_POINTS = 5;
  private static final int OWN_POINTS = 4;
  private static final int GUESSED_POINTS = 3;

  public final OpenSheet open;
  public final SheetRow headings;

  private final ColumnFindings findings;
  private final MappingReader mapping;
  private final List<Wanted> wanted;
  private final Map<String, Column> columns = new LinkedHashMap<>();

  /** The headings that nothing has taken yet. */
  private final Map<SheetCell, Heading> spare;

  private final Set<SheetCell> used = new LinkedHashSet<>();
  private final Map<Integer, Unit> unitsBelow = new HashMap<>();
  private final List<String> guesses = new ArrayList<>();
  private List<SheetRow> rows = List.of();
  private List<SheetRow> filteredOut = List.of();

  private ListSheet(OpenSheet open, MappingReader mapping, List<Wanted> wanted, SheetRow headings) {
    this.open = open;
    this.mapping = mapping;
    this.wanted = wanted;
    this.headings = headings.asHeadings();
    findings = new ColumnFindings(open, this.headings);
    spare = Role.headings(headings);
  }

  /** Finds the headings and the columns. Only a mapped heading that is not there is reported. */
  static Optional<ListSheet> find(OpenSheet open, MappingReader mapping, List<Wanted> wanted) {
    Optional<SheetRow> best = Optional.empty();
    long most = -1;
    for (SheetRow row : open.sheet.rows().stream().limit(Sheet.HEADING_ROWS).toList()) {
      long points = points(row, mapping, wanted);
      best = points > most ? Optional.of(row) : best;
      most = Math.max(most, points);
    }
    Optional<ListSheet> list = best.map(row -> new ListSheet(open, mapping, wanted, row));
    list.ifPresent(ListSheet::match);
    return list;
  }

  /** The same for a sheet that can only be a list. If it is empty, that is reported. */
  public static Optional<ListSheet> findOrRefuse(OpenSheet open, List<Wanted> wanted) {
    Optional<ListSheet> list = find(open, open.mapping(wanted), wanted);
    if (list.isEmpty()) {
      open.refuse(
          "It is empty. There is no column " + Words.choice(wanted.get(0).ownNames()) + ".");
    }
    return list;
  }

  private static long points(SheetRow row, MappingReader mapping, List<Wanted> wanted) {
    Map<SheetCell, Heading> headings = Role.headings(row);
    Set<String> words =
        row.cells().stream()
            .filter(cell -> !Chars.isDigit(cell.text().charAt(0)))
            .map(SheetCell::heading)
            .collect(Collectors.toSet());
    long points = MAPPED_POINTS * mapping.hits(row);
    for (Wanted column : wanted) {
      if (column.ownNames().stream().anyMatch(words::contains)) {
        points += column.need() == Wanted.Need.REQUIRED ? REQUIRED_POINTS : OWN_POINTS;
      } else if (column.need() != Wanted.Need.OPTIONAL && likely(column, headings).isPresent()) {
        points += GUESSED_POINTS;
      }
    }
    return points;
  }

  private static Optional<SheetCell> likely(Wanted column, Map<SheetCell, Heading> headings) {
    return column.roles().stream().flatMap(role -> role.among(headings).stream()).findFirst();
  }

  private void match() {
    open.remember(headings);
    wanted.stream()
        .filter(column -> mapping.givesHeading(column.key()))
        .forEach(column -> take(column, mapping.headings(column.key(), open, headings)));
    for (Wanted column : unmatched()) {
      List<String> names =
          mapping.mentions(column.key()) && column.ownNames().isEmpty()
              ? List.of(column.key())
              : column.ownNames();
      headings
          .headed(names.toArray(String[]::new))
          .filter(cell -> !used.contains(cell))
          .ifPresent(cell -> take(column, List.of(cell)));
    }
    for (Wanted column : unmatched()) {
      if (column.need() != Wanted.Need.OPTIONAL || mapping.mentions(column.key())) {
        likely(column, spare).ifPresent(cell -> guess(column, cell));
      }
    }
  }

  private List<Wanted> unmatched() {
    return wanted.stream()
        .filter(column -> !has(column.key()) && !mapping.givesHeading(column.key()))
        .toList();
  }

  private void take(Wanted column, List<SheetCell> cells) {
    if (!cells.isEmpty()) {
      columns.put(column.key(), mapping.column(column.key(), cells));
      used.addAll(cells);
      cells.forEach(spare::remove);
    }
  }

  private void guess(Wanted column, SheetCell cell) {
    take(column, List.of(cell));
    guesses.add(Words.quote(cell.text()) + " for " + column.key());
  }

  /** Where one required column is missing, takes the only spare one that holds numbers. */
  void guessByContent(String key) {
    List<SheetRow> sample = open.sheet.below(headings).stream().limit(Sheet.HEADING_ROWS).toList();
    List<SheetCell> numeric =
        spare.keySet().stream()
            .filter(
                heading ->
                    sample.stream()
                        .anyMatch(row -> SheetNumbers.couldBeNumber(row.at(heading.column()))))
            .toList();
    if (missing().equals(List.of(key)) && !mapping.givesHeading(key) && numeric.size() == 1) {
      guess(
          wanted.stream().filter(column -> column.key().equals(key)).findAny().orElseThrow(),
          numeric.get(0));
    }
  }

  /** The keys of the required columns that are not found. */
  List<String> missing() {
    return wanted.stream()
        .filter(column -> column.need() == Wanted.Need.REQUIRED && !has(column.key()))
        .map(Wanted::key)
        .toList();
  }

  /**
   * Takes the sheet as a list: says how it is read, and picks its rows. Returns false, after an
   * error, if a column is missing.
   */
  public boolean accept() {
    if (wanted.stream()
        .anyMatch(column -> mapping.givesHeading(column.key()) && !has(column.key()))) {
      return false;
    }
    List<String> absent =
        unmatched().stream()
            .filter(
                column -> column.need() == Wanted.Need.REQUIRED || mapping.mentions(column.key()))
            .map(Wanted::key)
            .toList();
    if (!absent.isEmpty()) {
      List<String> names =
          wanted.stream()
              .filter(column -> column.key().equals(absent.get(0)))
              .flatMap(column -> column.ownNames().stream())
              .toList();
      open.refuse(
          "There is no column "
              + (names.isEmpty() ? absent.get(0) : Words.choice(names))
              + " among the headings. Say which it is after the file's name, as in: { "
              + absent.get(0)
              + " \"Its heading\" }");
      return false;
    }
    List<RowFilter> filters = mapping.filters(open, headings);
    filters.forEach(filter -> used.add(filter.heading()));
    if (!guesses.isEmpty()) {
      open.report(Code.READ_AS, "It takes " + Words.list(guesses) + ".");
    }
    findings.check(used.stream().filter(cell -> cell.column() > 0).toList());
    reportUnused();
    pickRows(filters);
    return true;
  }

  private void reportUnused() {
    spare.keySet().removeAll(used);
    List<SheetCell> explained = new ArrayList<>(used);
    for (Wanted column : unmatched()) {
      Optional<SheetCell> own =
          headings
              .headed(SheetCell.heading(column.key()))
              .filter(cell -> spare.containsKey(cell) && !column.key().equals("quantity"));
      own.or(() -> likely(column, spare))
          .ifPresent(
              cell -> {
                findings.suggest(column.key(), cell, spare.remove(cell));
                explained.add(cell);
              });
    }
    if (!mapping.isPresent()) {
      findings.passOver(
          explained, unmatched().stream().flatMap(column -> column.ownNames().stream()).toList());
    }
  }

  private void pickRows(List<RowFilter> filters) {
    List<SheetRow> all = new ArrayList<>(open.sheet.below(headings));
    List<SheetCell> read =
        columns.values().stream()
            .flatMap(column -> column.headings().stream())
            .filter(cell -> cell.column() > 0)
            .toList();
    // A row whose cells are all merged with those above says nothing new.
    all.removeIf(
        row ->
            read.stream()
                .map(heading -> row.at(heading.column()))
                .allMatch(
                    cell -> cell.isEmpty() || cell.isCopy() && cell.mergedFrom() < row.number()));
    if (!all.isEmpty() && takeUnits(all.get(0))) {
      all.remove(0);
    }
    if (all.isEmpty() && !wanted.get(0).key().equals("job")) {
      open.report(Code.NO_EFFECT, "It has no rows under its headings.");
    }
    rows = all;
    for (RowFilter filter : filters) {
      rows = filter.apply(open, rows);
    }
    if (rows.size() < all.size()) {
      Set<Integer> kept = rows.stream().map(SheetRow::number).collect(Collectors.toSet());
      filteredOut = all.stream().filter(row -> !kept.contains(row.number())).toList();
    }
    open.noteHidden(rows);
  }

  /** Whether a row under the headings gives their units. It has no name, and no number. */
  private boolean takeUnits(SheetRow row) {
    Map<Integer, Unit> units = new HashMap<>();
    for (SheetCell cell : row.cells()) {
      Heading heading = Heading.of("(" + cell.name().replaceAll("[()\\[\\]]", "") + ")");
      if (heading.unit() != Unit.NONE || heading.per() != Unit.NONE) {
        units.put(cell.column(), heading.unit() == Unit.NONE ? heading.per() : heading.unit());
      }
    }
    boolean hasValues =
        row.cells().stream().anyMatch(cell -> cell.text().chars().anyMatch(Chars::isDigit));
    if (hasValues || !columns.get(wanted.get(0).key()).nameIn(row).isEmpty()) {
      return false;
    }
    unitsBelow.putAll(units);
    open.report(Code.READ_AS, row.cells().get(0), "This row gives the columns' units.");
    return true;
  }

  public boolean has(String key) {
    return columns.containsKey(key);
  }

  public Column column(String key) {
    return Objects.requireNonNull(columns.get(key));
  }

  public Collection<Column> columns() {
    return columns.values();
  }

  /** What a column's heading says, with the unit in the row below it. */
  Heading heading(Column column) {
    SheetCell first = column.headings().get(0);
    Heading heading = Heading.of(first.name());
    Unit below = unitsBelow.get(first.column());
    return below == null ? heading : new Heading(heading.words(), below, below);
  }

  /** A heading that is not read, and that suggests a role. */
  public Optional<SheetCell> spare(Role role) {
    return role.among(spare);
  }

  public List<SheetRow> rows() {
    return rows;
  }

  /** The rows that a "where" has left out. */
  public List<SheetRow> filteredOut() {
    return filteredOut;
  }
}
