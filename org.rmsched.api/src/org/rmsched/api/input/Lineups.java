package org.rmsched.api.input;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.rmsched.model.Micros;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Replanning;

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
    boolean goFirst = keep != Firmness.KEEP_ALL;
    IntPredicate isKept =
        job ->
            problem.labels().progress().isRunning(job)
                ? goFirst || lineup.isListed(job)
                : starts[job] < keep;
    return lineup.keeping(
        Arrays.stream(Replanning.runningFirst(problem, rows))
            .map(row -> Arrays.stream(row).filter(isKept).toArray())
            .toArray(int[][]::new),
        goFirst);
  }
}
