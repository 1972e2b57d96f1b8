package org.rmsched.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Says where a schedule exceeds a longest wait that is not enforced, as the job before is done or
 * running.
 */
public final class LapsedWaits {
  private LapsedWaits() {}

  /** The longest excess first. */
  public static Optional<String> note(Problem problem, Schedule schedule) {
    long[] starts = schedule.byJob(problem, Slot::start);
    List<String> exceeded =
        problem.labels().progress().lapsed().stream()
            .filter(wait -> starts[wait.job()] - wait.end() > wait.maxLag())
            .sorted(
                Comparator.comparingLong(wait -> wait.end() + wait.maxLag() - starts[wait.job()]))
            .map(
                wait ->
                    problem.jobName(wait.job())
                        + " waits "
                        + problem.lengths().describe(starts[wait.job()] - wait.end())
                        + " after "
                        + wait.before()
                        + " (at most "
                        + problem.lengths().describe(wait.maxLag())
                        + ")")
            .toList();
    return Optional.of(
            "A max_lag after a job that is done or running is not enforced. "
                + Words.list(exceeded)
                + ".")
        .filter(note -> !exceeded.isEmpty());
  }
}
