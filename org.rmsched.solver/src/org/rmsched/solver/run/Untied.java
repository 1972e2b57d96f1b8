package org.rmsched.solver.run;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.schedule.Decisions;

/** The reduction to {@link Relaxations#untied}. */
public record Untied(Problem original) implements Reduction {
  @Override
  public Problem problem() {
    return Relaxations.untied(original);
  }

  /** Its order says nothing across machines, so whoever can begin first gets a resource. */
  @Override
  public Decisions restore(Decisions decisions) {
    return Decisions.of(original, decisions.sequences(original));
  }

  @Override
  public boolean keepsOptima() {
    return Relaxations.untiesExactly(original);
  }
}
