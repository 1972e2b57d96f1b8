package org.rmsched.dsl.scope;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.rmsched.dsl.rms.Row;
import org.rmsched.dsl.rms.Table;
import org.rmsched.dsl.syntax.Spelling;

/** What the rows, columns and cells of a table in the text stand for. */
public record TableShape(Table table, Kind kind, Names rows, Names columns) {
  /** The kinds of table. */
  public enum Kind {
    PROCESSING("The processing table"),
    FAMILY_PROCESSING("The processing table"),
    RATES("The table of rates"),
    RELEASE("The release table"),
    SETUP("This setup table"),
    FAMILY_SETUP("This setup table");

    final String title;

    Kind(String title) {
      this.title = title;
    }
  }

  /** Whether it may have an initial row. */
  public boolean isSetup() {
    return kind == Kind.SETUP || kind == Kind.FAMILY_SETUP;
  }

  /** The column of a row's cell that is never used, or -1. */
  public int diagonal(int row) {
    return kind == Kind.SETUP && row < rows.size() ? row : -1;
  }

  /** The position of a row's name; of a group; the number of rows for the initial row; or -1. */
  public int indexOf(Row row) {
    String label = row.getLabel();
    if (label == null) {
      return -1;
    }
    return isSetup() && label.equals(Spelling.INITIAL) && !bareInitialIsName()
        ? rows.size()
        : rows.indexOfOwnOrGroup(Spelling.read(label));
  }

  /** A job may be named initial. Its row is then the quoted one, or else the bare one. */
  boolean bareInitialIsName() {
    String quoted = Spelling.quote(Spelling.INITIAL);
    return rows.indexOf(Spelling.INITIAL) >= 0
        && table.getRows().stream().noneMatch(row -> quoted.equals(row.getLabel()));
  }

  /**
   * The positions of the names that have no row, and that of the initial row if it could be added.
   */
  public int[] absentRows() {
    BitSet absent = new BitSet();
    absent.set(0, rows.size() + (isSetup() ? 1 : 0));
    table.getRows().stream()
        .mapToInt(this::indexOf)
        .filter(index -> index >= 0)
        .flatMap(index -> isSetup() ? IntStream.of(index) : rows.members(index))
        .forEach(absent::clear);
    return absent.stream().toArray();
  }

  /** The label for a row, as a model writes it. */
  public String label(int row) {
    return isSetup() && row == rows.size() ? Spelling.INITIAL : rows.written(row);
  }
}
