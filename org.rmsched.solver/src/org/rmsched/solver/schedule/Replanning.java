package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.FloorState;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/** What a {@link Baseline} comes to in its problem. */
public final class Replanning {
  private Replanning() {}

  /**
   * The plan as it is. Its starts count where it has them all and rules tie the machines; else they
   * are computed. Where they break a rule, jobs start later as far as they must.
   */
  public static Schedule asItWas(Problem problem, Baseline plan) {
    return withItsStarts(problem, plan, plan.sequences())
        .filter(given -> given.breaches().isEmpty())
        .orElseGet(() -> Timetable.decode(problem, decisions(problem, plan, plan.sequences())));
  }

  /** Its decisions, with the jobs put in that are new or that their machines cannot run. */
  public static Decisions completed(Problem problem, Baseline plan) {
    int[][] sequences = runnable(problem, plan.sequences());
    return filledUp(problem, decisions(problem, plan, sequences));
  }

  /**
   * What a search should start from: the {@link #completed} plan; or if that does better, the
   * plan's whole order with the times left to slide.
   */
  public static Decisions start(Problem problem, Baseline plan) {
    Lineup lineup = plan.lineup();
    int[][] rows = runnable(problem, runningFirst(problem, lineup.rows()));
    Decisions completed = completed(problem, plan);
    if (Arrays.deepEquals(rows, plan.sequences())
        && Collections.disjoint(problem.features(), Feature.LINEUP)) {
      return completed;
    }
    long[] starts = IntStream.range(0, problem.jobs()).mapToLong(lineup::start).toArray();
    return Stream.of(
            completed,
            filledUp(problem, Decisions.inOrderOf(problem, rows, starts)),
            filledUp(problem, Decisions.of(problem, rows)))
        .map(
            decisions ->
                Map.entry(decisions, rank(problem, lineup, Timetable.decode(problem, decisions))))
        .min(Map.Entry.comparingByValue(Arrays::compare))
        .orElseThrow()
        .getKey();
  }

  /** A search mends other rules more easily than the order of the kept jobs. */
  private static long[] rank(Problem problem, Lineup lineup, Schedule schedule) {
    return Stream.of(
            LongStream.of(
                lineup.straying(schedule.sequences()).count(), schedule.breaches().size()),
            Arrays.stream(schedule.values(problem)),
            LongStream.of(schedule.value(Goal.MOVES)))
        .flatMapToLong(values -> values)
        .toArray();
  }

  /** Each machine's running job, and then the others of its row. */
  public static int[][] runningFirst(Problem problem, int[][] rows) {
    FloorState floor = problem.labels().progress();
    return IntStream.range(0, rows.length)
        .mapToObj(
            machine ->
                IntStream.concat(
                        floor.running().stream().filter(job -> problem.canRun(machine, job)),
                        Arrays.stream(rows[machine]).filter(job -> !floor.isRunning(job)))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Without the jobs that their machines cannot run. */
  private static int[][] runnable(Problem problem, int[][] rows) {
    return IntStream.range(0, problem.machines())
        .mapToObj(
            machine ->
                Arrays.stream(rows[machine]).filter(job -> problem.canRun(machine, job)).toArray())
        .toArray(int[][]::new);
  }

  private static Decisions filledUp(Problem problem, Decisions kept) {
    return kept.order().length == problem.jobs() ? kept : new NewJobs(problem, kept).putIn();
  }

  private static Decisions decisions(Problem problem, Baseline plan, int[][] sequences) {
    return withItsStarts(problem, plan, sequences)
        .map(given -> Decisions.of(problem, given))
        .orElseGet(() -> Decisions.of(problem, sequences));
  }

  private static Optional<Schedule> withItsStarts(
      Problem problem, Baseline plan, int[][] sequences) {
    boolean hasStarts =
        Arrays.stream(sequences)
            .flatMapToInt(Arrays::stream)
            .allMatch(job -> plan.starts()[job] != Ties.LOOSE);
    return hasStarts && problem.isTied()
        ? Optional.of(GivenTimes.at(problem, sequences, plan.starts()))
        : Optional.empty();
  }
}
