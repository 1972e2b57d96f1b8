package org.rmsched.solver.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.testing.Models;

class CheckerTest {
  private static final Problem PROBLEM =
      Models.problem(
          """
          machine A { ready 2  down 20..30 }  machine B {}
          job X { time 4  release 5  deadline 40 }  job Y { time 3  on A }
          setup { X: - 2  Y: - -  initial: 1 0 }
          """);
  private static final int X = 0;
  private static final int Y = 1;

  private static Slot onA(int job, long setup, long start, long end) {
    return new Slot(0, job, setup, end - start, start - setup, start, end);
  }

  static Stream<Arguments> faults() {
    Slot first = onA(X, 1, 5, 9);
    return Stream.of(
        Arguments.of(
            List.of(first),
            List.of(new Slot(1, Y, 0, 0, 0, 0, 0)),
            List.of(Y),
            "Y cannot run on B."),
        Arguments.of(
            List.of(onA(Y, 0, 2, 5), onA(X, 0, 5, 9)),
            List.of(),
            List.of(Y, X),
            "X cannot follow Y on A."),
        Arguments.of(
            List.of(first, onA(Y, 1, 11, 14)),
            List.of(),
            List.of(Y),
            "Y needs a setup of 2 directly before it."),
        Arguments.of(List.of(first, onA(Y, 2, 11, 13)), List.of(), List.of(Y), "Y takes 3, not 2."),
        Arguments.of(
            List.of(first, onA(Y, 2, 10, 13)),
            List.of(),
            List.of(X, Y),
            "Y begins at 8, but X runs until 9."),
        Arguments.of(
            List.of(onA(Y, 0, 1, 4)),
            List.of(new Slot(1, X, 1, 4, 4, 5, 9)),
            List.of(Y),
            "Y begins at 1, but A is not ready until 2."),
        Arguments.of(
            List.of(onA(X, 1, 4, 8), onA(Y, 2, 11, 14)),
            List.of(),
            List.of(X),
            "X starts at 4, but its release is 5."),
        Arguments.of(
            List.of(first, onA(Y, 2, 31, 34)),
            List.of(),
            List.of(Y),
            "Y or its setup runs while A is down."),
        Arguments.of(
            List.of(onA(X, 1, 37, 41), onA(Y, 2, 43, 46)),
            List.of(),
            List.of(X),
            "X ends at 41, but its deadline is 40."),
        Arguments.of(List.of(first), List.of(), List.of(Y), "Y is not scheduled."));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void eachRuleNamesTheJobsThatBreakIt(
      List<Slot> onA, List<Slot> onB, List<Integer> jobs, String message) {
    assertEquals(
        List.of(new Breach(jobs, message)), Checker.check(PROBLEM, List.of(onA, onB)).breaches());
  }

  @Test
  void aJobMayWaitAndIsScoredAsItStands() {
    Schedule schedule =
        Checker.check(PROBLEM, List.of(List.of(onA(X, 1, 6, 10), onA(Y, 2, 32, 35)), List.of()));
    assertEquals(List.of(), schedule.breaches());
    assertEquals(List.of(35L, 45L), List.of(schedule.makespan(), schedule.value(Goal.COMPLETION)));
  }
}
