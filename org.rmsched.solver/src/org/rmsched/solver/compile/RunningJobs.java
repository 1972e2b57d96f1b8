package org.rmsched.solver.compile;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;

/**
 * Gives the jobs that are under way their starts. Each goes first on its machine, with no setup, as
 * early as that and its resources allow. Where they compete, the model's order decides.
 */
final class RunningJobs {
  private RunningJobs() {}

  /**
   * By job: where each of some goes, in a problem that has left it one machine, no setup, no
   * release and no job to wait for.
   */
  static Map<Integer, Slot> place(Problem problem, BitSet running) {
    Timetable table = new Timetable(problem);
    Map<Integer, Slot> slots = new TreeMap<>();
    running.stream()
        .forEach(
            job -> {
              Slot slot = table.next(problem.machinesFor(job).findFirst().orElseThrow(), job);
              table.add(slot);
              slots.put(job, slot);
            });
    return slots;
  }
}
