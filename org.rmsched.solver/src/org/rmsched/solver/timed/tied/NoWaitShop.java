package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Decisions;

/**
 * A flow shop with one machine on each stage, whose waits are fixed, for the makespan. No order can
 * pass another, and the time from one's start to the next one's depends on those two alone. So the
 * orders are the stops of a tour.
 */
record NoWaitShop(ShopTables tables) implements TourShop {
  /** The features under which that holds. */
  private static final Set<Feature> FEATURES =
      Set.of(Feature.PRECEDENCE, Feature.MAX_LAG, Feature.GOAL);

  static boolean suits(ShopTables tables) {
    int[] route =
        Arrays.stream(tables.orders[0]).map(step -> tables.machinesFor[step][0]).toArray();
    return tables.problem.isWithin(FEATURES)
        && tables.hasMaxLags
        && tables.problem.goals().get(0) == Goal.MAKESPAN
        && tables.orders.length <= MOST_STOPS
        && Arrays.stream(route).distinct().count() == route.length
        && Arrays.stream(tables.orders).allMatch(steps -> follows(tables, steps, route));
  }

  private static boolean follows(ShopTables tables, int[] steps, int[] route) {
    return steps.length == route.length
        && tables.after[steps[0]].length == 0
        && IntStream.range(0, steps.length)
            .allMatch(
                stage -> Arrays.equals(tables.machinesFor[steps[stage]], new int[] {route[stage]}))
        && IntStream.range(1, steps.length)
            .allMatch(
                stage ->
                    Arrays.equals(tables.after[steps[stage]], new int[] {steps[stage - 1]})
                        && tables.lags[steps[stage]] == tables.maxLags[steps[stage]]);
  }

  @Override
  public long[][] distances() {
    int count = tables.orders.length;
    long[][] starts = Arrays.stream(tables.orders).map(this::starts).toArray(long[][]::new);
    long[][] distances = new long[count + 1][count + 1];
    for (int order = 0; order < count; order++) {
      int last = starts[order].length - 1;
      distances[order][count] = starts[order][last] + tables.chains.run(tables.orders[order][last]);
      for (int before = 0; before <= count; before++) {
        distances[before][order] = distance(before, order, starts);
      }
    }
    level(distances);
    return distances;
  }

  /** Of an order's steps, from its own. */
  private long[] starts(int[] steps) {
    long[] starts = new long[steps.length];
    for (int stage = 1; stage < steps.length; stage++) {
      starts[stage] =
          starts[stage - 1] + tables.chains.run(steps[stage - 1]) + tables.lags[steps[stage]];
    }
    return starts;
  }

  private long distance(int before, int order, long[][] starts) {
    long distance = 0;
    for (int stage = 0; stage < starts[order].length; stage++) {
      int step = tables.orders[order][stage];
      int previous = before < starts.length ? tables.orders[before][stage] : Problem.START;
      long setup = tables.setup(tables.machinesFor[step][0], previous, step);
      if (setup == Problem.FORBIDDEN) {
        return setup;
      }
      long free =
          previous == Problem.START ? 0 : starts[before][stage] + tables.chains.run(previous);
      distance = Math.max(distance, free + setup - starts[order][stage]);
    }
    return distance;
  }

  /**
   * Every tour enters each stop once, so what is common to a column can go. Otherwise an order with
   * a long first step would look like a good follower of every other.
   */
  private static void level(long[][] distances) {
    for (int to = 0; to < distances.length; to++) {
      int column = to;
      long mean =
          Math.round(
              Arrays.stream(distances)
                  .mapToLong(row -> row[column])
                  .filter(distance -> distance >= 0)
                  .average()
                  .orElse(0));
      for (long[] row : distances) {
        row[to] = row[to] == Problem.FORBIDDEN ? Problem.NEVER : row[to] - mean;
      }
    }
    for (long[] row : distances) {
      long least = Arrays.stream(row).min().orElse(0);
      Arrays.setAll(row, to -> row[to] == Problem.NEVER ? Problem.FORBIDDEN : row[to] - least);
    }
  }

  @Override
  public int[][] after() {
    return new int[tables.orders.length][0];
  }

  @Override
  public int[] tourOf(Decisions decisions) {
    return Arrays.stream(decisions.order()).map(job -> tables.orderOf[job]).distinct().toArray();
  }

  @Override
  public Decisions decisionsOf(int[] tour) {
    int[] jobs =
        Arrays.stream(tour).flatMap(order -> Arrays.stream(tables.orders[order])).toArray();
    return new Decisions(
        jobs, Arrays.stream(jobs).map(job -> tables.machinesFor[job][0]).toArray());
  }
}
