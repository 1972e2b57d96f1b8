package org.rmsched.dsl.format;

import java.util.Arrays;
import org.rmsched.model.text.Chars;

/** The widths of a table's columns, for lining its rows up. */
public final class Columns {
  private int labelWidth;
  private int[] widths = new int[16];

  public void fitLabel(String label) {
    labelWidth = Math.max(labelWidth, Chars.width(label));
  }

  public void fit(int column, int width) {
    if (column >= widths.length) {
      widths = Arrays.copyOf(widths, 2 * column);
    }
    widths[column] = Math.max(widths[column], width);
  }

  /** The spaces between a label's colon and the first cell's own padding. */
  public int afterLabel(String label) {
    return labelWidth - Chars.width(label);
  }

  /** The spaces before a cell, which is set to the right of its column. */
  public int before(int column, int width) {
    return 1 + widths[column] - width;
  }

  /** The spaces between the indent and the cells of a row that goes on in the next line. */
  public int hanging() {
    return labelWidth + 1;
  }

  public static void pad(StringBuilder out, int spaces) {
    for (int count = 0; count < spaces; count++) {
      out.append(' ');
    }
  }
}
