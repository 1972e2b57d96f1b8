package org.rmsched.solver.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Builds sequences by putting one job after another at the end of a machine. */
public final class Appender {
  private final Problem problem;
  private final long[] loads;
  private final int[] last;
  private final IntStream.Builder[] sequences;

  public Appender(Problem problem) {
    this.problem = problem;
    loads = new long[problem.machines()];
    last = new int[loads.length];
    sequences = new IntStream.Builder[loads.length];
    Arrays.fill(last, Problem.START);
    Arrays.setAll(sequences, machine -> IntStream.builder());
  }

  public long load(int machine) {
    return loads[machine];
  }

  /** What the job would add to the machine's load, or {@link Problem#FORBIDDEN}. */
  public long cost(int machine, int job) {
    return problem.cost(machine, last[machine], job);
  }

  public void append(int machine, int job) {
    loads[machine] += Math.max(0, cost(machine, job));
    last[machine] = job;
    sequences[machine].add(job);
  }

  /** Ends the building. */
  public int[][] sequences() {
    return Arrays.stream(sequences)
        .map(sequence -> sequence.build().toArray())
        .toArray(int[][]::new);
  }
}
