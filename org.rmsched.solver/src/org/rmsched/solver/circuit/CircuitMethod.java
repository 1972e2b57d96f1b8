package org.rmsched.solver.circuit;

import java.util.Optional;
import org.rmsched.solver.bound.ArcSet;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Memory;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.thesis.LptMethod;

/** Solves the {@link CircuitModel}, below the makespan of the thesis's heuristic. */
public final class CircuitMethod implements Method {
  /** Java's copies of an arc, and CP-SAT's on a few threads, as measured. */
  private static final double BYTES_PER_ARC = 4_000;

  @Override
  public String name() {
    return "circuit";
  }

  @Override
  public String description() {
    return "the standard CP-SAT model, with one circuit per machine";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return Memory.refusal(BYTES_PER_ARC * CircuitModel.arcs(problem));
  }

  @Override
  public void solve(Run run) {
    Optional<int[][]> start = LptMethod.dispatch(run.problem());
    start.ifPresent(run::offer);
    Natives.require(name());
    CircuitModel.solve(
        run,
        Horizon.of(run.problem(), start),
        ArcSet.all(run.problem()),
        run.limits().threads(),
        Budget.share(run, 1));
  }
}
