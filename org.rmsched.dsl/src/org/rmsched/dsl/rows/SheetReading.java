package org.rmsched.dsl.rows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a statement has read a sheet as a list.
 *
 * @param label the file, with the sheet's name for a workbook
 * @param rows how many stand under its headings
 * @param rowsRead how many of those have passed the joins and filters
 * @param columns by heading, from left to right: what the column is read as; none, if it is not
 *     read
 */
public record SheetReading(
    String label, long rows, long rowsRead, Map<String, List<String>> columns) {
  /** What two statements that read the same sheet do together. */
  SheetReading and(SheetReading other) {
    Map<String, List<String>> both = new LinkedHashMap<>(columns);
    other.columns.forEach(
        (heading, uses) ->
            both.put(
                heading,
                Stream.concat(both.getOrDefault(heading, List.of()).stream(), uses.stream())
                    .distinct()
                    .toList()));
    return new SheetReading(label, rows, Math.max(rowsRead, other.rowsRead), both);
  }
}
