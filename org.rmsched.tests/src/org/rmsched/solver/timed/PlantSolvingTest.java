package org.rmsched.solver.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Breach;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.bound.AloneBound;
import org.rmsched.solver.timed.bound.TimeIndexedBound;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyPlant;

class PlantSolvingTest {
  private static final List<String> GOALS =
      List.of(
          "makespan",
          "completion",
          "flow",
          "setups",
          "tardiness",
          "max_tardiness",
          "max_lateness",
          "late_jobs");
  private static final int PLANTS = Integer.getInteger("plants", 160);
  private static final int MOST_JOBS = 5;

  /** Each goal, and for every third plant a second one. */
  private static List<String> goals(int seed) {
    String second = GOALS.get(seed / GOALS.size() % GOALS.size());
    return Stream.of(GOALS.get(seed % GOALS.size()), second)
        .limit(seed % 3 == 0 ? 2 : 1)
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit"})
  void provesTheExhaustiveOptimum(String method) {
    int infeasible = 0;
    int paused = 0;
    for (int seed = 0; seed < PLANTS; seed++) {
      TinyPlant plant = new TinyPlant(seed, MOST_JOBS);
      String text = plant.text(goals(seed));
      Optional<List<Long>> optimum = plant.optimum(goals(seed));
      Result result =
          Models.solve(
              Models.problem(text),
              method,
              new Limits(120, 1 + seed % 2, seed, OptionalLong.empty()));
      assertEquals(optimum, TinyPlant.values(result), text);
      assertEquals(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), text);
      assertEquals(optimum.isEmpty(), !result.notes().isEmpty(), text);
      infeasible += optimum.isEmpty() ? 1 : 0;
      paused +=
          result.schedule().stream()
                  .flatMap(schedule -> schedule.slots().stream())
                  .anyMatch(slot -> slot.end() - slot.start() > slot.run())
              ? 1
              : 0;
    }
    assertTrue(infeasible > 5 && paused > 15, infeasible + " infeasible, " + paused + " paused");
  }

  @Test
  void theSearchFindsNearlyEveryOptimum() {
    int missed = 0;
    for (int seed = 0; seed < PLANTS; seed++) {
      TinyPlant plant = new TinyPlant(seed, MOST_JOBS);
      Result result =
          Models.solve(
              Models.problem(plant.text(goals(seed))), "search", Models.counted(3_000, 1, seed));
      missed += plant.optimum(goals(seed)).equals(TinyPlant.values(result)) ? 0 : 1;
    }
    assertTrue(missed <= PLANTS / 40, missed + " missed");
  }

  @Test
  void noBoundPassesTheExhaustiveOptimum() {
    int raised = 0;
    for (int seed = 0; seed < 3 * PLANTS; seed++) {
      TinyPlant plant = new TinyPlant(seed, MOST_JOBS + 1);
      List<String> goal = goals(seed).subList(0, 1);
      Run run = new Run(Models.problem(plant.text(goal)), "test", Models.counted(3_000, 1, seed));
      Dispatch.start(run);
      new AloneBound(run.problem()).raise(run);
      long alone = run.bound(0);
      TimeIndexedBound.raise(run, Budget.share(run, 1));
      raised += run.bound(0) > alone ? 1 : 0;
      plant
          .optimum(goal)
          .ifPresent(
              optimum ->
                  assertTrue(
                      run.result().value(run.result().lowerBound().orElseThrow()).doubleValue()
                          <= optimum.get(0),
                      plant.text(goal)));
    }
    assertTrue(raised > PLANTS / 2, raised + " raised");
  }

  @Test
  void aMakespanUnderOneCalendarIsAPlainProblem() throws IOException {
    StringBuilder plain = new StringBuilder("unit minutes\n");
    ShopWriter.write(
        RandomShops.uniform(3, 14, 1, RandomShops.PROCESSING, RandomShops.SETUP), plain);
    Problem problem =
        Models.problem(
            plain
                + "start 2026-03-02\ncalendar C { Mon..Sun 08:00..09:00 }\nmachine M1..M3 { calendar C }");
    long load =
        Models.solve(Models.problem(plain.toString()), "auto", Limits.of(60))
            .objective()
            .orElseThrow();
    Result result = Models.solve(problem, "auto", Limits.of(60));
    assertTrue(problem.isPlain());
    assertEquals(
        List.of(Status.OPTIMAL, (load - 1) / 60 * 1440 + 480 + (load - 1) % 60 + 1),
        List.of(result.status(), result.objective().orElseThrow()));
  }

  @Test
  void saysWhyAJobCanNeverFit() {
    Problem problem =
        Models.problem(
            "unit hours start 2026-03-02 calendar C { Mon..Fri 06:00..14:00 } machine Kiln { calendar C pauses no } job Tiles { time 12 }");
    Result result = Models.solve(problem, "auto", Limits.of(60));
    assertEquals(Status.INFEASIBLE, result.status());
    assertTrue(
        result
            .notes()
            .get(0)
            .startsWith(
                "Tiles can never fit. It takes 12 h on Kiln, besides its setup, and may not pause. The longest open stretch there is 8 h"),
        result.notes().toString());
    assertEquals(
        List.of("Tiles does not fit into the open time of Kiln."),
        Timetable.decode(problem, new int[][] {{0}}).breaches().stream()
            .map(Breach::message)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lpt", "assignment", "positional", "time"})
  void theThesissMethodsRefuseCalendars(String method) {
    Problem problem =
        Models.problem(
            "unit hours start 2026-03-02 calendar C { Mon 06:00..14:00 } machine M { calendar C } job J { time 1 }");
    assertEquals(
        "The method " + method + " cannot model calendars. The method auto can solve it.",
        assertThrows(Refusal.class, () -> Models.solve(problem, method, Limits.of(60)))
            .getMessage());
  }
}
