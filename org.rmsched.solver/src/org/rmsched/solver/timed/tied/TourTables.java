package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;

/** A sequential ordering problem. The machine's start and its end are one more job, the last. */
final class TourTables {
  /** The features under which a tour's cost is that of its successions. */
  private static final Set<Feature> FEATURES =
      Set.of(Feature.READY, Feature.PRECEDENCE, Feature.GOAL);

  /** There is a cell for each pair of jobs. */
  private static final int MOST_JOBS = 1_000;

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

  TourTables(ShopTables shop, Tuning tuning) {
    jobs = shop.jobs;
    setups =
        IntStream.rangeClosed(0, jobs)
            .mapToObj(job -> setupsFrom(shop, job))
            .toArray(long[][]::new);
    forbidden =
        1 + (jobs + 1) * Arrays.stream(setups).flatMapToLong(Arrays::stream).max().orElse(0);
    for (long[] row : setups) {
      Arrays.setAll(row, job -> row[job] == Problem.FORBIDDEN ? forbidden : row[job]);
    }
    ancestors = new BitSet[jobs];
    after = new int[jobs][];
    for (int job : shop.chains.order()) {
      BitSet distant = new BitSet();
      Arrays.stream(shop.after[job]).forEach(before -> distant.or(ancestors[before]));
      after[job] = Arrays.stream(shop.after[job]).filter(before -> !distant.get(before)).toArray();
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

  /** Whether the first goal is the sum of one machine's setups, but for a constant. */
  static boolean suits(Problem problem) {
    Goal goal = problem.goals().get(0);
    return problem.isWithin(FEATURES)
        && problem.machines() == 1
        && problem.jobs() <= MOST_JOBS
        && (goal == Goal.SETUPS
            || goal == Goal.MAKESPAN
                && Arrays.stream(problem.ties().lags()).allMatch(lag -> lag == 0));
  }

  private long[] setupsFrom(ShopTables shop, int before) {
    return IntStream.rangeClosed(0, jobs)
        .mapToLong(job -> job == jobs || job == before ? 0 : shop.setup(0, before, job))
        .toArray();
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
