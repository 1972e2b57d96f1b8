package org.rmsched.solver.makespan.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Run;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

class GreedyTest {
  @Test
  void eachJobIsOnceOnAMachineThatCanRunIt() {
    for (int seed = 0; seed < 300; seed++) {
      TinyModel model = new TinyModel(seed, 7);
      Problem problem = model.problem();
      double[] speeds = Speeds.of(problem);
      for (int[][] sequences :
          List.of(Greedy.byInsertion(problem, speeds), Greedy.byAssignment(problem, speeds))) {
        assertArrayEquals(
            IntStream.range(0, problem.jobs()).toArray(),
            Arrays.stream(sequences).flatMapToInt(Arrays::stream).sorted().toArray(),
            model.text());
        for (int machine = 0; machine < sequences.length; machine++) {
          for (int job : sequences[machine]) {
            assertTrue(problem.canRun(machine, job), model.text());
          }
        }
      }
    }
  }

  @Test
  void theFirstScheduleTakesLessThanHalfOfTheThesisHeuristics() {
    for (Problem problem : List.of(Models.uniform(20, 100, 1, 99), Models.uniform(4, 300, 1, 99))) {
      Run run = new Run(problem, "test", Models.counted(1, 1, 1));
      SearchTables.of(run);
      long lpt = Models.solve(problem, "lpt", run.limits()).objective().orElseThrow();
      assertTrue(2 * run.best() < lpt, run.best() + " against " + lpt);
    }
  }
}
