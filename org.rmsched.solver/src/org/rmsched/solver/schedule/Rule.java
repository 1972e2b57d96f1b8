package org.rmsched.solver.schedule;

import java.util.List;
import java.util.function.Consumer;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** One thing that a schedule must keep to. The {@link Checker} lists them all. */
interface Rule {
  /** Reports each breach among each machine's slots, which are in running order. */
  void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches);
}
