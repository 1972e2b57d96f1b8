package org.rmsched.solver.search;

import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Run;

/** One thread of the search. It aims one tick below the best makespan that it knows. */
public final class Annealer {
  private static final double HOT = 1.5;
  private static final double COLD = 0.5;
  private static final double CHARGE = 3;
  private static final int BATCH = 32;

  private final Run run;
  private final Plan plan;
  private final Rng random;
  private final RuinRecreate move;
  private int[][] best;
  private double bestMakespan;

  public Annealer(Run run, SearchTables tables, int[][] start, int thread) {
    this.run = run;
    plan = new Plan(tables);
    random = new Rng(run.limits().seed(), thread);
    move = new RuinRecreate(plan, random);
    plan.load(start);
    best = start;
    bestMakespan = plan.makespan();
  }

  /** This thread's best sequences. They break a rule if it has found no others. */
  public int[][] best() {
    return best;
  }

  /** Cools once, over the budget. */
  public void anneal(Budget budget) {
    while (budget.spend(BATCH * Budget.ITERATION)) {
      double temperature = plan.tables.grain * HOT * StrictMath.pow(COLD / HOT, budget.progress());
      plan.aim(bestMakespan - 1, CHARGE);
      boolean improved = false;
      for (int iteration = 0; iteration < BATCH && !improved; iteration++) {
        if (move.attempt(-temperature * StrictMath.log(random.unit()))) {
          plan.commit();
          improved = plan.makespan() < bestMakespan;
        } else {
          plan.undo();
        }
      }
      if (improved) {
        bestMakespan = plan.makespan();
        best = plan.sequences();
        if (bestMakespan < run.best()) {
          run.offer(best);
        }
      }
    }
  }
}
