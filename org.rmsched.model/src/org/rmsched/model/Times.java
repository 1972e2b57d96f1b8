package org.rmsched.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.text.Chars;

/**
 * A row or a table of times, in one array of {@link Micros}: a large table cannot afford an object
 * for each cell. A cell may be forbidden. It is immutable, and equal only to itself.
 */
public final class Times {
  private final long[] micros;

  private Times(long[] micros) {
    this.micros = micros;
  }

  /** Takes the array over: the caller must not change it afterwards. */
  public static Times ofMicros(long[] micros) {
    return new Times(micros);
  }

  /** The cells of some times, or none. The array must not be changed. */
  public static long[] microsOf(@Nullable Times times) {
    return times == null ? new long[0] : times.micros;
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws IllegalArgumentException if a cell is no time, or there are too many
   */
  public static Times parse(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at++) {
      count +=
          !Chars.isSpace(text.charAt(at)) && (at == 0 || Chars.isSpace(text.charAt(at - 1)))
              ? 1
              : 0;
    }
    if (count > SizeLimits.CELLS) {
      throw new IllegalArgumentException(SizeLimits.past(count, "table cell", SizeLimits.CELLS));
    }
    long[] micros = new long[count];
    for (int cell = 0, end = 0; cell < count; cell++) {
      int start = end;
      while (Chars.isSpace(text.charAt(start))) {
        start++;
      }
      end = start;
      while (end < text.length() && !Chars.isSpace(text.charAt(end))) {
        end++;
      }
      micros[cell] = Micros.read(text, start, end, true);
    }
    return new Times(micros);
  }

  public int size() {
    return micros.length;
  }

  /** A cell's time, or nothing if it is forbidden. */
  public Optional<BigDecimal> get(int cell) {
    return Micros.ifAllowed(micros[cell]);
  }

  /** The cells with spaces between them, and '-' for what is forbidden. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (long cell : micros) {
      text.append(text.isEmpty() ? "" : " ").append(Micros.format(cell));
    }
    return text.toString();
  }
}
