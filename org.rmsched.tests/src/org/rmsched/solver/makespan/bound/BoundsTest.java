package org.rmsched.solver.makespan.bound;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.makespan.exact.SubsetSolver;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

class BoundsTest {
  @Test
  void noBoundPassesTheExhaustiveOptimum() {
    int tight = 0;
    for (int seed = 0; seed < 600; seed++) {
      TinyModel model = new TinyModel(seed, 7);
      Problem problem = model.problem();
      long optimum = model.optimum(problem);
      Run run = new Run(problem, "test", Models.counted(1_000_000, 1, 1));
      ArcBound.raise(run, Speeds.of(run.problem()), Budget.share(run, 1));
      assertTrue(SimpleBound.of(problem) <= optimum, model.text());
      assertTrue(run.bound() <= optimum, model.text());
      tight += run.bound() == optimum ? 1 : 0;
    }
    assertTrue(tight > 60, tight + " tight");
  }

  @Test
  void theSlackKeepsEveryArcOfAnOptimalSchedule() {
    int solvable = 0;
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = new TinyModel(seed, 7).problem();
      Run run = new Run(problem, "test", Models.counted(1_000_000, 1, 1));
      Optional<ArcPrices> prices =
          ArcBound.raise(run, Speeds.of(run.problem()), Budget.share(run, 1));
      SubsetSolver.solve(run);
      solvable += run.schedule().isPresent() ? 1 : 0;
      run.schedule()
          .ifPresent(
              schedule -> {
                double reduced = 0;
                for (int machine = 0; machine < problem.machines(); machine++) {
                  int before = Problem.START;
                  for (int job : schedule.sequences()[machine]) {
                    assertTrue(prices.orElseThrow().reducedCost(machine, before, job) > -1e-6);
                    reduced += prices.orElseThrow().reducedCost(machine, before, job);
                    before = job;
                  }
                }
                assertTrue(reduced <= prices.orElseThrow().slack(schedule.makespan()));
              });
    }
    assertTrue(solvable > 200, solvable + " solvable");
  }

  @Test
  void theArcBoundIsNearTheSearchWithManyJobsPerMachine() {
    Problem problem = Models.uniform(3, 90, 1, 9);
    Run run = new Run(problem, "test", Models.counted(1_000_000, 1, 1));
    ArcBound.raise(run, Speeds.of(run.problem()), Budget.share(run, 1));
    assertTrue(
        run.bound()
            >= 0.97
                * Models.solve(problem, "search", Models.counted(200_000, 1, 1))
                    .objective()
                    .orElseThrow());
  }
}
