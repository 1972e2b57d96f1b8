package org.rmsched.dsl.rows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/** One of a statement's sheets, with its row of headings. */
final class HeadedSheet {
  final int source;
  final OpenSheet open;
  final SheetRow headings;
  private final Map<Integer, Unit> unitsBelow = new HashMap<>();

  private HeadedSheet(int source, OpenSheet open, SheetRow headings) {
    this.source = source;
    this.open = open;
    this.headings = headings.asHeadings();
  }

  /** Under the first of the rows that score most as headings; or nothing, if the sheet is empty. */
  static Optional<HeadedSheet> of(int source, OpenSheet open, ToLongFunction<SheetRow> points) {
    Optional<SheetRow> best = Optional.empty();
    long most = -1;
    for (SheetRow row : open.sheet.rows().stream().limit(Sheet.HEADING_ROWS).toList()) {
      long own = points.applyAsLong(row);
      best = own > most ? Optional.of(row) : best;
      most = Math.max(most, own);
    }
    return best.map(row -> new HeadedSheet(source, open, row));
  }

  Field field(SheetCell heading) {
    return new Field(source, open, heading);
  }

  Optional<Field> headed(String... names) {
    return headings.headed(names).map(this::field);
  }

  /** Its own among some columns. */
  List<SheetCell> own(Collection<Field> fields) {
    return fields.stream()
        .filter(field -> field.source() == source && field.heading().column() > 0)
        .map(Field::heading)
        .toList();
  }

  /**
   * The rows that have something new in the columns that are read. A first row without a name and
   * without a number gives the columns' units.
   */
  List<SheetRow> rows(Collection<Field> read, Collection<Field> names) {
    List<SheetCell> columns = own(read);
    List<SheetRow> all = new ArrayList<>(open.sheet.below(headings));
    // A row whose cells are all merged with those above says nothing new.
    all.removeIf(
        row ->
            columns.stream()
                .map(heading -> row.at(heading.column()))
                .allMatch(
                    cell -> cell.isEmpty() || cell.isCopy() && cell.mergedFrom() < row.number()));
    if (!all.isEmpty()
        && !own(names).isEmpty()
        && lacks(all.get(0), own(names))
        && takeUnits(all.get(0))) {
      all.remove(0);
    }
    return all;
  }

  static boolean lacks(SheetRow row, List<SheetCell> headings) {
    return headings.stream().allMatch(heading -> row.at(heading.column()).isEmpty());
  }

  private boolean takeUnits(SheetRow row) {
    if (row.cells().stream().anyMatch(cell -> cell.text().chars().anyMatch(Chars::isDigit))) {
      return false;
    }
    for (SheetCell cell : row.cells()) {
      Heading heading = Heading.of("(" + cell.name().replaceAll("[()\\[\\]]", "") + ")");
      if (heading.unit() != Unit.NONE || heading.per() != Unit.NONE) {
        unitsBelow.put(cell.column(), heading.unit() == Unit.NONE ? heading.per() : heading.unit());
      }
    }
    open.report(Code.READ_AS, row.cells().get(0), "This row gives the columns' units.");
    return true;
  }

  /** What a heading says, with the unit in the row below it. */
  Heading heading(SheetCell cell) {
    Heading heading = Heading.of(cell.name());
    Unit below = unitsBelow.get(cell.column());
    return below == null ? heading : new Heading(heading.words(), below, below);
  }

  /**
   * Notes its hidden rows, and what is read of it. A column that is used, but neither found nor a
   * key, picks rows.
   */
  void noteUse(
      List<JoinedRow> rows, Map<String, List<Field>> found, List<Field> keys, Set<Field> used) {
    open.noteHidden(rows.stream().map(row -> row.part(source)));
    BitSet read = new BitSet();
    rows.forEach(row -> read.set(row.part(source).number()));
    read.clear(JoinedRow.ABSENT.number());
    Map<String, List<String>> columns = new LinkedHashMap<>();
    for (SheetCell heading : headings.cells()) {
      Field field = field(heading);
      List<String> uses =
          found.entrySet().stream()
              .filter(entry -> entry.getValue().contains(field))
              .map(Map.Entry::getKey)
              .toList();
      columns.putIfAbsent(
          heading.name(),
          uses.isEmpty() && used.contains(field)
              ? List.of(keys.contains(field) ? "key" : "filter")
              : uses);
    }
    open.remember(headings, read.cardinality(), columns);
  }
}
