package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Neither a job nor its setup overlaps a down window. */
final class DownRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    long begin = slot.setupStart();
    return Timing.fit(problem.timing().downs()[slot.machine()], begin, slot.end() - begin) == begin
        ? Optional.empty()
        : by(
            problem,
            slot,
            "or its setup runs while " + problem.machineName(slot.machine()) + " is down.");
  }
}
