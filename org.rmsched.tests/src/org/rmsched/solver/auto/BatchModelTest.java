package org.rmsched.solver.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rmsched.solver.makespan.bound.BatchBound;
import org.rmsched.solver.makespan.bound.BatchPrices;
import org.rmsched.solver.makespan.bound.Batches;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.thesis.LptMethod;
import org.rmsched.testing.TinyModel;
import org.rmsched.testing.TinyModel.Setups;

class BatchModelTest {
  /** As auto uses it: below a known schedule, on the jobs that the batch bound cannot rule out. */
  @ParameterizedTest
  @EnumSource(Setups.class)
  void itsBoundHoldsAndIsTheOptimumWhereFeesAreAllTheSetups(Setups pattern) {
    Natives.require("test");
    int solved = 0;
    for (int seed = 0; seed < 120; seed++) {
      TinyModel model = new TinyModel(seed, 7, pattern);
      Problem problem = model.problem();
      Run run = new Run(problem, "test", Limits.of(120));
      LptMethod.dispatch(problem).ifPresent(run::offer);
      Optional<Batches[]> batches = Batches.of(problem, Budget.share(run, 1));
      if (batches.isPresent()) {
        BatchPrices prices =
            BatchBound.raise(run, batches.get(), Speeds.of(problem), Budget.share(run, 1));
        if (!run.isOver()) {
          long horizon =
              run.best() == Run.NONE ? Horizon.of(problem, Optional.empty()) : run.best() - 1;
          new BatchModel(run, prices, horizon).solve(Budget.share(run, 1));
          solved++;
        }
      }
      long optimum = model.optimum(problem);
      assertTrue(run.bound() <= optimum && optimum <= run.best(), model.text());
      if (pattern == Setups.FEES) {
        assertEquals(List.of(optimum, optimum), List.of(run.best(), run.bound()), model.text());
      }
    }
    assertTrue(solved > 30, solved + " solved");
  }
}
