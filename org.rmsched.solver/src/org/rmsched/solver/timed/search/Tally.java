package org.rmsched.solver.timed.search;

import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;

/**
 * Adds up the measures in a problem's goals over some jobs, and how far those are from keeping the
 * rules.
 */
public final class Tally {
  private final Problem problem;
  private final Criterion[] criteria;
  private final Goal[] measures;

  /** By the ordinals of all measures. */
  private final long[] totals = new long[Goal.values().length];

  private long misses;

  public Tally(Problem problem) {
    this.problem = problem;
    criteria = problem.criteria().toArray(Criterion[]::new);
    measures = problem.aims().measures().toArray(Goal[]::new);
    clear();
  }

  public void clear() {
    misses = 0;
    for (Goal goal : measures) {
      totals[goal.ordinal()] = goal.empty();
    }
  }

  /** The miss is by how much it breaks rules other than its deadline, in ticks. */
  public void add(int machine, int job, long setup, long end, long miss) {
    misses += miss + Math.max(0, end - problem.timing().deadlines()[job]);
    for (Goal goal : measures) {
      long cost =
          goal == Goal.COST
              ? problem.aims().cost(machine) * (setup + problem.processing(machine, job))
              : 0;
      totals[goal.ordinal()] =
          goal.combine(totals[goal.ordinal()], problem.term(goal, job, setup, cost, end));
    }
  }

  /** Counts a job that has left its place in the earlier plan. */
  public void addMove() {
    totals[Goal.MOVES.ordinal()]++;
  }

  /** Counts a further broken rule, in ticks. */
  public void addMiss(long miss) {
    misses += miss;
  }

  public void add(Tally other) {
    misses += other.misses;
    for (Goal goal : measures) {
      totals[goal.ordinal()] = goal.combine(totals[goal.ordinal()], other.totals[goal.ordinal()]);
    }
  }

  public long measure(Goal goal) {
    return Goal.value(totals[goal.ordinal()]);
  }

  /** Fills in the values of a {@link Solution}: the misses, and then each goal. */
  public long[] values(long[] values) {
    values[0] = misses;
    for (int level = 0; level < criteria.length; level++) {
      values[level + 1] = criteria[level].value(this::measure);
    }
    return values;
  }
}
