package org.rmsched.solver.search;

import org.rmsched.solver.model.Appender;
import org.rmsched.solver.model.Problem;

/** A first schedule, in time proportional to the processing table. */
public final class Greedy {
  private Greedy() {}

  /**
   * Each job in turn goes where it ends soonest, its own cost counting most. The result may break a
   * rule.
   */
  public static int[][] sequences(Problem problem) {
    Appender plan = new Appender(problem);
    for (int job = 0; job < problem.jobs(); job++) {
      int chosen = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int machine = 0; machine < problem.machines(); machine++) {
        long cost = plan.cost(machine, job);
        double price =
            cost == Problem.FORBIDDEN ? Double.MAX_VALUE : plan.load(machine) + 4.0 * cost;
        if (price < least && problem.canRun(machine, job)) {
          least = price;
          chosen = machine;
        }
      }
      plan.append(chosen, job);
    }
    return plan.sequences();
  }
}
