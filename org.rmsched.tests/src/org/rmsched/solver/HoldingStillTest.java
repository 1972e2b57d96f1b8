package org.rmsched.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.report.JsonReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.testing.Models;
import org.rmsched.testing.StagedPlant;
import org.rmsched.testing.TinyReplan;
import org.rmsched.testing.TinyReplan.Score;

/** The measure moves and the kept jobs, mostly against exhaustive search. */
class HoldingStillTest {
  private static final int SEEDS = 24;
  private static final long ITERATIONS = 4_000;

  private static final long PROOF_ITERATIONS = 100_000;

  /** Goals, with the values by which they rank a schedule. */
  private enum Aim {
    PRICED(
        "tardiness + 2 * moves",
        score -> new long[] {score.tardiness() + 2 * score.moves(), score.moves()}),
    LAST_TIES("makespan", score -> new long[] {score.makespan(), score.moves()}),
    FIRST("moves then tardiness", score -> new long[] {score.moves(), score.tardiness()});

    final String text;
    final Function<Score, long[]> rank;

    Aim(String text, Function<Score, long[]> rank) {
      this.text = text;
      this.rank = rank;
    }
  }

  private static Problem again(String model, String plan, long keep) throws BadInput {
    return Engine.replanning(
        Engine.load("shop.rms", model).validShop(),
        PlanFile.read("plan", plan),
        new Firmness(0, keep),
        note -> {});
  }

  private static long value(Result result, Goal goal) {
    return result
        .problem()
        .amounts()
        .number(goal, result.schedule().orElseThrow().value(goal))
        .longValueExact();
  }

  @ParameterizedTest
  @CsvSource({
    "auto, false",
    "auto, true",
    "search, false",
    "search, true",
    "circuit, false",
    "circuit, true"
  })
  void itFindsTheBestOfAllSchedules(String method, boolean isTied) throws BadInput {
    for (int seed = 0; seed < SEEDS; seed++) {
      TinyReplan shop = new TinyReplan(seed, isTied);
      Aim aim = Aim.values()[seed / 4 % Aim.values().length];
      int keep = new int[] {TinyReplan.NOTHING, 3, TinyReplan.NOTHING, TinyReplan.ALL}[seed % 4];
      long micros =
          keep == TinyReplan.ALL
              ? Firmness.KEEP_ALL
              : keep == TinyReplan.NOTHING ? Firmness.KEEP_NONE : keep * Micros.ONE;
      String context = "seed " + seed + ", keep " + keep + "\n" + shop.text(aim.text) + shop.plan();
      Result result =
          Models.solve(
              again(shop.text(aim.text), shop.plan(), micros),
              method,
              Models.counted(method.equals("search") ? ITERATIONS : PROOF_ITERATIONS, 1, seed));
      Set<Score> scores = shop.scores(keep);
      if (scores.isEmpty()) {
        assertTrue(
            result.schedule().isEmpty()
                && (method.equals("search") || result.status() == Status.INFEASIBLE),
            context);
        continue;
      }
      Score found =
          new Score(
              value(result, Goal.TARDINESS),
              value(result, Goal.MAKESPAN),
              value(result, Goal.MOVES));
      // Only a proof leaves time for the last ties where moves have a price.
      int levels = aim == Aim.PRICED && result.status() != Status.OPTIMAL ? 1 : 2;
      assertArrayEquals(
          Arrays.copyOf(scores.stream().map(aim.rank).min(Arrays::compare).orElseThrow(), levels),
          Arrays.copyOf(aim.rank.apply(found), levels),
          context);
      assertTrue(method.equals("search") || result.status() == Status.OPTIMAL, context);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aProvenPlanComesBackUnmoved(boolean isTied) throws BadInput {
    for (int seed = 0; seed < SEEDS / 4; seed++) {
      String model = new TinyReplan(seed, isTied).text("tardiness + 2 * moves");
      Result first =
          Models.solve(Models.problem(model), "auto", Models.counted(PROOF_ITERATIONS, 1, 1));
      assertEquals(Status.OPTIMAL, first.status());
      Result second =
          Models.solve(
              again(model.replace(" + 2 * moves", ""), JsonReport.text(first), Firmness.KEEP_NONE),
              "auto",
              Models.counted(PROOF_ITERATIONS, 1, 2));
      assertEquals(first.schedule().orElseThrow().rows(), second.schedule().orElseThrow().rows());
      assertEquals(
          first.value(first.objective().orElseThrow()),
          second.value(second.objective().orElseThrow()));
    }
  }

  @Test
  void withoutAPlanMovesLeaveTheProblemAsItIs() {
    assertTrue(
        Models.problem(Models.SMALL + "minimize 2 * makespan + 0.5 * moves then moves").isPlain());
    // J2 and J3 take 5 on A while J1 takes 4 on B.
    Result result =
        Models.solve(
            Models.problem(Models.SMALL + "minimize 2 * makespan + 0.5 * moves"),
            "auto",
            Models.counted(ITERATIONS, 1, 1));
    assertEquals(10, result.value(result.objective().orElseThrow()).intValueExact());
  }

  @ParameterizedTest
  @ValueSource(longs = {Firmness.KEEP_ALL, 600 * Micros.ONE})
  void keptJobsSlideUnderLongestWaitsAndCrews(long keep) throws BadInput {
    String model =
        new StagedPlant(1, 20, 3, 2, StagedPlant.Shape.FLOW, 0.8, "tardiness").textWithCrews(240);
    Limits limits = Models.counted(5 * ITERATIONS, 1, 1);
    Result monday =
        Models.solve(Models.problem(model + "job J58, J59, J60 { done yes }"), "search", limits);
    Result tuesday =
        Models.solve(
            again(model + "machine M3 { down 100..400 }", JsonReport.text(monday), keep),
            "search",
            limits);
    Schedule before = monday.schedule().orElseThrow();
    Schedule after = tuesday.schedule().orElseThrow();
    for (int machine = 0; machine < before.rows().size(); machine++) {
      List<Integer> kept =
          before.on(machine).stream()
              .filter(slot -> Micros.of(monday.problem().lengths().number(slot.start()), 0) < keep)
              .map(Slot::job)
              .toList();
      assertEquals(
          kept,
          after.on(machine).stream()
              .map(Slot::job)
              .filter(job -> keep != Firmness.KEEP_ALL || job < monday.problem().jobs())
              .limit(kept.size())
              .toList());
    }
  }
}
