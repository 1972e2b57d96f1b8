package org.rmsched.solver.timed.tied;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Models;
import org.rmsched.testing.MonthOfOrders;
import org.rmsched.testing.TiedPlant;

class ActivityListTest {
  private static Problem problem(int seed) throws IOException {
    if (seed % 2 == 0) {
      return Models.problem(new TiedPlant(seed).text());
    }
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            MonthOfOrders.text(40, 4, 0.2, seed % 4 == 1)
                + "resources T0..T5  resource Crew { count "
                + (1 + seed % 3)
                + " }  machine M1..M3 { setup_needs Crew }\n");
    IntStream.rangeClosed(2, 40)
        .forEach(
            job ->
                text.append(
                    "job J"
                        + job
                        + " { needs T"
                        + random.nextInt(6)
                        + (job % 3 == 0 ? " after J" + random.nextInt(1, job) : "")
                        + " }\n"));
    return Models.problem(text.toString());
  }

  @Test
  void eachMovesTimesAndChangeEqualAFullRecomputation() throws IOException {
    int kept = 0;
    for (int seed = 0; seed < 24; seed++) {
      Problem problem = problem(seed);
      Scales scales = Scales.of(problem);
      Costs costs = new Costs(problem, scales);
      costs.reset(10);
      costs.add(Goal.COMPLETION, 1, 0);
      ActivityList list = new ActivityList(problem, scales, costs);
      list.load(Timetable.decode(problem, Dispatch.earliestDueDate(problem)), 0);
      ListMoves moves = new ListMoves(problem, scales, list, new Rng(seed, 0));
      for (int round = 0; round < 400; round++) {
        double before = list.cost();
        boolean isKept = moves.attempt(round % 2 * 5);
        kept += isKept ? 1 : 0;
        assertEquals(isKept ? list.change : 0, list.cost() - before, 1e-6);
        ActivityList.schedule(problem, list.order, list.machineOf)
            .slots()
            .forEach(slot -> assertEquals(slot.end(), list.endOf(slot.job())));
      }
    }
    assertTrue(kept > 1000, kept + " kept");
  }
}
