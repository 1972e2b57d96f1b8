package org.rmsched.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.text.Chars;

/** A table in a fixed-width font: words to the left, then figures to the right. */
public final class TextTable {
  private final int wordColumns;
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(int wordColumns, String... headings) {
    this.wordColumns = wordColumns;
    rows.add(List.of(headings));
  }

  public void add(List<String> cells) {
    rows.add(cells);
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        column -> rows.stream().mapToInt(row -> Chars.width(row.get(column))).max().orElse(0));
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                        .mapToObj(
                            column ->
                                column < wordColumns
                                    ? Chars.padRight(row.get(column), widths[column])
                                    : Chars.padLeft(row.get(column), widths[column]))
                        .collect(Collectors.joining("  "))
                        .stripTrailing()
                    + "\n")
        .collect(Collectors.joining());
  }
}
