package org.rmsched.solver.run;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Decisions;

/** Another problem, whose schedules and bounds carry over to the one that it was made from. */
public interface Reduction {
  /** Its goals stand for the original's first goals, in their order. */
  Problem problem();

  /** The original's decisions for some of {@link #problem}'s. */
  default Decisions restore(Decisions decisions) {
    return decisions;
  }

  /** The other way round. A reduction's jobs do not wait on purpose. */
  default Decisions reduce(Decisions decisions) {
    return decisions.withoutHolds();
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
