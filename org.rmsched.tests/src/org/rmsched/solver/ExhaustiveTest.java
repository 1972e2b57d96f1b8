package org.rmsched.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Status;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

/** Every method against a search of all schedules. */
class ExhaustiveTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit", "positional", "time"})
  void exactMethodsProveTheOptimumOrThatThereIsNone(String method) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    boolean spareMachines = false;
    for (int seed = 0; seed < 120; seed++) {
      TinyModel model = new TinyModel(seed);
      Problem problem = model.problem();
      Result result =
          Models.solve(problem, method, new Limits(120, 1 + seed % 2, seed, OptionalLong.empty()));
      long optimum = model.optimum(problem);
      assertEquals(
          optimum == Run.NONE ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), model.text());
      assertEquals(optimum, result.objective().orElse(Run.NONE), model.text());
      assertEquals(optimum, result.lowerBound().orElse(Run.NONE), model.text());
      seen.add(result.status());
      spareMachines |= problem.machines() > problem.jobs();
    }
    assertEquals(EnumSet.of(Status.OPTIMAL, Status.INFEASIBLE), seen);
    assertTrue(spareMachines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "lpt", "assignment"})
  void theOthersClaimNothingFalse(String method) {
    for (int seed = 0; seed < 150; seed++) {
      TinyModel model = new TinyModel(seed);
      Problem problem = model.problem();
      Result result = Models.solve(problem, method, Models.counted(20_000, 1, seed));
      long optimum = model.optimum(problem);
      assertTrue(
          result.lowerBound().orElse(0) <= optimum
              && optimum <= result.objective().orElse(Run.NONE),
          model.text());
      assertTrue(result.status() != Status.INFEASIBLE || optimum == Run.NONE, model.text());
    }
  }

  @Test
  void theSearchFindsNearlyEveryOptimumAndEverySchedule() {
    int missed = 0;
    for (int seed = 0; seed < 200; seed++) {
      TinyModel model = new TinyModel(seed);
      Problem problem = model.problem();
      long found =
          Models.solve(problem, "search", Models.counted(20_000, 1, seed))
              .objective()
              .orElse(Run.NONE);
      assertEquals(model.optimum(problem) == Run.NONE, found == Run.NONE, model.text());
      missed += found == model.optimum(problem) ? 0 : 1;
    }
    assertTrue(missed <= 4, missed + " missed");
  }
}
