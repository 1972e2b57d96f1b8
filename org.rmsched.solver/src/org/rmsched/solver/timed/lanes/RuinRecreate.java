package org.rmsched.solver.timed.lanes;

import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.timed.search.Costs;

/**
 * Takes out a few strings of jobs, each from a place that would suit a job of an earlier one, and
 * puts the jobs back one by one, each at its cheapest place on those lanes. Like Christiaens and
 * Vanden Berghe's string removals, it regroups batches and passes work along several machines at
 * once, which no single exchange can.
 */
final class RuinRecreate extends Move {
  private static final int MOST_REMOVED = 8;
  private static final int LONGEST_STRING = 5;

  /** The orders in which jobs go back. */
  private enum Order {
    EARLIEST_DUE,
    HEAVIEST,
    LONGEST,
    RANDOM
  }

  private static final List<Order> ORDERS = List.of(Order.values());

  private final Orders orders;
  private final long[] shortestRuns;
  private final Trial trial;
  private final Insertion insertion;

  /** Where the strings are taken. */
  private final int[] machines = new int[MOST_REMOVED + 1];

  private final int[] positions = new int[machines.length];
  private int sites;

  private final int[] removed = new int[MOST_REMOVED];
  private final double[] keys = new double[MOST_REMOVED];
  private int count;

  RuinRecreate(Problem problem, Costs costs, Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
    orders = problem.orders();
    shortestRuns = IntStream.range(0, problem.jobs()).mapToLong(problem::shortestRun).toArray();
    trial = new Trial(lanes);
    insertion = new Insertion(lanes, trial, costs, random);
  }

  @Override
  boolean attempt(int job, double threshold) {
    int wanted = 2 + random.below(MOST_REMOVED - 1);
    trial.begin();
    chooseSites(job, wanted);
    trial.touch(places.draw(job)); // One more lane may take jobs without losing any.
    ruin(wanted);
    sort(ORDERS.get(random.below(ORDERS.size())));
    lanes.work.attempted(wanted + 2 * count);
    for (int index = 0; index < count; index++) {
      if (!insertion.insert(removed[index], threshold - lanes.change)) {
        return trial.end(false);
      }
    }
    return trial.end(true);
  }

  private void chooseSites(int job, int tries) {
    machines[0] = lanes.laneOf(job).machine;
    positions[0] = lanes.positionOf(job);
    sites = 1;
    for (int turn = 0; turn < tries; turn++) {
      int site = random.below(sites);
      Lane known = lanes.lane(machines[site]);
      int near = Math.max(0, Math.min(known.size - 1, positions[site] + random.below(3) - 1));
      Lane lane = places.draw(known.jobs[near]);
      if (lane.size > 0 && isNew(lane, places.position)) {
        machines[sites] = lane.machine;
        positions[sites++] = Math.min(lane.size - 1, places.position);
      }
    }
  }

  private boolean isNew(Lane lane, int position) {
    for (int site = 0; site < sites; site++) {
      if (machines[site] == lane.machine && Math.abs(positions[site] - position) < LONGEST_STRING) {
        return false;
      }
    }
    return true;
  }

  private void ruin(int wanted) {
    count = 0;
    for (int site = 0; site < sites && count < wanted; site++) {
      Lane lane = lanes.lane(machines[site]);
      int length = Math.min(lane.size, 1 + random.below(Math.min(LONGEST_STRING, wanted - count)));
      int from = Math.max(0, Math.min(positions[site] - random.below(length), lane.size - length));
      System.arraycopy(lane.jobs, from, removed, count, length);
      count += length;
      trial.remove(lane, from, from + length);
    }
  }

  private void sort(Order order) {
    for (int index = 0; index < count; index++) {
      int job = removed[index];
      double key =
          random.unit()
              + switch (order) {
                case EARLIEST_DUE -> orders.hasDue(job) ? orders.dues()[job] : 0;
                case HEAVIEST -> -orders.weights()[job];
                case LONGEST -> -shortestRuns[job];
                case RANDOM -> 0;
              };
      int at = index;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        removed[at] = removed[at - 1];
      }
      keys[at] = key;
      removed[at] = job;
    }
  }
}
