package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Heat;
import org.rmsched.solver.timed.search.Levels;
import org.rmsched.solver.timed.search.Penalties;
import org.rmsched.solver.timed.search.Solution;
import org.rmsched.solver.timed.search.Tally;

/** Simulated annealing on one thread's {@link ActivityList}, for one goal at a time. */
final class ListAnnealer {
  /** Penalties, targets and the temperature are set again after so many moves for each job. */
  private static final int MOVES_BETWEEN_UPDATES = 12;

  /**
   * In usual jobs: how much earlier than its time a job with a fixed start stands in the first
   * order.
   */
  private static final double LEAD = 4;

  /** A schedule as an order with its machines. Its values are those of a {@link Solution}. */
  record Listed(int[] order, int[] machines, long[] values) {}

  private final Run run;
  private final Problem problem;
  private final Rng random;
  private final Scales scales;
  private final Heat heat;
  private final Penalties penalties;
  private final ActivityList list;
  private final ListMoves moves;
  private final Tally tally;
  private final long[] current;
  private Listed best;

  /** The best since the cooling under way began. */
  private Listed own;

  ListAnnealer(Run run, Schedule start, Rng random) {
    this.run = run;
    this.random = random;
    problem = run.problem();
    scales = Scales.of(problem);
    heat = new Heat(problem, scales, false);
    Costs costs = new Costs(problem, scales);
    penalties = new Penalties(problem, scales, costs);
    list = new ActivityList(problem, scales, costs);
    moves = new ListMoves(problem, scales, list, random);
    tally = new Tally(problem);
    current = new long[problem.goals().size() + 1];
    load(start);
    best = copy();
    own = best;
  }

  private void load(Schedule schedule) {
    list.load(schedule, 0);
    if (!Levels.keepTheRules(values())) {
      list.load(schedule, (long) (LEAD * scales.time()));
    }
  }

  private long[] values() {
    tally.clear();
    list.addTo(tally);
    return tally.values(current);
  }

  private Listed copy() {
    return new Listed(list.order.clone(), list.machineOf.clone(), values().clone());
  }

  Schedule best() {
    return ActivityList.schedule(problem, best.order(), best.machines());
  }

  /** Goes back to its best, or to the run's if that is better and may be seen. */
  void resume(boolean shares) {
    list.load(best.order(), best.machines());
    run.schedule().filter(schedule -> shares && beatsItsBest(schedule)).ifPresent(this::load);
  }

  private boolean beatsItsBest(Schedule schedule) {
    return !Levels.keepTheRules(best.values())
        || Arrays.compare(schedule.values(problem), Levels.ofGoals(best.values())) < 0;
  }

  /** Whether its best keeps the rules, and cannot be beaten for the goals up to one. */
  boolean isSettled(int goal) {
    return Levels.areSettled(run, best.values(), goal);
  }

  /**
   * Cools what the list holds, and leaves it at the best that it became. The run gets each schedule
   * that is better than its own.
   */
  void cool(int goal, Cooling cooling, Budget budget) {
    own = copy();
    penalties.pursue(goal);
    while (budget.spend(1) && !isSettled(goal)) {
      double progress = cooling.progress(budget);
      penalties.adapt(values(), own.values(), tally::measure, progress, Penalties.NO_EMPHASIS);
      refresh();
      walk(
          heat.of(problem.criteria().get(goal), list.sequences(), list::endOf)
              * cooling.temperature(progress),
          budget);
      record();
    }
    record();
    list.load(own.order(), own.machines());
  }

  /** Sorting may cost a job its resource, and is then taken back. */
  private void refresh() {
    list.retimeAll();

    double cost = list.cost();
    int[] order = list.order.clone();
    list.sort();
    if (list.cost() > cost + Costs.NOISE) {
      list.load(order, list.machineOf);
    }
  }

  private void walk(double temperature, Budget budget) {
    for (int left = MOVES_BETWEEN_UPDATES * problem.jobs();
        left > 0 && budget.spend(list.work.take());
        left--) {
      if (moves.attempt(temperature * random.exponential())
          && list.change < -Costs.NOISE
          && Arrays.compare(values(), own.values()) < 0) {
        own = copy();
      }
    }
  }

  /**
   * Below a target nothing has a cost, so the list can have become better without a move that
   * gained.
   */
  private void record() {
    if (Arrays.compare(values(), own.values()) < 0) {
      own = copy();
    }
    if (Arrays.compare(own.values(), best.values()) < 0) {
      best = own;
    }
    if (Levels.wouldBeKept(run, best.values())) {
      run.offer(best());
    }
  }
}
