package org.rmsched.solver.timed.bound;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/**
 * The time-indexed relaxation, which is the proof behind every {@link TimeIndexedBound}.
 *
 * <p>It drops the rule that each job runs once, and pays a price for each job that does run. Each
 * machine then takes its own shortest path through time, on which a job counts as its cost less its
 * price. A job that starts at the horizon or later is on no path, and costs at least what it would
 * there. So at any prices no schedule costs less than
 *
 * <pre>sum over jobs of min(price, cost off the paths) + sum over machines of the shortest path
 * </pre>
 *
 * <p>The paths are found backwards in time, for all machines of a type at once.
 */
final class ShortestPaths {
  /** Taken off for rounding, as a share of the sums' sizes. Doubles err by far less. */
  private static final double ALLOWANCE = 1e-10;

  /** The clock is read once in so many units of time. */
  private static final int CLOCK_PERIOD = 16;

  /** The {@link Budget}'s steps for a node, and the groups that a changeover usually looks at. */
  private static final int NODE_STEPS = 6;

  private static final int USUAL_CHANGES = 18;

  private static final double NO_PATH = Double.POSITIVE_INFINITY;

  private final RoundedProblem coarse;

  /** At [time * nodes + node]: the shortest path on from a node's job, once it has ended. */
  private final double[] afterEnd;

  /** The same with the job itself, from when its setup is done. */
  private final double[] fromStart;

  /** At [time * groups + group]: the least of those in a group. */
  private final double[] intoGroup;

  /** The jobs of one group that are worth staying for, and their paths, shortest first. */
  private final int[] nexts = new int[MachineType.MOST_ORDERED];

  private final double[] paths = new double[nexts.length];

  ShortestPaths(RoundedProblem coarse) {
    this.coarse = coarse;
    afterEnd = new double[coarse.horizon * coarse.mostNodes()];
    fromStart = new double[afterEnd.length];
    intoGroup = new double[coarse.horizon * coarse.mostGroups()];
  }

  /** About the {@link Budget}'s steps for one bound. */
  static double steps(RoundedProblem coarse) {
    return coarse.horizon
        * coarse.types.stream()
            .mapToDouble(
                type ->
                    type.pairs() / 3.0
                        + NODE_STEPS * type.jobs.length
                        + (NODE_STEPS + Math.min(type.groups, USUAL_CHANGES)) * type.groups)
            .sum();
  }

  /** The bound at some prices, by job; or nothing if the run is cut off first. */
  OptionalDouble bound(EndCosts costs, EndWindows windows, double[] prices, Run run) {
    double bound = 0;
    double size = 0;
    for (int job = 0; job < prices.length; job++) {
      long end = coarse.earliestEndOffPath(job);
      double term =
          coarse.isLeftOut(job)
              ? costs.of(job, end)
              : Math.min(prices[job], windows.leastCost(costs, job, end));
      bound += term;
      size += Math.abs(term) + Math.abs(prices[job]);
    }
    for (MachineType type : coarse.types) {
      if (!solve(type, costs, windows, prices, run)) {
        return OptionalDouble.empty();
      }
      for (MachineType.Start start : type.starts) {
        double path = 0;
        for (int group = 0; group < type.groups; group++) {
          path =
              Math.min(
                  path, into(type, group, type.afterSetup(start.ready(), start.setups()[group])));
        }
        bound += path;
        size -= path;
      }
    }
    return OptionalDouble.of(bound - ALLOWANCE * size);
  }

  private boolean solve(
      MachineType type, EndCosts costs, EndWindows windows, double[] prices, Run run) {
    Shortlist shortlist = new Shortlist(type.groups);
    double[] floors = new double[type.groups];
    Arrays.fill(floors, NO_PATH);
    for (int time = coarse.horizon - 1; time >= 0; time--) {
      if (time % CLOCK_PERIOD == 0 && run.isCutOff()) {
        return false;
      }
      start(type, costs, windows, prices, time, floors);
      shortlist.sort(floors, 0);
      for (int group = 0; group < type.groups; group++) {
        follow(type, costs, group, time, change(type, group, time, shortlist, floors));
      }
    }
    return true;
  }

  /** Fills the paths that start at a time, and lowers each group's floor for all later times. */
  private void start(
      MachineType type,
      EndCosts costs,
      EndWindows windows,
      double[] prices,
      int time,
      double[] floors) {
    int nodes = type.jobs.length;
    for (int group = 0; group < type.groups; group++) {
      double least = NO_PATH;
      for (int node = type.firsts[group]; node < type.firsts[group + 1]; node++) {
        int start = type.start(node, time);
        int end = start + type.runs[node];
        int job = type.jobs[node];
        long ticks = type.clock(end);
        double path =
            start >= coarse.horizon || windows.miss(job, ticks) > 0
                ? NO_PATH
                : costs.of(job, ticks)
                    - prices[job]
                    + (end < coarse.horizon ? afterEnd[end * nodes + node] : 0);
        fromStart[time * nodes + node] = path;
        least = path < least ? path : least;
      }
      intoGroup[time * type.groups + group] = least;
      floors[group] = least < floors[group] ? least : floors[group];
    }
  }

  private double into(MachineType type, int group, int time) {
    return time < coarse.horizon ? intoGroup[time * type.groups + group] : NO_PATH;
  }

  /** The shortest path that stops after a group's job, or changes over to another group. */
  private double change(
      MachineType type, int group, int time, Shortlist shortlist, double[] floors) {
    double least = 0;
    for (int index = 0; index < type.groups; index++) {
      int next = shortlist.order[index];
      if (floors[next] >= least) {
        if (index < shortlist.length) {
          break;
        }
      } else if (next != group) {
        double path = into(type, next, type.afterSetup(time, type.setup(group, next)));
        least = path < least ? path : least;
      }
    }
    return least;
  }

  /** Fills the paths after each job of a group that ends at a time. */
  private void follow(MachineType type, EndCosts costs, int group, int time, double leaving) {
    int nodes = type.jobs.length;
    int first = type.firsts[group];
    int end = type.firsts[group + 1];
    int setup = type.setup(group, group);
    int ready = type.afterSetup(time, setup);
    double staying = end - first == 1 ? NO_PATH : into(type, group, ready);
    if (staying >= leaving || !type.isOrdered(group)) {
      Arrays.fill(afterEnd, time * nodes + first, time * nodes + end, Math.min(leaving, staying));
      return;
    }
    int count = 0;
    for (int next = first; next < end; next++) {
      double path = fromStart[ready * nodes + next];
      if (path < leaving) {
        int at = count++;
        for (; at > 0 && paths[at - 1] > path; at--) {
          paths[at] = paths[at - 1];
          nexts[at] = nexts[at - 1];
        }
        paths[at] = path;
        nexts[at] = next;
      }
    }
    for (int node = first; node < end; node++) {
      int at = time - type.runs[node] < type.releases[node] ? count : 0;
      while (at < count
          && (nexts[at] == node || type.isDominated(costs, node, nexts[at], time, setup))) {
        at++;
      }
      afterEnd[time * nodes + node] = at < count ? paths[at] : leaving;
    }
  }
}
