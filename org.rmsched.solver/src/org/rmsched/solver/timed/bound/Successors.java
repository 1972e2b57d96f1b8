package org.rmsched.solver.timed.bound;

import java.util.Arrays;

/** For each row of a mesh and each node, the nodes of its group that may follow, as bits. */
final class Successors {
  private final MachineType type;

  /** Where each node's words begin within a row. */
  private final int[] offsets;

  private final long[] bits;

  Successors(MachineType type, EndCosts costs, int rows, int spacing) {
    this.type = type;
    offsets = new int[type.jobs.length + 1];
    for (int group = 0; group < type.groups; group++) {
      int words = isListed(group) ? (type.size(group) + Long.SIZE - 1) / Long.SIZE : 0;
      for (int node = type.firsts[group]; node < type.firsts[group + 1]; node++) {
        offsets[node + 1] = offsets[node] + words;
      }
    }
    bits = new long[rows * offsets[type.jobs.length]];
    for (int row = 0; row < rows; row++) {
      for (int group = 0; group < type.groups; group++) {
        if (isListed(group)) {
          list(costs, group, row, row * spacing);
        }
      }
    }
  }

  private boolean isListed(int group) {
    return type.size(group) > 1 && type.isOrdered(group);
  }

  private int firstWord(int row, int node) {
    return row * offsets[offsets.length - 1] + offsets[node];
  }

  private void list(EndCosts costs, int group, int row, int time) {
    int first = type.firsts[group];
    int setup = type.setup(group, group);
    for (int node = first; node < type.firsts[group + 1]; node++) {
      // Interpolation also reads the row before the job's earliest end.
      int end = Math.max(time, type.releases[node] + type.runs[node]);
      for (int index = 0; index < type.size(group); index++) {
        if (first + index != node && !type.isDominated(costs, node, first + index, end, setup)) {
          bits[firstWord(row, node) + index / Long.SIZE] |= 1L << index;
        }
      }
    }
  }

  /** Sets the sum of each node of a group to that of its successors' shares. */
  void gather(int row, int group, double[] shares, double[] sums) {
    int first = type.firsts[group];
    int end = type.firsts[group + 1];
    if (!isListed(group)) {
      Arrays.fill(sums, first, end, Arrays.stream(shares, first, end).sum());
      return;
    }
    for (int node = first, word = firstWord(row, first); node < end; node++) {
      double sum = 0;
      for (int base = first; base < end; base += Long.SIZE) {
        for (long left = bits[word++]; left != 0; left &= left - 1) {
          sum += shares[base + Long.numberOfTrailingZeros(left)];
        }
      }
      sums[node] = sum;
    }
  }

  /** Adds an amount to the sum of each of a node's successors. */
  void scatter(int row, int group, int node, double amount, double[] sums) {
    int end = type.firsts[group + 1];
    if (!isListed(group)) {
      for (int next = type.firsts[group]; next < end; next++) {
        sums[next] += amount;
      }
      return;
    }
    for (int base = type.firsts[group], word = firstWord(row, node);
        base < end;
        base += Long.SIZE) {
      for (long left = bits[word++]; left != 0; left &= left - 1) {
        sums[base + Long.numberOfTrailingZeros(left)] += amount;
      }
    }
  }
}
