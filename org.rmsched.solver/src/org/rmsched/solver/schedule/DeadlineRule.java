package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A job ends by its deadline. */
final class DeadlineRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    long deadline = problem.timing().deadlines()[slot.job()];
    if (slot.end() > deadline && deadline == problem.timing().shifts().closing()) {
      return by(
          problem,
          slot,
          "does not fit into the open time of " + problem.machineName(slot.machine()) + ".");
    }
    return slot.end() <= deadline
        ? Optional.empty()
        : by(
            problem,
            slot,
            "ends at "
                + problem.instants().formatEnd(slot.end())
                + ", but its deadline is "
                + problem.instants().formatEnd(deadline)
                + ".");
  }
}
