package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A machine begins a job's setup only when the job before has ended. */
final class OverlapRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    if (before.isEmpty() || before.get().end() <= slot.setupStart()) {
      return Optional.empty();
    }
    Instants instants = problem.instants();
    return by(
        problem,
        before.get(),
        slot,
        "begins at "
            + instants.format(slot.setupStart())
            + ", but "
            + problem.jobName(before.get().job())
            + " runs until "
            + instants.format(before.get().end())
            + ".");
  }
}
