package org.rmsched.solver.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.model.Precedence;

/** Easier problems, whose optima bound that of the one that they are made from. */
public final class Relaxations {
  /** The features under which {@link #plain} gives a bound. */
  public static final Set<Feature> PLAIN_IS_SOUND =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.RESOURCE,
          Feature.AMOUNT,
          Feature.CREW_HOURS,
          Feature.PRECEDENCE,
          Feature.MAX_LAG,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

  /** Those that it can keep whole. */
  static final Set<Feature> PLAIN_IS_EXACT = Set.of(Feature.READY, Feature.CALENDAR, Feature.GOAL);

  /** The features under which {@link #untied} gives a bound. */
  public static final Set<Feature> UNTIED_IS_SOUND =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.RESOURCE,
          Feature.AMOUNT,
          Feature.CREW_HOURS,
          Feature.PRECEDENCE,
          Feature.MAX_LAG,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

  private Relaxations() {}

  /**
   * The makespan problem without any {@link Feature}. A machine's ready time becomes part of its
   * initial setups, and the other rules are dropped, so its optimum gives a lower bound by {@link
   * Problem#earliestEndOfLoad}.
   */
  public static Problem plain(Problem problem) {
    problem.requireWithin(PLAIN_IS_SOUND);
    Map<List<Object>, SetupTable> delayed = new HashMap<>();
    List<SetupTable> tables = new ArrayList<>();
    for (int machine = 0; machine < problem.machines(); machine++) {
      SetupTable table = problem.setups(machine);
      long wait = problem.readyAfter(machine);
      tables.add(delayed.computeIfAbsent(List.of(table, wait), key -> table.delayed(wait)));
    }
    return problem.bare(problem.processing(), tables);
  }

  /** The makespan problem in which jobs take no time, so that a load is the machine's setups. */
  public static Problem setupsAlone(Problem problem) {
    return problem.bare(
        Arrays.stream(problem.processing())
            .map(run -> run == Problem.FORBIDDEN ? run : 0)
            .toArray(),
        IntStream.range(0, problem.machines()).mapToObj(problem::setups).toList());
  }

  /**
   * The problem without its {@link Ties}. What can be kept of them becomes releases and deadlines:
   * how early the jobs before a job could end, and when a job with a fixed start would.
   */
  public static Problem untied(Problem problem) {
    if (!problem.requireWithin(UNTIED_IS_SOUND).isTied()) {
      return problem;
    }
    Timing timing = problem.timing();
    Ties ties = problem.ties();
    int jobs = problem.jobs();
    long[] releases = new long[problem.machines() * jobs];
    long[] deadlines = timing.deadlines().clone();
    long[] earliestEnds = new long[jobs];
    for (int job : Precedence.order(ties.after(), Comparator.naturalOrder())) {
      long start = ties.earliestStart(job, earliestEnds);
      long lastFixedEnd = 0;
      earliestEnds[job] = Problem.NEVER;
      for (int machine = 0; machine < problem.machines(); machine++) {
        if (problem.canRun(machine, job)) {
          long release = Math.max(start, timing.release(machine, job));
          releases[machine * jobs + job] = release;
          long run = problem.processing(machine, job);
          earliestEnds[job] =
              Math.min(
                  earliestEnds[job],
                  timing.end(machine, job, Math.max(release, timing.ready()[machine]), 0, run));
          lastFixedEnd =
              Math.max(
                  lastFixedEnd,
                  ties.isFixed(job)
                      ? endIfStartedAt(timing.hours(machine), ties.fixedStarts()[job], run)
                      : 0);
        }
      }
      deadlines[job] = ties.isFixed(job) ? Math.min(deadlines[job], lastFixedEnd) : deadlines[job];
    }
    return problem
        .with(
            new Timing(
                timing.ready(),
                timing.downs(),
                timing.releases(),
                releases,
                deadlines,
                timing.shifts()))
        .with(Ties.none(problem.machines(), jobs));
  }

  /** While the machine is closed no job can start, and then none can end by this. */
  private static long endIfStartedAt(Hours hours, long start, long run) {
    return hours.startOf(hours.worked(start)) == start
        ? hours.endOf(hours.worked(start) + run, run)
        : start;
  }

  /** Whether {@link #untied} has just the same schedules. */
  public static boolean untiesExactly(Problem problem) {
    Ties ties = problem.ties();
    return !ties.hasResources()
        && !ties.hasPrecedence()
        && IntStream.range(0, problem.jobs())
            .filter(ties::isFixed)
            .allMatch(job -> problem.machinesFor(job).count() == 1);
  }

  /**
   * Some jobs of an untied problem that share a resource, with the resource for their machines.
   * Each takes its shortest time, without a setup, and is released when it first is anywhere.
   */
  public static Problem onResource(Problem problem, int[] jobs, int count, Goal goal) {
    Timing free = Timing.free(count, jobs.length);
    long[] runs = Arrays.stream(jobs).mapToLong(problem::shortestRun).toArray();
    long[] releases = Arrays.stream(jobs).mapToLong(job -> earliestStart(problem, job)).toArray();
    return new Problem(
        unnamed(problem, count, jobs.length),
        problem.lengths().tick(),
        repeated(runs, count),
        Collections.nCopies(count, new SetupTable(new int[jobs.length], new long[1], new long[1])),
        new Timing(
            free.ready(),
            free.downs(),
            picked(problem.timing().releases(), jobs),
            repeated(releases, count),
            picked(problem.timing().deadlines(), jobs),
            free.shifts()),
        picked(problem.orders(), jobs),
        Goals.of(List.of(goal)));
  }

  /** No more jobs fit on a machine within a time than its shortest ones do without setups. */
  public static int mostJobsWithin(Problem problem, int machine, long time) {
    long[] runs =
        Arrays.stream(problem.jobsFor(machine))
            .mapToLong(job -> problem.processing(machine, job))
            .sorted()
            .toArray();
    int count = 0;
    for (long left = time; count < runs.length && runs[count] <= left; count++) {
      left -= runs[count];
    }
    return count;
  }

  /** No machine of an untied problem can start a job sooner. */
  public static long earliestStart(Problem problem, int job) {
    Timing timing = problem.timing();
    return problem
        .machinesFor(job)
        .mapToLong(machine -> Math.max(timing.ready()[machine], timing.release(machine, job)))
        .min()
        .orElse(0);
  }

  /**
   * Some machines of an untied problem, with all the jobs that they can run, which must be able to
   * run nowhere else. With only some of those jobs the setups could be longer.
   *
   * @param orders by job of the whole problem
   */
  public static Problem part(
      Problem problem, int[] machines, int[] jobs, Orders orders, Goal goal) {
    Timing timing = problem.timing();
    Map<SetupTable, SetupTable> tables = new HashMap<>();
    return new Problem(
        unnamed(problem, machines.length, jobs.length),
        problem.lengths().tick(),
        Arrays.stream(machines)
            .boxed()
            .flatMapToLong(
                machine -> Arrays.stream(jobs).mapToLong(job -> problem.processing(machine, job)))
            .toArray(),
        Arrays.stream(machines)
            .mapToObj(
                machine -> tables.computeIfAbsent(problem.setups(machine), table -> table.of(jobs)))
            .toList(),
        new Timing(
            picked(timing.ready(), machines),
            Arrays.stream(machines)
                .mapToObj(machine -> timing.downs()[machine])
                .toArray(long[][]::new),
            picked(timing.releases(), jobs),
            Arrays.stream(machines)
                .boxed()
                .flatMapToLong(
                    machine -> Arrays.stream(jobs).mapToLong(job -> timing.release(machine, job)))
                .toArray(),
            picked(timing.deadlines(), jobs),
            timing.shifts().reordered(machines, jobs)),
        picked(orders, jobs),
        Goals.of(List.of(goal)));
  }

  private static Labels unnamed(Problem problem, int machines, int jobs) {
    return new Labels(
        "",
        problem.labels().unit(),
        null,
        Collections.nCopies(machines, ""),
        Collections.nCopies(jobs, ""),
        List.of());
  }

  private static Orders picked(Orders orders, int[] jobs) {
    return new Orders(
        orders.families(),
        Arrays.stream(jobs).map(job -> orders.familyOf()[job]).toArray(),
        picked(orders.dues(), jobs),
        picked(orders.weights(), jobs),
        orders.weightTick());
  }

  private static long[] repeated(long[] row, int count) {
    return IntStream.range(0, count * row.length).mapToLong(at -> row[at % row.length]).toArray();
  }

  private static long[] picked(long[] values, int[] jobs) {
    return Arrays.stream(jobs).mapToLong(job -> values[job]).toArray();
  }
}
