package org.rmsched.solver.presolve;

import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;

/**
 * Writes the machines' setup tables anew, with the jobs in another order and a row for each of
 * their {@link Kinds}. Machines whose tables come out the same share one.
 */
final class NormalTables {
  private record Changeovers(IntBuffer kindOf, LongBuffer between) {}

  private record Table(SetupTable changeovers, LongBuffer initial) {}

  private final Problem problem;
  private final int[] jobs;
  private final long tick;
  private final Map<Changeovers, SetupTable> changeovers = new HashMap<>();
  private final Map<Table, SetupTable> tables = new HashMap<>();

  /** The tables by jobs that are written already, by the table that they were written from. */
  private final Map<SetupTable, SetupTable> byJobs = new HashMap<>();

  /** The jobs are the original's, in their new order. Times count in multiples of the tick. */
  NormalTables(Problem problem, int[] jobs, long tick) {
    this.problem = problem;
    this.jobs = jobs;
    this.tick = tick;
  }

  SetupTable of(int machine, Kinds kinds) {
    return kinds.areFew()
        ? byKinds(machine, kinds)
        : byJobs.computeIfAbsent(
            problem.setups(machine),
            key -> write(machine, IntStream.range(0, jobs.length).toArray(), jobs, jobs));
  }

  private SetupTable byKinds(int machine, Kinds kinds) {
    int[] kindOf = new int[jobs.length];
    int[] firsts = new int[kinds.rows()];
    int[] lasts = new int[firsts.length];
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int job = 0; job < jobs.length; job++) {
      int leader = kinds.leaderOf(jobs[job]);
      if (leader >= 0) {
        if (!numbers.containsKey(leader)) {
          firsts[numbers.size()] = jobs[job];
          numbers.put(leader, numbers.size());
        }
        kindOf[job] = numbers.getOrDefault(leader, 0);
        lasts[kindOf[job]] = jobs[job];
      }
    }
    // Jobs that cannot run here join a kind of several jobs, where they suggest no new succession.
    int crowded =
        IntStream.range(0, firsts.length)
            .filter(kind -> firsts[kind] != lasts[kind])
            .findFirst()
            .orElse(0);
    Arrays.setAll(kindOf, job -> kinds.leaderOf(jobs[job]) < 0 ? crowded : kindOf[job]);
    return write(machine, kindOf, firsts, lasts);
  }

  /** A cell is the setup from the first job of one kind to the last of another, or of the same. */
  private SetupTable write(int machine, int[] kindOf, int[] firsts, int[] lasts) {
    int width = firsts.length;
    long[] between = new long[width * width];
    for (int before = 0; before < width; before++) {
      for (int after = 0; after < width; after++) {
        between[before * width + after] =
            firsts[before] == lasts[after] ? 0 : setup(machine, firsts[before], lasts[after]);
      }
    }
    long[] initial =
        Arrays.stream(firsts).mapToLong(job -> setup(machine, Problem.START, job)).toArray();
    SetupTable shared =
        changeovers.computeIfAbsent(
            new Changeovers(IntBuffer.wrap(kindOf), LongBuffer.wrap(between)),
            key -> new SetupTable(kindOf, between, initial));
    return tables.computeIfAbsent(
        new Table(shared, LongBuffer.wrap(initial)), key -> shared.withInitial(initial));
  }

  private long setup(int machine, int before, int after) {
    long setup = problem.setup(machine, before, after);
    return tick == 1 || setup == Problem.FORBIDDEN ? setup : setup / tick;
  }
}
