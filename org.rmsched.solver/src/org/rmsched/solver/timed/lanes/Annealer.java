package org.rmsched.solver.timed.lanes;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Heat;
import org.rmsched.solver.timed.search.Levels;
import org.rmsched.solver.timed.search.Penalties;
import org.rmsched.solver.timed.search.Solution;

/** Simulated annealing on one thread's lanes, for one goal at a time. */
final class Annealer {
  /** A move is tried for about so many steps in a row, which the processor predicts better. */
  private static final int BATCH_STEPS = 1_200;

  /** Penalties, targets and the temperature are set again after so many steps for each job. */
  private static final int STEPS_BETWEEN_UPDATES = 1_200;

  /** The neighbours are found again after so many steps for each pair that this looks at. */
  private static final int STEPS_BETWEEN_REFRESHES = 60;

  /** In temperatures: no single gain earns its move more than this. */
  private static final double MOST_REWARD = 5;

  private final Run run;
  private final Rng random;
  private final Heat heat;
  private final Lanes lanes;
  private final Penalties penalties;
  private final Incumbent incumbent;
  private final Neighbours neighbours;
  private final MoveSelector moves;
  private Solution best;
  private long stepsUntilRefresh;

  Annealer(Run run, int[][] start, Rng random) {
    this.run = run;
    this.random = random;
    Problem problem = run.problem();
    Scales scales = Scales.of(problem);
    heat = new Heat(problem, scales, run.tuning(), Redispatch.suits(problem, scales));
    Costs costs = new Costs(problem, scales);
    lanes = new Lanes(problem, costs);
    penalties = new Penalties(problem, scales, run.tuning(), costs);
    incumbent = new Incumbent(problem, scales, lanes);
    neighbours = new Neighbours(problem, lanes, random);
    moves = new MoveSelector(problem, scales, costs, lanes, neighbours, random);
    lanes.load(start);
    incumbent.consider();
    best = incumbent.solution();
  }

  /** The best of all that it has held. */
  Solution best() {
    return best;
  }

  /** How many moves it has tried. */
  long attempts() {
    return lanes.work.attempts;
  }

  /** Whether that keeps the rules, and cannot be beaten for the goals up to one. */
  boolean isSettled(int goal) {
    return Levels.areSettled(run, best.values(), goal);
  }

  /**
   * Cools some sequences until the budget is used up or the goal is settled, and returns the best
   * that they became. The run gets each schedule that is better than its own.
   */
  Solution cool(int[][] start, int goal, Cooling cooling, Budget budget) {
    return cool(start, goal, cooling, budget, (own, progress) -> {});
  }

  /** The same, with something that may change the lanes before each update. */
  Solution cool(
      int[][] start, int goal, Cooling cooling, Budget budget, ObjDoubleConsumer<Lanes> sharing) {
    lanes.load(start);
    startAfresh();
    penalties.pursue(goal);
    stepsUntilRefresh = 0;
    boolean inFirstPart = true;
    while (budget.spend(1) && !isSettled(goal)) {
      double progress = cooling.progress(budget);
      sharing.accept(lanes, progress);
      if (inFirstPart && !cooling.isInFirstPart(progress)) {
        inFirstPart = false;
        if (cooling.wanders()) {
          startAfresh();
        }
      }
      incumbent.consider();
      penalties.adapt(
          incumbent.current(),
          best.values(),
          incumbent::measure,
          progress,
          inFirstPart ? cooling.emphasised() : Penalties.NO_EMPHASIS);
      lanes.reprice();
      walk(
          heat.of(
                  run.problem().criteria().get(goal),
                  lanes.sequences(),
                  job -> lanes.laneOf(job).clock[lanes.positionOf(job) + 1])
              * cooling.temperature(progress),
          budget);
      record();
    }
    return incumbent.solution();
  }

  private void startAfresh() {
    incumbent.forget();
    incumbent.consider();
    record();
  }

  private void walk(double temperature, Budget budget) {
    if (stepsUntilRefresh <= 0) {
      neighbours.refresh();
      stepsUntilRefresh = STEPS_BETWEEN_REFRESHES * neighbours.pairs();
      budget.spend(neighbours.pairs());
    }
    long left = (long) STEPS_BETWEEN_UPDATES * lanes.jobs();
    if (!lanes.hasOpenJobs()) {
      budget.spend(left);
    }
    while (left > 0 && lanes.hasOpenJobs()) {
      long steps = attemptBatch(temperature);
      stepsUntilRefresh -= steps;
      left = budget.spend(steps) ? left - steps : 0;
    }
  }

  private long attemptBatch(double temperature) {
    Move move = moves.next();
    double gain = 0;
    long steps = 0;
    while (steps < BATCH_STEPS) {
      if (move.attempt(lanes.drawJob(random), temperature * random.exponential())
          && lanes.change < -Costs.NOISE) {
        gain += Math.min(MOST_REWARD, -lanes.change / temperature);
        incumbent.consider();
      }
      lanes.work.attempted(1);
      steps += lanes.work.take();
    }
    moves.reward(gain, steps);
    return steps;
  }

  private void record() {
    if (Arrays.compare(incumbent.values, best.values()) < 0) {
      best = incumbent.solution();
    }
    if (Levels.wouldBeKept(run, best.values())) {
      run.offer(best.sequences());
    }
  }
}
