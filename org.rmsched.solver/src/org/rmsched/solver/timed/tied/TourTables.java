package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;

/** A {@link TourShop} as a sequential ordering problem, whose jobs are the stops. */
final class TourTables {
  final TourShop shop;

  /** From each job to each other. A forbidden succession costs more than any tour without one. */
  final long[][] setups;

  /** By job, those that can follow it directly, cheapest first. */
  final int[][] followers;

  /** By job, without the ties that follow from others. */
  final int[][] after;

  final int[][] later;

  /** The scale of temperatures: the usual step from a job's cheapest follower to its next few. */
  final double heat;

  private final int jobs;
  private final long forbidden;
  private final BitSet[] ancestors;

  TourTables(TourShop shop, Tuning tuning) {
    this.shop = shop;
    int[][] given = shop.after();
    jobs = given.length;
    setups = shop.distances();
    forbidden =
        1 + (jobs + 1) * Arrays.stream(setups).flatMapToLong(Arrays::stream).max().orElse(0);
    for (long[] row : setups) {
      Arrays.setAll(row, job -> row[job] == Problem.FORBIDDEN ? forbidden : row[job]);
    }
    ancestors = new BitSet[jobs];
    after = new int[jobs][];
    for (int job : Precedence.order(given, Comparator.naturalOrder())) {
      BitSet distant = new BitSet();
      Arrays.stream(given[job]).forEach(before -> distant.or(ancestors[before]));
      after[job] = Arrays.stream(given[job]).filter(before -> !distant.get(before)).toArray();
      Arrays.stream(after[job]).forEach(distant::set);
      ancestors[job] = distant;
    }
    later = Precedence.reversed(after);
    followers = IntStream.rangeClosed(0, jobs).mapToObj(this::followersOf).toArray(int[][]::new);
    int rank = tuning.whole(Knob.TOUR_RANK);
    heat =
        Math.max(
            1,
            IntStream.range(0, jobs).mapToLong(job -> stepToRank(job, rank)).average().orElse(0));
  }

  private int[] followersOf(int before) {
    return IntStream.rangeClosed(0, jobs)
        .filter(job -> job != before && canFollow(before, job))
        .boxed()
        .sorted(Comparator.comparingLong(job -> setups[before][job]))
        .mapToInt(job -> job)
        .toArray();
  }

  private boolean canFollow(int before, int job) {
    if (before == jobs || job == jobs) {
      return (before == jobs ? after[job] : later[before]).length == 0;
    }
    return !ancestors[before].get(job)
        && (!ancestors[job].get(before)
            || Arrays.stream(after[job]).anyMatch(direct -> direct == before));
  }

  private long stepToRank(int job, int rank) {
    long[] cheapest =
        Arrays.stream(followers[job])
            .mapToLong(next -> setups[job][next])
            .filter(setup -> setup < forbidden)
            .distinct()
            .limit(rank + 1)
            .toArray();
    return cheapest.length == 0 ? 0 : cheapest[cheapest.length - 1] - cheapest[0];
  }

  /** How many of a job's followers have a setup of at most some length after it. */
  int followersWithin(int job, long most) {
    int count = 0;
    for (int high = followers[job].length; count < high; ) {
      int middle = count + high >>> 1;
      if (setups[job][followers[job][middle]] <= most) {
        count = middle + 1;
      } else {
        high = middle;
      }
    }
    return count;
  }
}
