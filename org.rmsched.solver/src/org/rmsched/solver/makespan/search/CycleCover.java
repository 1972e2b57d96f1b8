package org.rmsched.solver.makespan.search;

import java.util.Arrays;

/**
 * The cheapest way to give each of a machine's jobs, and its depot, one successor and one
 * predecessor. That is an assignment problem: it may form several cycles, so its value is a lower
 * bound on the machine's setups. With the duals kept, a job comes or goes for one augmenting path.
 */
final class CycleCover {
  /** The cost of following oneself, which only the depot of an empty machine has to pay. */
  private static final int LOOP = 1 << 17;

  private static final int FREE = -1;

  /** Nodes, of which the first is the depot. */
  int size;

  int[] jobs = new int[0];
  int[] kinds = jobs;
  int[] next = jobs;
  int[] previous = jobs;
  int[] outDuals = jobs;
  int[] inDuals = jobs;

  /** The sum of the duals: a lower bound at all times, and the optimum once no node is free. */
  int value;

  private int[] pairs = jobs;
  private int width;

  /** Makes this the cover of an empty machine. */
  void clear(PackedSetups setups) {
    pairs = setups.pairs;
    width = setups.depot + 1;
    reserve(1);
    size = 1;
    jobs[0] = -1;
    kinds[0] = setups.depot;
    next[0] = FREE;
    previous[0] = FREE;
    outDuals[0] = 0;
    inDuals[0] = 0;
    value = 0;
  }

  private void reserve(int nodes) {
    if (jobs.length < nodes) {
      int room = 2 * nodes + 16;
      jobs = Arrays.copyOf(jobs, room);
      kinds = Arrays.copyOf(kinds, room);
      next = Arrays.copyOf(next, room);
      previous = Arrays.copyOf(previous, room);
      outDuals = Arrays.copyOf(outDuals, room);
      inDuals = Arrays.copyOf(inDuals, room);
    }
  }

  void copy(CycleCover other) {
    reserve(other.size);
    pairs = other.pairs;
    width = other.width;
    size = other.size;
    value = other.value;
    // Only differences of duals matter, so they are kept from drifting.
    int shift = other.inDuals[0];
    for (int node = 0; node < size; node++) {
      jobs[node] = other.jobs[node];
      kinds[node] = other.kinds[node];
      next[node] = other.next[node];
      previous[node] = other.previous[node];
      outDuals[node] = other.outDuals[node] + shift;
      inDuals[node] = other.inDuals[node] - shift;
    }
  }

  int cost(int from, int to) {
    return from == to ? LOOP : pairs[kinds[from] * width + kinds[to]] & 0xffff;
  }

  int[] pairs() {
    return pairs;
  }

  int rowOf(int node) {
    return kinds[node] * width;
  }

  /** Cuts the arc out of a node. */
  void release(int node) {
    if (next[node] != FREE) {
      previous[next[node]] = FREE;
      next[node] = FREE;
    }
  }

  void remove(int job) {
    int node = 1;
    while (jobs[node] != job) {
      node++;
    }
    release(node);
    if (previous[node] != FREE) {
      release(previous[node]);
    }
    value -= outDuals[node] + inDuals[node];
    int last = --size;
    if (node != last) {
      jobs[node] = jobs[last];
      kinds[node] = kinds[last];
      next[node] = next[last];
      previous[node] = previous[last];
      outDuals[node] = outDuals[last];
      inDuals[node] = inDuals[last];
      if (next[node] != FREE) {
        previous[next[node]] = node;
      }
      if (previous[node] != FREE) {
        next[previous[node]] = node;
      }
    }
    if (size == 1) {
      value = 0;
      outDuals[0] = 0;
      inDuals[0] = 0;
    }
  }

  void add(int job, int kind) {
    reserve(size + 1);
    int in = Integer.MAX_VALUE;
    int out = Integer.MAX_VALUE;
    for (int node = 0, row = kind * width; node < size; node++) {
      int pair = pairs[row + kinds[node]];
      in = Math.min(in, (pair >>> 16) - outDuals[node]);
      out = Math.min(out, (pair & 0xffff) - inDuals[node]);
    }
    jobs[size] = job;
    kinds[size] = kind;
    next[size] = FREE;
    previous[size] = FREE;
    inDuals[size] = in;
    outDuals[size++] = out;
    value += in + out;
  }

  /** A node without a successor, or -1 if the cover is whole. An empty machine needs no arc. */
  int freeNode() {
    for (int node = 0; node < size && size > 1; node++) {
      if (next[node] == FREE) {
        return node;
      }
    }
    return -1;
  }
}
