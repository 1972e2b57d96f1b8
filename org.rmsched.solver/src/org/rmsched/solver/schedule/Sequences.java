package org.rmsched.solver.schedule;

import java.util.Arrays;

/** Changes to one machine's order of jobs. */
public final class Sequences {
  private Sequences() {}

  /** A copy with one more job, at a position. */
  public static int[] inserted(int[] row, int position, int job) {
    int[] longer = Arrays.copyOf(row, row.length + 1);
    System.arraycopy(row, position, longer, position + 1, row.length - position);
    longer[position] = job;
    return longer;
  }
}
