package org.rmsched.solver.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.solver.method.Limits;
import org.rmsched.solver.method.Rng;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Problem;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

class PlanTest {
  private static double load(Plan plan, int machine, int[] sequence) {
    double load = 0;
    int before = Problem.START;
    for (int job : sequence) {
      long setup = plan.tables.problem.setup(machine, before, job);
      load +=
          plan.tables.problem.processing(machine, job)
              + (setup == Problem.FORBIDDEN ? plan.tables.breach : setup);
      before = job;
    }
    return load;
  }

  private static double score(Plan plan, double target) {
    int[][] sequences = plan.sequences();
    return IntStream.range(0, sequences.length)
        .mapToDouble(
            machine -> {
              double load = load(plan, machine, sequences[machine]);
              return plan.score.weights[machine] * load + 3 * Math.max(0, load - target);
            })
        .sum();
  }

  private static Plan plan(Problem problem) {
    SearchTables tables = SearchTables.of(new Run(problem, "test", Limits.of(60))).orElseThrow();
    Plan plan = new Plan(tables, new Score(tables.weights));
    plan.load(tables.start);
    return plan;
  }

  @Test
  void eachMovesChangeEqualsAFullRecomputationAndUndoRestoresThePlan() {
    for (int seed = 0; seed < 120; seed++) {
      Problem problem =
          seed % 10 == 0 ? Models.uniform(4, 30, seed, 124) : new TinyModel(seed).problem();
      Plan plan = plan(problem);
      double target = Math.floor(plan.makespan() / 2);
      plan.score.target = target;
      plan.score.charge = 3;
      RuinRecreate move = new RuinRecreate(plan, new Rng(seed, 0));
      for (int round = 0; round < 200; round++) {
        int[][] before = plan.sequences();
        double score = score(plan, target);
        double threshold = round % 2 == 0 ? 1e18 : 0;
        if (move.move(threshold)) {
          assertEquals(score(plan, target) - score, plan.change(), 1e-4);
          assertTrue(plan.change() <= threshold + 1e-4);
          plan.commit();
        } else {
          plan.undo();
          assertArrayEquals(before, plan.sequences());
        }
        assertArrayEquals(
            IntStream.range(0, problem.jobs()).toArray(),
            Arrays.stream(plan.sequences()).flatMapToInt(Arrays::stream).sorted().toArray());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theInnerLoopAllocatesNothing(boolean tours) {
    Plan plan = plan(Models.uniform(5, 60, 1, 99));
    Walk move =
        tours
            ? new TransferChain(plan.tables, plan.score, new Rng(1, 0))
            : new RuinRecreate(plan, new Rng(1, 0));
    move.load(plan.tables.start);
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int round = 0; round < 100_000; round++) {
      move.attempt(10);
    }
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 100_000);
  }
}
