package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.List;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Makes schedules of times that are given, as by a plan file or by CP-SAT. */
public final class GivenTimes {
  private GivenTimes() {}

  /**
   * Takes the starts as they are given, by job. Each setup lies directly before its job, as far as
   * there is time for it.
   */
  public static Schedule at(Problem problem, int[][] sequences, long[] starts) {
    List<List<Slot>> rows = new ArrayList<>();
    for (int machine = 0; machine < sequences.length; machine++) {
      Hours hours = problem.timing().hours(machine);
      List<Slot> row = new ArrayList<>();
      int before = Problem.START;
      for (int job : sequences[machine]) {
        long setup = Math.max(0, problem.setup(machine, before, job));
        long run = Math.max(0, problem.processing(machine, job));
        long worked = hours.worked(starts[job]);
        row.add(
            new Slot(
                machine,
                job,
                setup,
                run,
                setup == 0 ? starts[job] : hours.startOf(Math.max(0, worked - setup)),
                starts[job],
                hours.endOf(worked + run, run)));
        before = job;
      }
      rows.add(row);
    }
    return Checker.check(problem, rows);
  }

  /**
   * A valid schedule with each job as early as the others allow where they are, until none can
   * move.
   */
  public static Schedule compacted(Problem problem, Schedule schedule) {
    Schedule best = schedule;
    for (boolean moved = true; moved; ) {
      long[] setupStarts = best.byJob(problem, Slot::setupStart);
      Schedule earlier =
          Timetable.decode(problem, Decisions.inOrderOf(problem, best.sequences(), setupStarts));
      moved =
          earlier.breaches().isEmpty()
              && !earlier.rows().equals(best.rows())
              && earlier.slots().stream()
                  .allMatch(slot -> slot.setupStart() <= setupStarts[slot.job()]);
      best = moved ? earlier : best;
    }
    return best;
  }
}
