package org.rmsched.dsl.syntax;

import java.util.Iterator;
import java.util.List;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Chars;

/**
 * Walks over the cells of a row, which may be several CELLS tokens, and notes what separates them.
 * It allocates nothing per cell.
 */
public final class Cells {
  private final String text;
  private final Iterator<Span> pieces;
  private int pieceEnd;
  private int start;
  private int end;
  private int commas;
  private int comma;

  public Cells(String text, List<Span> pieces) {
    this.text = text;
    this.pieces = pieces.iterator();
  }

  /** Moves to the next cell. After the last, the commas are those that trail the row. */
  public boolean next() {
    commas = 0;
    start = end;
    while (true) {
      if (start == pieceEnd) {
        if (!pieces.hasNext()) {
          end = start;
          return false;
        }
        Span piece = pieces.next();
        start = piece.offset();
        pieceEnd = piece.end();
      } else if (text.charAt(start) == ',') {
        commas++;
        comma = start++;
      } else if (Chars.isSpace(text.charAt(start))) {
        start++;
      } else {
        break;
      }
    }
    end = start + 1;
    while (end < pieceEnd && text.charAt(end) != ',' && !Chars.isSpace(text.charAt(end))) {
      end++;
    }
    return true;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  public Span span() {
    return Span.between(start, end);
  }

  /** The number of commas between the cell before and this one. */
  public int commasBefore() {
    return commas;
  }

  /** The offset of the last comma seen. */
  public int lastComma() {
    return comma;
  }

  /** Whether the comma before this cell stands between two digits, as a decimal comma does. */
  public boolean followsTightComma() {
    return commas == 1
        && comma == start - 1
        && Chars.isDigit(text.charAt(start))
        && Chars.isDigit(text.charAt(comma - 1));
  }
}
