package org.rmsched.solver.timed.lanes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Rng;

/**
 * For each job, a few others that it might well follow: their setup to it is short, their machine
 * is fast for it, and they end about when it starts. Moves that draw on these lists are kept far
 * more often than blind ones, as in Toth and Vigo's granular search. The lists come from the lanes
 * as they stand, so they are made anew from time to time.
 */
final class Neighbours {
  static final int PER_JOB = 7;

  /** A job's list is chosen from so many jobs, those that end nearest in time. */
  private static final int WINDOW = 400;

  /**
   * What a tick of distance in time counts for, against a tick of setup. Each list draws its own
   * weight between these, so that some reach far. Both are for one machine: each further one brings
   * as many more jobs near in time.
   */
  private static final double LEAST_TIME_WEIGHT = 0.002;

  private static final double MOST_TIME_WEIGHT = 0.05;

  /** The same for a tick of processing. */
  private static final double RUN_WEIGHT = 0.5;

  private final Problem problem;
  private final Lanes lanes;
  private final Rng random;
  private final double[] speeds;
  private final int[] lists;
  private final double[] distances = new double[PER_JOB];

  /** What each machine adds to the distance, for the job whose list is being made. */
  private final double[] ofMachine;

  Neighbours(Problem problem, Lanes lanes, Rng random) {
    this.problem = problem;
    this.lanes = lanes;
    this.random = random;
    speeds = Speeds.of(problem);
    lists = new int[problem.jobs() * PER_JOB];
    ofMachine = new double[problem.machines()];
  }

  /** The pairs of jobs that a {@link #refresh} looks at. */
  long pairs() {
    return (long) problem.jobs() * Math.min(WINDOW, problem.jobs());
  }

  /** One of a job's list. It is the job itself where the list is short of others. */
  int draw(int job) {
    return lists[job * PER_JOB + random.below(PER_JOB)];
  }

  int get(int job, int slot) {
    return lists[job * PER_JOB + slot];
  }

  void refresh() {
    int[] byEnd =
        IntStream.range(0, problem.jobs())
            .boxed()
            .sorted(Comparator.comparingLong(this::end))
            .mapToInt(job -> job)
            .toArray();
    long[] ends = Arrays.stream(byEnd).mapToLong(this::end).toArray();
    int[] machines = Arrays.stream(byEnd).map(job -> lanes.laneOf(job).machine).toArray();
    for (int rank = 0; rank < byEnd.length; rank++) {
      int from = Math.max(0, Math.min(rank - WINDOW / 2, byEnd.length - WINDOW));
      fill(byEnd[rank], byEnd, ends, machines, from, Math.min(byEnd.length, from + WINDOW));
    }
  }

  private long end(int job) {
    return lanes.laneOf(job).clock[lanes.positionOf(job) + 1];
  }

  /** The candidates are dealt out to the list's slots in turn, and each slot keeps its nearest. */
  private void fill(int job, int[] byEnd, long[] ends, int[] machines, int from, int to) {
    for (int machine = 0; machine < ofMachine.length; machine++) {
      ofMachine[machine] =
          problem.canRun(machine, job)
              ? RUN_WEIGHT * speeds[machine] * problem.processing(machine, job)
              : Double.POSITIVE_INFINITY;
    }
    double timeWeight =
        problem.machines()
            * LEAST_TIME_WEIGHT
            * StrictMath.pow(MOST_TIME_WEIGHT / LEAST_TIME_WEIGHT, random.unit());
    long begin = lanes.laneOf(job).clock[lanes.positionOf(job)];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(lists, job * PER_JOB, (job + 1) * PER_JOB, job);
    for (int rank = from; rank < to; rank++) {
      int slot = rank % PER_JOB;
      long setup = problem.setup(machines[rank], byEnd[rank], job);
      double distance =
          setup + ofMachine[machines[rank]] + timeWeight * Math.abs(ends[rank] - begin);
      if (distance < distances[slot] && setup != Problem.FORBIDDEN && byEnd[rank] != job) {
        distances[slot] = distance;
        lists[job * PER_JOB + slot] = byEnd[rank];
      }
    }
  }
}
