package org.rmsched.solver.timed.bound;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.rmsched.api.generate.RandomOrders;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.model.Goal;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Exhaustive;
import org.rmsched.testing.FineShop;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyShop;

class TimeIndexedBoundTest {
  private static final List<Goal> TIMED =
      Arrays.stream(Goal.values()).filter(Goal::dependsOnEnds).toList();

  /** Shops with every rule, shops with huge ticks, and shops with many jobs of one family. */
  private static Problem problem(int seed) {
    Goal goal = TIMED.get(seed % TIMED.size());
    if (seed % 3 == 2) {
      Problem coarse =
          Problems.of(
              RandomOrders.of(
                  1 + seed % 2,
                  7,
                  2,
                  seed,
                  new RandomShops.Range(1, 12),
                  new RandomShops.Range(1, 9)));
      return coarse.with(coarse.timing(), coarse.orders(), List.of(goal));
    }
    return Models.problem(
        seed % 3 == 0
            ? new TinyShop(seed, List.of(goal.toString())).text()
            : FineShop.text(seed, goal.toString()));
  }

  /** A run with a poor schedule, so that a bound above the optimum is not simply cut off. */
  private static Run started(Problem problem) {
    Run run = new Run(problem, "test", Models.counted(20_000, 1, 1));
    run.offer(Dispatch.earliestDueDate(problem));
    new AloneBound(problem).raise(run);
    return run;
  }

  @Test
  void neverPassesTheExhaustiveOptimumAndOftenComesNear() {
    Map<Goal, Integer> near = new EnumMap<>(Goal.class);
    for (int seed = 0; seed < 420; seed++) {
      Problem problem = problem(seed);
      Run run = started(problem);
      if (run.schedule().isPresent()) {
        long optimum = Exhaustive.optimum(problem).orElseThrow();
        long before = run.bound(0);
        TimeIndexedBound.raise(run, Budget.share(run, 1));
        assertTrue(run.bound(0) <= optimum, "seed " + seed);
        near.merge(
            problem.goals().get(0),
            optimum - run.bound(0) < (optimum - before) / 4.0 ? 1 : 0,
            Integer::sum);
      }
    }
    TIMED.forEach(goal -> assertTrue(near.get(goal) >= 10, near.toString()));
  }

  @Test
  void holdsAtAnyUnitHorizonAndPricesNearTheBest() {
    int positive = 0;
    for (int seed = 0; seed < 840; seed++) {
      Problem problem = problem(seed);
      OptionalLong optimum = Exhaustive.optimum(problem);
      if (optimum.isEmpty()) {
        continue;
      }
      Random random = new Random(seed);
      Run run = started(problem);
      double time = Scales.of(problem).time();
      long unit = 1 + (long) (time * (random.nextBoolean() ? 0.02 : random.nextDouble()));
      RoundedProblem coarse =
          new RoundedProblem(
              problem,
              unit,
              (long) (time * (1 + random.nextInt(12))),
              IntStream.range(0, problem.jobs()).toArray(),
              seed % 4 > 0);
      boolean largest = problem.goals().get(0).isLargest();
      EndCosts costs = EndCosts.of(problem, optimum.getAsLong() - (long) time);
      double temperature = 0.02 * Scales.of(problem).of(problem.goals().get(0));
      double[] prices =
          new Ascent(new SmoothPaths(coarse, costs, 1), temperature, 1)
              .climb(EndWindows.of(costs), new double[problem.jobs()], 40, Budget.share(run, 1));
      // At the optimum itself, a largest value's deadlines can be kept at no cost.
      EndCosts proven = largest ? EndCosts.within(problem, optimum.getAsLong()) : costs;
      double bound =
          new ShortestPaths(coarse).bound(proven, EndWindows.of(proven), prices, run).orElseThrow();
      assertTrue(bound <= (largest ? 0 : optimum.getAsLong()), "seed " + seed);
      positive += bound > 0.5 * optimum.getAsLong() && !largest ? 1 : 0;
    }
    assertTrue(positive > 150, positive + " above half the optimum");
  }

  @Test
  void theSmoothGradientIsThatOfItsValue() {
    Problem problem =
        Problems.of(RandomOrders.of(3, 20, 3, 1, RandomShops.PROCESSING, RandomShops.SETUP));
    EndCosts costs = EndCosts.of(problem, 0);
    RoundedProblem coarse =
        new RoundedProblem(problem, 1, 700, IntStream.range(0, problem.jobs()).toArray(), true);
    SmoothPaths paths = new SmoothPaths(coarse, costs, 7);
    double[] prices = new Random(1).doubles(problem.jobs(), 0, 100).toArray();
    double[] gradient = new double[prices.length];
    double value = paths.evaluate(EndWindows.of(costs), prices, 40, gradient);
    for (int job = 0; job < prices.length; job++) {
      double[] moved = prices.clone();
      moved[job] += 0.1;
      double slope =
          (paths.evaluate(EndWindows.of(costs), moved, 40, new double[prices.length]) - value)
              / 0.1;
      assertEquals(slope, gradient[job], 0.02 * (1 + Math.abs(slope)));
    }
  }

  @Test
  void risesWithTheBudget() {
    Problem problem =
        Problems.of(RandomOrders.of(3, 24, 5, 2, RandomShops.PROCESSING, RandomShops.SETUP));
    long[] bounds =
        LongStream.of(10_000, 100_000, 1_000_000)
            .map(
                iterations -> {
                  Run run = new Run(problem, "test", Models.counted(iterations, 1, 1));
                  Dispatch.start(run);
                  new AloneBound(problem).raise(run);
                  TimeIndexedBound.raise(run, Budget.share(run, 1));
                  return run.bound(0);
                })
            .toArray();
    assertTrue(
        0 < bounds[0] && bounds[0] < bounds[1] && bounds[1] < bounds[2], Arrays.toString(bounds));
  }
}
