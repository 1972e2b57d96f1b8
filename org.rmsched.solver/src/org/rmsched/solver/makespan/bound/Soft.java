package org.rmsched.solver.makespan.bound;

/** The arithmetic of smoothed minima, quick and the same on every platform. */
public final class Soft {
  private static final double NEGLIGIBLE = 24;

  private Soft() {}

  /** About exp(-excess), for an excess from 0 up. */
  public static double decay(double excess) {
    if (excess > NEGLIGIBLE) {
      return 0;
    }
    double value = 1 - excess / 32;
    value *= value;
    value *= value;
    value *= value;
    value *= value;
    return value * value;
  }

  /** About log(a / b) where the two are near, and never beyond 2. */
  public static double logRatio(double a, double b) {
    return 2 * (a - b) / (a + b + 1e-9);
  }
}
