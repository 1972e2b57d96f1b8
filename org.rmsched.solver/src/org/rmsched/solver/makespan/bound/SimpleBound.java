package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.run.Run;

/**
 * A bound that takes one pass over the tables. Each job costs at least its cheapest processing time
 * plus setup; only a machine's first job can do better; and the machines share the total.
 */
public final class SimpleBound {
  private SimpleBound() {}

  /** The bound, or {@link Run#NONE} if some job has no place. */
  public static long of(Problem problem) {
    long[] following = new long[problem.jobs()];
    long[] first = new long[problem.jobs()];
    Arrays.fill(following, Run.NONE);
    Arrays.fill(first, Run.NONE);
    Map<SetupTable, long[]> cheapest = new HashMap<>();
    for (int machine = 0; machine < problem.machines(); machine++) {
      SetupTable table = problem.setups(machine);
      long[] setups = cheapest.computeIfAbsent(table, key -> cheapestInto(key, problem.jobs()));
      for (int job = 0; job < first.length; job++) {
        if (problem.canRun(machine, job) && setups[table.kindOf(job)] != Run.NONE) {
          following[job] =
              Math.min(
                  following[job], problem.processing(machine, job) + setups[table.kindOf(job)]);
        }
        long cost = problem.cost(machine, Problem.START, job);
        first[job] = cost == Problem.FORBIDDEN ? first[job] : Math.min(first[job], cost);
      }
    }
    long total = total(problem.machines(), first, following);
    long longest =
        IntStream.range(0, first.length)
            .mapToLong(job -> Math.min(first[job], following[job]))
            .max()
            .orElse(0);
    return total == Run.NONE
        ? total
        : Math.max(longest, (total + problem.machines() - 1) / problem.machines());
  }

  /** The least sum of the jobs' costs, as first jobs or as following ones, or {@link Run#NONE}. */
  public static long total(int machines, long[] first, long[] following) {
    long total = 0;
    int firstPlaces = machines;
    long[] savings = new long[first.length];
    for (int job = 0; job < first.length; job++) {
      if (following[job] == Run.NONE) {
        if (first[job] == Run.NONE) {
          return Run.NONE;
        }
        firstPlaces--;
        total += first[job];
      } else {
        total += following[job];
        savings[job] = Math.max(0, following[job] - first[job]);
      }
    }
    if (firstPlaces < 0) {
      return Run.NONE;
    }
    Arrays.sort(savings);
    return total
        - Arrays.stream(savings, Math.max(0, savings.length - firstPlaces), savings.length).sum();
  }

  /** The cheapest setup into each kind from another job. */
  public static long[] cheapestInto(SetupTable table, int jobs) {
    int[] members = new int[table.kinds()];
    IntStream.range(0, jobs).forEach(job -> members[table.kindOf(job)]++);
    long[] cheapest = new long[members.length];
    Arrays.fill(cheapest, Run.NONE);
    for (int before = 0; before < members.length; before++) {
      if (members[before] > 0) {
        lower(cheapest, table, before, members[before] > 1);
      }
    }
    return cheapest;
  }

  private static void lower(long[] cheapest, SetupTable table, int before, boolean repeats) {
    for (int after = 0; after < cheapest.length; after++) {
      long setup = table.between(before, after);
      if (setup < cheapest[after] && setup != Problem.FORBIDDEN && (repeats || before != after)) {
        cheapest[after] = setup;
      }
    }
  }
}
