package org.rmsched.solver.makespan.bound;

import org.rmsched.solver.problem.Problem;

/** Some of a problem's successions. */
public interface ArcSet {
  /** The jobs that have an arc on this machine. */
  int[] jobs(int machine);

  /** Whether a possible succession is in the set. The job before may be {@link Problem#START}. */
  boolean has(int machine, int before, int after);

  /** Every succession. */
  static ArcSet all(Problem problem) {
    return new ArcSet() {
      @Override
      public int[] jobs(int machine) {
        return problem.jobsFor(machine);
      }

      @Override
      public boolean has(int machine, int before, int after) {
        return true;
      }
    };
  }
}
