package org.rmsched.solver.timed.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rmsched.api.generate.RandomOrders;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.model.Goal;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.solver.timed.search.Solution;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyShop;

class MovesTest {
  private static Problem problem(int seed) {
    Goal goal = Models.goalWithoutPlan(seed);
    if (seed % 9 == 1) {
      String jobs =
          IntStream.range(0, 20)
              .mapToObj(
                  job ->
                      "job J"
                          + job
                          + " { time "
                          + (1 + job * 7 % 11)
                          + " due "
                          + job
                          + " release "
                          + job % 4 * 5
                          + " }\n")
              .collect(Collectors.joining());
      return Models.problem(
          "machines A, B, C  machine B { ready 9 }  minimize " + goal + "\n" + jobs);
    }
    if (seed % 3 > 0) {
      return Models.problem(new TinyShop(seed, List.of(goal.toString())).text());
    }
    Problem large =
        Problems.of(
            RandomOrders.of(1 + seed % 4, 40, 12, seed, RandomShops.PROCESSING, RandomShops.SETUP));
    Problem aimed = large.with(large.timing(), large.orders(), List.of(goal));
    return seed % 2 == 0 ? aimed : Models.fromMostOfAPlan(aimed);
  }

  /** One problem's lanes, with a second set that is timed from nothing for each comparison. */
  private static final class Bench {
    final Problem problem;
    final Costs costs;
    final Lanes lanes;
    final Rng random;
    final Scales scales;

    Bench(int seed) {
      problem = problem(seed);
      scales = Scales.of(problem);
      costs = new Costs(problem, scales);
      costs.reset(10);
      costs.add(problem.goals().get(0), 1, 20);
      costs.add(Goal.MOVES, 0.2, 0);
      costs.perBusyTick = 0.01;
      lanes = new Lanes(problem, costs);
      lanes.load(Dispatch.earliestDueDate(problem).sequences(problem));
      random = new Rng(seed, 0);
    }

    double cost(int[][] sequences) {
      Lanes fresh = new Lanes(problem, costs);
      fresh.load(sequences);
      return IntStream.range(0, fresh.machines())
          .mapToDouble(machine -> fresh.lane(machine).cost())
          .sum();
    }
  }

  @Test
  void eachMovesChangeEqualsAFullRecomputation() {
    Set<Class<?>> kept = new HashSet<>();
    for (int seed = 0; seed < 72; seed++) {
      Bench bench = new Bench(seed);
      Lanes lanes = bench.lanes;
      Neighbours neighbours = new Neighbours(bench.problem, lanes, bench.random);
      neighbours.refresh();
      MoveSelector moves =
          new MoveSelector(
              bench.problem, bench.scales, bench.costs, lanes, neighbours, bench.random);
      Incumbent incumbent = new Incumbent(bench.problem, bench.scales, lanes);
      for (int round = 0; round < 400; round++) {
        int[][] before = lanes.sequences();
        Move move = moves.next();
        double threshold = round % 2 * 5;
        if (move.attempt(lanes.drawJob(bench.random), threshold)) {
          kept.add(move.getClass());
          assertEquals(bench.cost(lanes.sequences()) - bench.cost(before), lanes.change, 1e-6);
          assertTrue(lanes.change <= threshold + 1e-6);
        } else {
          assertArrayEquals(before, lanes.sequences());
        }
        for (int job = 0; job < lanes.jobs(); job++) {
          assertEquals(job, lanes.laneOf(job).jobs[lanes.positionOf(job)]);
        }
        Schedule after = Timetable.decode(bench.problem, lanes.sequences());
        assertEquals(
            List.of(after.breaches().isEmpty(), after.value(bench.problem.goals().get(0))),
            List.of(incumbent.current()[0] == 0, incumbent.current()[1]));
        assertEquals(after.value(Goal.MOVES), incumbent.measure(Goal.MOVES));
      }
    }
    assertEquals(11, kept.size(), kept.toString());
  }

  @Test
  void noEstimateTurnsDownAnExchangeWithinTheThreshold() {
    for (int seed = 0; seed < 144; seed++) {
      Bench bench = new Bench(seed);
      for (int round = 0; round < 100; round++) {
        int[][] before = bench.lanes.sequences();
        Lane one = bench.lanes.lane(bench.random.below(before.length));
        Lane other = bench.lanes.lane(bench.random.below(before.length));
        int[] cuts = {0, 0, 0, 0};
        Arrays.setAll(cuts, cut -> bench.random.below((cut < 2 ? one : other).size + 1));
        Arrays.sort(cuts, 0, one == other ? 4 : 2);
        Arrays.sort(cuts, 2, 4);
        if (bench.lanes.exchange(one, cuts[0], cuts[1], other, cuts[2], cuts[3], 1e12)) {
          double change = bench.cost(bench.lanes.sequences()) - bench.cost(before);
          bench.lanes.load(before);
          assertTrue(
              bench.lanes.exchange(one, cuts[0], cuts[1], other, cuts[2], cuts[3], change + 1e-6),
              "seed " + seed);
        }
      }
    }
  }

  @Test
  void aTeamKeepsEveryJobOnceAndImproves() {
    Problem problem =
        Problems.of(RandomOrders.of(20, 900, 8, 1, RandomShops.PROCESSING, RandomShops.SETUP));
    Run run = new Run(problem, "test", Models.counted(100_000, 1, 1));
    int[][] start = Dispatch.start(run).sequences(problem);
    long first = run.best();
    Team team = new Team(start);
    List<Solution> found =
        IntStream.range(0, 3)
            .parallel()
            .mapToObj(
                thread -> {
                  Rng random = new Rng(1, thread);
                  Annealer annealer = new Annealer(run, start, random);
                  team.work(annealer, Cooling.between(0.03, 0.01), random, Budget.share(run, 1));
                  return annealer.best();
                })
            .toList();
    for (Solution solution : found) {
      Schedule schedule = Timetable.decode(problem, solution.sequences());
      assertEquals(List.of(), schedule.breaches());
      assertEquals(solution.values()[1], schedule.value(Goal.TARDINESS));
    }
    assertTrue(run.best() < first);
  }
}
