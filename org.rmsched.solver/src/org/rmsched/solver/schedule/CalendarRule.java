package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Work begins and ends while its machine is open, and pauses only where it may. */
final class CalendarRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    Hours hours = problem.timing().hours(slot.machine());
    String machine = problem.machineName(slot.machine());
    long begin = hours.worked(slot.setupStart());
    if (hours.startOf(begin) != slot.setupStart()
        || hours.startOf(hours.worked(slot.start())) != slot.start()
        || hours.endOf(hours.worked(slot.end()), slot.run()) != slot.end()) {
      return by(problem, slot, "begins or ends while " + machine + " is closed.");
    }
    boolean pauses = slot.end() - slot.setupStart() > hours.worked(slot.end()) - begin;
    return pauses && problem.timing().shifts().isUnbroken(slot.machine(), slot.job())
        ? by(
            problem,
            slot,
            "may not pause, but "
                + machine
                + " closes at "
                + problem.instants().formatEnd(hours.closes(hours.stretchAt(begin)))
                + ".")
        : Optional.empty();
  }
}
