package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Work;

/**
 * Simulated annealing for a {@link TourShop}, which is a sequential ordering problem. A move
 * exchanges two neighbouring strings of the tour, so none is reversed, as in Gambardella and
 * Dorigo's SOP-3-exchange. One new succession is drawn among the cheap ones, and the third cut is
 * the best that precedence allows.
 */
final class TourAnnealer {
  /** The temperature is set again after so many moves. */
  private static final int MOVES_BETWEEN_UPDATES = 500;

  private final Run run;
  private final ListWalk judge;
  private final Rng random;
  private final Work work = new Work();
  private final int jobs;
  private final TourTables tables;
  private final long[][] setups;
  private final int[][] after;
  private final int[][] later;

  /** The jobs, between the start and the end. */
  private final int[] tour;

  private final int[] positions;
  private final int[] spare;
  private long cost;

  /** The walk gives the schedules their values. */
  TourAnnealer(Run run, TourTables tables, ListWalk judge, Rng random) {
    this.run = run;
    this.tables = tables;
    this.judge = judge;
    this.random = random;
    jobs = tables.after.length;
    setups = tables.setups;
    after = tables.after;
    later = tables.later;
    tour = new int[jobs + 2];
    spare = new int[tour.length];
    positions = new int[jobs + 1];
  }

  /** Cools a tour, and returns the best that it became. */
  Candidate cool(Decisions start, Cooling cooling, Budget budget) {
    tour[0] = jobs;
    tour[jobs + 1] = jobs;
    System.arraycopy(tables.shop.tourOf(start), 0, tour, 1, jobs);
    IntStream.rangeClosed(1, jobs + 1).forEach(position -> positions[tour[position]] = position);
    cost =
        IntStream.rangeClosed(0, jobs)
            .mapToLong(position -> setups[tour[position]][tour[position + 1]])
            .sum();
    int[] best = tour.clone();
    long least = Long.MAX_VALUE;
    while (budget.spend(1 + work.take())) {
      double progress = cooling.progress(budget);
      double temperature = tables.heat * cooling.temperature(progress);
      boolean counts = !cooling.wanders() || !cooling.isInFirstPart(progress);
      for (int move = 0; move < MOVES_BETWEEN_UPDATES; move++) {
        attempt(random.below(jobs + 1), (long) (temperature * random.exponential()));
        if (cost < least && counts) {
          least = cost;
          System.arraycopy(tour, 0, best, 0, tour.length);
        }
      }
      work.attempted(MOVES_BETWEEN_UPDATES / 2);
    }
    Candidate found = judge.judge(tables.shop.decisionsOf(Arrays.copyOfRange(best, 1, jobs + 1)));
    found.offerTo(run);
    return found;
  }

  /** Gives the job at a position another follower, if that is not much dearer than its own. */
  private void attempt(int position, long threshold) {
    int job = tour[position];
    long[] row = setups[job];
    long own = row[tour[position + 1]];
    int count = tables.followersWithin(job, own + threshold);
    if (count == 0) {
      return;
    }
    int follower = tables.followers[job][random.below(count)];
    int cut = position + 1;
    int other = positions[follower];
    long known = row[follower] - own - setups[tour[other - 1]][follower];
    if (other > cut && random.below(2) == 0) {
      fetchString(cut, other, known, threshold);
    } else if (other > cut) {
      sendString(cut, other, known, threshold);
    } else if (other < position) {
      exchangeBetween(other, cut, known, threshold);
    }
  }

  /** A string from the second cut on comes forward to the first. */
  private void fetchString(int first, int second, long known, long threshold) {
    int chosen = 0;
    long least = threshold + 1;
    int third = second + 1;
    for (; third <= jobs + 1 && !hasAny(after[tour[third - 1]], first, second); third++) {
      long change = known + closing(third, first, second);
      chosen = change < least ? third : chosen;
      least = Math.min(least, change);
    }
    work.estimated(third - second);
    if (chosen > 0) {
      exchange(first, second, chosen, least);
    }
  }

  /** A string up to the second cut goes back to the third. */
  private void sendString(int second, int third, long known, long threshold) {
    int chosen = 0;
    long least = threshold + 1;
    int first = second - 1;
    for (; first >= 1 && !hasAny(later[tour[first]], second, third); first--) {
      long change = known + closing(first, second, third);
      chosen = change < least ? first : chosen;
      least = Math.min(least, change);
    }
    work.estimated(second - first);
    if (chosen > 0) {
      exchange(chosen, second, third, least);
    }
  }

  /** The jobs between two cuts are cut again where no tie crosses, and the parts change places. */
  private void exchangeBetween(int first, int third, long known, long threshold) {
    int chosen = 0;
    long least = threshold + 1;
    int tiedUpTo = first;
    for (int second = first + 1; second < third; second++) {
      for (int next : later[tour[second - 1]]) {
        tiedUpTo = positions[next] < third ? Math.max(tiedUpTo, positions[next]) : tiedUpTo;
      }
      long change = second > tiedUpTo ? known + closing(second, third, first) : least;
      chosen = change < least ? second : chosen;
      least = Math.min(least, change);
    }
    work.estimated(third - first);
    if (chosen > 0) {
      exchange(first, chosen, third, least);
    }
  }

  /**
   * What the last of three cuts adds: the job before it gets the follower of one of the others, and
   * the job behind it the predecessor of the other.
   */
  private long closing(int cut, int givesFollower, int givesPredecessor) {
    long[] row = setups[tour[cut - 1]];
    return row[tour[givesFollower]]
        - row[tour[cut]]
        + setups[tour[givesPredecessor - 1]][tour[cut]];
  }

  private boolean hasAny(int[] tied, int from, int to) {
    for (int job : tied) {
      if (positions[job] >= from && positions[job] < to) {
        return true;
      }
    }
    return false;
  }

  private void exchange(int first, int second, int third, long change) {
    System.arraycopy(tour, first, spare, 0, second - first);
    System.arraycopy(tour, second, tour, first, third - second);
    System.arraycopy(spare, 0, tour, first + third - second, second - first);
    for (int position = first; position < third; position++) {
      positions[tour[position]] = position;
    }
    cost += change;
  }
}
