package org.rmsched.api.input;

import java.util.Arrays;
import java.util.BitSet;
import org.rmsched.model.Micros;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;

/** Makes a plan's {@link Lineup}, with the jobs that are to be kept. */
final class Lineups {
  private Lineups() {}

  /**
   * The arguments are those of a lineup, but times are in {@link Micros}.
   *
   * @param keep as in {@link Firmness}
   */
  static Lineup of(Problem problem, int[][] rows, long[] starts, BitSet homeless, long keep) {
    Lineup lineup =
        new Lineup(
            rows,
            Arrays.stream(starts)
                .map(
                    start ->
                        Math.round(start / (problem.lengths().tick().doubleValue() * Micros.ONE)))
                .toArray(),
            homeless);
    if (keep == Firmness.KEEP_NONE) {
      return lineup;
    }
    int[][] kept =
        Arrays.stream(rows)
            .map(row -> Arrays.stream(row).filter(job -> starts[job] < keep).toArray())
            .toArray(int[][]::new);
    return lineup.keeping(kept, keep != Firmness.KEEP_ALL);
  }
}
