package org.rmsched.solver.makespan.search;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.model.Micros;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.makespan.exact.SubsetLoads;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.testing.Models;

class ToursTest {
  private static SearchTables tables(Problem problem) {
    return SearchTables.of(new Run(problem, "test", Limits.of(60))).orElseThrow();
  }

  private static double score(Score score, Schedule schedule) {
    return IntStream.range(0, score.weights.length)
        .mapToDouble(machine -> score.of(machine, schedule.end(machine)))
        .sum();
  }

  @Test
  void eachChainsLoadsEqualAFullRecomputationAndStayWithinTheThreshold() {
    int accepted = 0;
    for (int seed = 0; seed < 30; seed++) {
      Problem problem =
          Problems.of(
              RandomShops.uniform(
                  2 + seed % 4,
                  3 + seed,
                  seed,
                  new RandomShops.Range(0, 30),
                  new RandomShops.Range(0, seed % 2 == 0 ? 3 : 99)));
      SearchTables tables = tables(problem);
      Score score = new Score(tables);
      score.target = 100;
      score.charge = 2;
      TransferChain chain = new TransferChain(tables, score, new Rng(seed, 0));
      chain.load(tables.start);
      for (int round = 0; round < 600; round++) {
        double threshold = round % 3 * 60;
        double before = score(score, Timetable.decode(problem, chain.sequences()));
        boolean moved = chain.attempt(threshold);
        Schedule after = Timetable.decode(problem, chain.sequences());
        assertEquals(List.of(), after.breaches());
        assertArrayEquals(
            IntStream.range(0, problem.machines()).mapToDouble(after::end).toArray(),
            chain.loads());
        assertTrue(
            moved
                ? score(score, after) - before <= threshold + 1e-6
                : score(score, after) == before);
        accepted += moved ? 1 : 0;
      }
    }
    assertTrue(accepted > 1000, accepted + " accepted");
  }

  @Test
  void theTourSolverFindsTheBestOrderAsJobsComeAndGo() {
    for (int seed = 0; seed < 40; seed++) {
      Problem problem =
          Problems.of(
              RandomShops.uniform(
                  1,
                  9,
                  seed,
                  new RandomShops.Range(1, 1),
                  new RandomShops.Range(0, seed % 2 == 0 ? 4 : 124)));
      SubsetLoads exact = new SubsetLoads(problem, 0, problem.jobsFor(0));
      CycleCover cover = new CycleCover();
      cover.clear(tables(problem).setups[0]);
      TourSolver solver = new TourSolver(9);
      Random random = new Random(seed);
      int set = 0;
      for (int round = 0; round < 100; round++) {
        int job = random.nextInt(9);
        if ((set >> job & 1) == 1) {
          cover.remove(job);
        } else {
          cover.add(job, job);
        }
        set ^= 1 << job;
        assertTrue(solver.complete(cover, 1 << 20));
        long setups = exact.load(set) - Integer.bitCount(set);
        assertTrue(cover.value <= setups);
        assertEquals(setups, solver.solveAnyway(cover, 100_000));
      }
    }
  }

  @Test
  void toursAreChosenForManyJobsWithAsymmetricSetupsOnly() {
    assertTrue(tables(Models.uniform(4, 60, 1, 99)).suitsTours);
    assertFalse(tables(Models.uniform(20, 60, 1, 99)).suitsTours);
    Shop families = RandomShops.uniform(4, 60, 1, RandomShops.PROCESSING, RandomShops.SETUP);
    families
        .getSetups()
        .forEach(
            table ->
                Arrays.setAll(
                    Times.microsOf(table.getBetween()),
                    at -> at / 60 % 5 == at % 5 ? 0 : 30 * Micros.ONE));
    assertFalse(tables(Problems.of(families)).suitsTours);
  }
}
