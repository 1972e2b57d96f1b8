package org.rmsched.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rmsched.model.Micros;
import org.rmsched.model.shop.Named;

/** Cells that are given one by one, before all the rows and columns are known. */
final class SparseTable {
  /** By row and column, in {@link Micros}. */
  private final Map<Named, Map<Named, Long>> cells = new HashMap<>();

  void put(Named row, Named column, long micros) {
    cells.computeIfAbsent(row, key -> new HashMap<>()).put(column, micros);
  }

  boolean hasRow(Named row) {
    return cells.containsKey(row);
  }

  boolean isEmpty() {
    return cells.isEmpty();
  }

  /** Some rows one after another, with one value for the cells that were not given. */
  long[] rows(List<? extends Named> rows, List<? extends Named> columns, long absent) {
    return rows.stream()
        .map(row -> cells.getOrDefault(row, Map.of()))
        .flatMapToLong(
            given -> columns.stream().mapToLong(column -> given.getOrDefault(column, absent)))
        .toArray();
  }
}
