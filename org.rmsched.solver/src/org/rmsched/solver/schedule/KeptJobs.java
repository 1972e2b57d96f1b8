package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Precedence;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;

/** What follows from the jobs that keep their machines and their order, without any search. */
public final class KeptJobs {
  private static final int MOST_NAMED = 5;
  private static final String CLASH = "The kept jobs cannot stay as they are. ";

  private KeptJobs() {}

  /** If there is any reason, the problem has no schedule. */
  public static List<String> clashes(Problem problem) {
    Optional<Lineup> lineup = problem.lineup().filter(Lineup::keepsAny);
    if (lineup.isEmpty()) {
      return List.of();
    }
    List<String> misplaced =
        Stream.concat(displaced(problem, lineup.get()), circle(problem, lineup.get()).stream())
            .toList();
    Stream<String> reasons =
        misplaced.isEmpty()
            ? onlySchedule(problem).stream()
                .flatMap(only -> only.breaches().stream())
                .map(Breach::message)
            : misplaced.stream();
    return reasons.limit(MOST_NAMED).map(reason -> CLASH + reason).toList();
  }

  /** What to try where a problem with kept jobs has no schedule. */
  public static Optional<String> advice(Problem problem) {
    return problem
        .lineup()
        .filter(Lineup::keepsAny)
        .map(
            lineup ->
                "--keep holds "
                    + Words.list(
                        IntStream.range(0, problem.jobs())
                            .filter(lineup::isKept)
                            .mapToObj(problem::jobName)
                            .toList())
                    + " in order. Keep less, or take a job out of the plan. Or leave --keep out, and put a price on moves.");
  }

  /** How many jobs are not kept. */
  public static long free(Problem problem) {
    return problem.jobs()
        - problem
            .lineup()
            .map(lineup -> IntStream.range(0, problem.jobs()).filter(lineup::isKept).count())
            .orElse(0L);
  }

  /**
   * Where every job is kept, and none has to wait for a resource or on purpose, nothing is left to
   * choose. No schedule ends any job sooner than this one, so it is the best, or there is none.
   */
  public static Optional<Schedule> onlySchedule(Problem problem) {
    return problem
        .lineup()
        .filter(
            lineup ->
                free(problem) == 0
                    && !problem.features().contains(Feature.RESOURCE)
                    && !problem.features().contains(Feature.MAX_LAG)
                    && order(problem, lineup).length == problem.jobs())
        .map(
            lineup -> {
              int[] order = order(problem, lineup);
              return Timetable.decode(
                  problem,
                  new Decisions(order, Arrays.stream(order).map(lineup::keptOn).toArray()));
            });
  }

  /**
   * The jobs, each after those that it waits for or is kept behind. Those in or after a circle are
   * left out.
   */
  private static int[] order(Problem problem, Lineup lineup) {
    return Precedence.order(awaited(problem, lineup), Comparator.naturalOrder());
  }

  private static int[][] awaited(Problem problem, Lineup lineup) {
    return IntStream.range(0, problem.jobs())
        .mapToObj(
            job ->
                IntStream.concat(
                        Arrays.stream(problem.ties().after()[job]),
                        IntStream.of(lineup.keptBefore(job)).filter(before -> before >= 0))
                    .distinct()
                    .toArray())
        .toArray(int[][]::new);
  }

  private static Stream<String> displaced(Problem problem, Lineup lineup) {
    return IntStream.range(0, problem.jobs())
        .filter(job -> lineup.isKept(job) && !problem.canRun(lineup.keptOn(job), job))
        .mapToObj(
            job ->
                problem.jobName(job)
                    + " is on "
                    + problem.machineName(lineup.keptOn(job))
                    + ", but it cannot run there.");
  }

  /** Jobs that take no time can wait for each other in a circle. */
  private static Optional<String> circle(Problem problem, Lineup lineup) {
    BitSet stuck = new BitSet();
    stuck.set(0, problem.jobs());
    Arrays.stream(order(problem, lineup)).forEach(stuck::clear);
    if (stuck.isEmpty()) {
      return Optional.empty();
    }
    int[][] awaited = awaited(problem, lineup);
    Set<Integer> path = new LinkedHashSet<>();
    int job = stuck.nextSetBit(0);
    while (path.add(job)) {
      job = Arrays.stream(awaited[job]).filter(stuck::get).findFirst().orElseThrow();
    }
    int first = job;
    List<Integer> circle = path.stream().dropWhile(each -> each != first).toList();
    return circle.stream().allMatch(each -> problem.shortestRun(each) == 0)
        ? Optional.empty()
        : Optional.of(
            "In their order, "
                + Words.list(circle.stream().map(problem::jobName).toList())
                + " would wait for each other in a circle.");
  }
}
