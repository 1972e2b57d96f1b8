package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/**
 * Finds the pinned and frozen jobs that cannot stay where their plan has them, whatever the others
 * do.
 */
public final class FixedJobs {
  private static final int MOST_NAMED = 5;

  private FixedJobs() {}

  /** If there is any reason, the problem has no schedule. */
  public static List<String> clashes(Problem problem) {
    return problem.baseline().stream()
        .flatMap(plan -> Stream.concat(displaced(problem, plan), frozenBreaches(problem, plan)))
        .limit(MOST_NAMED)
        .toList();
  }

  private static Stream<String> displaced(Problem problem, Baseline plan) {
    int[] machines = plan.machines();
    long[] fixed = problem.ties().fixedStarts();
    return IntStream.range(0, problem.jobs())
        .filter(plan::isHeld)
        .filter(job -> !problem.canRun(machines[job], job) || fixed[job] != plan.starts()[job])
        .mapToObj(
            job ->
                problem.jobName(job)
                    + " is "
                    + (plan.pinned().get(job) ? "pinned" : "frozen")
                    + " on "
                    + problem.machineName(machines[job])
                    + " at "
                    + problem.instants().format(plan.starts()[job])
                    + (fixed[job] != plan.starts()[job]
                        ? ", but the model fixes it at "
                            + problem.instants().format(fixed[job])
                            + "."
                        : ", but it cannot run there."));
  }

  /**
   * No other job can come between frozen ones, unless the model itself fixes one there. So their
   * setups are known.
   */
  private static Stream<String> frozenBreaches(Problem problem, Baseline plan) {
    Ties ties = problem.ties();
    if (IntStream.range(0, problem.jobs())
        .anyMatch(
            job ->
                ties.isFixed(job)
                    && ties.fixedStarts()[job] < plan.freeze()
                    && !plan.isFrozen(job))) {
      return Stream.empty();
    }
    int[][] frozen =
        Arrays.stream(plan.sequences())
            .map(row -> Arrays.stream(row).filter(plan::isFrozen).toArray())
            .toArray(int[][]::new);
    return GivenTimes.at(problem, frozen, plan.starts()).breaches().stream()
        .filter(breach -> breach.jobs().stream().allMatch(plan::isFrozen))
        .map(
            breach ->
                "The frozen jobs cannot stay as they are. "
                    + breach.message()
                    + " Freeze less, or take that job out of the plan.");
  }
}
