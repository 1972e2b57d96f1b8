package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Stages;

/**
 * Sorts the jobs into levels, each of which waits for earlier ones alone. Where all orders pass the
 * stages in one direction, a level holds whole stages, even if some orders skip some.
 */
final class Levelling {
  /** Whether a step of one order waits for a step of another. */
  final boolean sharesSteps;

  private final ShopTables tables;
  private final int[] levelOf;

  /** By level: how many jobs the earlier ones have. */
  private final int[] firsts;

  private final int[] filled;
  private final int[] jobs;

  Levelling(ShopTables tables) {
    this.tables = tables;
    sharesSteps =
        IntStream.range(0, tables.jobs)
            .anyMatch(
                job ->
                    Arrays.stream(tables.after[job])
                        .anyMatch(before -> tables.orderOf[before] != tables.orderOf[job]));
    Stages stages = tables.stages;
    int[] stageLevels = new int[stages.count()];
    stages.flow().ifPresent(flow -> raise(stageLevels, stages.feeders(), flow));
    levelOf = IntStream.range(0, tables.jobs).map(job -> stageLevels[stages.of(job)]).toArray();
    raise(levelOf, tables.after, tables.chains.order());
    firsts = new int[Arrays.stream(levelOf).max().orElse(0) + 2];
    Arrays.stream(levelOf).forEach(level -> firsts[level + 1]++);
    Arrays.parallelPrefix(firsts, Integer::sum);
    filled = new int[firsts.length];
    jobs = new int[tables.jobs];
  }

  /** Raises each level above those of what it is after. */
  private static void raise(int[] levels, int[][] after, int[] order) {
    for (int each : order) {
      for (int before : after[each]) {
        levels[each] = Math.max(levels[each], levels[before] + 1);
      }
    }
  }

  int count() {
    return firsts.length - 1;
  }

  /** Where a level begins in {@link #jobsInOrderOf}. */
  int first(int level) {
    return firsts[level];
  }

  /** All jobs, level by level, and there as a list has their orders. The array is used again. */
  int[] jobsInOrderOf(int[] list) {
    System.arraycopy(firsts, 0, filled, 0, firsts.length);
    for (int order : list) {
      for (int step : tables.orders[order]) {
        jobs[filled[levelOf[step]]++] = step;
      }
    }
    return jobs;
  }
}
