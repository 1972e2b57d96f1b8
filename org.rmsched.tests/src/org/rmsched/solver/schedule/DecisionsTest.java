package org.rmsched.solver.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.PlantedShop;
import org.rmsched.testing.TiedPlant;

class DecisionsTest {
  private static Schedule again(Problem problem, Schedule schedule) {
    return Timetable.decode(problem, Decisions.of(problem, schedule));
  }

  @Test
  void aPlantedPlanComesBackFromItsDecisions() {
    for (int seed = 0; seed < 35; seed++) {
      PlantedShop shop = new PlantedShop(seed, 60, 30, seed >= 20);
      Problem problem = Models.problem(shop.text());
      Schedule plan = shop.plan(problem);
      assertEquals(List.of(), plan.breaches(), shop.text());
      assertEquals(plan.rows(), again(problem, plan).rows(), shop.text());
      assertEquals(List.of(), GivenTimes.compacted(problem, plan).breaches(), shop.text());
    }
  }

  @Test
  void aScheduleWhoseJobsWaitOnPurposeComesBackFromItsDecisions() {
    int withHolds = 0;
    for (int seed = 0; seed < 400; seed++) {
      Problem problem = Models.problem(new TiedPlant(seed, seed >= 300).text());
      Random random = new Random(seed);
      long[] holds = random.longs(problem.jobs(), 0, 30).toArray();
      Schedule waiting =
          Timetable.decode(problem, Dispatch.earliestDueDate(problem).withHolds(holds));
      if (problem.isTied() && waiting.breaches().isEmpty()) {
        assertEquals(waiting.rows(), again(problem, waiting).rows(), "seed " + seed);
        withHolds += Decisions.of(problem, waiting).holds().length > 0 ? 1 : 0;
      }
    }
    assertTrue(withHolds > 50, withHolds + " with holds");
  }

  @Test
  void onlyAJobThatCouldStartEarlierIsHeld() {
    Problem problem = Models.problem("machines A, B  resources R  job X, Y, Z { time 1 needs R }");
    // Y has the tool first, X as soon as it is free, and Z 1 later than it could.
    Schedule given = GivenTimes.at(problem, new int[][] {{0}, {1, 2}}, new long[] {1, 0, 3});
    Decisions decisions = Decisions.of(problem, given);
    assertArrayEquals(new int[] {1, 0, 2}, decisions.order());
    assertArrayEquals(new long[] {0, 0, 3}, decisions.holds());
  }

  @Test
  void aWarmStartWithANewJobKeepsWhoHadTheToolFirst() {
    Problem problem =
        Models.problem(
            "machines A, B, C  resources R  job X { time 10 needs R on A }  job Y { time 10 needs R on B }  job New { time 3 on C }");
    Baseline plan =
        new Baseline(
            new int[][] {{0}, {1}, {}}, new long[] {10, 0, Ties.LOOSE}, List.of(), new BitSet(), 0);
    Schedule start = Timetable.decode(problem, Replanning.completed(problem, plan));
    assertArrayEquals(new long[] {10, 0, 0}, start.byJob(problem, Slot::start));
  }

  @Test
  void aNewJobGoesToAMachineThatIsOpen() {
    Problem problem =
        Models.problem(
            """
            unit hours  start 2026-03-02 00:00  calendar Late { Fri 00:00..24:00 }
            machine A { calendar Late }  machines B
            job Old { time 3 on B }  job New { time 1 due 10 }
            """);
    Baseline plan =
        new Baseline(new int[][] {{}, {0}}, new long[] {0, Ties.LOOSE}, List.of(), new BitSet(), 0);
    assertArrayEquals(
        new int[][] {{}, {0, 1}}, Replanning.completed(problem, plan).sequences(problem));
  }

  @Test
  void newJobsComeBeforeThePlannedOneThatIsAfterThem() {
    Problem problem =
        Models.problem(
            "machines A, B  job Pack { time 3 after Fill }  job Fill { time 5 after Mix }  job Mix { time 5 }");
    Baseline plan =
        new Baseline(
            new int[][] {{0}, {}},
            new long[] {0, Ties.LOOSE, Ties.LOOSE},
            List.of(),
            new BitSet(),
            0);
    Schedule start = Timetable.decode(problem, Replanning.completed(problem, plan));
    assertArrayEquals(new long[] {10, 5, 0}, start.byJob(problem, Slot::start));
  }
}
