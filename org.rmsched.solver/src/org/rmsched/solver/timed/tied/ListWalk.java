package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.List;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Heat;
import org.rmsched.solver.timed.search.Tally;

/**
 * One thread's random walk on an {@link ActivityList}, under whatever its {@link #costs} are set
 * to. Its moves sweep over the list from front to back, so that each finds the times and bookings
 * around it at hand. It also judges the other searches' decisions.
 */
final class ListWalk {
  /** Each kind of move is tried in turn, for about so many steps. */
  private static final int PORTION_STEPS = 1_500;

  /** A sweep stops at stretches of the list that have so many places for each machine. */
  private static final int STRETCH = 4;

  final Costs costs;
  final ActivityList list;

  private final ShopTables tables;
  private final Problem problem;
  private final Tuning tuning;
  private final Rng random;
  private final Stride usual;
  private final Heat heat;
  private final ListMoves moves;
  private final List<ListMoves.Kind> kinds;
  private final Tally tally;
  private final long[] current;
  private int turn;

  /** The best since it was last started. */
  private Candidate best;

  /** What the moves since the last pricing have added to the cost, and the least that that was. */
  private double cost;

  private double leastCost;

  ListWalk(ShopTables tables, Tuning tuning, Decisions start, Rng random) {
    this.tables = tables;
    this.tuning = tuning;
    this.random = random;
    problem = tables.problem;
    usual = Stride.usual(tables, tuning);
    heat = new Heat(problem, tables.scales, tuning, false);
    costs = new Costs(problem, tables.scales);
    list = new ActivityList(tables, costs, tuning);
    moves = new ListMoves(tables, list, usual, random);
    kinds = moves.kinds();
    tally = new Tally(problem);
    current = new long[problem.goals().size() + 1];
    best = judge(start);
  }

  /** Goes to decisions whose order keeps the precedence, and returns them with their values. */
  Candidate judge(Decisions decisions) {
    list.load(decisions);
    return new Candidate(list.decisions(), values().clone());
  }

  /** Goes to such decisions, and forgets its best. */
  void startAt(Decisions decisions) {
    best = judge(decisions);
  }

  Candidate best() {
    return best;
  }

  /** The values of where it stands. The array is used again. */
  long[] values() {
    tally.clear();
    list.addTo(tally);
    return tally.values(current);
  }

  /** A measure in the goals, as of the last values. */
  long measure(Goal goal) {
    return tally.measure(goal);
  }

  /** The scale of a goal's temperatures where it stands. */
  double heat(int goal) {
    return heat.of(
        problem.criteria().get(goal),
        list.decisions().sequences(problem),
        job -> list.placings.ends[job]);
  }

  /** The steps since the last call. */
  long takeWork() {
    return list.work.take();
  }

  /**
   * Must follow a change of the costs. It sorts the list by time and works out its holds afresh,
   * unless that costs more.
   */
  void reprice() {
    list.retimeAll();
    prefer(list.byTime());
    if (tables.hasMaxLags) {
      prefer(list.decisions().withoutHolds());
    }
    cost = 0;
    leastCost = 0;
  }

  private void prefer(Decisions other) {
    double known = list.placings.cost();
    Decisions before = list.decisions();
    list.load(other);
    if (list.placings.cost() > known + Costs.NOISE) {
      list.load(before);
    }
  }

  /** Moves all the jobs that are not frozen. */
  void sweep(double temperature, Budget budget) {
    int from = 0;
    while (from + 1 < tables.jobs
        && problem.ties().notBefore(list.order[from]) < problem.ties().freeze()) {
      from++;
    }
    sweep(from, tables.jobs, usual, temperature, budget);
  }

  /** Moves the jobs between two positions. */
  void sweep(int first, int end, Stride stride, double temperature, Budget budget) {
    moves.stride = stride;
    int stretch = STRETCH * tables.machines;
    int lookahead = stretch + stride.lookahead();
    list.limitTo(Math.min(tables.jobs, first + lookahead));
    for (int from = first; from < end && budget.spend(takeWork()); from += stretch) {
      list.timeUpTo(from + lookahead);
      walk(from, Math.min(end, from + stretch), temperature, budget);
    }
    list.timeUpTo(tables.jobs);
    consider();
  }

  private void walk(int from, int to, double temperature, Budget budget) {
    int slopesFrom = Math.max(0, from - moves.stride.reach());
    long slopeSteps = (long) (tuning.of(Knob.LIST_SLOPE_STEPS) * (list.horizon() - slopesFrom));
    long staleSteps = slopeSteps;
    boolean isStale = true;
    long left = (long) moves.stride.movesPerJob() * (to - from);
    for (boolean goesOn = true; left > 0 && goesOn; ) {
      if (isStale && staleSteps >= slopeSteps) {
        list.updateSlopes(slopesFrom);
        budget.spend(takeWork());
        staleSteps = 0;
        isStale = false;
      }
      turn = (turn + 1) % kinds.size();
      long steps = 0;
      for (; steps < PORTION_STEPS; steps += takeWork(), left--) {
        int job = list.order[from + random.below(to - from)];
        if (!moves.mayGain(job)) {
          list.work.estimated(2);
        } else if (moves.attempt(kinds.get(turn), job, temperature * random.exponential())) {
          isStale = true;
          noteChange();
        }
      }
      staleSteps += steps;
      goesOn = budget.spend(steps);
    }
  }

  private void noteChange() {
    cost += list.change;
    if (cost < leastCost - Costs.NOISE && list.horizon() == tables.jobs) {
      leastCost = cost;
      consider();
    }
  }

  private void consider() {
    if (Arrays.compare(values(), best.values()) < 0) {
      best = new Candidate(list.decisions(), current.clone());
    }
  }
}
