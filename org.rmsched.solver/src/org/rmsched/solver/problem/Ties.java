package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The rules under which a machine's jobs cannot be timed on their own. Times are in ticks. The
 * arrays must not be changed.
 *
 * @param counts by resource
 * @param setupNeeds by machine, the resources of its setups
 * @param needs by job, its resources
 * @param after by job, those that must have ended
 * @param fixedStarts by job, or {@link #LOOSE}
 * @param freeze no job without a fixed start starts earlier
 */
public record Ties(
    List<String> resources,
    int[] counts,
    int[][] setupNeeds,
    int[][] needs,
    int[][] after,
    long[] lags,
    long[] fixedStarts,
    long freeze)
    implements Serializable {
  /** In place of a fixed start. */
  public static final long LOOSE = -1;

  public Ties {
    resources = List.copyOf(resources);
  }

  public static Ties none(int machines, int jobs) {
    long[] loose = new long[jobs];
    Arrays.fill(loose, LOOSE);
    return new Ties(
        List.of(), new int[0], empty(machines), empty(jobs), empty(jobs), new long[jobs], loose, 0);
  }

  private static int[][] empty(int rows) {
    int[][] empty = new int[rows][];
    Arrays.fill(empty, new int[0]);
    return empty;
  }

  private static boolean any(int[][] lists) {
    return Arrays.stream(lists).anyMatch(list -> list.length > 0);
  }

  public boolean hasResources() {
    return any(setupNeeds) || any(needs);
  }

  public boolean hasPrecedence() {
    return any(after);
  }

  /** The share of the jobs that are after another; or, if more, that another is after. */
  public double tiedShare() {
    long waiting = Arrays.stream(after).filter(before -> before.length > 0).count();
    long awaited = Arrays.stream(after).flatMapToInt(Arrays::stream).distinct().count();
    return (double) Math.max(waiting, awaited) / after.length;
  }

  public boolean hasPins() {
    return freeze > 0 || Arrays.stream(fixedStarts).anyMatch(start -> start != LOOSE);
  }

  public boolean isFixed(int job) {
    return fixedStarts[job] != LOOSE;
  }

  /** Its fixed start, or else the freeze. */
  public long notBefore(int job) {
    return isFixed(job) ? fixedStarts[job] : freeze;
  }

  /** The earliest start that this and the jobs that it is after allow, given when each job ends. */
  public long earliestStart(int job, long[] ends) {
    long start = notBefore(job);
    for (int before : after[job]) {
      start = Math.max(start, ends[before] + lags[job]);
    }
    return start;
  }

  /** Whether a machine's setups take a resource. */
  public boolean isCrewOf(int machine, int resource) {
    return contains(setupNeeds[machine], resource);
  }

  public List<String> namesOfNeeds(int job) {
    return Arrays.stream(needs[job]).mapToObj(resources::get).toList();
  }

  public boolean isToolOf(int job, int resource) {
    return contains(needs[job], resource);
  }

  private static boolean contains(int[] resources, int resource) {
    for (int each : resources) {
      if (each == resource) {
        return true;
      }
    }
    return false;
  }

  public Ties withPins(long[] otherStarts, long otherFreeze) {
    return new Ties(resources, counts, setupNeeds, needs, after, lags, otherStarts, otherFreeze);
  }

  /** With only some of the resources, and the precedence of only some jobs. */
  public Ties keeping(IntPredicate resource, IntPredicate waits) {
    UnaryOperator<int[][]> kept =
        lists ->
            Arrays.stream(lists)
                .map(list -> Arrays.stream(list).filter(resource).toArray())
                .toArray(int[][]::new);
    int[][] keptAfter =
        IntStream.range(0, after.length)
            .mapToObj(job -> waits.test(job) ? after[job] : new int[0])
            .toArray(int[][]::new);
    return new Ties(
        resources,
        counts,
        kept.apply(setupNeeds),
        kept.apply(needs),
        keptAfter,
        lags,
        fixedStarts,
        freeze);
  }
}
