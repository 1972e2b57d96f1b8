package org.rmsched.solver.problem;

/**
 * Arithmetic on times for inner loops, without branches that would be guessed wrong half the time.
 */
public final class Ticks {
  private Ticks() {}

  /** The larger of a number and 0. */
  public static long positive(long number) {
    return number & ~(number >> 63);
  }

  /** The later of two times. */
  public static long later(long one, long other) {
    return one + positive(other - one);
  }
}
