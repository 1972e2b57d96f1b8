package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;

/**
 * What precedence says of each job's times, whatever the schedule: the work that must come before
 * it and after it. Every job counts with its shortest run, and without a setup, which may overlap
 * the job before.
 */
public final class Chains {
  private final Problem problem;
  private final int[] order;
  private final int[][] later;
  private final long[] runs;

  public Chains(Problem problem) {
    this.problem = problem;
    order = Precedence.order(problem.ties().after(), Comparator.naturalOrder());
    later = Precedence.reversed(problem.ties().after());
    runs = IntStream.range(0, problem.jobs()).mapToLong(problem::shortestRun).toArray();
  }

  /** By when a job's own dates want it to end, or {@link Problem#NEVER}. */
  public static long wantedEnd(Problem problem, int job) {
    long last = lastEnd(problem, job);
    return Math.min(
        problem.orders().dues()[job],
        last == problem.timing().shifts().closing() ? Problem.NEVER : last);
  }

  /** About by when a job's own rules make it end, or {@link Problem#NEVER}. */
  public static long lastEnd(Problem problem, int job) {
    Ties ties = problem.ties();
    return Math.min(
        Math.min(problem.timing().deadlines()[job], lastEndAfterFixed(problem, job)),
        ties.isFixed(job) ? ties.fixedStarts()[job] + problem.shortestRun(job) : Problem.NEVER);
  }

  /** The same by its longest wait after jobs with fixed starts, which cannot wait for it. */
  public static long lastEndAfterFixed(Problem problem, int job) {
    Ties ties = problem.ties();
    return !ties.hasMaxLag(job)
        ? Problem.NEVER
        : Arrays.stream(ties.after()[job])
            .filter(ties::isFixed)
            .mapToLong(
                before ->
                    ties.fixedStarts()[before]
                        + problem.shortestRun(before)
                        + ties.maxLags()[job]
                        + problem.shortestRun(job))
            .min()
            .orElse(Problem.NEVER);
  }

  /** The jobs, each after those that it waits for. The array must not be changed. */
  public int[] order() {
    return order;
  }

  /** For each job, those that are after it. The arrays must not be changed. */
  public int[][] later() {
    return later;
  }

  /** A job's time on its fastest machine. */
  public long run(int job) {
    return runs[job];
  }

  /** The least time from the end of a job that another is after, to that one's end. */
  public long stepTo(int next) {
    return problem.ties().lags()[next] + runs[next];
  }

  /**
   * By when each job must end, so that every job can end by its own time.
   *
   * @param own or {@link Problem#NEVER}
   */
  public long[] latestEnds(IntToLongFunction own) {
    long[] ends = new long[order.length];
    for (int position = order.length - 1; position >= 0; position--) {
      int job = order[position];
      ends[job] = own.applyAsLong(job);
      for (int next : later[job]) {
        if (ends[next] != Problem.NEVER) {
          ends[job] = Math.min(ends[job], ends[next] - stepTo(next));
        }
      }
    }
    return ends;
  }
}
