package org.rmsched.solver.timed.search;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Sequences that may break rules. The arrays must not be changed.
 *
 * @param values how far it is from keeping the rules, and then each goal's value
 */
public record Solution(int[][] sequences, long[] values) {
  public static final Comparator<Solution> BEST_FIRST =
      Comparator.comparing(Solution::values, Arrays::compare);
}
