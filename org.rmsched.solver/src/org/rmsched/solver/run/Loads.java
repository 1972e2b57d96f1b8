package org.rmsched.solver.run;

import org.rmsched.solver.problem.Problem;

/** The reduction to {@link Problem#plain}, whose makespan is a load in worked time. */
record Loads(Problem original) implements Reduction {
  @Override
  public Problem problem() {
    return original.plain();
  }

  @Override
  public long restore(int goal, long bound) {
    return original.earliestEndOfLoad(bound);
  }
}
