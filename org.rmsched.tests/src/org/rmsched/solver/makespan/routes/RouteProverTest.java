package org.rmsched.solver.makespan.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.makespan.bound.ArcBound;
import org.rmsched.solver.makespan.bound.ArcPrices;
import org.rmsched.solver.makespan.exact.SubsetSolver;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Run;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

class RouteProverTest {
  private static Optional<RouteProver> prover(Run run) {
    Run other = new Run(run.problem(), "test", run.limits());
    return ArcBound.raise(other, Speeds.of(other.problem()), Budget.share(other, 1))
        .map(prices -> new RouteProver(run, prices));
  }

  private static void assertDecides(Problem problem, long optimum, String model) {
    Run run = new Run(problem, "test", Models.counted(100_000_000, 1, 1));
    Optional<RouteProver> found = prover(run);
    if (found.isEmpty()) {
      assertEquals(Run.NONE, optimum, "Only a model without a schedule has no prices: " + model);
      return;
    }
    RouteProver prover = found.get();
    long ceiling = Horizon.of(problem, Optional.empty());
    prover.raiseBound(ceiling, Budget.share(run, 1));
    assertTrue(run.bound() <= optimum, model);
    if (optimum > 0) {
      assertTrue(prover.decide(Math.min(ceiling, optimum - 1), Budget.share(run, 1)), model);
      assertEquals(Run.NONE, run.best(), model);
    }
    if (optimum != Run.NONE) {
      assertTrue(prover.decide(optimum, Budget.share(run, 1)), model);
      assertEquals(List.of(optimum, optimum), List.of(run.best(), run.bound()), model);
    }
  }

  @Test
  void longRoutesAreBoundedByWalksAndNeverAboveTheOptimum() {
    int raised = 0;
    for (int seed = 0; seed < 30; seed++) {
      Problem problem = Models.uniform(1, 12 + seed % 3, seed, 124);
      assertTrue(RouteProver.hasLongRoutes(problem));
      Run exact = new Run(problem, "test", Limits.of(120));
      SubsetSolver.solve(exact);
      Run run = new Run(problem, "test", Models.counted(100_000_000, 1, 1));
      ArcPrices prices =
          ArcBound.raise(run, Speeds.of(problem), Budget.share(run, 1)).orElseThrow();
      long byArcs = run.bound();
      new RouteProver(run, prices).raiseBound(2 * exact.best(), Budget.share(run, 1));
      assertTrue(run.bound() <= exact.best(), "seed " + seed);
      raised += run.bound() > byArcs ? 1 : 0;
    }
    assertTrue(raised > 5, raised + " raised");
  }

  @Test
  void refutesTheTickBelowTheExhaustiveOptimumAndReachesIt() {
    for (int seed = 0; seed < 400; seed++) {
      TinyModel model = new TinyModel(seed, 7);
      Problem problem = model.problem();
      assertDecides(problem, model.optimum(problem), model.text());
    }
  }

  @Test
  void agreesWithTheSubsetSolverWhereItMustBranch() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = Models.uniform(3 + seed % 4, 12, seed, seed % 2 == 0 ? 9 : 124);
      Run exact = new Run(problem, "test", Limits.of(120));
      SubsetSolver.solve(exact);
      assertDecides(problem, exact.best(), "seed " + seed);
    }
  }
}
