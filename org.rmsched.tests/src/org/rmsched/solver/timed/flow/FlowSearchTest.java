package org.rmsched.solver.timed.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyStages;

class FlowSearchTest {
  @Test
  void findsNearlyEveryOptimumOfTinyFlowShops() {
    int found = 0;
    int shops = 60;
    for (int seed = 0; seed < shops; seed++) {
      TinyStages tiny = new TinyStages(seed, "makespan", true);
      Problem problem = Models.problem(tiny.text());
      Run run = new Run(problem, "test", Models.counted(1_000, 1, 1));
      Schedule schedule =
          Timetable.decode(
              problem,
              FlowSearch.cool(
                  run, FlowShop.of(problem).orElseThrow(), new Rng(seed, 0), Budget.share(run, 1)));
      assertEquals(List.of(), schedule.breaches(), tiny.text());
      found +=
          problem.lengths().number(schedule.makespan()).longValueExact()
                  == tiny.optimum().orElseThrow()
              ? 1
              : 0;
    }
    assertTrue(found >= shops - 2, found + " found");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      minimize makespan then completion | true
      minimize completion | false
      machine A2 { speed 2 } | false
      job X2 { lag 1 } | false
      job Y1 { release 1 } | false
      job Z { time 1 on B after X1 } | false
      job Z { time 1 on A1, A2 after X2 } | false
      job Z { time 1 on A1 } | false
      job Z { time 1 on B } | true
      """)
  void onlyChainsThroughIdenticalMachinesAreAFlowShop(String more, boolean isOne) {
    Problem problem =
        Models.problem(
            "machines A1, A2, B  job X1, Y1 { time 2 on A1, A2 }  job X2 { time 3 on B after X1 }  job Y2 { time 5 on B after Y1 }  "
                + more);
    assertEquals(isOne, FlowShop.of(problem).isPresent());
  }
}
