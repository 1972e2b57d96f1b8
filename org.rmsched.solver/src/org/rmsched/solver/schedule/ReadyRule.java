package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Nothing begins before its machine is ready. */
final class ReadyRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    long ready = problem.timing().ready()[slot.machine()];
    return slot.setupStart() >= ready
        ? Optional.empty()
        : by(
            problem,
            slot,
            "begins at "
                + problem.instants().format(slot.setupStart())
                + ", but "
                + problem.machineName(slot.machine())
                + " is not ready until "
                + problem.instants().format(ready)
                + ".");
  }
}
