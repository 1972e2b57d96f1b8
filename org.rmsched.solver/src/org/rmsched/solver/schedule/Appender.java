package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;

/** Builds sequences by putting one job after another at the end of a machine. */
public final class Appender {
  private final Problem problem;
  private final long[] loads;
  private final int[] last;
  private final IntStream.Builder[] sequences;

  public Appender(Problem problem) {
    this.problem = problem;
    loads = problem.timing().ready().clone();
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

  /** The setup that the job would need, or {@link Problem#FORBIDDEN}. */
  public long setup(int machine, int job) {
    return problem.setup(machine, last[machine], job);
  }

  /** When the job would end on a machine that can run it. */
  public long end(int machine, int job) {
    return problem
        .timing()
        .end(
            machine,
            job,
            loads[machine],
            Math.max(0, setup(machine, job)),
            problem.processing(machine, job));
  }

  /** Appends a job where its price is least. It breaks a forbidden succession only if it must. */
  public void appendBest(int job, IntToDoubleFunction price) {
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int machine = 0; machine < loads.length; machine++) {
      double here =
          !problem.canRun(machine, job)
              ? least
              : setup(machine, job) == Problem.FORBIDDEN
                  ? Double.MAX_VALUE
                  : price.applyAsDouble(machine);
      if (here < least) {
        least = here;
        chosen = machine;
      }
    }
    append(chosen, job);
  }

  public void append(int machine, int job) {
    loads[machine] = end(machine, job);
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
