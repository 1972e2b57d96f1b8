package org.rmsched.solver.makespan.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rmsched.solver.makespan.exact.SubsetSolver;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;
import org.rmsched.testing.TinyModel.Setups;
import org.rmsched.testing.TinyShop;

class BatchBoundTest {
  private static Run run(Problem problem) {
    return new Run(problem, "test", Models.counted(1_000_000, 1, 1));
  }

  private static Batches[] batches(Problem problem) {
    return IntStream.range(0, problem.machines())
        .mapToObj(machine -> new Batches(problem.setups(machine), problem.jobs()))
        .toArray(Batches[]::new);
  }

  private static BatchPrices raise(Run run) {
    run.raiseBound(SimpleBound.of(run.problem()));
    return BatchBound.raise(
        run, batches(run.problem()), Speeds.of(run.problem()), Budget.share(run, 1));
  }

  /** The most by which a setup exceeds what its batches account for, which is never more. */
  private static long unexplained(Problem problem, String text) {
    Batches[] batches = batches(problem);
    long most = 0;
    for (int machine = 0; machine < batches.length; machine++) {
      for (int before = 0; before < problem.jobs(); before++) {
        for (int after = 0; after < problem.jobs(); after++) {
          long setup = problem.setup(machine, before, after);
          if (before != after && setup != Problem.FORBIDDEN) {
            long rest = setup - batches[machine].between(before, after);
            assertTrue(rest >= 0, text);
            most = Math.max(most, rest);
          }
        }
      }
    }
    return most;
  }

  @ParameterizedTest
  @EnumSource(Setups.class)
  void theBoundNeverPassesTheExhaustiveOptimum(Setups pattern) {
    int raised = 0;
    for (int seed = 0; seed < 300; seed++) {
      TinyModel model = new TinyModel(seed, 7, pattern);
      Problem problem = model.problem();
      unexplained(problem, model.text());
      Run run = run(problem);
      raise(run);
      assertTrue(run.bound() <= model.optimum(problem), model.text());
      raised += run.bound() > SimpleBound.of(problem) ? 1 : 0;
    }
    assertTrue(raised > 50, raised + " raised");
  }

  @Test
  void feesForEnteringAFamilyAreFoundInFull() {
    for (int seed = 0; seed < 200; seed++) {
      TinyModel model = new TinyModel(seed, 7, Setups.FEES);
      assertEquals(0, unexplained(model.problem(), model.text()), model.text());
    }
  }

  /** Their tables have a row for each family, even for one without jobs. */
  @Test
  void itHoldsForNamedFamilies() {
    for (int seed = 0; seed < 200; seed++) {
      String text = new TinyShop(seed, List.of("makespan")).text();
      Problem problem = Relaxations.plain(Models.problem(text));
      unexplained(problem, text);
      Run bounded = run(problem);
      raise(bounded);
      Run exact = run(problem);
      SubsetSolver.solve(exact);
      assertTrue(bounded.bound() <= exact.best(), text);
    }
  }

  @ParameterizedTest
  @EnumSource(Setups.class)
  void theCandidatesHoldAnOptimalSchedule(Setups pattern) {
    int dropped = 0;
    for (int seed = 0; seed < 200; seed++) {
      TinyModel model = new TinyModel(seed, 7, pattern);
      Problem problem = model.problem();
      Run run = run(problem);
      BatchPrices prices = raise(run);
      SubsetSolver.solve(run);
      int[][] sequences = run.schedule().map(Schedule::sequences).orElse(new int[0][]);
      for (int machine = 0; machine < sequences.length; machine++) {
        List<Integer> candidates =
            Arrays.stream(prices.jobsWithin(machine, run.best())).boxed().toList();
        assertTrue(Arrays.stream(sequences[machine]).allMatch(candidates::contains), model.text());
        dropped += problem.jobsFor(machine).length - candidates.size();
      }
    }
    assertTrue(dropped > 200, dropped + " dropped");
  }

  @Test
  void freeSetupsAreLeftToTheOtherBounds() {
    Run run = run(Models.uniform(3, 90, 1, 99));
    assertTrue(Batches.of(run.problem(), Budget.share(run, 1)).isEmpty());
  }
}
