package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.IntVar;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/** The {@link Circuits} of a plain problem, with every load under the makespan. */
public final class CircuitModel {
  private CircuitModel() {}

  /** The size of the whole model. */
  public static double arcs(Problem problem) {
    return IntStream.range(0, problem.machines())
        .mapToDouble(machine -> Math.pow(problem.jobsFor(machine).length + 1.0, 2))
        .sum();
  }

  /**
   * Looks for schedules that end by the horizon, and gives the run what it finds and proves.
   *
   * @param allowed must keep every arc of every such schedule
   * @return whether there was time to build the model
   */
  public static boolean solve(Run run, long horizon, ArcSet allowed, int threads, Budget budget) {
    Optional<Circuits> built = Circuits.of(run.problem(), allowed, horizon, CpSat.building(budget));
    built.ifPresent(
        circuits -> {
          IntVar makespan = circuits.model.newIntVar(Math.min(run.bound(), horizon), horizon, "");
          circuits.loads.forEach(load -> circuits.model.addLessOrEqual(load, makespan));
          CpSat.minimize(
              run,
              circuits.model,
              makespan,
              threads,
              budget,
              values -> run.offer(circuits.sequences(values)),
              bound -> run.raiseBoundWithin(horizon, bound));
        });
    return built.isPresent();
  }
}
