package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A job runs only on a machine that can run it. */
final class EligibilityRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    return problem.canRun(slot.machine(), slot.job())
        ? Optional.empty()
        : by(problem, slot, "cannot run on " + problem.machineName(slot.machine()) + ".");
  }
}
