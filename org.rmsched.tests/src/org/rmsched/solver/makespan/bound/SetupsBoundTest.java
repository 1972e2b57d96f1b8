package org.rmsched.solver.makespan.bound;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.testing.Exhaustive;
import org.rmsched.testing.FineShop;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyShop;

class SetupsBoundTest {
  @Test
  void neverPassesTheExhaustiveOptimumAndOftenMeetsIt() {
    int tight = 0;
    for (int seed = 0; seed < 400; seed++) {
      Problem problem =
          Models.problem(
              seed % 2 == 0
                  ? new TinyShop(seed, List.of("setups")).text()
                  : FineShop.text(seed, "setups"));
      Run run = new Run(problem, "test", Models.counted(1_000_000, 1, 1));
      long bound = SetupsBound.of(run, Budget.share(run, 1));
      long optimum = Exhaustive.optimum(problem).orElse(Long.MAX_VALUE);
      assertTrue(bound <= optimum, "seed " + seed);
      tight += bound > 0 && bound >= 0.9 * optimum ? 1 : 0;
    }
    assertTrue(tight > 60, tight + " tight");
  }
}
