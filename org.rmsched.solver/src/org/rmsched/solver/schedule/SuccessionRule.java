package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** No job comes first, or after another, where the setup table forbids it. */
final class SuccessionRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    if (problem.setup(slot.machine(), jobOf(before), slot.job()) != Problem.FORBIDDEN
        || !problem.canRun(slot.machine(), slot.job())) {
      return Optional.empty();
    }
    String place = " on " + problem.machineName(slot.machine()) + ".";
    return before.isPresent()
        ? by(
            problem,
            before.get(),
            slot,
            "cannot follow " + problem.jobName(before.get().job()) + place)
        : by(problem, slot, "cannot come first" + place);
  }
}
