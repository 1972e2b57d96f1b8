package org.rmsched.report;

import java.util.function.LongUnaryOperator;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/**
 * How much of a machine's time a schedule uses, in ticks.
 *
 * @param open from when it is ready up to the makespan, without closed hours and down windows
 */
public record MachineLoad(long busy, long open) {
  public static MachineLoad of(Problem problem, Schedule schedule, int machine) {
    Hours hours = problem.timing().hours(machine);
    long from = problem.timing().ready()[machine];
    long to = Math.max(from, schedule.makespan());
    LongUnaryOperator workedBy = time -> hours.worked(Math.max(from, Math.min(to, time)));
    long open = workedBy.applyAsLong(to) - workedBy.applyAsLong(from);
    long[] windows = problem.timing().downs()[machine];
    for (int at = 0; at < windows.length; at += 2) {
      open -= workedBy.applyAsLong(windows[at + 1]) - workedBy.applyAsLong(windows[at]);
    }
    return new MachineLoad(schedule.processingTime(machine) + schedule.setupTime(machine), open);
  }

  public long percent() {
    return Math.round(100.0 * busy / Math.max(1, open));
  }
}
