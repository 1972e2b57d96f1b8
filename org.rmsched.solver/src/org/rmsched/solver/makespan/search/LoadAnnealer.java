package org.rmsched.solver.makespan.search;

import java.util.function.IntConsumer;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;

/**
 * One thread of the search: simulated annealing that aims one tick below the best makespan known.
 * In a timed run the threads share that target, and at a few points the ones that lag take over the
 * run's best schedule.
 */
public final class LoadAnnealer {
  private static final int BATCH = 32;

  /** The points of a cooling where a thread that lags catches up. */
  private static final double[] MEETINGS = {0.6, 0.8, 0.92, Double.POSITIVE_INFINITY};

  /**
   * Beyond this many seconds times jobs squared, cooling again pays better than cooling more
   * slowly.
   */
  private static final double LONGEST_COOLING = 4e-3;

  private final Run run;
  private final Score score;
  private final Rng random;
  private final Walk walk;
  private final SearchTables tables;
  private int[][] best;
  private double bestMakespan = Double.POSITIVE_INFINITY;

  public LoadAnnealer(Run run, SearchTables tables, int[][] start, int thread) {
    this.run = run;
    this.tables = tables;
    score = new Score(tables);
    random = new Rng(run.limits().seed(), thread);
    walk =
        tables.suitsTours
            ? new TransferChain(tables, score, random)
            : new RuinRecreate(new Rows(tables, score), random);
    best = start;
    restart(start);
  }

  /** This thread's best sequences. They break a rule if it has found no others. */
  public int[][] best() {
    return best;
  }

  /** Searches until the budget is used up. */
  public void anneal(Budget budget) {
    double longest = Math.max(1, LONGEST_COOLING * Math.pow(run.problem().jobs(), 2));
    while (budget.spend(1) && budget.isLeft() && bestMakespan > floor()) {
      catchUp();
      cool(budget.evenPart(longest));
    }
  }

  private void cool(Budget budget) {
    Walk.Cooling cooling = walk.cooling();
    int meeting = 0;

    while (budget.spend(walk.takeSteps()) && bestMakespan > floor()) {
      double progress = budget.progress();
      if (progress > MEETINGS[meeting]) {
        meeting++;
        catchUp();
      }
      score.target = (run.isReproducible() ? bestMakespan : Math.min(bestMakespan, run.best())) - 1;
      score.charge =
          cooling.firstCharge() + progress * (cooling.lastCharge() - cooling.firstCharge());
      score.learn(tables.weights, walk.loads(), cooling.learning(), cooling.push());
      double temperature = cooling.hot() * StrictMath.pow(cooling.cold() / cooling.hot(), progress);
      for (int iteration = 0; iteration < BATCH; iteration++) {
        if (walk.attempt(temperature * random.exponential())) {
          keepIfBest();
        }
      }
    }
  }

  /** Where there is nothing left to gain. Loads from scaled setups are too rough to tell. */
  private double floor() {
    return tables.suitsTours && !tables.exact ? -1 : run.bound();
  }

  private void catchUp() {
    if (!run.isReproducible() && run.best() < bestMakespan) {
      run.schedule().ifPresent(schedule -> restart(schedule.sequences()));
    }
  }

  private void restart(int[][] sequences) {
    walk.load(sequences);
    keepIfBest();
  }

  private void keepIfBest() {
    double makespan = 0;
    for (double load : walk.loads()) {
      makespan = load > makespan ? load : makespan;
    }
    if (makespan < bestMakespan) {
      bestMakespan = makespan;
      best = walk.sequences();
      if (makespan < run.best()) {
        run.offer(best);
      }
    }
  }

  /**
   * Searches a plain problem for what is left of the run. Each thread begins with its first task.
   */
  public static void search(Run run, SearchTables tables, IntConsumer firstTask) {
    Threads.search(
        run,
        tables.start,
        firstTask,
        (start, thread) -> {
          LoadAnnealer annealer = new LoadAnnealer(run, tables, start, thread);
          annealer.anneal(Budget.share(run, 1));
          return annealer.best();
        });
  }
}
