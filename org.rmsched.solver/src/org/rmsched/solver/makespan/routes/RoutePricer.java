package org.rmsched.solver.makespan.routes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Finds a machine's most profitable routes, by depth-first search under its network's limits. Long
 * routes are too many for that search to end, so there it takes the network's own walks, which may
 * repeat a job. Those include all routes, so a target that they refute is refuted.
 */
final class RoutePricer {
  private static final int MOST_STEPS = 200_000;

  /** How many good routes one search hands in. */
  private static final int KEPT = 12;

  private final Network network;
  private final double[] dual;
  private final boolean mayRepeat;
  private final int[] path;
  private final boolean[] visited;
  private final PriorityQueue<Found> found =
      new PriorityQueue<>(Comparator.comparingDouble(Found::profit));
  private double floor;
  private double most;
  private long steps;
  private final long pricing;

  private record Found(int[] jobs, long load, double profit) {}

  /** Prices the network anew. */
  RoutePricer(Network network, double[] dual, boolean mayRepeat) {
    this.mayRepeat = mayRepeat;
    this.network = network;
    this.dual = dual;
    path = new int[dual.length];
    visited = new boolean[dual.length];
    pricing = network.price(dual);
  }

  /**
   * Adds the best routes above a floor to a list.
   *
   * @return a profit that no route exceeds
   */
  double search(double lowest, Routes routes) {
    floor = Math.max(0, lowest);
    most = floor;
    extend(network.start, 0, 0, 0);
    found.forEach(
        route -> routes.add(network.machine, route.jobs(), route.jobs().length, route.load()));
    return most;
  }

  long steps() {
    return pricing + 3 * steps;
  }

  private void extend(int node, int length, long load, double profit) {
    int end = length < network.mostJobs ? network.firstArc[node + 1] : 0;
    for (int arc = network.firstArc[node];
        arc < end && load + network.costs[arc] <= network.target;
        arc++) {
      steps++;
      int head = network.heads[arc];
      int job = network.jobs[head];
      long reached = load + network.costs[arc];
      boolean barred = mayRepeat ? length > 1 && path[length - 2] == job : visited[job];
      double limit = barred ? floor : profit + network.limit(node, head, reached, length + 1);
      if (limit <= floor) {
        continue;
      }
      if (steps > MOST_STEPS) {
        most = Math.max(most, limit);
        continue;
      }
      path[length] = job;
      keep(length + 1, reached, profit + dual[job]);
      visited[job] = true;
      extend(head, length + 1, reached, profit + dual[job]);
      visited[job] = false;
    }
  }

  private void keep(int length, long load, double profit) {
    // Another order of the same jobs has the same profit, and is of no use.
    if (profit > floor
        && found.stream().noneMatch(route -> Math.abs(route.profit() - profit) < 1e-12)) {
      found.add(new Found(Arrays.copyOf(path, length), load, profit));
      if (found.size() > KEPT) {
        floor = found.remove().profit();
      }
    }
    most = Math.max(most, profit);
  }
}
