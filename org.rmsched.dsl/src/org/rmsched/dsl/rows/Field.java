package org.rmsched.dsl.rows;

import java.util.List;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;

/**
 * A column of one of a statement's sheets.
 *
 * @param source counted from 0, in the order of the joins
 * @param heading in column 0 for the rows' numbers
 */
public record Field(int source, OpenSheet open, SheetCell heading) {
  public SheetCell in(JoinedRow row) {
    SheetRow part = row.part(source);
    return heading.column() > 0
        ? part.at(heading.column())
        : SheetCell.text(part.number(), 1, String.valueOf(part.number()));
  }

  /** How its numbers are written, as far as these rows show. */
  SheetNumbers numbers(List<JoinedRow> rows) {
    return new SheetNumbers(open.sheet, rows.stream().map(this::in));
  }
}
