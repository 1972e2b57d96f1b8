package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Baseline;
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
    int[][] sequences =
        IntStream.range(0, problem.machines())
            .mapToObj(
                machine ->
                    Arrays.stream(plan.sequences()[machine])
                        .filter(job -> problem.canRun(machine, job))
                        .toArray())
            .toArray(int[][]::new);
    Decisions kept = decisions(problem, plan, sequences);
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
