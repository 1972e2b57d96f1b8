package org.rmsched.solver.schedule;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.testing.Models;

class CrewsTest {
  /** Hour 0 is Monday's 06:00. */
  private static final String PLANT =
      """
      unit hours  start 2026-03-02 06:00  families F
      calendar Early { Mon..Fri 06:00..14:00 }
      calendar Late { Mon..Fri 14:00..22:00 }
      resource Staff { count 4 during Early  count 2 during Late }
      resource Forks { count 2 }
      machine Line { calendar Early }
      machine Kiln { holds F }
      """;

  private static long[] starts(String rest, int[] line, int[] kiln) {
    Problem problem = Models.problem(PLANT + rest);
    Schedule schedule = Timetable.decode(problem, new int[][] {line, kiln});
    assertEquals(List.of(), schedule.breaches());
    return schedule.byJob(
        problem, slot -> problem.instants().number(slot.start()).longValueExact());
  }

  @Test
  void workBeginsWhereItHasTheCrewThroughout() {
    // From 12:00 it would run into the late shift, which is too small.
    assertArrayEquals(
        new long[] {24},
        starts("job A { time 3 release 6 run_needs 3 Staff }", new int[0], new int[] {0}));
  }

  @ParameterizedTest
  @CsvSource({"Staff, 8", "Forks, 26"})
  void onlyAResourceWithHoursIsGivenBackDuringAPause(String resource, long start) {
    String jobs =
        "job A { time 10 needs 2 %s }\njob B { time 4 release 8 needs 2 %1$s }".formatted(resource);

    assertArrayEquals(new long[] {0, start}, starts(jobs, new int[] {0}, new int[] {1}));
  }

  @ParameterizedTest
  @CsvSource({"2, 20", "1, 26"})
  void onlyASetupAboveTheThresholdTakesAny(int above, long start) {
    String rest =
        "setup by family { F: 2 }\nmachine Kiln { setup_needs Staff above "
            + above
            + " }\njob A { family F time 1 release 20 }";

    assertArrayEquals(new long[] {start}, starts(rest, new int[0], new int[] {0}));
  }

  @Test
  void aBreachSaysWhenThereComeToBeTooFew() {
    Problem problem =
        Models.problem(
            PLANT + "machine Kiln { run_needs 2 Staff }\njob A { time 3 run_needs Staff }");

    assertEquals(
        "[At Mon 2 Mar 14:00, A needs 3 Staff, but there are only 2 then.]",
        GivenTimes.at(problem, new int[][] {{}, {0}}, new long[] {6}).breaches().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      time 1 needs 3 Forks             | it needs 3 of Forks, but the count is 2. Raise the count, or take fewer.
      time 1 run_needs 5 Staff         | it needs 5 of Staff, but the count is never above 4. Raise the count
      time 9 run_needs 3 Staff on Kiln | On Kiln it needs 3 of Staff for 9 h (so many are there for at most 8 h at a time).
      """)
  void aJobThatCanNeverHaveItsCrewIsRefusedByName(String job, String note) {
    Result result =
        Models.solve(Models.problem(PLANT + "job Big { " + job + " }"), "search", Limits.of(60));

    assertEquals(Status.INFEASIBLE, result.status());
    assertTrue(
        result.notes().get(0).startsWith("Big can never fit")
            && result.notes().get(0).contains(note),
        result.notes().toString());
  }

  @Test
  void aJobThatIsTooLongForItsCrewOnOneMachinePausesOnAnother() {
    Result result =
        Models.solve(
            Models.problem(PLANT + "job Big { time 9 run_needs 3 Staff }"), "auto", Limits.of(60));

    assertEquals(
        List.of(Status.OPTIMAL, 25L), List.of(result.status(), result.objective().orElseThrow()));
  }
}
