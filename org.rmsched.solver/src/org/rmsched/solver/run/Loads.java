package org.rmsched.solver.run;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;

/** The reduction to {@link Relaxations#plain}, whose makespan is a load in worked time. */
record Loads(Problem original) implements Reduction {
  @Override
  public Problem problem() {
    return Relaxations.plain(original);
  }

  @Override
  public long restore(int goal, long bound) {
    return original.earliestEndOfLoad(bound);
  }
}
