package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;

/**
 * Draws priority rules for whole orders, from one family that spans the usual ones. An order's turn
 * is its due date, or later if it has much work for its weight, as in the weighted modified due
 * date rule. Turns are then rounded to periods, within which the orders of a family come together.
 */
final class OrderRules {
  /** The longest delay for much work, as a multiple of the time that all the work takes. */
  private static final double LONGEST_DELAY = 2;

  /** What an order without weight is divided by. */
  private static final double LEAST_WEIGHT = 0.1;

  /** A period holds at least so many orders, if there are periods. */
  private static final double FEWEST_IN_PERIOD = 4;

  /** The chance of a rule without such delays. */
  private static final double PLAIN_CHANCE = 0.25;

  /** The delay grows with at most this power of the burden. */
  private static final double STEEPEST = 4;

  private final Rng random;
  private final ShopTables tables;

  /** By order. */
  private final double[] releases;

  private final double[] dues;
  private final double[] lastStarts;
  private final int[] families;

  /** By order: the share of all work in the orders that have less of it for their weight. */
  private final double[] burdens;

  /** About how long all the work takes. */
  private final double span;

  OrderRules(ShopTables tables, double span, Rng random) {
    this.random = random;
    this.span = span;
    this.tables = tables;
    Problem problem = tables.problem;
    int[][] orders = tables.orders;
    long[] lastEnds = tables.chains.latestEnds(job -> Chains.lastEnd(problem, job));
    double[] works =
        Arrays.stream(orders)
            .mapToDouble(steps -> Arrays.stream(steps).mapToLong(tables.chains::run).sum())
            .toArray();
    releases = earliest(orders, job -> tables.release(tables.machinesFor[job][0], job));
    dues = earliest(orders, job -> tables.wantedEnds[job]);
    lastStarts = earliest(orders, job -> lastEnds[job]);
    families =
        Arrays.stream(orders)
            .mapToInt(steps -> familyOf(tables, steps[steps.length - 1]))
            .toArray();
    double[] ratios = new double[orders.length];
    Arrays.setAll(
        ratios,
        order ->
            works[order]
                / Math.max(
                    LEAST_WEIGHT,
                    problem.orders().weights()[orders[order][orders[order].length - 1]]));
    burdens = new double[orders.length];
    double total = Math.max(1, Arrays.stream(works).sum());
    double before = 0;
    for (int order : sorted(Comparator.comparingDouble(order -> ratios[order]))) {
      burdens[order] = before / total;
      before += works[order];
    }
  }

  private static double[] earliest(int[][] orders, IntToLongFunction time) {
    return Arrays.stream(orders)
        .mapToDouble(steps -> Arrays.stream(steps).mapToLong(time).min().orElse(0))
        .toArray();
  }

  private static int familyOf(ShopTables tables, int job) {
    int named = tables.problem.orders().familyOf()[job];
    return named >= 0 ? named : tables.problem.setups(tables.machinesFor[job][0]).kindOf(job);
  }

  /** The orders by a rule that is drawn at random. */
  int[] draw() {
    double delay = random.unit() < PLAIN_CHANCE ? 0 : LONGEST_DELAY * span * random.unit();
    double power = 1 + (STEEPEST - 1) * random.unit() * random.unit();
    double[] turns = new double[dues.length];
    for (int order = 0; order < turns.length; order++) {
      double due = dues[order] < Problem.NEVER / 2 ? dues[order] : 0;
      turns[order] =
          Math.min(
              lastStarts[order],
              Math.max(
                  Math.max(releases[order], due), delay * StrictMath.pow(burdens[order], power)));
    }
    waitForParts(turns);
    int[] byTurn = sorted(Comparator.comparingDouble(order -> turns[order]));
    if (!tables.hasSetups) {
      return byTurn;
    }
    double period =
        FEWEST_IN_PERIOD
            * StrictMath.pow(Math.max(1, turns.length / FEWEST_IN_PERIOD), random.unit());
    return batched(byTurn, (int) period);
  }

  /**
   * Each order that is still free draws those of its family along, from so many places behind it.
   */
  private int[] batched(int[] list, int period) {
    int[] leaders = new int[list.length];
    int[] places = new int[list.length];
    Map<Integer, Integer> open = new HashMap<>();
    for (int place = 0; place < list.length; place++) {
      places[list[place]] = place;
      leaders[list[place]] =
          open.merge(
              families[list[place]], place, (first, own) -> own - first < period ? first : own);
    }
    return sorted(
        Comparator.<Integer>comparingInt(order -> leaders[order])
            .thenComparingInt(order -> places[order]));
  }

  /** An order's turn comes after that of any other whose step it waits for. */
  private void waitForParts(double[] turns) {
    for (int job : tables.chains.order()) {
      int order = tables.orderOf[job];
      for (int before : tables.after[job]) {
        if (tables.orderOf[before] != order) {
          turns[order] = Math.max(turns[order], Math.nextUp(turns[tables.orderOf[before]]));
        }
      }
    }
  }

  private int[] sorted(Comparator<Integer> comparator) {
    return IntStream.range(0, dues.length)
        .boxed()
        .sorted(comparator)
        .mapToInt(order -> order)
        .toArray();
  }
}
