package org.rmsched.solver.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.solver.model.Problem;

/**
 * The successions that can be part of one machine's route under a target, and for each job and time
 * left a limit on the profit still to be had. The limit comes from walks that may repeat a job, but
 * not after just one other.
 */
final class Network {
  /** Time is cut into this many units at most, which only loosens the limit. */
  private static final int MOST_UNITS = 200;

  final int machine;
  final long target;

  /** The node before a first job. The others are the jobs. */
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

  private final int mostJobs;
  private final int width;
  private final int[] units;
  private final int[] reach;
  private final double[] best;
  private final double[] second;
  private final int[] bestNext;

  Network(Problem problem, int machine, long target) {
    this.machine = machine;
    this.target = target;
    start = problem.jobs();
    int[] jobs =
        Arrays.stream(problem.jobsFor(machine))
            .filter(job -> problem.processing(machine, job) <= target)
            .toArray();
    firstArc = new int[start + 2];
    IntStream.Builder allHeads = IntStream.builder();
    LongStream.Builder allCosts = LongStream.builder();
    long[] keys = new long[jobs.length];
    for (int node = 0; node <= start; node++) {
      long left =
          node == start
              ? target
              : problem.canRun(machine, node) ? target - problem.processing(machine, node) : -1;
      int count = 0;
      for (int index = 0; index < jobs.length && left >= 0; index++) {
        long cost = problem.cost(machine, node == start ? Problem.START : node, jobs[index]);
        if (cost != Problem.FORBIDDEN && cost <= left) {
          keys[count++] = cost * RouteProver.MOST_JOBS + jobs[index];
        }
      }
      Arrays.sort(keys, 0, count);
      for (int index = 0; index < count; index++) {
        allHeads.add((int) (keys[index] % RouteProver.MOST_JOBS));
        allCosts.add(keys[index] / RouteProver.MOST_JOBS);
      }
      firstArc[node + 1] = firstArc[node] + count;
    }
    heads = allHeads.build().toArray();
    costs = allCosts.build().toArray();
    unit = target / MOST_UNITS + 1;
    lift = Arrays.stream(costs).anyMatch(cost -> cost < unit) ? 1 : 0;
    mostJobs = problem.mostJobsWithin(machine, target);
    units = Arrays.stream(costs).mapToInt(cost -> (int) (cost / unit) + lift).toArray();
    width = column(target, 0) + 1;
    reach = new int[start + 1];
    Arrays.fill(reach, -1);
    Arrays.stream(jobs)
        .forEach(job -> reach[job] = column(target - problem.processing(machine, job), 1));
    best = new double[width * start];
    second = new double[best.length];
    bestNext = new int[best.length];
  }

  private int column(long timeLeft, int jobsDone) {
    return (int) (timeLeft / unit) + lift * (mostJobs - jobsDone);
  }

  /** The work of one {@link #price}. */
  long steps() {
    long steps = best.length;
    for (int job = 0; job < start; job++) {
      for (int arc = firstArc[job]; arc < firstArc[job + 1]; arc++) {
        steps += Math.max(0, reach[job] - units[arc]);
      }
    }
    return steps;
  }

  /** Works out the limits for these worths of the jobs. */
  void price(double[] worth) {
    for (int time = 0; time < width; time++) {
      for (int job = 0; job < start; job++) {
        if (time <= reach[job]) {
          price(job, time, worth[job]);
        }
      }
    }
  }

  private void price(int job, int time, double own) {
    double top = 0;
    double runnerUp = 0;
    int next = -1;
    for (int arc = firstArc[job], end = firstArc[job + 1]; arc < end && units[arc] <= time; arc++) {
      int state = (time - units[arc]) * start + heads[arc];
      double profit = best[state];
      if (profit > runnerUp) {
        profit = bestNext[state] == job ? second[state] : profit;
        if (profit > top) {
          runnerUp = top;
          top = profit;
          next = heads[arc];
        } else if (profit > runnerUp) {
          runnerUp = profit;
        }
      }
    }
    int state = time * start + job;
    best[state] = own + top;
    second[state] = own + runnerUp;
    bestNext[state] = next;
  }

  /**
   * The most profit from a job on, its own included, when it ends with this load as the route's
   * nth.
   */
  double limit(int before, int job, long load, int nth) {
    int state = column(target - load, nth) * start + job;
    return bestNext[state] == before ? second[state] : best[state];
  }
}
