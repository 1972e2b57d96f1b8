package org.rmsched.solver.timed.search;

import java.util.Arrays;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Scales;

/**
 * The best schedule that one thread's lanes have held, by true values and not by costs. Level 0 of
 * the values says how far a schedule is from keeping the rules, and each further level is a goal.
 */
final class Incumbent {
  /** The best schedule's. */
  final long[] values;

  private final Problem problem;
  private final Goal[] goals;
  private final Lanes lanes;
  private final long perForbidden;
  private final long[] current;

  /** By machine and level, as of a version of the lane. */
  private final long[][] totals;

  private final long[] totalled;

  /** By machine, as of a version of the lane. */
  private final int[][] best;

  private final long[] copied;

  Incumbent(Problem problem, Scales scales, Lanes lanes) {
    this.problem = problem;
    this.lanes = lanes;
    goals = problem.goals().toArray(Goal[]::new);
    perForbidden = (long) (Costs.FORBIDDEN_AS_JOBS * scales.time());
    values = new long[goals.length + 1];
    current = new long[values.length];
    totals = new long[problem.machines()][values.length];
    totalled = new long[totals.length];
    copied = new long[totals.length];
    best = new int[totals.length][0];
    forget();
  }

  void forget() {
    Arrays.fill(values, Long.MAX_VALUE);
  }

  Solution solution() {
    return new Solution(best.clone(), values.clone());
  }

  /** The values of what the lanes hold now. The array is used again. */
  long[] current() {
    current[0] = 0;
    for (int level = 0; level < goals.length; level++) {
      current[level + 1] = goals[level].empty();
    }
    for (int machine = 0; machine < totals.length; machine++) {
      long[] own = totalsOf(lanes.lane(machine));
      current[0] += own[0];
      for (int level = 0; level < goals.length; level++) {
        current[level + 1] = goals[level].combine(current[level + 1], own[level + 1]);
      }
    }
    for (int level = 1; level < current.length; level++) {
      current[level] = Goal.value(current[level]);
    }
    return current;
  }

  /** Takes what the lanes hold, if that is better. */
  void consider() {
    if (Arrays.compare(current(), values) >= 0) {
      return;
    }
    System.arraycopy(current, 0, values, 0, values.length);
    for (int machine = 0; machine < best.length; machine++) {
      Lane lane = lanes.lane(machine);
      if (copied[machine] != lane.version) {
        copied[machine] = lane.version;
        best[machine] = lane.sequence();
      }
    }
  }

  private long[] totalsOf(Lane lane) {
    long[] own = totals[lane.machine];
    if (totalled[lane.machine] == lane.version) {
      return own;
    }
    totalled[lane.machine] = lane.version;
    own[0] = 0;
    for (int level = 0; level < goals.length; level++) {
      own[level + 1] = goals[level].empty();
    }
    long[] deadlines = problem.timing().deadlines();
    for (int position = 0; position < lane.size; position++) {
      int job = lane.jobs[position];
      long setup = problem.setup(lane.machine, lane.jobBefore(position), job);
      long end = lane.clock[position + 1];
      own[0] += (setup == Problem.FORBIDDEN ? perForbidden : 0) + Math.max(0, end - deadlines[job]);
      for (int level = 0; level < goals.length; level++) {
        Goal goal = goals[level];
        own[level + 1] =
            goal.combine(own[level + 1], problem.term(goal, job, Math.max(0, setup), end));
      }
    }
    return own;
  }
}
