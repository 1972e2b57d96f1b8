package org.rmsched.solver.makespan.routes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;

/**
 * Chooses at most one route per machine so that each job is in exactly one, by branch and bound.
 */
final class Partitioner {
  private static final double SOFTNESS = 0.045;
  private static final int SWEEPS = 15;

  /** How a search ended. */
  enum Outcome {
    FOUND,
    NONE,
    UNDECIDED
  }

  private final Routes routes;
  private final Cover cover;
  private final Budget budget;
  private final int[][] sequences;
  private final int[] counts;
  private final boolean[] taken;
  private final Rng random;
  private final long mostNodes;
  private long nodes;

  Partitioner(Problem problem, Routes routes, long mostNodes, Rng random, Budget budget) {
    this.random = random;
    this.mostNodes = mostNodes;
    this.routes = routes;
    this.budget = budget;
    cover = new Cover(problem);
    sequences = new int[problem.machines()][0];
    counts = new int[problem.jobs()];
    taken = new boolean[counts.length];
  }

  Outcome search(double[] dual) {
    return search(routes.all(), IntStream.range(0, counts.length).toArray(), dual.clone());
  }

  /** What was found. */
  int[][] sequences() {
    return sequences;
  }

  private Outcome search(int[] candidates, int[] jobs, double[] dual) {
    if (jobs.length == 0) {
      return Outcome.FOUND;
    }
    int[] active = candidates;
    for (int job = scarcest(active, jobs); counts[job] > 0; job = scarcest(active, jobs)) {
      if (++nodes > mostNodes || !budget.spend(8L * (SWEEPS + 2) * (active.length + jobs.length))) {
        return Outcome.UNDECIDED;
      }
      if (counts[job] > 1) {
        double slack =
            cover.tighten(routes, active, jobs, dual, SOFTNESS, Double.POSITIVE_INFINITY, SWEEPS);
        if (slack < -Cover.TOLERANCE) {
          break;
        }
        active = cover.within(routes, active, slack);
        job = scarcest(active, jobs);
        if (counts[job] == 0) {
          break;
        }
      }
      int route = likeliest(active, jobs, dual, job);
      Outcome outcome = take(route, active, jobs, dual);
      if (outcome != Outcome.NONE) {
        return outcome;
      }
      active = Arrays.stream(active).filter(other -> other != route).toArray();
    }
    return Outcome.NONE;
  }

  private Outcome take(int route, int[] active, int[] jobs, double[] dual) {
    int machine = routes.machines[route];
    int[] sequence = routes.sequence(route);
    Arrays.stream(sequence).forEach(job -> taken[job] = true);
    int[] rest =
        Arrays.stream(active)
            .filter(other -> routes.machines[other] != machine && isFree(other))
            .toArray();
    int[] open = Arrays.stream(jobs).filter(job -> !taken[job]).toArray();
    Arrays.stream(sequence).forEach(job -> taken[job] = false);
    Outcome outcome = search(rest, open, dual.clone());
    if (outcome == Outcome.FOUND) {
      sequences[machine] = sequence;
    }
    return outcome;
  }

  private boolean isFree(int route) {
    for (int at = routes.starts[route]; at < routes.starts[route + 1]; at++) {
      if (taken[routes.jobs[at]]) {
        return false;
      }
    }
    return true;
  }

  /** The job in the fewest routes. It also fills the counts. */
  private int scarcest(int[] active, int[] jobs) {
    Arrays.fill(counts, 0);
    for (int route : active) {
      for (int at = routes.starts[route]; at < routes.starts[route + 1]; at++) {
        counts[routes.jobs[at]]++;
      }
    }
    int scarcest = jobs[0];
    for (int job : jobs) {
      scarcest = counts[job] < counts[scarcest] ? job : scarcest;
    }
    return scarcest;
  }

  /** The job's route that falls least short of its machine's best. */
  private int likeliest(int[] active, int[] jobs, double[] dual, int job) {
    cover.slack(routes, active, jobs, dual);
    taken[job] = true;
    int likeliest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < active.length; index++) {
      double shortfall =
          cover.tops[routes.machines[active[index]]]
              - cover.profits[index]
              + SOFTNESS * random.unit();
      if (shortfall < least && !isFree(active[index])) {
        least = shortfall;
        likeliest = active[index];
      }
    }
    taken[job] = false;
    return likeliest;
  }
}
