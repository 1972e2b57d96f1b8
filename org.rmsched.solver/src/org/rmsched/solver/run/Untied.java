package org.rmsched.solver.run;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;

/** The reduction to {@link Relaxations#untied}. */
public record Untied(Problem original) implements Reduction {
  @Override
  public Problem problem() {
    return Relaxations.untied(original);
  }

  @Override
  public boolean keepsOptima() {
    return Relaxations.untiesExactly(original);
  }
}
