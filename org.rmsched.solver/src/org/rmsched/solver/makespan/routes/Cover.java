package org.rmsched.solver.makespan.routes;

import java.util.Arrays;
import org.rmsched.solver.makespan.bound.Soft;
import org.rmsched.solver.problem.Problem;

/**
 * Looks for duals of the jobs that refute a target.
 *
 * <p>In a schedule each machine runs one route or none, and the routes' profits add up to the sum
 * of all duals. So the slack, the sum of each machine's best profit less the sum of all duals, is
 * never negative if there is a schedule, and no route of that schedule falls short of its machine's
 * best by more than the slack. To make the slack small, each machine spreads over its routes in
 * proportion to exp(profit / softness), and jobs that are covered too often get lower duals.
 */
final class Cover {
  /** Far above the rounding error of sums of duals, which are near 1. */
  static final double TOLERANCE = 1e-7;

  private static final double MOMENTUM = 0.85;
  private static final double STEP = 1.8;

  /** Each machine's best profit, as of the last {@link #slack}. */
  final double[] tops;

  /** By position in the list of routes, as of the last {@link #slack}. */
  double[] profits = new double[0];

  private final double[] totals;
  private final double[] coverage;
  private final double[] drift;
  private final double[] trial;
  private final double[] anchors;
  private double[] shares = new double[0];

  Cover(Problem problem) {
    tops = new double[problem.machines()];
    totals = new double[tops.length];
    coverage = new double[problem.jobs()];
    drift = new double[coverage.length];
    trial = new double[coverage.length];
    anchors = new double[coverage.length];
  }

  /** The slack over some routes, which hold no jobs but these. */
  double slack(Routes routes, int[] active, int[] jobs, double[] dual) {
    if (profits.length < active.length) {
      profits = new double[2 * active.length];
      shares = new double[profits.length];
    }
    Arrays.fill(tops, 0);
    for (int index = 0; index < active.length; index++) {
      double profit = routes.profit(active[index], dual);
      int machine = routes.machines[active[index]];
      profits[index] = profit;
      tops[machine] = profit > tops[machine] ? profit : tops[machine];
    }
    double slack = 0;
    for (double top : tops) {
      slack += top;
    }
    for (int job : jobs) {
      slack -= dual[job];
    }
    return slack;
  }

  /**
   * Improves the duals, keeping their mean at 1, and returns their slack. It stops once that is
   * negative.
   */
  double tighten(
      Routes routes,
      int[] active,
      int[] jobs,
      double[] dual,
      double softness,
      double trustRegion,
      int sweeps) {
    Arrays.fill(drift, 0);
    normalize(jobs, dual);
    System.arraycopy(dual, 0, trial, 0, trial.length);
    System.arraycopy(dual, 0, anchors, 0, trial.length);
    double least = Double.POSITIVE_INFINITY;
    // A route's share answers to the duals of all its jobs at once.
    int longest = 1;
    for (int index = 0; index < active.length; index += 1 + active.length / 16) {
      longest = Math.max(longest, routes.starts[active[index] + 1] - routes.starts[active[index]]);
    }
    double step = STEP * softness / longest;
    for (int sweep = 0; sweep < sweeps && least > -TOLERANCE; sweep++) {
      double slack = slack(routes, active, jobs, trial);
      if (slack < least) {
        least = slack;
        System.arraycopy(trial, 0, dual, 0, trial.length);
      }
      spread(routes, active, softness);
      double mean = 0;
      for (int job : jobs) {
        mean += coverage[job] / jobs.length;
      }
      for (int job : jobs) {
        double wanted =
            trial[job] + MOMENTUM * drift[job] - step * Soft.logRatio(coverage[job], mean);
        double moved =
            wanted > anchors[job] + trustRegion
                ? anchors[job] + trustRegion
                : wanted < anchors[job] - trustRegion ? anchors[job] - trustRegion : wanted;
        drift[job] = moved - trial[job];
        trial[job] = moved;
      }
      normalize(jobs, trial);
    }
    return slack(routes, active, jobs, dual);
  }

  static void normalize(int[] jobs, double[] dual) {
    double mean = 0;
    for (int job : jobs) {
      mean += dual[job] / jobs.length;
    }
    for (int job : jobs) {
      dual[job] = mean > 1e-3 ? dual[job] / mean : 1;
    }
  }

  private void spread(Routes routes, int[] active, double softness) {
    double sharpness = 1 / softness;
    for (int machine = 0; machine < totals.length; machine++) {
      totals[machine] = Soft.decay(tops[machine] * sharpness); // It may stay idle.
    }
    for (int index = 0; index < active.length; index++) {
      int machine = routes.machines[active[index]];
      shares[index] = Soft.decay((tops[machine] - profits[index]) * sharpness);
      totals[machine] += shares[index];
    }
    Arrays.fill(coverage, 0);
    for (int index = 0; index < active.length; index++) {
      if (shares[index] > 1e-5) {
        int route = active[index];
        double share = shares[index] / totals[routes.machines[route]];
        for (int at = routes.starts[route]; at < routes.starts[route + 1]; at++) {
          coverage[routes.jobs[at]] += share;
        }
      }
    }
  }

  /** Of the routes of the last {@link #slack}, those within a margin of their machine's best. */
  int[] within(Routes routes, int[] active, double margin) {
    int[] kept = new int[active.length];
    int count = 0;
    for (int index = 0; index < active.length; index++) {
      if (tops[routes.machines[active[index]]] - profits[index] <= margin + TOLERANCE) {
        kept[count++] = active[index];
      }
    }
    return Arrays.copyOf(kept, count);
  }
}
