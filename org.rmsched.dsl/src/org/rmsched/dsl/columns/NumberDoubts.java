package org.rmsched.dsl.columns;

import java.util.List;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.ColumnMap;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Priorities;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Says where a column of plain numbers, such as quantities or weights, may not mean what it is read
 * as.
 */
final class NumberDoubts {
  private NumberDoubts() {}

  static void check(Column column, Heading heading, List<SheetCell> cells) {
    ColumnMap.Notation notation = column.notation;
    notation
        .format()
        .filter(DateColumn::isFormat)
        .ifPresent(
            format ->
                column
                    .place()
                    .report(
                        Code.NO_EFFECT,
                        "The "
                            + column.key
                            + " is a number, so the format "
                            + Spelling.quote(format)
                            + " has no effect."));
    if (notation.unit() != Unit.NONE && !column.key.equals("rate") && !column.isComputed()) {
      column
          .place()
          .report(
              Code.NO_EFFECT,
              "The " + column.key + " is no length of time, so its unit has no effect.");
    }
    mixedCaptions(column, cells);
    if (column.key.equals("weight")
        && notation.codes().isEmpty()
        && !column.isComputed()
        && Priorities.areRanks(heading)) {
      Priorities.ofRanks(column.written(), cells)
          .ifPresent(
              line ->
                  column
                      .place()
                      .report(
                          Code.READ_AS,
                          "These priorities are read as weights, so the highest number is the most urgent. If the lowest is, map them: { "
                              + line
                              + " }"));
    }
  }

  /** Such as "kg" in one cell's number format, and "t" in another's. */
  private static void mixedCaptions(Column column, List<SheetCell> cells) {
    List<SheetCell> captioned =
        cells.stream().filter(cell -> !cell.format().caption().isEmpty()).toList();
    captioned.stream()
        .filter(
            cell -> !cell.format().caption().equalsIgnoreCase(captioned.get(0).format().caption()))
        .findFirst()
        .ifPresent(
            cell ->
                column.open.report(
                    Code.DOUBTFUL_READING,
                    cell,
                    "This cell shows "
                        + Words.quote(cell.format().caption())
                        + ", and row "
                        + captioned.get(0).row()
                        + " shows "
                        + Words.quote(captioned.get(0).format().caption())
                        + ". Their numbers are read as if they had one unit."));
  }
}
