package org.rmsched.dsl.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.text.Values;

/** The rows of a joined sheet, by their keys. Keys compare as a {@link Condition} does. */
final class JoinIndex {
  private final Keys own;
  private final Keys sought;
  private final List<JoinedRow> rows;
  private final int source;
  private final Map<Boolean, Map<List<String>, List<SheetRow>>> indexes = new HashMap<>();

  /** Some columns, each with the way that it writes numbers. */
  private record Keys(List<Field> fields, List<SheetNumbers> numbers) {
    static Keys in(List<Field> fields, List<JoinedRow> rows) {
      return new Keys(fields, fields.stream().map(field -> field.numbers(rows)).toList());
    }

    /** As the cells have them, or with their numbers as their sheet writes those. */
    List<String> of(JoinedRow row, boolean readsNumbers) {
      return IntStream.range(0, fields.size())
          .mapToObj(
              key -> {
                SheetCell cell = fields.get(key).in(row);
                return Values.comparable(
                    readsNumbers ? numbers.get(key).read(cell).orElseGet(cell::name) : cell.name());
              })
          .toList();
    }
  }

  /** Takes the joined sheet's keys and rows, and those that are to be looked up. */
  JoinIndex(
      List<Field> keys, List<SheetRow> joined, List<Field> soughtKeys, List<JoinedRow> soughtRows) {
    source = keys.get(0).source();
    rows = joined.stream().map(this::alone).toList();
    own = Keys.in(keys, rows);
    sought = Keys.in(soughtKeys, soughtRows);
  }

  private JoinedRow alone(SheetRow row) {
    SheetRow[] parts = new SheetRow[source + 1];
    Arrays.fill(parts, JoinedRow.ABSENT);
    parts[source] = row;
    return new JoinedRow(parts);
  }

  /** In the sheet's order. Keys that are all empty match nothing. */
  List<SheetRow> matches(JoinedRow row) {
    List<SheetRow> found = matches(row, false);
    return found.isEmpty() ? matches(row, true) : found;
  }

  private List<SheetRow> matches(JoinedRow row, boolean readsNumbers) {
    List<String> key = sought.of(row, readsNumbers);
    return key.stream().allMatch(String::isEmpty)
        ? List.of()
        : indexes.computeIfAbsent(readsNumbers, this::index).getOrDefault(key, List.of());
  }

  private Map<List<String>, List<SheetRow>> index(boolean readsNumbers) {
    Map<List<String>, List<SheetRow>> index = new HashMap<>();
    rows.forEach(
        row ->
            index
                .computeIfAbsent(own.of(row, readsNumbers), key -> new ArrayList<>(1))
                .add(row.part(source)));
    return index;
  }
}
