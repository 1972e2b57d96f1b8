package org.rmsched.dsl.rows;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.text.Values;
import org.rmsched.model.text.Words;

/**
 * A column that is read: one of a sheet, several that are joined, or one that is computed. A grid's
 * cells count as one too.
 */
public final class Column {
  /** As a mapping writes it. */
  public final String key;

  /** The sheet in which its cells stand. Of several, it is the first one's. */
  public final OpenSheet open;

  /** None for a grid's cells. */
  public final List<Field> fields;

  public final ColumnMap.Notation notation;
  public final Preview preview = new Preview();
  private final Optional<Formula> formula;
  private final Optional<Condition> condition;

  Column(
      String key,
      OpenSheet open,
      List<Field> fields,
      ColumnMap.Notation notation,
      Optional<Formula> formula,
      Optional<Condition> condition) {
    this.key = key;
    this.open = fields.isEmpty() ? open : fields.get(0).open();
    this.fields = fields;
    this.notation = notation;
    this.formula = formula;
    this.condition = condition;
  }

  static Column plain(String key, OpenSheet open, List<Field> fields) {
    return new Column(
        key, open, fields, ColumnMap.Notation.PLAIN, Optional.empty(), Optional.empty());
  }

  Column with(ColumnMap.Notation other) {
    return new Column(key, open, fields, other, formula, condition);
  }

  /** One for each of its headings. */
  public List<Column> split() {
    return fields.stream()
        .map(field -> new Column(key, open, List.of(field), notation, formula, condition))
        .toList();
  }

  public boolean isComputed() {
    return formula.isPresent();
  }

  /** Whether it is computed with numbers of its own. */
  public boolean hasNumbers() {
    return formula.filter(Formula::hasNumbers).isPresent();
  }

  /** The first of the statement's sheets that it reads, counted from 0. */
  public int source() {
    return fields.stream().mapToInt(Field::source).min().orElse(0);
  }

  /** Its heading, or for a grid's cells the whole sheet. */
  public Place place() {
    return fields.isEmpty() || fields.get(0).heading().column() == 0
        ? open.whole()
        : open.at(fields.get(0).heading());
  }

  /**
   * The cell of a row. The texts of several are joined. It is empty where its condition does not
   * hold.
   */
  public SheetCell in(JoinedRow row, String joint) {
    SheetCell first = fields.isEmpty() ? row.first().cells().get(0) : fields.get(0).in(row);
    if (condition.isPresent() && !condition.get().holds(row)) {
      return first.with("");
    }
    if (formula.isPresent()) {
      return formula.get().in(row, first);
    }
    if (fields.size() == 1) {
      return first;
    }
    List<SheetCell> cells = fields.stream().map(field -> field.in(row)).toList();
    return cells.stream()
        .filter(cell -> cell.kind() == SheetCell.Kind.ERROR)
        .findFirst()
        .map(
            error ->
                fields.get(cells.indexOf(error)).open() == open
                    ? error
                    : new SheetCell(first.row(), first.column(), error.kind(), error.text(), "", 0))
        .orElseGet(
            () ->
                first.with(
                    cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(SheetCell::text)
                        .collect(Collectors.joining(joint))));
  }

  /** The same for a name, whose parts are joined by "-". */
  public SheetCell nameIn(JoinedRow row) {
    return decoded(in(row, "-"));
  }

  /** The cell with what its code stands for, if it holds one. */
  public SheetCell decoded(SheetCell cell) {
    String meant =
        notation.codes().isEmpty()
            ? null
            : notation.codes().get(cell.name().toLowerCase(Locale.ROOT));
    if (meant == null) {
      return cell;
    }
    // The model's numbers have a decimal point, whatever the sheet's have.
    return Values.isNumber(meant)
        ? new SheetCell(cell.row(), cell.column(), SheetCell.Kind.NUMBER, meant, meant, 0)
        : cell.with(meant);
  }

  /** Fills its preview from the first rows in which it has cells of their own. */
  void sample(List<JoinedRow> rows) {
    Set<List<Integer>> seen = new HashSet<>();
    rows.stream()
        .filter(row -> seen.add(fields.stream().map(field -> field.in(row).row()).toList()))
        .limit(Preview.ROWS)
        .forEach(
            row -> {
              SheetCell cell = in(row, " ");
              preview.add(
                  open.shortName() + (cell.row() == 0 ? ", no row" : ", row " + cell.row()),
                  formula.map(known -> known.filledIn(row)).orElse(cell.text()),
                  decoded(cell).text());
            });
  }

  void finish() {
    formula.ifPresent(known -> known.warnOfAssumptions(this));
  }

  /** As a mapping would begin to write it. */
  public String written() {
    return (Words.name(key)
            + " "
            + formula
                .map(Formula::toString)
                .orElseGet(
                    () ->
                        fields.stream()
                            .map(field -> Words.inDoubleQuotes(field.heading().name()))
                            .collect(Collectors.joining(", "))))
        .stripTrailing();
  }
}
