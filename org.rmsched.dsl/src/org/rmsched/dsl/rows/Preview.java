package org.rmsched.dsl.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.text.Chars;

/** What a column's mapping gives for the first rows, for an editor to show. */
public final class Preview {
  static final int ROWS = 5;

  /** A row's cells as they stand, and the text that the mapping makes of them. */
  private record Line(String place, String cells, String text) {}

  private final List<Line> lines = new ArrayList<>();
  private final Map<String, String> meanings = new HashMap<>();

  void add(String place, String cells, String text) {
    lines.add(new Line(place, cells, text));
    meanings.put(text, text);
  }

  /** Notes what a cell was read as, if it is among the first. */
  public void explain(SheetCell cell, Supplier<String> meaning) {
    meanings.computeIfPresent(cell.text(), (text, old) -> old.equals(text) ? meaning.get() : old);
  }

  @Override
  public String toString() {
    return lines.stream()
        .map(
            line -> {
              String meaning = meanings.getOrDefault(line.text(), "");
              return line.place()
                  + ": "
                  + Chars.printable(
                      (line.cells().equals(meaning) || line.cells().isEmpty()
                              ? ""
                              : line.cells() + " → ")
                          + (meaning.isEmpty() ? "nothing" : meaning));
            })
        .collect(Collectors.joining("\n"));
  }
}
