package org.rmsched.solver.auto;

import java.util.Optional;
import org.rmsched.solver.bound.ArcBound;
import org.rmsched.solver.bound.ArcPrices;
import org.rmsched.solver.bound.SimpleBound;
import org.rmsched.solver.circuit.CircuitModel;
import org.rmsched.solver.exact.SubsetSolver;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.routes.RouteProver;
import org.rmsched.solver.search.Annealer;
import org.rmsched.solver.search.Greedy;
import org.rmsched.solver.search.SearchMethod;
import org.rmsched.solver.search.SearchTables;

/** The search, a lower bound, and an exact method where one can finish. */
public final class AutoMethod implements Method {
  private static final double SUBSET_STEPS = 3e7;
  private static final double CIRCUIT_ARCS = 10_000;

  private final SearchMethod search = new SearchMethod();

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
    return search.refusal(problem);
  }

  @Override
  public void solve(Run run) {
    Problem problem = run.problem();
    int[][] start = Greedy.sequences(problem);
    run.offer(start);
    run.raiseBound(SimpleBound.of(problem));
    if (SubsetSolver.steps(problem) <= SUBSET_STEPS) {
      SubsetSolver.solve(run);
    }
    if (run.isOver()) {
      return;
    }
    SearchTables.of(run)
        .ifPresent(
            tables -> {
              new Annealer(run, tables, start, -1).anneal(Budget.share(run, 0.02, 0.2));
              ArcBound.raise(run, Budget.share(run, 0.1)).ifPresent(prices -> prove(run, prices));
              if (!run.isOver()) {
                search.solve(run);
              }
            });
  }

  private static void prove(Run run, ArcPrices prices) {
    Problem problem = run.problem();
    Budget budget = Budget.share(run, 0.15);
    if (run.best() != Run.NONE
        && problem.jobs() <= 10 * problem.machines()
        && RouteProver.accepts(problem)) {
      RouteProver prover = new RouteProver(run, prices);
      prover.raiseBound(run.best(), budget);
      boolean decided = true;
      while (decided && !run.isOver()) {
        decided = prover.decide((run.bound() + run.best() - 1) / 2, budget);
      }
    } else if (CircuitModel.arcs(problem) <= CIRCUIT_ARCS && !run.isOver()) {
      Natives.failure()
          .ifPresentOrElse(
              why -> run.note(why + " The search goes on without CP-SAT's proofs."),
              () ->
                  CircuitModel.solve(
                      run,
                      Horizon.of(problem, run.schedule().map(Schedule::sequences)),
                      (machine, before, after) -> true,
                      run.limits().threads(),
                      budget));
    }
  }
}
