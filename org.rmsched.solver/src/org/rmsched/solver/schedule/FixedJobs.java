package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/**
 * Finds the pinned and frozen jobs that cannot stay where their plan has them, whatever the others
 * do.
 */
public final class FixedJobs {
  private static final int MOST_NAMED = 5;
  private static final String CLASH = "The frozen jobs cannot stay as they are. ";

  /**
   * With more ways to place the model's fixed jobs among the frozen ones, the methods are left to
   * find a clash.
   */
  private static final int MOST_WAYS = 256;

  private FixedJobs() {}

  /** If there is any reason, the problem has no schedule. */
  public static List<String> clashes(Problem problem) {
    return problem.baseline().stream()
        .flatMap(
            plan ->
                Stream.of(
                        displaced(problem, plan),
                        awaiting(problem, plan),
                        frozenBreaches(problem, plan))
                    .flatMap(reasons -> reasons))
        .limit(MOST_NAMED)
        .toList();
  }

  /** What to try where a problem with frozen jobs has no schedule. */
  public static Optional<String> advice(Problem problem) {
    return problem
        .baseline()
        .map(
            plan ->
                IntStream.range(0, problem.jobs())
                    .filter(plan::isFrozen)
                    .mapToObj(problem::jobName)
                    .toList())
        .filter(frozen -> !frozen.isEmpty())
        .map(
            frozen ->
                "The freeze holds "
                    + Words.list(frozen)
                    + " in place. With --keep in place of --freeze, jobs keep their machines and their order,"
                    + " and their times may slide. Or freeze less, or take a job out of the plan.");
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

  /** A frozen job cannot be after one that must wait for the end of the freeze. */
  private static Stream<String> awaiting(Problem problem, Baseline plan) {
    Ties ties = problem.ties();
    return IntStream.range(0, problem.jobs())
        .filter(plan::isFrozen)
        .boxed()
        .flatMap(
            job ->
                Arrays.stream(ties.after()[job])
                    .filter(before -> ties.notBefore(before) >= plan.freeze())
                    .mapToObj(
                        before ->
                            CLASH
                                + problem.jobName(job)
                                + " starts at "
                                + problem.instants().format(plan.starts()[job])
                                + ", but it is after "
                                + problem.jobName(before)
                                + ", which cannot start before "
                                + problem.instants().format(ties.notBefore(before))
                                + "."));
  }

  /**
   * Only the jobs that the model fixes can come between frozen ones. So each way to give those
   * their machines settles all that starts before the freeze, setups included. If every way breaks
   * a rule, it tells the breaches of the one that breaks the fewest.
   */
  private static Stream<String> frozenBreaches(Problem problem, Baseline plan) {
    Ties ties = problem.ties();
    IntPredicate isEarly = job -> ties.isFixed(job) && ties.fixedStarts()[job] < plan.freeze();
    int[][] frozen =
        Arrays.stream(plan.sequences())
            .map(row -> Arrays.stream(row).filter(plan::isFrozen).filter(isEarly).toArray())
            .toArray(int[][]::new);
    List<int[][]> ways = List.<int[][]>of(frozen);
    for (int job :
        IntStream.range(0, problem.jobs())
            .filter(isEarly)
            .filter(job -> !plan.isFrozen(job))
            .toArray()) {
      ways =
          ways.stream()
              .flatMap(
                  way ->
                      problem
                          .machinesFor(job)
                          .boxed()
                          .flatMap(machine -> with(way, machine, job, ties.fixedStarts())))
              .toList();
      if (ways.size() > MOST_WAYS) {
        return Stream.empty();
      }
    }
    return ways.stream()
        .map(
            way ->
                GivenTimes.at(problem, way, ties.fixedStarts()).breaches().stream()
                    .filter(breach -> breach.jobs().stream().allMatch(isEarly::test))
                    .toList())
        .min(Comparator.comparingInt(List::size))
        .stream()
        .flatMap(List::stream)
        .map(
            breach ->
                (breach.jobs().stream().anyMatch(plan::isFrozen) ? CLASH : "") + breach.message());
  }

  /**
   * With a job in each place on a machine that its start allows: jobs that take no time can share a
   * start.
   */
  private static Stream<int[][]> with(int[][] way, int machine, int job, long[] starts) {
    int first =
        (int) Arrays.stream(way[machine]).filter(other -> starts[other] < starts[job]).count();
    int last =
        (int) Arrays.stream(way[machine]).filter(other -> starts[other] <= starts[job]).count();
    return IntStream.rangeClosed(first, last)
        .mapToObj(
            position -> {
              int[][] longer = way.clone();
              longer[machine] = Sequences.inserted(way[machine], position, job);
              return longer;
            });
  }
}
