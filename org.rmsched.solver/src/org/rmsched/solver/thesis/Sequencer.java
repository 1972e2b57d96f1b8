package org.rmsched.solver.thesis;

import org.rmsched.solver.makespan.exact.SubsetLoads;
import org.rmsched.solver.problem.Problem;

/**
 * Orders the jobs that a machine was given: a few in the best order, many by the cheapest next
 * setup.
 */
final class Sequencer {
  private static final int MOST_EXACT = 12;

  private Sequencer() {}

  /** The order may break a rule, if no other was found. */
  static int[] order(Problem problem, int machine, int[] jobs) {
    if (jobs.length <= MOST_EXACT) {
      SubsetLoads loads = new SubsetLoads(problem, machine, jobs);
      int all = (1 << jobs.length) - 1;
      return loads.load(all) == SubsetLoads.IMPOSSIBLE ? jobs : loads.sequence(all);
    }
    int[] order = jobs.clone();
    for (int position = 0; position < order.length; position++) {
      int before = position == 0 ? Problem.START : order[position - 1];
      int chosen = position;
      for (int other = position + 1; other < order.length; other++) {
        // Unsigned, FORBIDDEN is the dearest.
        if (Long.compareUnsigned(
                problem.setup(machine, before, order[other]),
                problem.setup(machine, before, order[chosen]))
            < 0) {
          chosen = other;
        }
      }
      int job = order[chosen];
      order[chosen] = order[position];
      order[position] = job;
    }
    return order;
  }
}
