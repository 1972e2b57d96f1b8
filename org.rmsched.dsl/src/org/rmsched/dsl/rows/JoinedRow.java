package org.rmsched.dsl.rows;

import java.util.Arrays;
import java.util.List;
import org.rmsched.dsl.sheet.SheetRow;

/** A row of a statement's own sheet, with the row that each of its joins has added. */
public final class JoinedRow {
  /** In place of a row that a join did not find. All its cells are empty. */
  static final SheetRow ABSENT = new SheetRow(0, List.of());

  private final SheetRow[] parts;

  JoinedRow(SheetRow... parts) {
    this.parts = parts;
  }

  JoinedRow with(SheetRow joined) {
    SheetRow[] more = Arrays.copyOf(parts, parts.length + 1);
    more[parts.length] = joined;
    return new JoinedRow(more);
  }

  /** Its row of the statement's own sheet. */
  public SheetRow first() {
    return parts[0];
  }

  /** Its row of a sheet, counted from 0 in the order of the joins. */
  SheetRow part(int source) {
    return source < parts.length ? parts[source] : ABSENT;
  }

  /** The first sheet in which another row has another part; past the last, if there is none. */
  public int firstDifference(JoinedRow other) {
    int source = 0;
    while (source < parts.length && parts[source] == other.part(source)) {
      source++;
    }
    return source;
  }
}
