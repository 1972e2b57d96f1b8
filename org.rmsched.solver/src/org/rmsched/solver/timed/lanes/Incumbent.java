package org.rmsched.solver.timed.lanes;

import java.util.Arrays;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Solution;
import org.rmsched.solver.timed.search.Tally;

/**
 * The best schedule that one thread's lanes have held, by true values and not by costs. Level 0 of
 * the values says how far a schedule is from keeping the rules, and each further level is a goal.
 */
final class Incumbent {
  /** The best schedule's. */
  final long[] values;

  private final Problem problem;
  private final Tally whole;
  private final Lanes lanes;
  private final long perForbidden;
  private final long[] current;

  /** By machine, as of a version of the lane. */
  private final Tally[] totals;

  private final long[] totalled;

  /** By machine, as of a version of the lane. */
  private final int[][] best;

  private final long[] copied;

  Incumbent(Problem problem, Scales scales, Lanes lanes) {
    this.problem = problem;
    this.lanes = lanes;
    whole = new Tally(problem);
    perForbidden = Costs.forbiddenMiss(scales);
    values = new long[problem.goals().size() + 1];
    current = new long[values.length];
    totals =
        Stream.generate(() -> new Tally(problem)).limit(problem.machines()).toArray(Tally[]::new);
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
    whole.clear();
    for (int machine = 0; machine < totals.length; machine++) {
      whole.add(totalsOf(lanes.lane(machine)));
    }
    return whole.values(current);
  }

  /** A measure in the goals, as of the last call of {@link #current}. */
  long measure(Goal goal) {
    return whole.measure(goal);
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

  private Tally totalsOf(Lane lane) {
    Tally own = totals[lane.machine];
    if (totalled[lane.machine] != lane.version) {
      totalled[lane.machine] = lane.version;
      own.clear();
      for (int position = 0; position < lane.size; position++) {
        int job = lane.jobs[position];
        boolean isForbidden =
            problem.setup(lane.machine, lane.jobBefore(position), job) == Problem.FORBIDDEN;
        own.add(
            lane.machine,
            job,
            lane.setups[position],
            lane.clock[position + 1],
            isForbidden ? perForbidden : 0);
      }
      lanes.lineup.ifPresent(lineup -> addPlaces(lane, lineup, own));
    }
    return own;
  }

  private void addPlaces(Lane lane, Lineup lineup, Tally own) {
    for (int position = 0; position < lane.size; position++) {
      int job = lane.jobs[position];
      if (lineup.isMoved(lane.machine, lane.anchors[position], job)) {
        own.addMove();
      }
      if (lineup.strays(lane.machine, lane.anchors[position], lane.jobBefore(position), job)) {
        own.addMiss(perForbidden);
      }
    }
  }
}
