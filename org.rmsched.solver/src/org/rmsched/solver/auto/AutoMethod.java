package org.rmsched.solver.auto;

import java.util.Optional;
import org.rmsched.solver.bound.SimpleBound;
import org.rmsched.solver.exact.SubsetSolver;
import org.rmsched.solver.method.Memory;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.search.SearchMethod;
import org.rmsched.solver.search.SearchTables;

/**
 * The search, lower bounds, and exact methods where they can finish. One thread works on bounds and
 * proofs before it joins the others, which search from the start.
 */
public final class AutoMethod implements Method {
  private static final double SUBSET_STEPS = 3e7;

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "local search with a proven bound, and exact methods where they can finish";
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return Memory.refusal(SearchTables.bytes(problem));
  }

  @Override
  public void solve(Run run) {
    Optional<SearchTables> prepared = SearchTables.of(run);
    run.raiseBound(SimpleBound.of(run.problem()));
    if (!run.isOver() && SubsetSolver.steps(run.problem()) <= SUBSET_STEPS) {
      SubsetSolver.solve(run);
    }
    if (prepared.isEmpty() || run.isOver()) {
      return;
    }
    Proofs proofs = new Proofs(run, prepared.get());
    // In a reproducible run no thread may see what another has found by then.
    if (run.isReproducible()) {
      proofs.attempt();
    }
    if (!run.isOver()) {
      SearchMethod.search(
          run,
          prepared.get(),
          thread -> {
            if (thread == 0 && !run.isReproducible()) {
              proofs.attempt();
            }
          });
    }
  }
}
