package org.rmsched.solver.schedule;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A rule that one slot keeps or breaks, given the one before it on its machine. */
abstract class SlotRule implements Rule {
  @Override
  public final void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    for (List<Slot> row : slots) {
      Optional<Slot> before = Optional.empty();
      for (Slot slot : row) {
        breach(problem, before, slot).ifPresent(breaches);
        before = Optional.of(slot);
      }
    }
  }

  abstract Optional<Breach> breach(Problem problem, Optional<Slot> before, Slot slot);

  /** The job of the slot before, or {@link Problem#START}. */
  static int jobOf(Optional<Slot> before) {
    return before.isPresent() ? before.get().job() : Problem.START;
  }

  /** A breach by one job, whose name starts the sentence. */
  static Optional<Breach> by(Problem problem, Slot slot, String rest) {
    return Optional.of(Breach.of(slot.job(), problem.jobName(slot.job()) + " " + rest));
  }

  /** The same by a job and the one before it. */
  static Optional<Breach> by(Problem problem, Slot before, Slot slot, String rest) {
    return Optional.of(
        new Breach(List.of(before.job(), slot.job()), problem.jobName(slot.job()) + " " + rest));
  }
}
