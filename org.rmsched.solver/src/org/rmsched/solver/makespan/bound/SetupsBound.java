package org.rmsched.solver.makespan.bound;

import java.util.Set;
import org.rmsched.solver.problem.Feature;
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
  /** The features under which it is sound. None of them can shorten a setup. */
  private static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.RESOURCE,
          Feature.PRECEDENCE,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

  private SetupsBound() {}

  /** The bound for a run's problem. The run itself is not told. */
  public static long of(Run run, Budget budget) {
    if (!run.problem().isWithin(FEATURES)) {
      return 0;
    }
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
