package org.rmsched.solver.timed.bound;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/** Turns prices into proven bounds, by the {@link ShortestPaths} of one rounded problem. */
final class Prover {
  /** A largest value's bound is sought at no more targets than these. */
  static final int MOST_TARGETS = 5;

  /** The {@link Budget}'s, for one bound or one target. */
  final long steps;

  private final Run run;
  private final ShortestPaths paths;

  Prover(Run run, RoundedProblem coarse) {
    this.run = run;
    paths = new ShortestPaths(coarse);
    steps = (long) ShortestPaths.steps(coarse);
  }

  /** A bound on the costs of the schedules within some windows. */
  long bound(EndCosts costs, EndWindows windows, double[] prices, Budget budget) {
    return (long) Math.ceil(Math.min(Problem.NEVER, value(costs, windows, prices, budget)));
  }

  private double value(EndCosts costs, EndWindows windows, double[] prices, Budget budget) {
    budget.spend(steps);
    return paths
        .bound(costs, windows, Ascent.sharpened(prices), run)
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /**
   * Raises the run's bound on a largest value. A target becomes deadlines at no cost, and where the
   * bound on that cost is above 0, no schedule keeps them. That bound falls about evenly as the
   * target rises, so the next target is found by false position.
   */
  void refuteTargets(double[] prices, int mostTargets, Budget budget) {
    long refuted = run.bound(0);
    double excess = excess(refuted, prices, budget);
    if (excess <= 0) {
      return;
    }
    run.raiseBound(refuted + 1);
    long open = run.best();
    double slack = -excess(open, prices, budget);
    for (int targets = 2;
        targets < mostTargets && open - refuted > 1 && !run.isCutOff();
        targets++) {
      long target =
          Math.max(
              refuted + 1,
              Math.min(open - 1, refuted + (long) ((open - refuted) * excess / (excess + slack))));
      double value = excess(target, prices, budget);
      if (value > 0) {
        run.raiseBound(target + 1);
        refuted = target;
        excess = value;
        slack /= 2; // The Illinois rule, by which one end cannot stay for ever.
      } else {
        open = target;
        slack = -value;
        excess /= 2;
      }
    }
  }

  private double excess(long target, double[] prices, Budget budget) {
    EndCosts costs = EndCosts.within(run.problem(), target);
    return value(costs, EndWindows.of(costs), prices, budget);
  }
}
