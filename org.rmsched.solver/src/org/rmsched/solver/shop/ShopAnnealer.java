package org.rmsched.solver.shop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Rng;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Goal;
import org.rmsched.solver.model.Problem;

/**
 * One thread of the shop search: simulated annealing on one goal after another. Broken rules and
 * earlier goals are charged for, ever more while the schedule stays on the wrong side of them. The
 * temperature is steered by how many worsening moves are kept, so it suits any goal and unit.
 */
public final class ShopAnnealer {
  private static final int BATCH = 256;

  /** The share of all moves that worsen the score and are kept, at the start and at the end. */
  private static final double FIRST_RATE = 0.08;

  private static final double LAST_RATE = 0.0005;

  /** Up to this many jobs, a shop can take the full heat. */
  private static final double SMALL_SHOP = 300;

  /** A goal that only breaks ties still to come. */
  private static final double HINT = 0.01;

  private static final double[] MEETINGS = {0.5, 0.75, 0.9, Double.POSITIVE_INFINITY};

  private final Run run;
  private final List<Goal> goals;
  private final Prices prices;
  private final Rng random;
  private final Exchange plan;

  /** Each of these starts with the broken rules, and goes on with the goals. */
  private final long[] values;

  private final long[] bestValues;
  private final double[] stress;
  private final double[] targets;
  private final int[][] best;
  private final int[] bestSizes;
  private boolean unoffered;

  public ShopAnnealer(Run run, int[][] start, int thread) {
    this.run = run;
    Problem problem = run.problem();
    goals = problem.goals();
    prices = new Prices(problem);
    random = new Rng(run.limits().seed(), thread);
    plan = new Exchange(problem, prices, random);
    values = new long[goals.size() + 1];
    bestValues = new long[values.length];
    stress = new double[values.length];
    targets = new double[goals.size()];
    best = new int[problem.machines()][0];
    bestSizes = new int[best.length];
    Arrays.fill(bestValues, Long.MAX_VALUE);
    restart(start);
  }

  /** This thread's best sequences. They break a rule if it has found no others. */
  public int[][] best() {
    return IntStream.range(0, best.length)
        .mapToObj(machine -> Arrays.copyOf(best[machine], bestSizes[machine]))
        .toArray(int[][]::new);
  }

  /** Searches until the budget is used up. */
  public void anneal(Budget budget) {
    double longest = Math.max(0.5, 4e-3 * Math.pow(run.problem().jobs(), 2));
    while (budget.spend(1) && budget.isLeft() && !isSettled(goals.size() - 1)) {
      Budget round = budget.evenPart(longest);
      for (int goal = 0; goal < goals.size(); goal++) {
        // Each goal gets most of what is left, and the last all of it.
        cool(goal, round.rest(goal + 1 == goals.size() ? 1 : 0.65));
      }
    }
  }

  private boolean isSettled(int goal) {
    for (int level = 0; level <= goal; level++) {
      if (bestValues[level + 1]
          > Math.max(
              run.bound(level), goals.get(level) == Goal.MAX_LATENESS ? Long.MIN_VALUE : 0)) {
        return false;
      }
    }
    return bestValues[0] == 0;
  }

  private void cool(int goal, Budget budget) {
    plan.load(best());
    catchUp();
    Arrays.setAll(stress, level -> level <= goal ? 10 : level == goal + 1 ? 1 : HINT);
    int jobs = run.problem().jobs();
    // A short run has no time to recover from much heat. Nor does a long one in a large shop, whose
    // batches, once melted, set again in worse places.
    double firstRate =
        FIRST_RATE * Math.min(1, Math.max(0.05, budget.nominalSeconds() * 600 / jobs));
    firstRate = Math.min(firstRate, FIRST_RATE * Math.sqrt(SMALL_SHOP / jobs));
    double temperature = 0.02;
    int meeting = 0;
    for (int batch = 0; budget.spend(takeSteps()) && !isSettled(goal); batch++) {
      if (budget.progress() > MEETINGS[meeting]) {
        meeting++;
        catchUp();
      }
      if (batch % (2 + jobs / 25) == 0) {
        offer();
        reprice(goal);
      }
      int worsened = 0;
      for (int iteration = 0; iteration < BATCH; iteration++) {
        if (plan.attempt(temperature * random.exponential())) {
          worsened += plan.change > 1e-9 ? 1 : 0;
          keepIfBest();
        }
      }
      double wanted = BATCH * firstRate * StrictMath.pow(LAST_RATE / firstRate, budget.progress());
      temperature =
          Math.max(
              1e-6,
              Math.min(
                  1e3,
                  temperature * (1 + 0.02 * Math.max(-5, (wanted - worsened) / (wanted + 1)))));
    }
    offer();
  }

  private long takeSteps() {
    long steps = plan.steps;
    plan.steps = 0;
    return steps;
  }

  private void reprice(int goal) {
    plan.values(values);
    for (int level = 0; level <= goal; level++) {
      boolean wrong = values[level] > (level == 0 ? 0 : bestValues[level]);
      stress[level] = Math.max(1, Math.min(1e4, stress[level] * (wrong ? 1.1 : 0.95)));
    }
    for (int level = 0; level < targets.length; level++) {
      targets[level] = bestValues[level + 1] - (level < goal ? 0 : prices.step(goals.get(level)));
    }
    prices.set(stress, targets, goal);
    for (Lane lane : plan.lanes) {
      lane.refresh();
    }
  }

  private void catchUp() {
    offer();
    if (!run.isReproducible()) {
      run.schedule()
          .filter(
              schedule ->
                  bestValues[0] > 0
                      || IntStream.range(0, goals.size())
                          .anyMatch(
                              level -> schedule.value(goals.get(level)) != bestValues[level + 1]))
          .ifPresent(schedule -> restart(schedule.sequences()));
    }
  }

  private void restart(int[][] sequences) {
    plan.load(sequences);
    keepIfBest();
  }

  private void keepIfBest() {
    plan.values(values);
    if (Arrays.compare(values, bestValues) < 0) {
      System.arraycopy(values, 0, bestValues, 0, values.length);
      for (int machine = 0; machine < best.length; machine++) {
        Lane lane = plan.lanes[machine];
        best[machine] =
            best[machine].length < lane.size ? new int[lane.jobs.length] : best[machine];
        bestSizes[machine] = lane.size;
        System.arraycopy(lane.jobs, 0, best[machine], 0, lane.size);
      }
      unoffered = values[0] == 0;
    }
  }

  private void offer() {
    if (unoffered) {
      unoffered = false;
      run.offer(best());
    }
  }
}
