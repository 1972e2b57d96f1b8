package org.rmsched.dsl.sheet;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A row that is not empty.
 *
 * @param cells those that are not empty, from left to right
 */
public record SheetRow(int number, List<SheetCell> cells) {
  private static final Comparator<SheetCell> BY_COLUMN = Comparator.comparingInt(SheetCell::column);

  /** The cell in a column, which may be empty. */
  public SheetCell at(int column) {
    SheetCell empty = new SheetCell(number, column, SheetCell.Kind.TEXT, "", "", 0);
    int index = Collections.binarySearch(cells, empty, BY_COLUMN);
    return index < 0 ? empty : cells.get(index);
  }

  /** As a row of headings, in which a cell that is merged across columns stands once. */
  public SheetRow asHeadings() {
    return new SheetRow(
        number,
        cells.stream()
            .filter(cell -> !cell.isCopy() || !at(cell.column() - 1).text().equals(cell.text()))
            .toList());
  }

  /** The first cell with one of these headings, the earlier heading first. */
  public Optional<SheetCell> headed(String... headings) {
    return Arrays.stream(headings)
        .flatMap(heading -> cells.stream().filter(cell -> cell.heading().equals(heading)))
        .findFirst();
  }
}
