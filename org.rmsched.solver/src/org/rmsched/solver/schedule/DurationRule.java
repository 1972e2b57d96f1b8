package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A job takes its time, and its setup takes its own directly before. What is forbidden takes none.
 */
final class DurationRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    long setup = Math.max(0, problem.setup(slot.machine(), jobOf(before), slot.job()));
    long run = Math.max(0, problem.processing(slot.machine(), slot.job()));
    if (slot.setup() != setup || slot.start() - slot.setupStart() != setup) {
      return by(
          problem,
          slot,
          "needs a setup of " + problem.lengths().format(setup) + " directly before it.");
    }
    return slot.end() - slot.start() == run
        ? Optional.empty()
        : by(
            problem,
            slot,
            "takes "
                + problem.lengths().format(run)
                + ", not "
                + problem.lengths().format(slot.end() - slot.start())
                + ".");
  }
}
