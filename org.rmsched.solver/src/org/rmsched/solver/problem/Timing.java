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
    long[] ready,
    long[][] downs,
    long[] releases,
    long[] machineReleases,
    long[] deadlines,
    Shifts shifts)
    implements Serializable {
  /** No rule at all. */
  static Timing free(int machines, int jobs) {
    return new Timing(
        new long[machines],
        new long[machines][0],
        new long[jobs],
        new long[0],
        LongStream.generate(() -> Problem.NEVER).limit(jobs).toArray(),
        Shifts.none(machines, jobs));
  }

  public Timing withDeadlines(long[] others) {
    return new Timing(ready, downs, releases, machineReleases, others, shifts);
  }

  public Hours hours(int machine) {
    return shifts.hours()[machine];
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
    Hours hours = hours(machine);
    long begin = begin(machine, job, hours.worked(free), release(machine, job), setup, run);
    return hours.endOf(begin + setup + run, run);
  }

  /**
   * The worked time at which a job's setup begins at the earliest.
   *
   * @param free the worked time from which the machine is free
   * @param released the clock time from which the job itself may start
   */
  public long begin(int machine, int job, long free, long released, long setup, long run) {
    long earliest = Math.max(free, hours(machine).worked(released) - setup);
    return fitWork(machine, job, earliest, setup, run);
  }

  /**
   * The first worked time from another on at which a job's setup can begin, so that the two overlap
   * no down window, and do not pause where they may not.
   */
  public long fitWork(int machine, int job, long earliest, long setup, long run) {
    Hours hours = hours(machine);
    long[] windows = downs[machine];
    if (hours.isAlwaysOpen()) {
      return fit(windows, earliest, setup + run);
    }
    for (long begin = earliest; ; ) {
      if (shifts.isUnbroken(machine, job)) {
        begin = hours.unbroken(begin, setup + Math.max(1, run));
      }
      int at = firstOpen(windows, hours.startOf(begin));
      if (at == windows.length || windows[at] >= hours.endOf(begin + setup + run, run)) {
        return begin;
      }
      begin = hours.worked(windows[at + 1]);
    }
  }

  /**
   * The first time from another on at which a block of some length overlaps none of some windows.
   */
  public static long fit(long[] windows, long earliest, long length) {
    long begin = earliest;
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
    long[] lastOpenings =
        Arrays.stream(shifts.hours())
            .mapToLong(hours -> hours.opens(hours.stretches() - 1))
            .toArray();
    return Stream.concat(
            Stream.of(ready, releases, machineReleases, lastOpenings), Arrays.stream(downs))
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
