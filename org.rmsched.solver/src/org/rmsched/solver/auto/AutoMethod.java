package org.rmsched.solver.auto;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.rmsched.solver.bound.ArcBound;
import org.rmsched.solver.bound.ShopBound;
import org.rmsched.solver.bound.SimpleBound;
import org.rmsched.solver.circuit.CircuitModel;
import org.rmsched.solver.circuit.Infeasibility;
import org.rmsched.solver.circuit.TimedModel;
import org.rmsched.solver.exact.SubsetSolver;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Goal;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.search.SearchMethod;
import org.rmsched.solver.search.SearchTables;
import org.rmsched.solver.shop.Dispatch;
import org.rmsched.solver.shop.ShopAnnealer;
import org.rmsched.solver.shop.ShopSearch;

/**
 * The search, lower bounds, and exact methods where they can finish. One thread works on bounds and
 * proofs before it joins the others, which search from the start.
 */
public final class AutoMethod implements Method {
  private static final double SUBSET_STEPS = 3e7;

  /** Where CP-SAT has a chance to prove a shop's optimum, or that it has no schedule. */
  private static final double SMALL_SHOP_ARCS = 3_000;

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
    return new SearchMethod().refusal(problem);
  }

  @Override
  public void solve(Run run) {
    Problem problem = run.problem();
    if (problem.isPlain()) {
      plain(run.plain(1));
    } else {
      shop(run);
    }
    Infeasibility.explain(run);
  }

  private static void plain(Run run) {
    Optional<SearchTables> prepared = SearchTables.of(run);
    // Otherwise this bound waits for the proofs, so that the other threads search meanwhile.
    if (SubsetSolver.steps(run.problem()) <= SUBSET_STEPS || run.isCutOff()) {
      run.raiseBound(SimpleBound.of(run.problem()));
      if (!run.isOver()) {
        SubsetSolver.solve(run);
      }
    }
    if (prepared.isPresent() && !run.isOver()) {
      alongside(
          run,
          new Proofs(run, prepared.get())::attempt,
          errand -> SearchMethod.search(run, prepared.get(), errand));
    }
  }

  private static void shop(Run run) {
    int[][] start = Dispatch.start(run);
    new ShopBound(run.problem()).raise(run);
    if (run.problem().startsPlain() && !run.isOver()) {
      plain(run.plain(SearchMethod.PLAIN_SHARE));
    }
    if (!run.isOver()) {
      alongside(run, () -> proveShop(run, start), errand -> ShopSearch.search(run, start, errand));
    }
  }

  private static void proveShop(Run run, int[][] start) {
    Problem problem = run.problem();
    if (problem.goals().get(0) == Goal.MAKESPAN && !problem.startsPlain()) {
      Run relaxed = run.plain(0.1);
      ArcBound.raise(relaxed, Budget.share(relaxed, 1));
    }
    if (CircuitModel.arcs(problem) <= SMALL_SHOP_ARCS && !run.isOver()) {
      new ShopAnnealer(run, run.schedule().map(Schedule::sequences).orElse(start), -1)
          .anneal(Budget.share(run, 0.05, 0.002 * problem.jobs() * problem.jobs()));
      // A shop that is all but trivial is worth the whole limit, as CP-SAT will finish.
      if (!run.isOver() && Proofs.hasCpSat(run)) {
        TimedModel.solve(
            run,
            1,
            Budget.share(run, run.limits().threads() == 1 && problem.jobs() > 12 ? 0.4 : 0.9));
      }
    }
  }

  /**
   * Has one thread do the proofs first. In a reproducible run no thread may see what another has
   * found by then, so all wait.
   */
  private static void alongside(Run run, Runnable proofs, Consumer<IntConsumer> search) {
    if (run.isReproducible()) {
      proofs.run();
    }
    if (!run.isOver()) {
      search.accept(
          thread -> {
            if (thread == 0 && !run.isReproducible()) {
              proofs.run();
            }
          });
    }
  }
}
