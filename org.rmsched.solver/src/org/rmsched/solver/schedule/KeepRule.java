package org.rmsched.solver.schedule;

import java.util.List;
import java.util.function.Consumer;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** The jobs that an earlier plan keeps stay on their machines, in their order. */
final class KeepRule implements Rule {
  @Override
  public void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    problem
        .lineup()
        .filter(Lineup::keepsAny)
        .ifPresent(
            lineup ->
                lineup
                    .straying(Schedule.sequences(slots))
                    .forEach(
                        job -> breaches.accept(Breach.of(job, message(problem, lineup, job)))));
  }

  private static String message(Problem problem, Lineup lineup, int job) {
    int before = lineup.keptBefore(job);
    return problem.jobName(job)
        + " is to keep its place on "
        + problem.machineName(lineup.keptOn(job))
        + (before == Problem.START
            ? ", as the first."
            : ", after " + problem.jobName(before) + ".");
  }
}
