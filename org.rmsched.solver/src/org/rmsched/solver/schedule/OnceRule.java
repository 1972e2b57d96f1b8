package org.rmsched.solver.schedule;

import java.util.List;
import java.util.function.Consumer;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Each job is scheduled once. */
final class OnceRule implements Rule {
  @Override
  public void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    int[] times = new int[problem.jobs()];
    slots.forEach(row -> row.forEach(slot -> times[slot.job()]++));
    for (int job = 0; job < times.length; job++) {
      if (times[job] != 1) {
        breaches.accept(
            Breach.of(
                job,
                problem.jobName(job)
                    + (times[job] == 0
                        ? " is not scheduled."
                        : " is scheduled " + times[job] + " times.")));
      }
    }
  }
}
