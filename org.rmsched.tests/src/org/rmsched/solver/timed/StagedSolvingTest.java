package org.rmsched.solver.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.model.Goal;
import org.rmsched.solver.Methods;
import org.rmsched.solver.Solver;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.timed.cpsat.TimedModel;
import org.rmsched.testing.Models;
import org.rmsched.testing.PlantedShop;
import org.rmsched.testing.StagedPlant;
import org.rmsched.testing.TinyStages;

class StagedSolvingTest {
  private static final int SHOPS = Integer.getInteger("shops", 48);

  private static final List<String> GOALS =
      List.of(
          "makespan",
          "tardiness",
          "max_lateness",
          "completion",
          "late_jobs",
          "max_tardiness",
          "flow",
          "setups");

  private static OptionalLong value(Result result) {
    return result.objective().stream().map(ticks -> result.value(ticks).longValueExact()).findAny();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit"})
  void provesTheOptimumOfShopsInSteps(String method) {
    int withIntervals = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      TinyStages shop = new TinyStages(seed, GOALS.get(seed % GOALS.size()), seed % 5 == 0);
      Problem problem = Models.problem(shop.text());
      Result result =
          Models.solve(problem, method, new Limits(120, 1 + seed % 2, seed, OptionalLong.empty()));
      assertEquals(shop.optimum(), value(result), shop.text());
      assertTrue(result.status().isProven(), shop.text());
      withIntervals += TimedModel.hasIntervals(problem) ? 1 : 0;
    }
    assertTrue(
        withIntervals > SHOPS / 5 && withIntervals < SHOPS, withIntervals + " with intervals");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSearchFindsNearlyEveryOptimum(boolean isPlain) {
    int missed = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      TinyStages shop =
          new TinyStages(seed, GOALS.get(seed % (isPlain ? 3 : GOALS.size())), isPlain);
      Result result =
          Models.solve(Models.problem(shop.text()), "search", Models.counted(1_500, 1, seed));
      missed += shop.optimum().equals(value(result)) ? 0 : 1;
    }
    assertTrue(missed <= SHOPS / 20, missed + " missed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void plantedShopsWithTightDeadlinesGetASchedule(boolean hasCrews) {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = Models.problem(new PlantedShop(seed, 30 + 10 * seed, 60, hasCrews).text());
      AtomicBoolean hasSchedule = new AtomicBoolean();
      Result result =
          Solver.solve(
              problem,
              Methods.named("search").orElseThrow(),
              Models.counted(hasCrews ? 200_000 : 40_000, 1, 1),
              progress -> hasSchedule.set(progress.schedule().isPresent()),
              hasSchedule::get);
      assertTrue(result.schedule().isPresent(), "seed " + seed);
    }
  }

  @Test
  void deadlinesAmongCrewsToolsAndShiftsAreMetOnOneThread() {
    Problem problem =
        Models.problem(Models.read(Path.of("org.rmsched.tests/cases/unknown-but-easy/model.rms")));
    assertEquals(
        Status.FEASIBLE, Models.solve(problem, "auto", Models.counted(300_000, 1, 1)).status());
  }

  @ParameterizedTest
  @CsvSource({"FLOW, tardiness", "ASSEMBLY, makespan then setups", "JOB_SHOP, late_jobs"})
  void aCountedRunOnTwoThreadsRepeatsItself(StagedPlant.Shape shape, String goal) {
    Problem problem = Models.problem(new StagedPlant(1, 30, 3, 2, shape, 1.2, goal).text());
    List<List<List<Slot>>> plans =
        Stream.generate(
                () ->
                    Models.solve(problem, "auto", Models.counted(20_000, 2, 7))
                        .schedule()
                        .orElseThrow()
                        .rows())
            .limit(2)
            .toList();
    assertEquals(plans.get(0), plans.get(1));
  }

  @Test
  void aPlantWithCrewsAndLongestWaitsIsBetteredAndRepeatsItself() {
    Problem problem =
        Models.problem(
            new StagedPlant(1, 30, 3, 2, StagedPlant.Shape.FLOW, 0.6, "tardiness")
                .textWithCrews(120));
    Schedule dispatched = Models.solve(problem, "edd", Limits.of(60)).schedule().orElseThrow();

    List<Schedule> plans =
        Stream.generate(
                () ->
                    Models.solve(problem, "auto", Models.counted(20_000, 2, 7))
                        .schedule()
                        .orElseThrow())
            .limit(2)
            .toList();

    assertEquals(plans.get(0).rows(), plans.get(1).rows());
    assertTrue(2 * plans.get(0).value(Goal.TARDINESS) < dispatched.value(Goal.TARDINESS));
  }

  @Test
  void aPlantWithCrewsAndLongestWaitsIsPlannedAgainBehindAFreeze() {
    Problem problem =
        Models.problem(
            new StagedPlant(2, 24, 3, 2, StagedPlant.Shape.FLOW, 0.6, "tardiness")
                .textWithCrews(120));
    Schedule plan =
        Models.solve(problem, "search", Models.counted(2_000, 1, 1)).schedule().orElseThrow();
    // The orders that have not begun by the freeze are new to the plan.
    long[] starts = plan.byJob(problem, Slot::start);
    long freeze = 400;
    int[][] begun =
        Arrays.stream(plan.sequences())
            .map(row -> Arrays.stream(row).filter(job -> starts[job - job % 3] < freeze).toArray())
            .toArray(int[][]::new);
    long[] given =
        IntStream.range(0, starts.length)
            .mapToLong(job -> starts[job - job % 3] < freeze ? starts[job] : Ties.LOOSE)
            .toArray();

    Result again =
        Models.solve(
            problem.from(new Baseline(begun, given, List.of(), new BitSet(), freeze)),
            "search",
            Models.counted(5_000, 1, 1));

    long[] found = again.schedule().orElseThrow().byJob(problem, Slot::start);
    assertTrue(
        IntStream.range(0, starts.length)
            .allMatch(
                job -> starts[job] < freeze ? found[job] == starts[job] : found[job] >= freeze));
  }
}
