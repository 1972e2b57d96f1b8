package org.rmsched.solver.makespan.routes;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;

/**
 * The successions that can be part of one machine's route under a target, and for each job and time
 * left a limit on the profit still to be had. The limit comes from walks that may repeat a job, but
 * not after just one other.
 */
final class Network {

  /** Time is cut into this many units at most, which only loosens the limit. */
  private static final int MOST_UNITS = 400;

  final int machine;
  final long target;

  /** The job of each node. */
  final int[] jobs;

  /** The node before a first job, which comes after all others. */
  final int start;

  /** Node n has the arcs from firstArc[n] to firstArc[n + 1], cheapest first. */
  final int[] firstArc;

  final int[] heads;
  final long[] costs;

  private final long unit;

  /**
   * 1 if some arc is shorter than a unit. Each arc then takes a unit more, and a route gets one per
   * job.
   */
  private final int lift;

  /** No route has more. */
  final int mostJobs;

  private final int width;
  private final int[] units;

  /** The most time that can be left after each node. */
  private final int[] reach;

  private final double[] best;
  private final double[] second;
  private final int[] bestNext;

  /** By time left: no node's profit is higher, then or with less time. */
  private final double[] ceilings;

  Network(Problem problem, int machine, long target) {
    this.machine = machine;
    this.target = target;
    jobs =
        Arrays.stream(problem.jobsFor(machine))
            .filter(job -> problem.processing(machine, job) <= target)
            .toArray();
    start = jobs.length;
    firstArc = new int[start + 2];
    long[] keys = new long[start];
    long[] all = new long[start];
    for (int node = 0; node <= start; node++) {
      int before = node == start ? Problem.START : jobs[node];
      long left = node == start ? target : target - problem.processing(machine, before);
      int count = 0;
      for (int head = 0; head < start; head++) {
        long cost = problem.cost(machine, before, jobs[head]);
        if (cost != Problem.FORBIDDEN && cost <= left) {
          keys[count++] = cost * RouteProver.MOST_JOBS + head;
        }
      }
      Arrays.sort(keys, 0, count);
      firstArc[node + 1] = firstArc[node] + count;
      all = all.length < firstArc[node + 1] ? Arrays.copyOf(all, 2 * firstArc[node + 1]) : all;
      System.arraycopy(keys, 0, all, firstArc[node], count);
    }
    heads = new int[firstArc[start + 1]];
    costs = new long[heads.length];
    units = new int[heads.length];
    long shortest = Long.MAX_VALUE;
    for (int arc = 0; arc < heads.length; arc++) {
      heads[arc] = (int) (all[arc] % RouteProver.MOST_JOBS);
      costs[arc] = all[arc] / RouteProver.MOST_JOBS;
      shortest = Math.min(shortest, costs[arc]);
    }
    unit = target / MOST_UNITS + 1;
    lift = shortest < unit ? 1 : 0;
    mostJobs = Relaxations.mostJobsWithin(problem, machine, target);
    Arrays.setAll(units, arc -> units(costs[arc]) + lift);
    width = column(target, 0) + 1;
    reach =
        Arrays.stream(jobs)
            .map(job -> column(target - problem.processing(machine, job), 1))
            .toArray();
    best = new double[width * start];
    second = new double[best.length];
    bestNext = new int[best.length];
    ceilings = new double[width];
  }

  private int units(long ticks) {
    return (int) (unit == 1 ? ticks : ticks / unit);
  }

  private int column(long timeLeft, int jobsDone) {
    return units(timeLeft) + lift * (mostJobs - jobsDone);
  }

  /** Works out the limits for these duals of the jobs, and returns the steps that it took. */
  long price(double[] dual) {
    long steps = 0;
    for (int time = 0; time < width; time++) {
      double ceiling = time == 0 ? 0 : ceilings[time - 1];
      for (int node = 0; node < start; node++) {
        if (time <= reach[node]) {
          steps += price(node, time, dual[jobs[node]]);
          double profit = best[time * start + node];
          ceiling = profit > ceiling ? profit : ceiling;
        }
      }
      ceilings[time] = ceiling;
    }
    return steps;
  }

  private int price(int node, int time, double own) {
    double top = 0;
    double runnerUp = 0;
    int next = -1;
    int arc = firstArc[node];
    for (int end = firstArc[node + 1];
        arc < end && units[arc] <= time && ceilings[time - units[arc]] > runnerUp;
        arc++) {
      int state = (time - units[arc]) * start + heads[arc];
      double profit = best[state];
      if (profit > runnerUp) {
        profit = bestNext[state] == node ? second[state] : profit;
        if (profit > top) {
          runnerUp = top;
          top = profit;
          next = heads[arc];
        } else if (profit > runnerUp) {
          runnerUp = profit;
        }
      }
    }
    int state = time * start + node;
    best[state] = own + top;
    second[state] = own + runnerUp;
    bestNext[state] = next;
    return arc - firstArc[node] + 4;
  }

  /**
   * The most profit from a node on, its own included, when it ends with this load as the route's
   * nth.
   */
  double limit(int before, int node, long load, int nth) {
    int state = column(target - load, nth) * start + node;
    return bestNext[state] == before ? second[state] : best[state];
  }
}
