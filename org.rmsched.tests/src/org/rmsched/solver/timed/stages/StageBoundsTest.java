package org.rmsched.solver.timed.stages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.solver.auto.TieBounds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyStages;

class StageBoundsTest {
  private static final int SHOPS = Integer.getInteger("shops", 150);

  /** The run's bound in the model's terms; the largest long if there is no schedule. */
  private static long bound(Run run) {
    Result result = run.result();
    return run.bound(0) == Run.NONE
        ? Long.MAX_VALUE
        : result.value(result.lowerBound().orElseThrow()).longValueExact();
  }

  /**
   * After the bounds of each job alone, after those of the stages' work, and after their shops'.
   */
  private static long[] bounds(String text) {
    Run run = new Run(Models.problem(text), "test", Models.counted(3_000, 1, 1));
    TieBounds bounds = new TieBounds(run);
    bounds.raiseQuickly();
    long alone = bound(run);
    bounds.raiseByStages();
    long byWork = bound(run);
    bounds.raise(Budget.share(run, 1), true);
    return new long[] {alone, byWork, bound(run)};
  }

  @ParameterizedTest
  @CsvSource({
    "makespan, 30, 1",
    "max_tardiness, 20, 0",
    "max_lateness, 20, 0",
    "tardiness, 1, 20",
    "completion, 1, 20",
    "flow, 1, 20",
    "late_jobs, 0, 5"
  })
  void noBoundPassesTheOptimumAndEachHelps(String goal, int helpedByWork, int helpedByShops) {
    int byWork = 0;
    int byShops = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      TinyStages shop = new TinyStages(seed, goal, false);
      long[] bounds = bounds(shop.text());
      assertTrue(
          bounds[2] <= shop.optimum().orElse(Long.MAX_VALUE),
          shop.text() + Arrays.toString(bounds));
      byWork += bounds[1] > bounds[0] ? 1 : 0;
      byShops += bounds[2] > bounds[1] ? 1 : 0;
    }
    assertTrue(byWork >= helpedByWork && byShops >= helpedByShops, byWork + " and " + byShops);
  }

  /** Four orders, each of 1 on the mixers, 10 on the two fillers and 2 on the packers. */
  private static String fourOrders(String last, String rest) {
    return "machines Mix1..Mix4, Fill1, Fill2, Pack1..Pack4\n"
        + IntStream.range(0, 4)
            .mapToObj(
                order ->
                    ("job M# { time 1 on Mix1..Mix4 weight 0 }  job F# { time 10 on Fill1, Fill2 after M# weight 0 }"
                            + "  job P# { time 2 on Pack1..Pack4 after F# "
                            + last
                            + " }\n")
                        .replace("#", "" + order))
            .collect(Collectors.joining())
        + rest;
  }

  @Test
  void aStagesWorkLiesBetweenItsHeadsAndItsTails() {
    // 1 before the fillers, 40 on the two of them, and 2 after.
    assertEquals(1 + 20 + 2, bounds(fourOrders("", ""))[1]);
  }

  @Test
  void theOrdersQueueAtTheirBottleneck() {
    // Two orders end at 13 and two at 23, which is 10 late for each of those.
    assertEquals(2 * 13 + 2 * 23, bounds(fourOrders("", "minimize completion"))[1]);
    assertEquals(20, bounds(fourOrders("due 13", "minimize tardiness"))[1]);
  }

  @Test
  void deadlinesThatLeaveAStageTooLittleTimeAreAProof() {
    assertEquals(Long.MAX_VALUE, bounds(fourOrders("deadline 22", ""))[1]);
    assertEquals(23, bounds(fourOrders("deadline 23", ""))[1]);
  }

  @Test
  void aStagesClosedHoursCount() {
    // From 01:00 the fillers have 7 hours on Monday, 8 on Tuesday and 5 on Wednesday, up to hour
    // 53.
    String shifts =
        "unit hours start 2026-03-02 00:00 calendar C { Mon..Fri 00:00..08:00 } machine Fill1, Fill2 { calendar C }";
    assertEquals(53 + 2, bounds(fourOrders("", shifts))[1]);
  }
}
