package org.rmsched.solver.makespan.bound;

import java.util.BitSet;
import org.rmsched.solver.problem.Problem;

/** The successions whose reduced cost is within a margin. */
public final class CheapArcs implements ArcSet {
  private final ArcPrices prices;
  private final double margin;
  private final int[][] jobs;
  private long count;

  public CheapArcs(ArcPrices prices, double margin) {
    this.prices = prices;
    this.margin = margin;
    Problem problem = prices.problem;
    jobs = new int[problem.machines()][];
    for (int machine = 0; machine < jobs.length; machine++) {
      int[] candidates = problem.jobsFor(machine);
      BitSet entered = new BitSet();
      for (int index = -1; index < candidates.length; index++) {
        int before = index < 0 ? Problem.START : candidates[index];
        for (int after : candidates) {
          if (problem.cost(machine, before, after) != Problem.FORBIDDEN
              && has(machine, before, after)) {
            entered.set(after);
            count++;
          }
        }
      }
      jobs[machine] = entered.stream().toArray();
    }
  }

  public long count() {
    return count;
  }

  @Override
  public int[] jobs(int machine) {
    return jobs[machine];
  }

  @Override
  public boolean has(int machine, int before, int after) {
    return prices.reducedCost(machine, before, after) <= margin;
  }
}
