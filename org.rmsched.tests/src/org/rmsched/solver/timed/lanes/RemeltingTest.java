package org.rmsched.solver.timed.lanes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.MonthOfOrders;

class RemeltingTest {
  @Test
  void itsPartsAddUpToABetterScheduleThatKeepsTheRules() {
    Problem problem = Models.problem(MonthOfOrders.text(150, 8, 1.1, false));
    Run run = new Run(problem, "test", Models.counted(100_000, 1, 1));
    assertTrue(Remelting.suits(problem, run.tuning()));
    Rng random = new Rng(1, 0);
    Annealer annealer = new Annealer(run, Dispatch.start(run).sequences(problem), random);
    long dispatched = run.best();
    Evolution evolution = new Evolution(problem, run.tuning(), annealer, random);
    Schedule found =
        Timetable.decode(
            problem, new Remelting(run).improve(annealer, evolution, random, Budget.share(run, 1)));
    assertEquals(List.of(), found.breaches());
    assertEquals(run.best(), found.value(Goal.TARDINESS));
    assertTrue(run.best() < 0.8 * dispatched, run.best() + " from " + dispatched);
  }
}
