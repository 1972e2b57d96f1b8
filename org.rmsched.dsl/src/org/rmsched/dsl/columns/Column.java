package org.rmsched.dsl.columns;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.shop.Unit;

/**
 * A column of a sheet that is read, or several that are joined. A grid's cells count as one too.
 *
 * @param key as a mapping writes it
 * @param headings none for a grid's cells
 * @param unit of its lengths, or the time of its rates, as the mapping says
 * @param format after "as"
 * @param codes what each code stands for, by the code in lower case
 */
public record Column(
    String key,
    List<SheetCell> headings,
    Unit unit,
    Optional<String> format,
    Map<String, String> codes) {

  public static Column plain(String key, List<SheetCell> headings) {
    return new Column(key, headings, Unit.NONE, Optional.empty(), Map.of());
  }

  Column under(List<SheetCell> others) {
    return new Column(key, others, unit, format, codes);
  }

  /** The cell of a row. The texts of several are joined. */
  SheetCell in(SheetRow row, String joint) {
    if (headings.size() == 1 && headings.get(0).column() > 0) {
      return row.at(headings.get(0).column());
    }
    List<SheetCell> cells =
        headings.stream()
            .map(
                heading ->
                    heading.column() > 0
                        ? row.at(heading.column())
                        : SheetCell.text(row.number(), 1, String.valueOf(row.number())))
            .toList();
    return cells.stream()
        .filter(cell -> cell.kind() == SheetCell.Kind.ERROR)
        .findFirst()
        .orElseGet(
            () ->
                SheetCell.text(
                    row.number(),
                    cells.get(0).column(),
                    cells.stream()
                        .filter(cell -> !cell.isEmpty())
                        .map(SheetCell::text)
                        .collect(Collectors.joining(joint))));
  }

  /** The same for a name, whose parts are joined by "-". */
  public SheetCell nameIn(SheetRow row) {
    return decoded(in(row, "-"));
  }

  /** The cell with what its code stands for, if it holds one. */
  SheetCell decoded(SheetCell cell) {
    String meant = codes.isEmpty() ? null : codes.get(cell.name().toLowerCase(Locale.ROOT));
    if (meant == null) {
      return cell;
    }
    // The model's numbers have a decimal point, whatever the sheet's have.
    return ChangeoverRules.isNumber(meant)
        ? new SheetCell(cell.row(), cell.column(), SheetCell.Kind.NUMBER, meant, meant, 0)
        : cell.with(meant);
  }

  /** As a mapping would begin to write it. */
  public String written() {
    return Spelling.write(key)
        + headings.stream()
            .map(heading -> Spelling.quote(heading.name()))
            .collect(Collectors.joining(", ", " ", ""))
            .stripTrailing();
  }
}
