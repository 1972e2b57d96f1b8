package org.rmsched.dsl.shop;

import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.text.Words;

/**
 * What a model says, in {@link Micros}. The arrays are shared for their size: do not change them.
 *
 * @param processing at [machine * jobs + job]
 * @param setups a table per machine; machines may share one
 */
public record Shop(
    String title,
    List<String> machines,
    List<String> jobs,
    long[] processing,
    List<Setups> setups) {
  /**
   * A setup table. An empty array stands for zeros.
   *
   * @param between at [before * jobs + after], with 0 on the diagonal
   * @param initial at [job]
   */
  public record Setups(long[] between, long[] initial) {
    public static final Setups NONE = new Setups(new long[0], new long[0]);
  }

  /** Each table once. */
  public List<Setups> distinctSetups() {
    return setups.stream().distinct().toList();
  }

  /** Why the times together are refused, if they are. */
  public Optional<String> horizonRefusal() {
    int count = jobs.size();
    long[] longestRun = new long[count];
    long[] longestSetup = new long[count];
    raise(longestRun, processing);
    for (Setups table : distinctSetups()) {
      raise(longestSetup, table.between());
      raise(longestSetup, table.initial());
    }
    long horizon = 0;
    for (int job = 0; job < count; job++) {
      horizon += longestRun[job] + longestSetup[job];
      if (horizon > SizeLimits.HORIZON * Micros.ONE) {
        return Optional.of(
            "The jobs' longest times and setups add up to more than the limit of "
                + Words.number(SizeLimits.HORIZON)
                + ". Use a larger unit, and '-' for what cannot happen.");
      }
    }
    return Optional.empty();
  }

  private static void raise(long[] columns, long[] table) {
    for (int row = 0; row < table.length; row += columns.length) {
      for (int column = 0; column < columns.length; column++) {
        columns[column] = Math.max(columns[column], table[row + column]);
      }
    }
  }
}
