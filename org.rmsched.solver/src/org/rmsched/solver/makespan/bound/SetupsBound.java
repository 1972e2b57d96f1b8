package org.rmsched.solver.makespan.bound;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/**
 * A bound on the sum of all setups, which takes no notice of time. Without processing times that
 * sum is the sum of the loads, and the batch and arc relaxations bound it if all machines weigh the
 * same.
 */
public final class SetupsBound {
  private SetupsBound() {}

  /** The bound for a run's problem. The run itself is not told. */
  public static long of(Run run, Budget budget) {
    Problem problem = Relaxations.setupsAlone(run.problem());
    Run aside = run.aside(problem, 1);

    double byBatches =
        Batches.of(problem, budget.part(0.5))
            .map(batches -> BatchBound.ofTotal(aside, batches, budget.part(0.5)).value())
            .orElse(0.0);
    double byArcs = ArcBound.ofTotal(aside, budget).map(ArcPrices::value).orElse(0.0);
    // Each value is the mean load, with an allowance for rounding that covers this product too.
    return (long) Math.max(0, Math.ceil(problem.machines() * Math.max(byBatches, byArcs)));
  }
}
