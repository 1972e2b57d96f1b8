package org.rmsched.dsl.shop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the shop floor adds to a {@link Shop}, in {@link Micros}, by machine or by job.
 *
 * @param unit or empty
 * @param familyOf -1 for a job without one
 * @param downs each machine's windows, as from and to in turn, rising and without overlaps
 * @param machineReleases at [machine * jobs + job]; empty without a release table
 * @param dues {@link #NONE} for a job without one; deadlines likewise
 */
public record Floor(
    String unit,
    List<String> goals,
    List<String> families,
    int[] familyOf,
    long[] ready,
    long[][] downs,
    long[] releases,
    long[] machineReleases,
    long[] dues,
    long[] deadlines,
    long[] weights) {
  public static final long NONE = -1;
  public static final List<String> DEFAULT_GOALS = List.of("makespan");
  public static final List<String> GOALS =
      List.of(
          "makespan",
          "completion",
          "flow",
          "setups",
          "tardiness",
          "max_tardiness",
          "max_lateness",
          "late_jobs");

  /** The goals that leave out a job without a due date. */
  public static final List<String> DUE_GOALS = GOALS.subList(4, 8);

  public static final List<String> UNITS = List.of("seconds", "minutes", "hours", "days");

  /** The floor of a model that says nothing about it. */
  public static Floor bare(int machines, int jobs) {
    int[] families = new int[jobs];
    Arrays.fill(families, -1);
    return new Floor(
        "",
        DEFAULT_GOALS,
        List.of(),
        families,
        new long[machines],
        new long[machines][0],
        new long[jobs],
        new long[0],
        filled(jobs, NONE),
        filled(jobs, NONE),
        filled(jobs, Micros.ONE));
  }

  public static long[] filled(int count, long value) {
    long[] values = new long[count];
    Arrays.fill(values, value);
    return values;
  }

  /** Every array of points in time. */
  Stream<long[]> instants() {
    return Stream.concat(
        Stream.of(ready, releases, machineReleases, dues, deadlines), Arrays.stream(downs));
  }
}
