package org.rmsched.solver.timed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.solver.auto.TieBounds;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Status;
import org.rmsched.testing.Models;
import org.rmsched.testing.TiedPlant;
import org.rmsched.testing.TinyShop;

class TiedSolvingTest {
  private static final int PLANTS = Integer.getInteger("plants", 180);
  private static final Map<Integer, Optional<List<Long>>> OPTIMA = new ConcurrentHashMap<>();

  /** A third of them have amounts, crews with hours and longest waits, on one thread and on two. */
  private static TiedPlant plant(int seed) {
    return new TiedPlant(seed, seed % 3 == 2);
  }

  private static Optional<List<Long>> optimum(int seed) {
    return OPTIMA.computeIfAbsent(seed, key -> plant(seed).optimum());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit"})
  void provesTheOptimumOverAllStartTimes(String method) {
    int infeasible = 0;
    for (int seed = 0; seed < PLANTS; seed++) {
      String text = plant(seed).text();
      Result result =
          Models.solve(
              Models.problem(text),
              method,
              new Limits(120, 1 + seed % 2, seed, OptionalLong.empty()));
      assertEquals(optimum(seed), TinyShop.values(result), text);
      assertEquals(
          optimum(seed).isPresent() ? Status.OPTIMAL : Status.INFEASIBLE, result.status(), text);
      assertEquals(optimum(seed).isEmpty(), !result.notes().isEmpty(), text + result.notes());
      infeasible += optimum(seed).isEmpty() ? 1 : 0;
    }
    assertTrue(infeasible > 5 && infeasible < PLANTS / 2, infeasible + " infeasible");
  }

  @Test
  void theSearchFindsNearlyEveryOptimum() {
    long missed =
        IntStream.range(0, PLANTS)
            .filter(
                seed ->
                    !optimum(seed)
                        .equals(
                            TinyShop.values(
                                Models.solve(
                                    Models.problem(plant(seed).text()),
                                    "search",
                                    Models.counted(3_000, 1, seed)))))
            .count();
    assertTrue(missed <= PLANTS / 20, missed + " missed");
  }

  @Test
  void noBoundPassesTheOptimumWithoutCpSat() {
    for (int seed = 0; seed < PLANTS; seed++) {
      Run run = new Run(Models.problem(plant(seed).text()), "test", Models.counted(3_000, 1, 1));
      TieBounds bounds = new TieBounds(run);
      bounds.raiseQuickly();
      bounds.raiseByStages();
      bounds.raise(Budget.share(run, 1), true);
      optimum(seed)
          .ifPresent(
              best ->
                  assertTrue(
                      4 * run.result().value(run.result().lowerBound().orElseThrow()).doubleValue()
                          <= best.get(0)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      resources R job J1..J30 { time 10 needs R } | 300
      resources R job J1..J30 { time 10 needs R } minimize completion | 4650
      job J1..J29 { time 1 } job K1 { time 100 } job K2 { time 100 after K1 lag 5 } | 205
      resource R { count 2 } machine M1..M5 { setup_needs R holds F } families F job J1..J30 { time 1 family F } setup by family { F: 10 } | 151
      """)
  void eachResourcesAndEachChainsOwnWorkIsABound(String model, long optimum) {
    Result result =
        Models.solve(
            Models.problem("machines M1..M5 " + model), "auto", Models.counted(20_000, 1, 1));
    assertEquals(
        List.of(Status.OPTIMAL, optimum),
        List.of(result.status(), result.value(result.objective().orElseThrow()).longValueExact()));
  }

  @Test
  void namesTheRulesThatConflict() {
    Result result =
        Models.solve(
            Models.problem(
                """
        machines A, B  resources Mould, Spare
        job Body { time 10  needs Mould }  job Lid { time 10  after Body  deadline 25 }  job Rush { time 10  needs Mould  at 0 }  job Other { time 1  needs Spare  deadline 99 }
        """),
            "auto",
            Limits.of(60));
    assertEquals(
        List.of(
            "These cannot all be kept: Lid by 25; Rush at 0; Lid after Body; only 1 of Mould. Without any one of them, the others here could be."),
        result.notes());
  }

  @Test
  void theThesissMethodsRefuseTiesByName() {
    Problem problem =
        Models.problem(
            "resources R machines M job A { time 1 needs R at 1 } job B { time 1 after A } minimize makespan + cost");
    assertEquals(
        "The method lpt cannot model resources or jobs after others or fixed starts or sums of measures or costs. The method auto can solve it.",
        assertThrows(Refusal.class, () -> Models.solve(problem, "lpt", Limits.of(60)))
            .getMessage());
  }
}
