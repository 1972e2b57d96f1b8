package org.rmsched.solver.makespan.exact;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;

/** The least load of every subset of a few jobs on one machine, by Held and Karp's recursion. */
public final class SubsetLoads {
  public static final long IMPOSSIBLE = Long.MAX_VALUE / 4;

  private final int[] jobs;
  private final int size;
  private final long[] cost;

  /** At [set * size + last]. */
  private final long[] ending;

  /** A set is a mask over the positions in this array of jobs. */
  public SubsetLoads(Problem problem, int machine, int[] jobs) {
    this.jobs = jobs;
    size = jobs.length;
    cost = new long[size * size];
    Arrays.setAll(cost, at -> possible(problem.cost(machine, jobs[at % size], jobs[at / size])));
    ending = new long[size << size];
    for (int set = 1; set < 1 << size; set++) {
      for (int lasts = set; lasts != 0; lasts &= lasts - 1) {
        int last = Integer.numberOfTrailingZeros(lasts);
        int rest = set ^ 1 << last;
        long least =
            rest == 0 ? possible(problem.cost(machine, Problem.START, jobs[last])) : IMPOSSIBLE;
        for (int befores = rest; befores != 0; befores &= befores - 1) {
          int before = Integer.numberOfTrailingZeros(befores);
          least = Math.min(least, ending[rest * size + before] + cost[last * size + before]);
        }
        ending[set * size + last] = least;
      }
    }
  }

  private static long possible(long cost) {
    return cost == Problem.FORBIDDEN ? IMPOSSIBLE : cost;
  }

  public long load(int set) {
    return set == 0 ? 0 : ending[set * size + bestLast(set, -1)];
  }

  /** The jobs of a possible set, in their best order. */
  public int[] sequence(int set) {
    int[] sequence = new int[Integer.bitCount(set)];
    int rest = set;
    int next = -1;
    for (int position = sequence.length - 1; position >= 0; position--) {
      next = bestLast(rest, next);
      sequence[position] = jobs[next];
      rest ^= 1 << next;
    }
    return sequence;
  }

  /** The best job to end a set with, if the next one, or -1, is to follow. */
  private int bestLast(int set, int next) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int lasts = set; lasts != 0; lasts &= lasts - 1) {
      int last = Integer.numberOfTrailingZeros(lasts);
      long load = ending[set * size + last] + (next < 0 ? 0 : cost[next * size + last]);
      if (load < least) {
        least = load;
        best = last;
      }
    }
    return best;
  }
}
