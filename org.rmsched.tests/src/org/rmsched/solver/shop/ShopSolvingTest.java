package org.rmsched.solver.shop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.shop.Floor;
import org.rmsched.solver.bound.ShopBound;
import org.rmsched.solver.input.Problems;
import org.rmsched.solver.input.RandomOrders;
import org.rmsched.solver.input.RandomShops;
import org.rmsched.solver.method.Limits;
import org.rmsched.solver.method.Refusal;
import org.rmsched.solver.method.Rng;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Evaluator;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Result;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.model.Status;
import org.rmsched.solver.report.Figures;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyShop;

class ShopSolvingTest {
  private static final List<String> GOALS = Floor.GOALS;

  /** Each goal alone for the first seeds, and then each pair. */
  private static TinyShop shop(int seed) {
    String first = GOALS.get(seed % 8);
    String second = GOALS.get(seed / 8 % 8);
    return new TinyShop(
        seed, seed < 64 || first.equals(second) ? List.of(first) : List.of(first, second));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit"})
  void provesTheExhaustiveOptimumForEveryGoalAndPair(String method) {
    int infeasible = 0;
    for (int seed = 0; seed < 192; seed++) {
      TinyShop shop = shop(seed);
      Result result =
          Models.solve(
              Models.problem(shop.text()),
              method,
              new Limits(120, 1 + seed % 2, seed, OptionalLong.empty()));
      assertEquals(shop.optimum(), TinyShop.values(result), shop.text());
      assertEquals(
          shop.optimum().isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
          result.status(),
          shop.text());
      assertEquals(result.objective(), result.lowerBound(), shop.text());
      assertEquals(result.status() == Status.INFEASIBLE, !result.notes().isEmpty(), shop.text());
      infeasible += result.status() == Status.INFEASIBLE ? 1 : 0;
    }
    assertTrue(infeasible > 10, infeasible + " infeasible");
  }

  @Test
  void theSearchFindsNearlyEveryOptimum() {
    int missed = 0;
    for (int seed = 0; seed < 192; seed++) {
      TinyShop shop = shop(seed);
      Result result =
          Models.solve(Models.problem(shop.text()), "search", Models.counted(3_000, 1, seed));
      assertEquals(shop.optimum().isPresent(), result.schedule().isPresent(), shop.text());
      boolean best = shop.optimum().equals(TinyShop.values(result));
      assertTrue(best || result.status() == Status.FEASIBLE, shop.text());
      missed += best ? 0 : 1;
    }
    assertTrue(missed <= 4, missed + " missed");
  }

  @Test
  void noBoundPassesTheExhaustiveOptimum() {
    for (int seed = 0; seed < 1200; seed++) {
      TinyShop shop = new TinyShop(seed, List.of(GOALS.get(seed % 8)));
      Run run = new Run(Models.problem(shop.text()), "test", Limits.of(60));
      new ShopBound(run.problem()).raise(run);
      shop.optimum()
          .ifPresent(
              optimum ->
                  assertTrue(
                      4 * run.result().value(run.result().lowerBound().orElseThrow()).doubleValue()
                          <= optimum.get(0),
                      shop.text()));
    }
  }

  @Test
  void theDeadlinesThatItNamesConflictAndNoneIsSpare() {
    int conflicts = 0;
    for (int seed = 0; seed < 900; seed += 3) {
      TinyShop shop = new TinyShop(seed, List.of("makespan"));
      String note =
          shop.optimum().isPresent()
              ? ""
              : Models.solve(Models.problem(shop.text()), "auto", Limits.of(120)).notes().get(0);
      if (note.contains("deadline")) {
        Set<Integer> named =
            Pattern.compile("J(\\d)")
                .matcher(note)
                .results()
                .map(match -> Integer.parseInt(match.group(1)) - 1)
                .collect(Collectors.toSet());
        assertEquals(Optional.empty(), shop.optimum(named::contains), note + shop.text());
        if (named.size() > 1) {
          conflicts++;
          named.forEach(
              spare ->
                  assertTrue(
                      shop.optimum(job -> named.contains(job) && job != spare).isPresent(),
                      note + shop.text()));
        }
      }
    }
    assertTrue(conflicts > 3, conflicts + " conflicts");
  }

  @Test
  void saysWhyAJobCannotMeetItsDeadline() {
    Result result =
        Models.solve(
            Models.problem(
                "machine M { down 400..430 } job \"SO-7\" { time 90 release 350 deadline 480 }"),
            "auto",
            Limits.of(60));
    assertEquals(List.of("SO-7 cannot end before 520, but its deadline is 480."), result.notes());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lpt", "assignment", "positional", "time"})
  void theThesissMethodsRefuseWhatTheyCannotModelByName(String method) {
    Problem problem =
        Models.problem(
            "machine M { ready 1 down 4..5 } job J { time 9 release 3 deadline 48 } minimize flow");
    assertEquals(
        "The method "
            + method
            + " cannot model ready times or releases or down windows or deadlines or the goal flow. The method auto can solve it.",
        assertThrows(Refusal.class, () -> Models.solve(problem, method, Limits.of(60)))
            .getMessage());
    Problem plain =
        Models.problem(
            "families A machine M { speed 2 holds A } job J { time 9 family A due 1 on M } setup by family { A: 1 }");
    assertEquals("5.5", Figures.value(Models.solve(plain, method, Limits.of(60))));
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 70})
  void readyTimesStayOnThePlainPath(int jobs) throws IOException {
    StringBuilder text = new StringBuilder("machine M1 { ready 30000 } machine M2 { ready 40 }\n");
    ShopWriter.write(
        RandomShops.uniform(4, jobs, 1, RandomShops.PROCESSING, RandomShops.SETUP), text);
    Problem problem = Models.problem(text.toString());
    Result result = Models.solve(problem, "auto", Models.counted(100_000, 1, 1));
    assertTrue(problem.isPlain());
    assertEquals(List.of(), result.schedule().orElseThrow().on(0));
    assertTrue(result.gap().orElseThrow() < 10, Figures.summary(result));
  }

  @Test
  void eachMovesChangeEqualsAFullRecomputation() {
    for (int seed = 0; seed < 128; seed++) {
      Problem problem =
          seed % 16 == 0
              ? Problems.of(
                  RandomOrders.of(3, 40, 4, seed, RandomShops.PROCESSING, RandomShops.SETUP))
              : Models.problem(shop(seed).text());
      Prices prices = new Prices(problem);
      prices.set(new double[] {10, 1, 0.5}, new double[] {20, 20}, 0);
      Exchange plan = new Exchange(problem, prices, new Rng(seed, 0));
      plan.load(Dispatch.earliestDueDate(problem));
      ToDoubleFunction<Schedule> score =
          schedule ->
              IntStream.range(0, problem.machines())
                  .mapToDouble(
                      machine ->
                          IntStream.range(0, schedule.on(machine).size())
                              .mapToDouble(
                                  position -> {
                                    Schedule.Slot slot = schedule.on(machine).get(position);
                                    long setup =
                                        problem.setup(
                                            machine,
                                            position == 0
                                                ? Problem.START
                                                : schedule.on(machine).get(position - 1).job(),
                                            slot.job());
                                    return prices.of(
                                        slot.job(), setup, slot.end() - slot.start(), slot.end());
                                  })
                              .sum())
                  .sum();
      long[] values = new long[problem.goals().size() + 1];
      for (int round = 0; round < 200; round++) {
        double before = score.applyAsDouble(Evaluator.evaluate(problem, plan.sequences()));
        boolean moved = plan.attempt(round % 2 * 50);
        Schedule after = Evaluator.evaluate(problem, plan.sequences());
        assertEquals(moved ? plan.change : 0, score.applyAsDouble(after) - before, 1e-6);
        plan.values(values);
        assertEquals(
            List.of(after.breaches().isEmpty(), after.value(problem.goals().get(0))),
            List.of(values[0] == 0, values[1]));
      }
    }
  }

  @Test
  void beatsEarliestDueDateReproducibly() {
    Problem problem =
        Problems.of(RandomOrders.of(5, 60, 5, 1, RandomShops.PROCESSING, RandomShops.SETUP));
    Result result = Models.solve(problem, "auto", Models.counted(30_000, 2, 1));
    assertTrue(
        result.objective().orElseThrow()
            < Models.solve(problem, "edd", Limits.of(60)).objective().orElseThrow());
    assertArrayEquals(
        result.schedule().orElseThrow().sequences(),
        Models.solve(problem, "auto", Models.counted(30_000, 2, 1))
            .schedule()
            .orElseThrow()
            .sequences());
  }
}
