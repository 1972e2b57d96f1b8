package org.rmsched.solver.timed.cpsat;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.makespan.bound.ArcBound;
import org.rmsched.solver.makespan.bound.CheapArcs;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.thesis.LptMethod;
import org.rmsched.testing.TinyModel;

class CircuitModelTest {
  /** As auto uses it: below a known schedule, on the arcs that the arc bound cannot rule out. */
  @Test
  void onTheSurvivingArcsItStillProvesTheExhaustiveOptimum() {
    Natives.require("test");
    for (int seed = 0; seed < 120; seed++) {
      TinyModel model = new TinyModel(seed, 7);
      Problem problem = model.problem();
      Run run = new Run(problem, "test", Limits.of(120));
      LptMethod.dispatch(problem).ifPresent(run::offer);
      ArcBound.raise(run, Speeds.of(run.problem()), Budget.share(run, 1))
          .filter(prices -> !run.isOver())
          .ifPresent(
              prices -> {
                long horizon =
                    run.best() == Run.NONE ? Horizon.of(problem, Optional.empty()) : run.best() - 1;
                CircuitModel.solve(
                    run,
                    horizon,
                    new CheapArcs(prices, prices.slack(horizon)),
                    1,
                    Budget.share(run, 1));
              });
      assertEquals(
          List.of(model.optimum(problem), model.optimum(problem)),
          List.of(run.best(), run.bound()),
          model.text());
    }
  }
}
