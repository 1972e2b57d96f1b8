package org.rmsched.solver.makespan.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

class RowsTest {
  private static double load(Rows current, int machine, int[] sequence) {
    double load = 0;
    int before = Problem.START;
    for (int job : sequence) {
      long setup = current.tables.problem.setup(machine, before, job);
      load +=
          current.tables.problem.processing(machine, job)
              + (setup == Problem.FORBIDDEN ? current.tables.breach : setup);
      before = job;
    }
    return load;
  }

  private static double score(Rows current, double target) {
    int[][] sequences = current.sequences();
    return IntStream.range(0, sequences.length)
        .mapToDouble(
            machine -> {
              double load = load(current, machine, sequences[machine]);
              double work =
                  Math.max(0, load - current.tables.problem.setups(machine).leastInitial());
              return current.score.weights[machine] * work + 3 * Math.max(0, load - target);
            })
        .sum();
  }

  private static Rows current(Problem problem) {
    SearchTables tables = SearchTables.of(new Run(problem, "test", Limits.of(60))).orElseThrow();
    Rows current = new Rows(tables, new Score(tables));
    current.load(tables.start);
    return current;
  }

  /** Jobs in families, with setups that differ within them by up to the noise. */
  private static Problem families(int jobs, int families, int noise, long seed) {
    return families(jobs, families, noise, seed, 80, 0);
  }

  private static Problem families(
      int jobs, int families, int noise, long seed, int changeover, double forbidden) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("machines M1..M4\njobs J1..J" + jobs + "\nprocessing {");
    for (int machine = 1; machine <= 4; machine++) {
      text.append("\nM" + machine + ":");
      for (int job = 0; job < jobs; job++) {
        boolean barred = machine > 1 && random.nextDouble() < forbidden;
        text.append(barred ? " -" : " " + random.nextInt(100));
      }
    }
    text.append("\n}\nsetup {");
    for (int before = 0; before < jobs; before++) {
      text.append("\nJ" + (before + 1) + ":");
      for (int after = 0; after < jobs; after++) {
        int setup = random.nextInt(noise + 1) + ((before - after) % families == 0 ? 0 : changeover);
        text.append(random.nextDouble() < forbidden ? " -" : " " + setup);
      }
    }
    return Models.problem(text + "\n}\n");
  }

  @Test
  void eachMovesChangeEqualsAFullRecomputationAndUndoRestoresThePlan() {
    for (int seed = 0; seed < 120; seed++) {
      checkMoves(
          current(
              seed % 10 == 0 ? Models.uniform(4, 30, seed, 124) : new TinyModel(seed).problem()),
          seed);
    }
  }

  @Test
  void soDoesEachMoveOfBatches() {
    for (int seed = 0; seed < 60; seed++) {
      // The larger changeover is too much to be packed exactly.
      int changeover = seed % 3 == 0 ? 80_001 : 80;
      Rows current = current(families(24 + seed, 8, 5, seed, changeover, seed % 2 * 0.05));
      assertTrue(current.tables.suitsBatches);
      checkMoves(current, seed);
    }
    // These batches are longer than a move may take out.
    checkMoves(current(families(10 * BatchRuin.MOST_REMOVED, 2, 0, 2)), 2);
  }

  @Test
  void batchesAreMovedOnlyWhereSetupsMakeThem() {
    assertTrue(current(families(40, 6, 5, 1)).tables.suitsBatches);
    assertTrue(current(families(300, 2, 0, 2)).tables.suitsBatches);
    assertTrue(current(families(300, 100, 0, 3)).tables.suitsBatches);
    assertFalse(current(families(40, 1, 0, 4)).tables.suitsBatches);
    for (int seed = 0; seed < 20; seed++) {
      assertFalse(
          current(Models.uniform(10, 50, seed, seed % 2 == 0 ? 9 : 124)).tables.suitsBatches);
    }
  }

  private static void checkMoves(Rows current, int seed) {
    double target = Math.floor(current.makespan() / 2);
    current.score.target = target;
    current.score.charge = 3;
    RuinRecreate move = new RuinRecreate(current, new Rng(seed, 0));
    for (int round = 0; round < 200; round++) {
      int[][] before = current.sequences();
      double score = score(current, target);
      double threshold = round % 2 == 0 ? 1e18 : 0;
      if (move.move(threshold)) {
        assertEquals(score(current, target) - score, current.change(), 1e-4);
        assertTrue(current.change() <= threshold + 1e-4);
        current.commit();
      } else {
        current.undo();
        assertArrayEquals(before, current.sequences());
      }
      assertArrayEquals(
          IntStream.range(0, current.machineOf.length).toArray(),
          Arrays.stream(current.sequences()).flatMapToInt(Arrays::stream).sorted().toArray());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"strings", "batches", "tours"})
  void theInnerLoopAllocatesNothing(String moves) {
    Rows current =
        current(moves.equals("batches") ? families(60, 6, 5, 1) : Models.uniform(5, 60, 1, 99));
    Walk move =
        moves.equals("tours")
            ? new TransferChain(current.tables, current.score, new Rng(1, 0))
            : new RuinRecreate(current, new Rng(1, 0));
    move.load(current.tables.start);
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int round = 0; round < 100_000; round++) {
      move.attempt(10);
    }
    assertTrue(threads.getCurrentThreadAllocatedBytes() - before < 100_000);
  }
}
