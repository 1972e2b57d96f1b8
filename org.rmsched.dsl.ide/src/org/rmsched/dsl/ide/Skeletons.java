package org.rmsched.dsl.ide;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.scope.Names;
import org.rmsched.model.text.Chars;

/** Rows and tables of the right shape, filled with zeros for the user to overwrite. */
final class Skeletons {
  /** Nobody would fill in more by hand. */
  private static final long MOST_CELLS = 1_000_000;

  private Skeletons() {}

  static boolean isTypable(long rows, Names columns) {
    return rows > 0 && columns.size() > 0 && rows * columns.size() <= MOST_CELLS;
  }

  /** The cells from a column on, each after a separator. */
  static String cells(int from, int width, int diagonal, String filler, String separator) {
    return IntStream.range(from, width)
        .mapToObj(column -> separator + (column == diagonal ? "-" : filler))
        .collect(Collectors.joining());
  }

  /** A whole table, with lines that end in \n. */
  static String table(String head, Names rows, Names columns, boolean hasDiagonal) {
    int width =
        IntStream.range(0, rows.size()).map(row -> Chars.width(rows.written(row))).max().orElse(0)
            + 1;
    return IntStream.range(0, rows.size())
        .mapToObj(
            row ->
                "  "
                    + Chars.padRight(rows.written(row) + ":", width)
                    + cells(0, columns.size(), hasDiagonal ? row : -1, "0", " ")
                    + "\n")
        .collect(Collectors.joining("", head + " {\n", "}"));
  }
}
