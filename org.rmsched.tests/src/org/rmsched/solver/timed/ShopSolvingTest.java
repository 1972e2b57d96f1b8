package org.rmsched.solver.timed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.generate.RandomOrders;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.model.Goal;
import org.rmsched.report.Figures;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.timed.bound.AloneBound;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyShop;

class ShopSolvingTest {
  private static final List<String> GOALS = Goal.words();

  private static final int SHOPS = 3 * GOALS.size() * GOALS.size();

  /** Each goal alone for the first seeds, and then each pair. */
  private static TinyShop shop(int seed) {
    String first = GOALS.get(seed % GOALS.size());
    String second = GOALS.get(seed / GOALS.size() % GOALS.size());
    return new TinyShop(
        seed,
        seed < GOALS.size() * GOALS.size() || first.equals(second)
            ? List.of(first)
            : List.of(first, second));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit"})
  void provesTheExhaustiveOptimumForEveryGoalAndPair(String method) {
    int infeasible = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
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
    for (int seed = 0; seed < SHOPS; seed++) {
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
    int compared = 0;
    for (int seed = 0; seed < 1200; seed++) {
      TinyShop shop = new TinyShop(seed, List.of(GOALS.get(seed % GOALS.size())));
      Run run = new Run(Models.problem(shop.text()), "test", Limits.of(60));
      new AloneBound(run.problem()).raise(run);
      Optional<List<Long>> optimum = shop.optimum();
      if (optimum.isPresent()) {
        double bound = run.result().value(run.result().lowerBound().orElseThrow()).doubleValue();
        assertTrue(4 * bound <= optimum.get().get(0), shop.text());
        compared++;
      }
    }
    assertTrue(compared > 900, compared + " compared");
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
  void usesEveryMachineThatIsReadyLate() {
    String jobs =
        IntStream.rangeClosed(1, 40)
            .mapToObj(
                job ->
                    "job J"
                        + job
                        + " { family F"
                        + job % 3
                        + " time "
                        + (20 + job * 37 % 70)
                        + " }\n")
            .collect(Collectors.joining());
    String shop =
        "machines M1..M10\nfamilies F0, F1, F2\nsetup by family { F0: 0 20 35 \n F1: 25 0 15 \n F2: 40 30 0 }\n"
            + jobs;
    // One machine is free from the start, so that no shift of the clock hides the others' wait.
    Problem problem = Models.problem(shop + "machine M2..M10 { ready 1000 }");
    Schedule schedule =
        Models.solve(problem, "search", Models.counted(30_000, 1, 1)).schedule().orElseThrow();
    assertTrue(IntStream.range(0, 10).noneMatch(machine -> schedule.on(machine).isEmpty()));
    assertTrue(schedule.makespan() < 1_150, schedule.makespan() + " is too long");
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
