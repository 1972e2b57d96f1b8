package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/** What a {@link Baseline} comes to in its problem. */
public final class Replanning {
  private Replanning() {}

  /**
   * The plan as it is. Its starts count where it has them all and rules tie the machines; else they
   * are computed.
   */
  public static Schedule asItWas(Problem problem, Baseline plan) {
    boolean hasStarts =
        Arrays.stream(plan.sequences())
            .flatMapToInt(Arrays::stream)
            .allMatch(job -> plan.starts()[job] != Ties.LOOSE);
    if (hasStarts && problem.isTied()) {
      Schedule given = GivenTimes.at(problem, plan.sequences(), plan.starts());
      if (given.breaches().isEmpty()) {
        return given;
      }
    }
    return Timetable.decode(problem, plan.sequences());
  }

  /**
   * Its sequences with every job. One that is new, or that its machine cannot run, goes where it
   * adds least before it is due.
   */
  public static int[][] completed(Problem problem, Baseline plan) {
    int[][] sequences =
        IntStream.range(0, problem.machines())
            .mapToObj(
                machine ->
                    Arrays.stream(plan.sequences()[machine])
                        .filter(job -> problem.canRun(machine, job))
                        .toArray())
            .toArray(int[][]::new);
    if (Arrays.stream(sequences).mapToInt(row -> row.length).sum() == problem.jobs()) {
      return sequences;
    }
    long[] ends = new long[problem.jobs()];
    Arrays.fill(ends, -1);
    Timetable.decode(problem, sequences).slots().forEach(slot -> ends[slot.job()] = slot.end());
    for (int job : Precedence.order(problem.ties().after(), Comparator.naturalOrder())) {
      if (ends[job] < 0) {
        insert(problem, sequences, ends, job);
      }
    }
    return sequences;
  }

  private static void insert(Problem problem, int[][] sequences, long[] ends, int job) {
    long wanted = Math.min(problem.orders().dues()[job], problem.timing().deadlines()[job]);
    int bestMachine = -1;
    int bestPlace = 0;
    long least = Long.MAX_VALUE;
    for (int machine = 0; machine < sequences.length; machine++) {
      int[] row = sequences[machine];
      long earliest =
          Math.max(problem.timing().release(machine, job), problem.ties().earliestStart(job, ends));
      long run = problem.processing(machine, job);
      int place = 0;
      while (place < row.length
          && (ends[row[place]] <= Math.max(earliest, problem.ties().isFixed(job) ? 0 : wanted - run)
              || problem.ties().isFixed(row[place])
                  && problem.ties().fixedStarts()[row[place]] < earliest)) {
        place++;
      }
      long block = problem.cost(machine, place == 0 ? Problem.START : row[place - 1], job);
      long end =
          Math.max(earliest, place == 0 ? problem.timing().ready()[machine] : ends[row[place - 1]])
              + (block == Problem.FORBIDDEN ? Problem.NEVER : block);
      if (problem.canRun(machine, job) && end < least) {
        least = end;
        bestMachine = machine;
        bestPlace = place;
      }
    }
    sequences[bestMachine] = Sequences.inserted(sequences[bestMachine], bestPlace, job);
    ends[job] = least % Problem.NEVER;
  }
}
