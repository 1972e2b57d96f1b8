package org.rmsched.solver.timed.search;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Sequences that may break rules, with their {@link Incumbent#values}. Do not change the arrays.
 */
record Solution(int[][] sequences, long[] values) {
  static final Comparator<Solution> BEST_FIRST =
      Comparator.comparing(Solution::values, Arrays::compare);
}
