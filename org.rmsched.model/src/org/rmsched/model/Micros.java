package org.rmsched.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Exact times, as whole millionths of the model's unit. */
public final class Micros {
  public static final int DECIMALS = 6;
  public static final long ONE = 1_000_000;

  /** In a table, '-': this cannot happen. */
  public static final long FORBIDDEN = -1;

  /** From {@link #parse}. */
  public static final long NOT_A_NUMBER = -2;

  /** From {@link #parse}. */
  public static final long NEGATIVE = -3;

  /** From {@link #parse}. */
  public static final long OVERSIZED = -4;

  private Micros() {}

  /** The time in a stretch of text, rounded half up, or one of the negative constants. */
  public static long parse(String text, int start, int end) {
    if (start < end && text.charAt(start) == '-') {
      return end == start + 1
          ? FORBIDDEN
          : unsigned(text, start + 1, end) == NOT_A_NUMBER ? NOT_A_NUMBER : NEGATIVE;
    }
    return unsigned(text, start, end);
  }

  private static long unsigned(String text, int start, int end) {
    long whole = 0;
    int at = start;
    for (; at < end && Chars.isDigit(text.charAt(at)); at++) {
      whole = Math.min(SizeLimits.TIME + 1, 10 * whole + text.charAt(at) - '0');
    }
    long micros = whole * ONE;
    int digits = at - start;
    if (at < end && text.charAt(at) == '.') {
      long place = ONE;
      for (at++; at < end && Chars.isDigit(text.charAt(at)); at++, digits++) {
        int digit = text.charAt(at) - '0';
        micros += place > 1 ? digit * (place / 10) : place == 1 && digit >= 5 ? 1 : 0;
        place /= 10;
      }
    }
    return at < end || digits == 0
        ? NOT_A_NUMBER
        : micros > SizeLimits.TIME * ONE ? OVERSIZED : micros;
  }

  /**
   * As {@link #parse}, for text that a program wrote.
   *
   * @throws IllegalArgumentException if it is no time, or would have to be rounded
   */
  static long read(String text, int start, int end, boolean mayForbid) {
    long micros = parse(text, start, end);
    if (micros < 0 && !(mayForbid && micros == FORBIDDEN)
        || end - start > DECIMALS && isRounded(text, start, end)) {
      throw new IllegalArgumentException(
          "Expected a number from 0 to "
              + Words.number(SizeLimits.TIME)
              + " with at most six decimals, but found "
              + Words.quote(text.substring(start, end))
              + ".");
    }
    return micros;
  }

  /**
   * A property's number, as XMI has it.
   *
   * @throws IllegalArgumentException if it is none
   */
  public static BigDecimal readDecimal(String text) {
    return decimal(read(text, 0, text.length(), false));
  }

  /** The same for one that may be negative. */
  public static BigDecimal readSigned(String text) {
    return text.startsWith("-") ? readDecimal(text.substring(1)).negate() : readDecimal(text);
  }

  /** Without trailing zeros, so that equal times are equal numbers. */
  public static BigDecimal decimal(long micros) {
    return micros % ONE == 0
        ? BigDecimal.valueOf(micros / ONE)
        : BigDecimal.valueOf(micros, DECIMALS).stripTrailingZeros();
  }

  /** A cell's time, or nothing if it is forbidden. */
  public static Optional<BigDecimal> ifAllowed(long cell) {
    return cell == FORBIDDEN ? Optional.empty() : Optional.of(decimal(cell));
  }

  /** A number within the limits, rounded half up; or for none, the other value. */
  public static long of(@Nullable BigDecimal number, long otherwise) {
    return number == null
        ? otherwise
        : number.movePointRight(DECIMALS).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  /** Whether {@link #parse} had to round this number. */
  public static boolean isRounded(String text, int start, int end) {
    int last = end - 1;
    while (last > start && text.charAt(last) == '0') {
      last--;
    }
    for (int point = last - DECIMALS - 1; point >= start; point--) {
      if (text.charAt(point) == '.') {
        return true;
      }
    }
    return false;
  }

  /** As a model would write it: "12", "12.5", or "-" for {@link #FORBIDDEN}. */
  public static String format(long micros) {
    if (micros == FORBIDDEN) {
      return "-";
    }
    return micros % ONE == 0 ? Long.toString(micros / ONE) : decimal(micros).toPlainString();
  }
}
