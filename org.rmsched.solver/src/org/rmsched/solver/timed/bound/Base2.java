package org.rmsched.solver.timed.bound;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Powers and logarithms of two, to eight digits. They are quick, and alike on every platform. */
final class Base2 {
  private static final int BITS = 8;
  private static final int PARTS = 1 << BITS;
  private static final int MANTISSA = 52;
  private static final int BIAS = 1023;
  private static final double LN2 = StrictMath.log(2);
  private static final double LEAST_EXPONENT = -1000;
  private static final double[] POWERS = table(part -> StrictMath.pow(2, (double) part / PARTS));
  private static final double[] LOGS = table(part -> StrictMath.log1p((double) part / PARTS) / LN2);
  private static final double[] INVERSES = table(part -> PARTS / (double) (PARTS + part));

  private Base2() {}

  private static double[] table(IntToDoubleFunction entry) {
    return IntStream.range(0, PARTS).mapToDouble(entry).toArray();
  }

  /** For an exponent of up to a few hundred. */
  static double power(double exponent) {
    if (exponent < LEAST_EXPONENT) {
      return 0;
    }
    int parts = (int) (exponent * PARTS);
    double rest = (exponent - parts * (1.0 / PARTS)) * LN2;
    double whole = Double.longBitsToDouble((long) ((parts >> BITS) + BIAS) << MANTISSA);
    return whole * POWERS[parts & PARTS - 1] * (1 + rest * (1 + 0.5 * rest));
  }

  /** For a normal number above 0. */
  static double log(double number) {
    long bits = Double.doubleToRawLongBits(number);
    int part = (int) (bits >>> MANTISSA - BITS) & PARTS - 1;
    double mantissa =
        Double.longBitsToDouble(bits & (1L << MANTISSA) - 1 | (long) BIAS << MANTISSA);
    double rest = mantissa * INVERSES[part] - 1;
    return (bits >>> MANTISSA) - BIAS + LOGS[part] + rest * (1 - 0.5 * rest) * (1 / LN2);
  }
}
