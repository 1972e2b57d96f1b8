package org.rmsched.solver.timed.cpsat;

import java.util.Optional;
import java.util.Set;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.TieBreaker;
import org.rmsched.solver.thesis.LptMethod;
import org.rmsched.solver.timed.search.Dispatch;

/** Solves the circuit model, below the value of a dispatch rule's schedule. */
public final class CircuitMethod implements TieBreaker {
  /** Java's copies of an arc, and CP-SAT's on a few threads. Times make it twice that. */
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
    return Memory.refusal(bytes(problem));
  }

  static double bytes(Problem problem) {
    return BYTES_PER_ARC
        * (problem.isPlain() ? CircuitModel.arcs(problem) : 2 * TimedModel.size(problem));
  }

  @Override
  public Set<Feature> features() {
    return TimedModel.FEATURES;
  }

  @Override
  public void breakTies(Run run) {
    if (Memory.fits(bytes(run.problem()))) {
      TimedModel.solve(run, run.limits().threads(), Budget.share(run, 1));
    }
  }

  @Override
  public void solve(Run run) {
    int threads = run.limits().threads();
    boolean built;
    if (run.problem().isPlain()) {
      Run plain = run.plain(1);
      Optional<int[][]> start = LptMethod.dispatch(plain.problem());
      start.ifPresent(plain::offer);
      Natives.require(name());
      built =
          CircuitModel.solve(
              plain,
              Horizon.of(plain.problem(), start),
              ArcSet.all(plain.problem()),
              threads,
              Budget.share(plain, 1));
    } else {
      run.offer(Dispatch.earliestDueDate(run.problem()));
      Natives.require(name());
      built = TimedModel.solve(run, threads, Budget.share(run, 1));
    }
    if (!built) {
      run.note(CpSat.unbuilt(name()));
    }
    Infeasibility.explain(run);
  }
}
