package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * When machines can work and jobs can run, in ticks. The arrays must not be changed.
 *
 * @param downs each machine's windows, as from and to in turn, rising and without overlaps
 * @param machineReleases at [machine * jobs + job]; or empty
 * @param deadlines or {@link Problem#NEVER}
 */
public record Timing(
    long[] ready, long[][] downs, long[] releases, long[] machineReleases, long[] deadlines)
    implements Serializable {
  /** No rule at all. */
  static Timing free(int machines, int jobs) {
    return new Timing(
        new long[machines],
        new long[machines][0],
        new long[jobs],
        new long[0],
        LongStream.generate(() -> Problem.NEVER).limit(jobs).toArray());
  }

  Timing withDeadlines(long[] others) {
    return new Timing(ready, downs, releases, machineReleases, others);
  }

  public long release(int machine, int job) {
    return machineReleases.length == 0
        ? releases[job]
        : Math.max(releases[job], machineReleases[machine * releases.length + job]);
  }

  /** Each job's release on a machine. The array must not be changed. */
  public long[] releasesOn(int machine) {
    return machineReleases.length == 0
        ? releases
        : IntStream.range(0, releases.length).mapToLong(job -> release(machine, job)).toArray();
  }

  /**
   * The earliest end of a job whose setup can begin once the machine is free. The setup lies
   * directly before the job, may begin before its release, and like the job overlaps no down
   * window.
   */
  public long end(int machine, int job, long free, long setup, long run) {
    return fit(machine, Math.max(free, release(machine, job) - setup), setup + run) + setup + run;
  }

  /** The first time from another on at which a block of some length overlaps no down window. */
  public long fit(int machine, long earliest, long length) {
    long begin = earliest;
    long[] windows = downs[machine];
    for (int at = firstOpen(windows, begin);
        at < windows.length && windows[at] < begin + length;
        at += 2) {
      begin = Math.max(begin, windows[at + 1]);
    }
    return begin;
  }

  /** The first window that ends after a time. */
  private static int firstOpen(long[] windows, long time) {
    int low = 0;
    for (int high = windows.length / 2; low < high; ) {
      int middle = low + high >>> 1;
      if (windows[2 * middle + 1] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }

  /** The time from which on nothing holds a job back. */
  public long lastObstacle() {
    return Stream.concat(Stream.of(ready, releases, machineReleases), Arrays.stream(downs))
        .flatMapToLong(Arrays::stream)
        .max()
        .orElse(0);
  }

  /** The jobs that have a deadline. */
  public int[] jobsWithDeadlines() {
    return IntStream.range(0, deadlines.length)
        .filter(job -> deadlines[job] != Problem.NEVER)
        .toArray();
  }
}
