package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * When a machine is open, in ticks. It turns clock time into worked time, which counts only while
 * the machine is open, and back. In worked time a job that pauses is an ordinary job, so the
 * searches, the bounds and the models all reckon in that.
 *
 * <p>The last stretch never ends. It begins after the {@link Shifts#closing} time, and only gives
 * an end to jobs that fit nowhere.
 */
public final class Hours implements Serializable {
  /** Of a machine without a calendar. */
  public static final Hours ALWAYS = new Hours(new long[] {0});

  private static final long serialVersionUID = 1;

  /** The indexes of times have about so many entries for each stretch or edge. */
  private static final int BUCKETS_PER_STRETCH = 4;

  private final long[] edges;

  /** By stretch: the time worked by its end, and the time closed before it. */
  private final long[] workedBy;

  private final long[] closedBefore;

  /** By stretch: the longest of those from it on, without the last. */
  private final long[] longestFrom;

  /** For each worked time without its lowest bits: the first stretch that can hold it. */
  private final int[] buckets;

  private final int bucketBits;

  /** For each clock time without its lowest bits: how many edges lie before it. */
  private final int[] edgesBefore;

  private final int clockBits;
  private final int hash;

  /** Takes the stretches' beginnings and ends in turn, strictly rising, without the last end. */
  public Hours(long[] edges) {
    this.edges = edges;
    hash = Arrays.hashCode(edges);
    int last = edges.length / 2;
    workedBy = new long[last + 1];
    closedBefore = new long[last + 1];
    longestFrom = new long[last + 1];
    long worked = 0;
    for (int stretch = 0; stretch <= last; stretch++) {
      closedBefore[stretch] = opens(stretch) - worked;
      worked += stretch < last ? closes(stretch) - opens(stretch) : 0;
      workedBy[stretch] = stretch < last ? worked : Long.MAX_VALUE;
    }
    for (int stretch = last - 1; stretch >= 0; stretch--) {
      longestFrom[stretch] = Math.max(longestFrom[stretch + 1], closes(stretch) - opens(stretch));
    }
    bucketBits =
        Long.SIZE - Long.numberOfLeadingZeros(worked / (BUCKETS_PER_STRETCH * (last + 1L)));
    buckets = new int[(int) (worked >> bucketBits) + 2];
    for (int bucket = 0, stretch = 0; bucket < buckets.length; bucket++) {
      while (workedBy[stretch] <= (long) bucket << bucketBits) {
        stretch++;
      }
      buckets[bucket] = stretch;
    }
    long lastEdge = edges[edges.length - 1];
    clockBits =
        Long.SIZE
            - Long.numberOfLeadingZeros(lastEdge / ((long) BUCKETS_PER_STRETCH * edges.length));
    edgesBefore = new int[(int) (lastEdge >> clockBits) + 1];
    for (int bucket = 0, edge = 0; bucket < edgesBefore.length; bucket++) {
      while (edges[edge] < (long) bucket << clockBits) {
        edge++;
      }
      edgesBefore[bucket] = edge;
    }
  }

  public boolean isAlwaysOpen() {
    return edges.length == 1 && edges[0] == 0;
  }

  public int stretches() {
    return workedBy.length;
  }

  public long opens(int stretch) {
    return edges[2 * stretch];
  }

  /** {@link Problem#NEVER} for the last. */
  public long closes(int stretch) {
    return 2 * stretch + 1 < edges.length ? edges[2 * stretch + 1] : Problem.NEVER;
  }

  /** The times at which it opens or closes, rising. */
  public LongStream edges() {
    return Arrays.stream(edges);
  }

  /** The longest stretch but the last. */
  public long longestStretch() {
    return longestFrom[0];
  }

  /** The open time before a clock time. */
  public long worked(long time) {
    if (edges.length == 1) {
      return Math.max(0, time - edges[0]);
    }
    int edge =
        edgesBefore[(int) Math.min(edgesBefore.length - 1, Ticks.positive(time) >> clockBits)] - 1;
    while (edge + 1 < edges.length && edges[edge + 1] <= time) {
      edge++;
    }
    if (edge < 0) {
      return 0;
    }
    return edge % 2 == 0 ? time - closedBefore[edge / 2] : workedBy[edge / 2];
  }

  /** The stretch in which the tick of work after a worked time is done. */
  public int stretchAt(long worked) {
    int stretch = buckets[(int) Math.min(buckets.length - 1, worked >> bucketBits)];
    while (workedBy[stretch] <= worked) {
      stretch++;
    }
    return stretch;
  }

  /** When work begins after so much has been done: at an opening, and not at the closing before. */
  public long startOf(long worked) {
    return worked + closedBefore[stretchAt(worked)];
  }

  /** The same, given the stretch that it lies in. */
  public long startOf(long worked, int stretch) {
    return worked + closedBefore[stretch];
  }

  /** When so much work has been done: at a closing, and not at the opening after. */
  public long endOf(long worked) {
    return worked <= 0 ? worked : worked + closedBefore[stretchAt(worked - 1)];
  }

  /**
   * When a job ends that is done at a worked time. One that takes no time is at an open instant.
   */
  public long endOf(long worked, long run) {
    return worked + closedBefore[stretchAt(worked - Long.signum(run))];
  }

  /** The first start at which a job of some length ends no earlier than a time. */
  public long startToReach(long end, long run) {
    return startOf(run == 0 ? worked(end) : Math.max(0, worked(end - 1) + 1 - run));
  }

  /** The first worked time from another on at which some length of work lies in one stretch. */
  public long unbroken(long earliest, long length) {
    long begin = earliest;
    for (int stretch = stretchAt(begin); begin + length > workedBy[stretch]; stretch++) {
      if (length > longestFrom[stretch]) {
        return workedBy[workedBy.length - 2];
      }
      begin = workedBy[stretch];
    }
    return begin;
  }

  /** The open stretches between two clock times, as beginnings and ends in turn. */
  public long[] openBetween(long from, long to) {
    LongStream.Builder open = LongStream.builder();
    for (int stretch = stretchAt(worked(from));
        stretch < stretches() && opens(stretch) < to;
        stretch++) {
      open.add(Math.max(from, opens(stretch))).add(Math.min(to, closes(stretch)));
    }
    return open.build().toArray();
  }

  /** The same hours on a clock that starts at another time, and ticks so many times more slowly. */
  public Hours rescaled(long origin, long tick) {
    long[] later = openBetween(origin, Long.MAX_VALUE);
    return new Hours(
        Arrays.stream(later, 0, later.length - 1).map(edge -> (edge - origin) / tick).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || other instanceof Hours hours && hash == hours.hash && Arrays.equals(edges, hours.edges);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
