package org.rmsched.solver.schedule;

import java.util.Optional;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A job with a fixed start starts then, a pinned or frozen one as its plan says, and no other
 * before the freeze.
 */
final class PinRule extends SlotRule {
  @Override
  Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot) {
    Ties ties = problem.ties();
    int job = slot.job();
    if (ties.isFixed(job)
        ? slot.start() == ties.fixedStarts()[job]
        : slot.start() >= ties.freeze()) {
      return Optional.empty();
    }
    Instants instants = problem.instants();
    return by(
        problem,
        slot,
        "starts at "
            + instants.format(slot.start())
            + ", but "
            + (problem.labels().progress().isRunning(job)
                ? "it is running, and goes on at "
                : ties.isFixed(job) ? "it is fixed at " : "the plan is frozen until ")
            + instants.format(ties.notBefore(job))
            + ".");
  }
}
