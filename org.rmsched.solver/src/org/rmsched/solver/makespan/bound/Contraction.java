package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;

/**
 * The duals of Edmonds' arborescence algorithm, without a root. Each node takes its cheapest
 * entering setup as its fee, and nodes whose cheapest setups form a cycle become one. No setup is
 * less than the fees of the nodes that it enters. It takes time quadratic in the kinds.
 */
final class Contraction {
  private static final long NO_ARC = Long.MAX_VALUE;

  /** By node: the kinds, and then the cycles as they are found. */
  final long[] fees;

  /** The cycle that each node is in, or -1. */
  final int[] parents;

  private final SetupTable table;
  private final long[] paid;

  /** The largest node that holds each kind. */
  private final int[] tops;

  private final boolean[] seen;

  /** For each node of the path: from each kind, what is left of its cheapest setup into it. */
  private final long[][] entering;

  /** Each node of it is entered most cheaply from the next. */
  private final int[] path;

  private int length;
  private int nodes;

  /** Each setup counts without what is paid already for the kind after it. */
  Contraction(SetupTable table, long[] paid) {
    this.table = table;
    this.paid = paid;
    nodes = table.kinds();
    fees = new long[2 * nodes];
    parents = new int[fees.length];
    seen = new boolean[fees.length];
    entering = new long[fees.length][];
    path = new int[nodes];
    tops = new int[nodes];
    Arrays.fill(parents, -1);
    Arrays.setAll(tops, kind -> kind);
    for (int kind = 0; kind < tops.length; kind++) {
      if (!seen[kind]) {
        walkFrom(kind);
      }
    }
  }

  private void walkFrom(int kind) {
    push(kind, setupsInto(kind));
    for (int from = charge(kind); from >= 0; from = charge(path[length - 1])) {
      if (!seen[from]) {
        push(from, setupsInto(from));
      } else if (entering[from] != null) {
        contract(from);
      } else {
        break;
      }
    }
    while (length > 0) {
      entering[path[--length]] = null;
    }
  }

  private void push(int node, long[] setups) {
    seen[node] = true;
    entering[node] = setups;
    path[length++] = node;
  }

  private long[] setupsInto(int kind) {
    long[] setups = new long[tops.length];
    for (int before = 0; before < setups.length; before++) {
      long setup = table.between(before, kind);
      // Only a kind without jobs can be below what is paid.
      setups[before] = setup == Problem.FORBIDDEN ? NO_ARC : Math.max(0, setup - paid[kind]);
    }
    return setups;
  }

  /** Sets a node's fee, and returns the node that its cheapest setup comes from, or -1. */
  private int charge(int node) {
    long[] setups = entering[node];
    long least = NO_ARC;
    int from = -1;
    for (int before = 0; before < setups.length; before++) {
      if (setups[before] < least && tops[before] != node) {
        least = setups[before];
        from = tops[before];
      }
    }
    fees[node] = from < 0 ? 0 : least;
    return from;
  }

  /** Makes one node of the path's end, as far back as the given node. */
  private void contract(int last) {
    int cycle = nodes++;
    long[] setups = new long[tops.length];
    Arrays.fill(setups, NO_ARC);
    int node;
    do {
      node = path[--length];
      parents[node] = cycle;
      lower(setups, entering[node], fees[node]);
      entering[node] = null;
    } while (node != last);
    for (int kind = 0; kind < tops.length; kind++) {
      tops[kind] = parents[tops[kind]] == cycle ? cycle : tops[kind];
    }
    push(cycle, setups);
  }

  private static void lower(long[] least, long[] setups, long fee) {
    for (int before = 0; before < least.length; before++) {
      if (setups[before] != NO_ARC && setups[before] - fee < least[before]) {
        least[before] = setups[before] - fee;
      }
    }
  }
}
