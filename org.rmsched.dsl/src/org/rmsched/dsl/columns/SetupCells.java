package org.rmsched.dsl.columns;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Micros;

/**
 * Fills one setup table from a spreadsheet's entries. A named pair comes before "F to *", that
 * before "* to G", and that before "* to *". Among equals the later entry holds.
 */
public final class SetupCells {
  /** Marks for "does not happen": no setup on the diagonal, and elsewhere a forbidden change. */
  private static final Set<String> STRUCK_OUT = Set.of("x", "×", "n/a", "n.a.");

  private static final Set<String> FORBIDDEN = Set.of("no", "nein", "non");
  private static final Set<String> ALLOWED = Set.of("yes", "ja", "sí", "si", "oui");

  public final long[] between;
  public final long[] initial;

  /** The cells of {@link #between} that the sheet gives, and the diagonal. */
  public final BitSet given = new BitSet();

  private final TableSheet table;
  private final int width;

  public SetupCells(TableSheet table, List<TableSheet.Entry> entries, int width, boolean byFamily) {
    this.table = table;
    this.width = width;
    between = new long[width * width];
    initial =
        new long[entries.stream().anyMatch(entry -> entry.row() == TableSheet.ANY) ? width : 0];
    IntStream.range(0, width).forEach(kind -> given.set(kind * width + kind));
    entries.stream()
        .filter(entry -> !entry.cell().isEmpty())
        .sorted(TableSheet.GENERAL_FIRST)
        .forEach(entry -> enter(entry, byFamily));
  }

  private void enter(TableSheet.Entry entry, boolean byFamily) {
    if (entry.row() == TableSheet.OTHERS || entry.column() == TableSheet.OTHERS) {
      long time = time(entry.cell(), false);
      for (int row : kinds(entry.row()).toArray()) {
        kinds(entry.column())
            .filter(column -> column != row)
            .forEach(column -> set(row, column, time));
      }
    } else if (byFamily || entry.row() != entry.column()) {
      set(entry.row(), entry.column(), time(entry.cell(), entry.row() == entry.column()));
    }
  }

  private IntStream kinds(int label) {
    return TableSheet.standsFor(label, width);
  }

  /** Notes how the marks among a sheet's entries are read, if there are any. */
  public static void noteMarks(OpenSheet open, List<TableSheet.Entry> entries) {
    entries.stream()
        .map(TableSheet.Entry::cell)
        .filter(cell -> !markIn(cell).isEmpty())
        .findFirst()
        .ifPresent(
            cell ->
                open.report(
                    Code.READ_AS,
                    cell,
                    "Here 'no' forbids a change, and 'yes' allows it without a setup."
                        + " 'x' and 'n/a' forbid it too, but on the diagonal they are 0."));
  }

  /** The mark in a cell; else nothing. */
  private static String markIn(SheetCell cell) {
    if (cell.isEmpty() || Character.isDigit(cell.text().charAt(0))) {
      return "";
    }
    String word = cell.heading();
    return STRUCK_OUT.contains(word) || FORBIDDEN.contains(word) || ALLOWED.contains(word)
        ? word
        : "";
  }

  private long time(SheetCell cell, boolean onDiagonal) {
    String mark = markIn(cell);
    if (mark.isEmpty()) {
      return table.time(cell);
    }
    return ALLOWED.contains(mark) || onDiagonal && STRUCK_OUT.contains(mark) ? 0 : Micros.FORBIDDEN;
  }

  private void set(int row, int column, long time) {
    if (row == TableSheet.ANY) {
      initial[column] = time;
    } else {
      between[row * width + column] = time;
      given.set(row * width + column);
    }
  }
}
