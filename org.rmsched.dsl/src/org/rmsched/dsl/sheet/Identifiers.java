package org.rmsched.dsl.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds what tells the rows of a list apart. */
public final class Identifiers {
  private static final Pattern POSITION =
      Pattern.compile("(order )?(line|item|pos|position|posicion|linea|ligne|op|operation)( .*)?");

  private Identifiers() {}

  /** The heading that stands for each row's number. It is in no column. */
  public static SheetCell rowNumber() {
    return SheetCell.text(0, 0, "#");
  }

  /**
   * A column that, joined to the rows' names, makes each its own: a line's number, or else the
   * product.
   */
  public static Optional<SheetCell> secondColumn(
      SheetRow headings, List<SheetRow> rows, Function<SheetRow, String> name) {
    Map<SheetCell, Heading> all = Role.headings(headings);
    Stream<SheetCell> positions =
        all.keySet().stream().filter(cell -> POSITION.matcher(all.get(cell).words()).matches());
    return Stream.concat(positions, Role.FAMILY.among(all).stream())
        .filter(
            cell ->
                rows.stream()
                        .map(row -> name.apply(row) + "-" + row.at(cell.column()).name())
                        .distinct()
                        .count()
                    == rows.size())
        .findFirst();
  }
}
