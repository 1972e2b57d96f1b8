package org.rmsched.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.rmsched.model.text.NameOrder;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.testing.Models;

/** What a planner reads first, and looks for. */
class WordingTest {
  private static final Problem PROBLEM =
      Models.problem(
          """
          unit hours  families Red, Blue  attributes buyer  machines M
          job J10 { family Red  time 4  due 1  weight 5  buyer North }
          job J1 { family Blue  time 4  due 20  buyer South }
          changeover { family changes 2 }
          """);

  @Test
  void theHeadlineCountsEachLateJobOnce() {
    assertEquals(
        Optional.of("1 of 2 jobs late, by 3 h in all; 2 h of changeovers"),
        Figures.headline(PROBLEM, Timetable.decode(PROBLEM, new int[][] {{0, 1}})));
  }

  @Test
  void aSearchLooksInNamesFamiliesAndColumns() {
    assertEquals(
        List.of(List.of(1, 0), List.of(1), List.of(0), List.of()),
        Stream.of("J1", "blue", " orth ", " ")
            .map(text -> JobSearch.matches(PROBLEM, text))
            .toList());
  }

  @Test
  void namesSortByTheirNumbers() {
    assertEquals(
        List.of("a", "J2", "J10"), Stream.of("J10", "J2", "a").sorted(NameOrder.NATURAL).toList());
  }
}
