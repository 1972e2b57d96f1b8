package org.rmsched.solver.timed.search;

import java.util.Set;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;

/**
 * Earliest due date first, as many shops plan today: a yardstick for the other methods. It proves
 * nothing.
 */
public final class EddMethod implements Method {
  @Override
  public String name() {
    return "edd";
  }

  @Override
  public String description() {
    return "earliest due date first, to the machine where it ends soonest";
  }

  @Override
  public Set<Feature> features() {
    return Dispatch.FEATURES;
  }

  @Override
  public void solve(Run run) {
    Schedule schedule = Timetable.decode(run.problem(), Dispatch.earliestDueDate(run.problem()));
    run.offer(schedule);
    if (run.schedule().isEmpty()) {
      schedule.breaches().stream()
          .limit(1)
          .forEach(
              breach ->
                  run.note(
                      "The plan of edd breaks a rule: "
                          + breach
                          + " The method auto may find one that does not."));
    }
  }
}
