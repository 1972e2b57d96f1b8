package org.rmsched.dsl.columns;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.text.Words;

/** A "where". Numbers compare as numbers, and words without regard to case. */
record RowFilter(SheetCell heading, boolean isNegated, List<String> values, Place place) {
  /** The rows that pass. A value that no row has gets a warning. */
  List<SheetRow> apply(OpenSheet open, List<SheetRow> rows) {
    SheetNumbers numbers =
        new SheetNumbers(open.sheet, rows.stream().map(row -> row.at(heading.column())));
    Set<String> wanted = values.stream().map(RowFilter::comparable).collect(Collectors.toSet());
    Map<String, Boolean> known = new LinkedHashMap<>();
    List<SheetRow> passing =
        rows.stream()
            .filter(
                row -> {
                  SheetCell cell = row.at(heading.column());
                  if (cell.kind() == SheetCell.Kind.ERROR) {
                    open.report(
                        Code.BAD_SHEET,
                        cell,
                        "The cell holds "
                            + Words.quote(cell.text())
                            + ", so it is not known whether its row counts. Mend it in the spreadsheet.");
                  }
                  return isNegated
                      != known.computeIfAbsent(
                          cell.name(),
                          name ->
                              wanted.contains(comparable(name))
                                  || wanted.contains(comparable(numbers.read(cell).orElse(name))));
                })
            .toList();
    if (!isNegated && !rows.isEmpty() && passing.isEmpty()) {
      place.report(
          Code.DOUBTFUL_READING,
          "No row of "
              + open.label
              + " passes this. The column has "
              + Words.list(known.keySet().stream().map(Words::quote).toList())
              + ".");
    }
    return passing;
  }

  private static String comparable(String text) {
    return ChangeoverRules.isNumber(text)
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.toLowerCase(Locale.ROOT);
  }
}
