package org.rmsched.solver.makespan.routes;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.solver.run.Budget;

/**
 * Lists every set of jobs that fits on a machine and is worth at least some profit, each once, in
 * its best order. It grows paths a job at a time, and of those with the same jobs and the same last
 * one keeps the shortest.
 */
final class RouteLister {

  /** A set of jobs with its last, or with -1 for any. */
  private record Key(BitSet jobs, int last) {}

  private record Partial(@Nullable Partial rest, int last, long load, double profit) {}

  private RouteLister() {}

  /**
   * Returns false if there are too many, or the budget ends first. The network must be priced at
   * these duals.
   */
  static boolean list(
      Network network, double[] dual, double lowest, Routes routes, int most, Budget budget) {
    Map<Key, Partial> layer =
        Map.of(
            new Key(new BitSet(network.start), network.start),
            new Partial(null, network.start, 0, 0));
    int paths = 0;
    for (int length = 1; !layer.isEmpty(); length++) {
      Map<Key, Partial> next = new LinkedHashMap<>();
      for (Map.Entry<Key, Partial> entry : layer.entrySet()) {
        int known = next.size();
        extend(network, dual, lowest, length, entry.getKey().jobs(), entry.getValue(), next);
        if (routes.count + (paths + next.size()) / 2 > most
            || !budget.spend(100 + 100L * (next.size() - known))) {
          return false;
        }
      }
      paths += next.size();
      Map<BitSet, Partial> sets = new LinkedHashMap<>();
      next.forEach(
          (key, path) -> {
            if (path.profit() >= lowest) {
              sets.merge(key.jobs(), path, RouteLister::shorter);
            }
          });
      int[] sequence = new int[length];
      for (Partial path : sets.values()) {
        Partial step = path;
        for (int position = length - 1; step != null && position >= 0; position--) {
          sequence[position] = network.jobs[step.last()];
          step = step.rest();
        }
        routes.add(network.machine, sequence, length, path.load());
      }
      layer = next;
    }
    return true;
  }

  private static void extend(
      Network network,
      double[] dual,
      double lowest,
      int length,
      BitSet jobs,
      Partial path,
      Map<Key, Partial> next) {
    int end = network.firstArc[path.last() + 1];
    for (int arc = network.firstArc[path.last()];
        arc < end && path.load() + network.costs[arc] <= network.target;
        arc++) {
      int job = network.heads[arc];
      long load = path.load() + network.costs[arc];
      if (!jobs.get(job)
          && path.profit() + network.limit(path.last(), job, load, length) >= lowest) {
        BitSet more = (BitSet) jobs.clone();
        more.set(job);
        next.merge(
            new Key(more, job),
            new Partial(path, job, load, path.profit() + dual[network.jobs[job]]),
            RouteLister::shorter);
      }
    }
  }

  private static Partial shorter(Partial one, Partial other) {
    return other.load() < one.load() ? other : one;
  }
}
