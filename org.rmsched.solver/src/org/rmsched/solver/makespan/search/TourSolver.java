package org.rmsched.solver.makespan.search;

import java.util.Arrays;

/**
 * Completes a {@link CycleCover} by shortest augmenting paths, and finds the best single tour by
 * branching on the arcs of its shortest cycle, after Carpaneto and Toth. Where setups are
 * asymmetric the two values are close, and a few branches settle it.
 */
final class TourSolver {
  static final int FAILED = Integer.MAX_VALUE;

  private static final int DEEPEST = 40;
  private static final int FAR = Integer.MAX_VALUE / 2;

  /** The successors in the tour that was found last. */
  final int[] tour;

  /** The work done so far. */
  long steps;

  private final int[] distances;
  private final int[] via;
  private final int[] open;
  private final int[] marks;
  private final boolean[] locked;
  private final int[] bannedFrom = new int[DEEPEST];
  private final int[] bannedTo = new int[DEEPEST];
  private final CycleCover[] stack = new CycleCover[DEEPEST];
  private int bans;
  private int stamp;
  private int cycles;
  private int limit;
  private int branchesLeft;

  TourSolver(int jobs) {
    tour = new int[jobs + 1];
    distances = new int[tour.length];
    via = new int[tour.length];
    open = new int[tour.length];
    marks = new int[tour.length];
    locked = new boolean[tour.length];
    Arrays.setAll(stack, depth -> new CycleCover());
  }

  /** Gives every free node a successor, unless the value would pass the most. */
  boolean complete(CycleCover cover, int most) {
    for (int node = cover.freeNode(); node >= 0; node = cover.freeNode()) {
      if (!augment(cover, node, most - cover.value)) {
        return false;
      }
    }
    return cover.value <= most;
  }

  private boolean augment(CycleCover cover, int source, int allowance) {
    int[] pairs = cover.pairs();
    int[] kinds = cover.kinds;
    int[] inDuals = cover.inDuals;
    int all = 0;
    for (int node = 0; node < cover.size; node++) {
      distances[node] = FAR;
      open[all] = node;
      all += locked[node] ? 0 : 1;
    }
    int count = all;
    int from = source;
    int reached = 0;
    int to;
    do {
      int row = cover.rowOf(from);
      int offset = reached - cover.outDuals[from];
      boolean restricted = bans > 0 && hasBan(from);
      int nearest = 0;
      reached = FAR;
      for (int index = 0; index < count; index++) {
        int node = open[index];
        int distance = offset + (pairs[row + kinds[node]] & 0xffff) - inDuals[node];
        int known = distances[node];
        if (distance < known && node != from && !(restricted && isBanned(from, node))) {
          distances[node] = distance;
          via[node] = from;
          known = distance;
        }
        if (known < reached) {
          reached = known;
          nearest = index;
        }
      }
      steps += count;
      if (reached > allowance || reached == FAR) {
        return false;
      }
      to = open[nearest];
      open[nearest] = open[--count];
      open[count] = to;
      from = cover.previous[to];
    } while (from >= 0);
    for (int index = count + 1; index < all; index++) {
      int gain = reached - distances[open[index]];
      inDuals[open[index]] -= gain;
      cover.outDuals[cover.previous[open[index]]] += gain;
    }
    cover.outDuals[source] += reached;
    cover.value += reached;
    while (to >= 0) {
      int displaced = cover.next[via[to]];
      cover.previous[to] = via[to];
      cover.next[via[to]] = to;
      to = displaced;
    }
    return true;
  }

  private boolean hasBan(int from) {
    for (int ban = 0; ban < bans; ban++) {
      if (bannedFrom[ban] == from) {
        return true;
      }
    }
    return false;
  }

  private boolean isBanned(int from, int to) {
    for (int ban = 0; ban < bans; ban++) {
      if (bannedFrom[ban] == from && bannedTo[ban] == to) {
        return true;
      }
    }
    return false;
  }

  /** A node of the cycle with the fewest arcs that are not locked. It also counts the cycles. */
  private int shortestCycle(CycleCover cover, int[] next) {
    stamp++;
    cycles = 0;
    int shortest = 0;
    int least = Integer.MAX_VALUE;
    for (int first = 0; first < cover.size; first++) {
      if (marks[first] != stamp) {
        cycles++;
        int length = 0;
        for (int node = first; marks[node] != stamp; node = next[node]) {
          marks[node] = stamp;
          length += locked[node] ? 0 : 1;
        }
        if (length < least) {
          least = length;
          shortest = first;
        }
      }
    }
    return shortest;
  }

  /** The cost of the best tour found within the most and so many branches, or {@link #FAILED}. */
  int solve(CycleCover cover, int most, int branches) {
    if (cover.size == 1) {
      tour[0] = 0;
      return most >= 0 ? 0 : FAILED;
    }
    limit = most;
    branchesLeft = branches;
    branch(cover);
    return limit < most ? limit + 1 : FAILED;
  }

  /**
   * The cost of a good tour, whatever it takes: the cycles are joined, and then bettered if so many
   * branches can.
   */
  int solveAnyway(CycleCover cover, int branches) {
    int joined = join(cover);
    int best = FAILED;
    // A tight limit prunes far more, so it is widened in steps.
    for (int margin = 0;
        best == FAILED && cover.value + margin / 2 < joined;
        margin = 2 * margin + 1) {
      best = solve(cover, Math.min(joined - 1, cover.value + margin), branches);
    }
    return Math.min(joined, best);
  }

  private void branch(CycleCover cover) {
    int first = shortestCycle(cover, cover.next);
    if (cycles == 1) {
      System.arraycopy(cover.next, 0, tour, 0, cover.size);
      limit = cover.value - 1;
      return;
    }
    if (bans == DEEPEST) {
      return;
    }
    // Each child bans one arc of the cycle and keeps those before it.
    CycleCover child = stack[bans++];
    long lockedHere = 0;
    int node = first;
    int position = 0;
    do {
      int to = cover.next[node];
      if (!locked[to]) {
        bannedFrom[bans - 1] = node;
        bannedTo[bans - 1] = to;
        branchesLeft--;
        child.copy(cover);
        child.release(node);
        steps += 4L * cover.size;
        if (augment(child, node, limit - child.value)) {
          branch(child);
        }
        if (position < Long.SIZE) {
          locked[to] = true;
          lockedHere |= 1L << position;
        }
      }
      node = to;
      position++;
    } while (node != first && branchesLeft > 0 && cover.value <= limit);
    for (node = cover.next[first]; lockedHere != 0; node = cover.next[node], lockedHere >>>= 1) {
      locked[node] &= (lockedHere & 1) == 0;
    }
    bans--;
  }

  /** Karp's patching: the shortest cycle swaps two arcs with another, until one is left. */
  private int join(CycleCover cover) {
    if (cover.size == 1) {
      tour[0] = 0;
      return 0;
    }
    System.arraycopy(cover.next, 0, tour, 0, cover.size);
    int cost = cover.value;
    for (int first = shortestCycle(cover, tour); cycles > 1; first = shortestCycle(cover, tour)) {
      stamp++;
      for (int node = first; marks[node] != stamp; node = tour[node]) {
        marks[node] = stamp;
      }
      int least = Integer.MAX_VALUE;
      int inside = 0;
      int outside = 0;
      for (int one = 0; one < cover.size; one++) {
        for (int other = 0; other < cover.size && marks[one] == stamp; other++) {
          int added =
              cover.cost(one, tour[other])
                  + cover.cost(other, tour[one])
                  - cover.cost(one, tour[one])
                  - cover.cost(other, tour[other]);
          if (marks[other] != stamp && added < least) {
            least = added;
            inside = one;
            outside = other;
          }
        }
      }
      int after = tour[inside];
      tour[inside] = tour[outside];
      tour[outside] = after;
      cost += least;
    }
    return cost;
  }
}
