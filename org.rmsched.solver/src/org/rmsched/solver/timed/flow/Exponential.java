package org.rmsched.solver.timed.flow;

/** The exponential function from a table, which is quick and the same on every platform. */
final class Exponential {
  /** It is flat below this argument, and above the next. */
  private static final int LEAST = -16;

  private static final int MOST = 16;
  private static final int STEPS_PER_UNIT = 128;

  private static final float[] TABLE = new float[(MOST - LEAST) * STEPS_PER_UNIT + 1];

  static {
    for (int index = 0; index < TABLE.length; index++) {
      TABLE[index] = (float) StrictMath.exp((double) index / STEPS_PER_UNIT + LEAST);
    }
  }

  private Exponential() {}

  static double of(double argument) {
    return TABLE[
        Math.max(0, Math.min(TABLE.length - 1, (int) ((argument - LEAST) * STEPS_PER_UNIT)))];
  }
}
