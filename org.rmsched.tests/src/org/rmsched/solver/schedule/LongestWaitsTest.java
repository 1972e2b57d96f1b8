package org.rmsched.solver.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.testing.Models;
import org.rmsched.testing.StagedPlant;

class LongestWaitsTest {
  private static final String TWO_BATCHES =
      """
      machines Mixer, Filler
      job MixA { time 2 on Mixer }
      job FillA { time 10 on Filler  after MixA  max_lag 3 }
      job MixB { time 2 on Mixer }
      job FillB { time 10 on Filler  after MixB  max_lag 3 }
      """;

  private static List<String> messages(Schedule schedule) {
    return schedule.breaches().stream().map(Breach::message).toList();
  }

  @Test
  void aWaitThatIsTooLongIsNamed() {
    Schedule given =
        GivenTimes.at(
            Models.problem(TWO_BATCHES), new int[][] {{0, 2}, {1, 3}}, new long[] {0, 2, 6, 12});

    assertEquals(
        List.of("FillB starts at 12, which is 4 after the end of MixB, but it may wait only 3."),
        messages(given));
  }

  @Test
  void bareSequencesHoldAStepBackNoLongerThanItMust() {
    Problem problem = Models.problem(TWO_BATCHES);

    Schedule schedule = Timetable.decode(problem, new int[][] {{0, 2}, {1, 3}});

    // The filler is free at 12, so MixB may end no earlier than 9.
    assertArrayEquals(new long[] {0, 2, 7, 12}, schedule.byJob(problem, Slot::start));
    assertArrayEquals(new long[] {0, 0, 7, 0}, Decisions.of(problem, schedule).holds());
  }

  @Test
  void sequencesThatNoHoldCanMendStayEarlyAndBreakTheRule() {
    Problem problem = Models.problem(TWO_BATCHES);

    Schedule schedule = Timetable.decode(problem, new int[][] {{0, 2}, {3, 1}});

    assertArrayEquals(new long[] {0, 14, 2, 4}, schedule.byJob(problem, Slot::start));
    assertEquals(1, schedule.breaches().size());
  }

  @Test
  void theSequencesOfAValidPlanFindTheirHoldsAgain() {
    for (int seed = 0; seed < 9; seed++) {
      String text =
          new StagedPlant(seed, 25, 3, 2, StagedPlant.Shape.values()[seed % 3], 0.6, "tardiness")
              .textWithCrews(120)
              .replaceAll("run_needs.*}", "}");
      Problem problem = Models.problem(text);
      Schedule plan =
          Models.solve(problem, "search", Models.counted(2_000, 1, seed)).schedule().orElseThrow();

      Schedule again = Timetable.decode(problem, plan.sequences());

      assertEquals(List.of(), again.breaches(), "seed " + seed);
      assertTrue(again.value(Goal.COMPLETION) <= plan.value(Goal.COMPLETION), "seed " + seed);
    }
  }

  @Test
  void newOrdersComeIntoAPlanWithoutMakingAnyWaitTooLong() {
    for (int seed = 0; seed < 8; seed++) {
      Problem problem =
          Models.problem(
              new StagedPlant(
                      seed, 25, 3, 2, StagedPlant.Shape.values()[seed % 2], 0.6, "tardiness")
                  .textWithCrews(120)
                  .replaceAll("(?s)setup M.*?}", ""));
      Schedule plan =
          Models.solve(problem, "search", Models.counted(2_000, 1, seed)).schedule().orElseThrow();
      int[][] old =
          Arrays.stream(plan.sequences())
              .map(row -> Arrays.stream(row).filter(job -> job / 3 % 4 > 0).toArray())
              .toArray(int[][]::new);

      Schedule start =
          Timetable.decode(
              problem,
              Replanning.completed(
                  problem,
                  new Baseline(old, plan.byJob(problem, Slot::start), List.of(), new BitSet(), 0)));

      assertEquals(List.of(), start.breaches(), "seed " + seed);
    }
  }

  @Test
  void aConflictNamesTheWait() {
    Problem problem = Models.problem(TWO_BATCHES + "job MixA { at 0 }\njob MixB { deadline 8 }");

    assertEquals(
        List.of(
            "These cannot all be kept: MixB by 8; MixA at 0; FillA after MixA; FillB after MixB; FillA with a wait of at most 3; FillB with a wait of at most 3. Without any one of them, the others here could be."),
        Models.solve(problem, "auto", Limits.of(60)).notes());
  }

  @Test
  void aLagAboveTheLongestWaitIsRefusedAtOnce() {
    Result result =
        Models.solve(Models.problem(TWO_BATCHES + "job FillB { lag 4 }"), "search", Limits.of(60));

    assertEquals(Status.INFEASIBLE, result.status());
    assertEquals(
        List.of(
            "FillB must wait at least 4, but may wait only 3. Lower its lag, or raise its max_lag."),
        result.notes());
  }
}
