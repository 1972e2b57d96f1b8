package org.rmsched.solver.run;

import org.rmsched.solver.problem.Problem;

/** Another problem, whose schedules and bounds carry over to the one that it was made from. */
public interface Reduction {
  /** Its goals stand for the original's first goals, in their order. */
  Problem problem();

  /** The original's sequences for some of {@link #problem}'s. */
  default int[][] restore(int[][] sequences) {
    return sequences;
  }

  /** The other way round. */
  default int[][] reduce(int[][] sequences) {
    return sequences;
  }

  /**
   * Whether a schedule that is best for it is so for the original. If not, only the first goal's
   * bounds carry over.
   */
  default boolean keepsOptima() {
    return true;
  }

  /** What a bound on one of the goals, by its number, proves for the original. */
  default long restore(int goal, long bound) {
    return bound;
  }
}
