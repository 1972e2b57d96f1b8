package org.rmsched.solver.timed.tied;

import org.rmsched.model.Goal;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Levels;
import org.rmsched.solver.timed.search.Penalties;

/** Simulated annealing by a {@link ListWalk}, for one goal after another. */
final class ListAnnealer {
  private final Run run;
  private final ListWalk walk;
  private final Penalties penalties;

  ListAnnealer(Run run, ShopTables tables, ListWalk walk) {
    this.run = run;
    this.walk = walk;
    penalties = new Penalties(tables.problem, tables.scales, run.tuning(), walk.costs);
  }

  /**
   * Cools for the goals from one on, and returns the best that it has met. Those that are settled
   * take no time. The run gets each schedule that is better than its own.
   */
  Candidate cool(Decisions start, int firstGoal, Cooling cooling, Budget budget) {
    walk.startAt(start);
    int last = run.problem().goals().size() - 1;
    for (int goal = firstGoal; goal <= last; goal++) {
      walk.startAt(walk.best().decisions());
      cool(goal, cooling, budget.rest(goal < last ? run.tuning().of(Knob.LIST_GOAL_SHARE) : 1));
    }
    return walk.best();
  }

  private void cool(int goal, Cooling cooling, Budget budget) {
    penalties.pursue(goal);

    // Every change of the plan costs a few moves, so a cooler walk could not get over any.
    Cooling ofMoves =
        Cooling.between(run.tuning().of(Knob.MOVES_HOT), run.tuning().of(Knob.MOVES_COLD));
    boolean pricesMoves = run.problem().criteria().get(goal).has(measure -> measure == Goal.MOVES);
    Emphasis emphasis = new Emphasis(run.problem(), goal, run.tuning());

    while (budget.spend(1) && !Levels.areSettled(run, walk.best().values(), goal)) {
      double progress = cooling.progress(budget);

      penalties.adapt(
          walk.values(), walk.best().values(), walk::measure, progress, Penalties.NO_EMPHASIS);
      emphasis.apply(walk.costs, walk.list.placings.ends, progress);
      double least = pricesMoves ? walk.costs.perMove * ofMoves.temperature(progress) : 0;
      double first = run.tuning().of(Knob.MOVES_FIRST_SHARE);
      walk.costs.perMove *= pricesMoves ? Math.min(1, first + 2 * (1 - first) * progress) : 1;
      walk.reprice();
      walk.sweep(Math.max(least, walk.heat(goal) * cooling.temperature(progress)), budget);
      walk.best().offerTo(run);
    }
  }
}
