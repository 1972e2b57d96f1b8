package org.rmsched.solver.timed.bound;

import java.util.stream.IntStream;

/** The groups with the least values, in rising order. From one time to the next few change. */
final class Shortlist {
  /** So many groups are all kept in order. Of more, half as many are. */
  static final int LONGEST = 64;

  /** All the groups; the first {@link #length} are the list. */
  final int[] order;

  final int length;

  Shortlist(int groups) {
    order = IntStream.range(0, groups).toArray();
    length = length(groups);
  }

  static int length(int groups) {
    return groups <= LONGEST ? groups : LONGEST / 2;
  }

  /** Group g has its value at [first + g]. No group after the list has less than one on it. */
  void sort(double[] values, int first) {
    for (int index = 1; index < order.length; index++) {
      int group = order[index];
      double value = values[first + group];
      int at = Math.min(index, length);
      if (value < values[first + order[at - 1]]) {
        order[index] = order[--at];
        for (; at > 0 && value < values[first + order[at - 1]]; at--) {
          order[at] = order[at - 1];
        }
        order[at] = group;
      }
    }
  }
}
