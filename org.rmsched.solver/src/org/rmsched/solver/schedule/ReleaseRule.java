package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A job starts no earlier than its release. Its setup may. */
final class ReleaseRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    long release = problem.timing().release(slot.machine(), slot.job());
    return slot.start() >= release
        ? Optional.empty()
        : by(
            problem,
            slot,
            "starts at "
                + problem.instants().format(slot.start())
                + ", but its release is "
                + problem.instants().format(release)
                + ".");
  }
}
