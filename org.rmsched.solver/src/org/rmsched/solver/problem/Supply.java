package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * How many there are of a resource, as a row of periods with one count each. A resource that has
 * hours is taken only while a machine is open. Any other is held through pauses.
 *
 * <p>The last period never ends. Like the last stretch of {@link Hours}, it only gives a place to
 * jobs that fit nowhere, and it has as many as any period before.
 */
public final class Supply implements Serializable {
  /** So many more while a calendar is open. Its hours are written out as a machine's are. */
  public record Share(int count, Hours hours) {}

  private static final long serialVersionUID = 1;

  private final boolean hasHours;

  /** By period. The beginnings have one more entry, {@link Problem#NEVER}. */
  private final long[] begins;

  private final int[] counts;

  /** So many at all times, and the shares on top. */
  public Supply(int plain, List<Share> shares) {
    hasHours = !shares.isEmpty();
    Map<Long, Integer> changes = new TreeMap<>(Map.of(0L, plain));
    for (Share share : shares) {
      long[] edges = share.hours().edges().toArray();
      for (int at = 0; at < edges.length; at++) {
        changes.merge(edges[at], at % 2 == 0 ? share.count() : -share.count(), Integer::sum);
      }
    }
    changes.entrySet().removeIf(change -> change.getKey() > 0 && change.getValue() == 0);
    begins =
        LongStream.concat(
                changes.keySet().stream().mapToLong(time -> time), LongStream.of(Problem.NEVER))
            .toArray();
    counts = changes.values().stream().mapToInt(change -> change).toArray();
    Arrays.parallelPrefix(counts, Integer::sum);
    counts[counts.length - 1] = Arrays.stream(counts, 0, counts.length - 1).max().orElse(counts[0]);
  }

  /** So many at all times. */
  public static Supply of(int count) {
    return new Supply(count, List.of());
  }

  public boolean hasHours() {
    return hasHours;
  }

  /** The most that there ever are. */
  public int most() {
    return counts[counts.length - 1];
  }

  /** How many there are at a time from 0 on. */
  public int at(long time) {
    return counts[periodAt(time)];
  }

  public int periods() {
    return counts.length;
  }

  /** The period that holds a time from 0 on. */
  public int periodAt(long time) {
    int found = Arrays.binarySearch(begins, 0, counts.length, time);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  public long begins(int period) {
    return begins[period];
  }

  /** {@link Problem#NEVER} for the last. */
  public long ends(int period) {
    return begins[period + 1];
  }

  public int count(int period) {
    return counts[period];
  }

  /** The fewest that there are at any time at which a machine is open. */
  public int fewestDuring(Hours hours) {
    return IntStream.range(0, counts.length)
        .filter(period -> hours.worked(ends(period)) > hours.worked(begins[period]))
        .map(period -> counts[period])
        .min()
        .orElse(0);
  }

  /** The longest time for which there are so many without a break, before the last period. */
  public long longestWith(int wanted) {
    long longest = 0;
    long since = 0;
    for (int period = 0; period < counts.length - 1; period++) {
      since = counts[period] < wanted ? ends(period) : since;
      longest = Math.max(longest, ends(period) - since);
    }
    return longest;
  }
}
