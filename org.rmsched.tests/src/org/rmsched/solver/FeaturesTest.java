package org.rmsched.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.rmsched.solver.makespan.search.SearchTables;
import org.rmsched.solver.presolve.NormalForm;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.bound.TimeIndexedBound;
import org.rmsched.solver.timed.lanes.LaneSearch;
import org.rmsched.testing.Models;

/** What a bound, a reduction or an engine does with a feature that it does not list. */
class FeaturesTest {
  private static final Problem CHAIN =
      Models.problem(
          "machines A  job X { time 2 }  job Y { time 3 after X due 1 }  minimize tardiness");

  @Test
  void aReductionOrAnEngineRefusesIt() {
    Run run = new Run(CHAIN, "test", Models.counted(100, 1, 1));
    assertThrows(IllegalArgumentException.class, () -> new NormalForm(CHAIN));
    assertThrows(IllegalArgumentException.class, () -> SearchTables.of(run));
    assertThrows(
        IllegalArgumentException.class,
        () -> LaneSearch.searchAlone(run, new int[][] {{0, 1}}, Budget.share(run, 1)));
  }

  @Test
  void aBoundSaysNothing() {
    Run run = new Run(CHAIN, "test", Models.counted(10_000, 1, 1));
    run.offer(new int[][] {{0, 1}});
    run.raiseBound(0);
    TimeIndexedBound.raise(run, Budget.share(run, 1));
    assertEquals(0, run.bound());
  }
}
