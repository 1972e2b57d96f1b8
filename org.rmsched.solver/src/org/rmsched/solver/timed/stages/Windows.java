package org.rmsched.solver.timed.stages;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;

/**
 * Tests whether a {@link Bottleneck}'s work fits between its jobs' heads and their latest ends. It
 * tries the jobs with heads from some time on and latest ends up to another. Each machine that
 * takes some of them begins with another job and ends with another, so the k machines have at most
 * the time between the k earliest heads and the k latest ends. On one machine that is Jackson's
 * preemptive bound, and on several it is Carlier's.
 */
final class Windows {
  /** For the first heads, at most so many jobs are looked at in all. */
  private static final int MOST_LOOKS = 20_000;

  /** The work must pass the room by this share, which covers the rounding of both. */
  private static final double ROUNDING = 1e-9;

  private final Problem problem;
  private final Bottleneck bottleneck;
  private final long[] heads;
  private final int[] jobs;
  private final boolean hasClosedTimes;

  /** The worths, falling, and the heads that are tried as the first. */
  private final double[] worths;

  private final long[] firstHeads;

  /** The heads are by job of the problem. */
  Windows(Problem problem, Bottleneck bottleneck, long[] heads) {
    this.problem = problem;
    this.bottleneck = bottleneck;
    this.heads = heads;
    jobs = bottleneck.jobs();
    worths =
        Arrays.stream(bottleneck.worths())
            .map(worth -> -worth)
            .sorted()
            .map(worth -> -worth)
            .toArray();
    hasClosedTimes =
        !Collections.disjoint(problem.features(), Set.of(Feature.READY, Feature.CALENDAR));
    long[] all = Arrays.stream(jobs).mapToLong(job -> heads[job]).sorted().distinct().toArray();
    int count = Math.min(all.length, Math.max(1, MOST_LOOKS / jobs.length / worths.length));
    firstHeads =
        IntStream.range(0, count)
            .mapToLong(index -> all[(int) ((long) index * all.length / count)])
            .toArray();
  }

  /** False proves that no schedule ends each job by its time. */
  boolean fit(long[] latestEnds) {
    int[] byEnd =
        IntStream.range(0, jobs.length)
            .filter(index -> latestEnds[jobs[index]] != Problem.NEVER)
            .boxed()
            .sorted(Comparator.comparingLong(index -> latestEnds[jobs[index]]))
            .mapToInt(index -> index)
            .toArray();
    return Arrays.stream(firstHeads).allMatch(first -> fit(first, byEnd, latestEnds));
  }

  private boolean fit(long firstHead, int[] byEnd, long[] latestEnds) {
    long[] earliest = new long[worths.length];
    long[] latest = new long[worths.length];
    int count = 0;
    double work = 0;
    for (int index : byEnd) {
      int job = jobs[index];
      if (heads[job] >= firstHead) {
        int place = Math.min(count, worths.length - 1);
        if (place == count || heads[job] < earliest[place]) {
          for (; place > 0 && earliest[place - 1] > heads[job]; place--) {
            earliest[place] = earliest[place - 1];
          }
          earliest[place] = heads[job];
        }
        count = Math.min(count + 1, worths.length);
        System.arraycopy(latest, 0, latest, 1, count - 1);
        latest[0] = latestEnds[job];
        work += bottleneck.works()[index];
        if (work * (1 - ROUNDING) > room(earliest, latest, count)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The time before any instant and the time after it are each worth most if the dearest machine
   * has the most of it.
   */
  private double room(long[] earliest, long[] latest, int count) {
    long instant = Math.min(earliest[count - 1], latest[0]);
    double room = 0;
    for (int rank = 0; rank < count; rank++) {
      room +=
          worths[rank]
              * (Math.max(0, instant - earliest[rank]) + Math.max(0, latest[rank] - instant));
    }
    return hasClosedTimes ? Math.min(room, openRoom(earliest[0], latest[0])) : room;
  }

  private double openRoom(long from, long to) {
    double room = 0;
    for (int index = 0; index < worths.length; index++) {
      int machine = bottleneck.machines()[index];
      Hours hours = problem.timing().hours(machine);
      room +=
          bottleneck.worths()[index]
              * Math.max(
                  0, hours.worked(to) - Math.max(hours.worked(from), problem.readyAfter(machine)));
    }
    return room;
  }
}
