package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A job takes its time, and its setup takes its own directly before, both in open time. What is
 * forbidden takes none.
 */
final class DurationRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    long setup = Math.max(0, problem.setup(slot.machine(), jobOf(before), slot.job()));
    long run = Math.max(0, problem.processing(slot.machine(), slot.job()));
    Hours hours = problem.timing().hours(slot.machine());
    long worked = hours.worked(slot.end()) - hours.worked(slot.start());
    if (slot.setup() != setup
        || hours.worked(slot.start()) - hours.worked(slot.setupStart()) != setup) {
      return by(
          problem,
          slot,
          "needs a setup of " + problem.lengths().describe(setup) + " directly before it.");
    }
    return worked == run && slot.run() == run
        ? Optional.empty()
        : by(
            problem,
            slot,
            "takes "
                + problem.lengths().describe(run)
                + ", not "
                + problem.lengths().describe(worked)
                + ".");
  }
}
