package org.rmsched.solver.timed.bound;

import java.util.Arrays;
import org.rmsched.solver.problem.Hinge;
import org.rmsched.solver.problem.Problem;

/** What each job's end costs in a relaxation, and how late it may be. Times are in ticks. */
final class EndCosts {
  final long[] froms;
  final long[] rates;
  final long[] jumps;
  final long[] deadlines;

  private EndCosts(Problem problem) {
    froms = new long[problem.jobs()];
    rates = new long[froms.length];
    jumps = new long[froms.length];
    deadlines = problem.timing().deadlines().clone();
  }

  /** The first goal's terms; or if that is a largest value, their excess over a target. */
  static EndCosts of(Problem problem, long target) {
    EndCosts costs = new EndCosts(problem);
    for (int job = 0; job < problem.jobs(); job++) {
      Hinge hinge = Hinge.of(problem, problem.goals().get(0), job, target);
      costs.froms[job] = hinge.from();
      costs.rates[job] = hinge.rate();
      costs.jumps[job] = hinge.jump();
    }
    return costs;
  }

  /** No costs, but deadlines that keep a largest value within a target. */
  static EndCosts within(Problem problem, long target) {
    EndCosts costs = of(problem, target);
    Arrays.setAll(costs.deadlines, job -> Math.min(costs.deadlines[job], costs.froms[job]));
    Arrays.fill(costs.rates, 0);
    return costs;
  }

  long of(int job, long end) {
    long excess = end - froms[job];
    return excess > 0 ? jumps[job] + rates[job] * excess : 0;
  }
}
