package org.rmsched.dsl.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.model.text.Values;
import org.rmsched.model.text.Words;

/**
 * A "where" or an "if" on a column. Numbers compare as numbers, and words without regard to case.
 */
final class Condition {
  final Field field;
  private final ColumnMap.Test test;
  private final Set<String> wanted;
  private final SheetNumbers numbers;

  /** By the text of each cell so far: whether it is one of the values. */
  private final Map<String, Boolean> known = new LinkedHashMap<>();

  /** The rows show how the column writes its numbers. */
  Condition(Field field, ColumnMap.Test test, List<JoinedRow> rows) {
    this.field = field;
    this.test = test;
    wanted = test.values().stream().map(Values::comparable).collect(Collectors.toSet());
    numbers = field.numbers(rows);
  }

  boolean holds(JoinedRow row) {
    SheetCell cell = field.in(row);
    if (cell.kind() == SheetCell.Kind.ERROR) {
      field
          .open()
          .report(
              Code.BAD_SHEET,
              cell,
              "It is not known whether this row counts. " + cell.whyNoValue());
    }
    return test.isNegated()
        != known.computeIfAbsent(
            cell.text(),
            text ->
                wanted.contains(Values.comparable(cell.name()))
                    || numbers
                        .read(cell)
                        .map(Values::comparable)
                        .filter(wanted::contains)
                        .isPresent());
  }

  /** Warns if it has seen rows, and none had one of its values. */
  void warnIfNonePassed() {
    if (!test.isNegated() && !known.isEmpty() && !known.containsValue(true)) {
      test.place()
          .report(
              Code.DOUBTFUL_READING,
              "No row of "
                  + field.open().label
                  + " passes this. The column has "
                  + Words.list(known.keySet().stream().map(Words::quote).toList())
                  + ".");
    }
  }
}
