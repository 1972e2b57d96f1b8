package org.rmsched.solver.makespan.search;

import org.rmsched.solver.run.Budget;

/** A working schedule with its move, as the {@link LoadAnnealer} sees them. */
interface Walk {
  /**
   * How to anneal a walk.
   *
   * @param hot the first temperature, in ticks
   * @param cold the last
   * @param firstCharge on each tick over the target, at the start
   * @param lastCharge the same at the end
   * @param learning how fast the machines' weights follow their excess
   * @param push the weight that a machine gains by staying over the target
   */
  record Cooling(
      double hot,
      double cold,
      double firstCharge,
      double lastCharge,
      double learning,
      double push) {
    /** With its temperatures as multiples of some ticks, and the first so many times as high. */
    Cooling in(double ticks, double heat) {
      return new Cooling(hot * heat * ticks, cold * ticks, firstCharge, lastCharge, learning, push);
    }
  }

  Cooling cooling();

  /** Starts again from these sequences. */
  void load(int[][] sequences);

  /** Tries a move, and keeps it if it raises the score by no more than the threshold. */
  boolean attempt(double threshold);

  /** The work done since the last call, in a {@link Budget}'s steps. */
  long takeSteps();

  /** The live array of the machines' loads. */
  double[] loads();

  int[][] sequences();
}
