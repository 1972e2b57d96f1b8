package org.rmsched.solver.thesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.testing.Models;

class ThesisTest {
  private static Problem instance(int jobs) {
    return Models.problem(Models.example("thesis-" + jobs + ".rms"));
  }

  @ParameterizedTest
  @CsvSource({"10,10,7,26", "15,14,8,34", "20,18,11,44", "25,19,13,48"})
  void theFourInstancesHaveTheirKnownValues(
      int jobs, long optimum, long withoutSetups, long heuristic) {
    Problem problem = instance(jobs);
    Result auto = Models.solve(problem, "auto", Limits.of(120));
    assertEquals(
        List.of(Status.OPTIMAL, optimum), List.of(auto.status(), auto.objective().orElseThrow()));
    Result assignment = Models.solve(problem, "assignment", Limits.of(120));
    assertEquals(
        List.of(Status.FEASIBLE, withoutSetups),
        List.of(assignment.status(), assignment.lowerBound().orElseThrow()));
    assertEquals(
        OptionalLong.of(heuristic), Models.solve(problem, "lpt", Limits.of(120)).objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"positional", "time", "circuit"})
  void eachExactModelProvesTheFirstInstance(String method) {
    Result result = Models.solve(instance(10), method, Limits.of(120));
    assertEquals(
        List.of(Status.OPTIMAL, 10L), List.of(result.status(), result.objective().orElseThrow()));
  }

  @Test
  void theWorkedExampleEndsWithLoads14And19() {
    Problem problem = Models.problem(Models.example("thesis-example.rms"));
    Schedule schedule =
        Timetable.decode(problem, LptMethod.dispatch(problem, List.of(2, 3, 0, 1)).orElseThrow());
    assertEquals(List.of(14L, 19L), List.of(schedule.end(0), schedule.end(1)));
  }

  @Test
  void positionalHasRoomForAllJobsOnOneMachine() {
    Problem problem =
        Models.problem(
            "machines A, B jobs J1..J8 processing { A: 1 1 1 1 1 1 1 1  B: 9 9 9 9 9 9 9 9 }");
    assertEquals(
        OptionalLong.of(8), Models.solve(problem, "positional", Limits.of(120)).objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"time", "circuit"})
  void aCycleThatTakesNoTimeIsNoSchedule(String method) {
    Problem problem =
        Models.problem(
            "machines M jobs A, B, C processing { M: 0 0 1 } setup { A: - 0 5  B: 0 - 5  C: 5 5 - }");
    assertEquals(OptionalLong.of(6), Models.solve(problem, method, Limits.of(120)).lowerBound());
  }
}
