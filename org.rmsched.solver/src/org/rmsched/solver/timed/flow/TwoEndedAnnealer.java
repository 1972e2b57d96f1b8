package org.rmsched.solver.timed.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.timed.search.Cooling;

/**
 * Simulated annealing on one list of a {@link FlowShop}'s orders. A stage loses time while the shop
 * fills and while it drains, and first come, first served is good only at filling. So the list's
 * first half is placed forwards from the start, and its second half backwards from the end. The
 * cost is a smooth maximum of the time that each stage needs for both.
 */
final class TwoEndedAnnealer {
  /** A near move passes up to so many orders. */
  private static final int NEAR = 12;

  private static final double SWAP_CHANCE = 0.33;

  /** The {@link Budget}'s steps for placing a step. */
  private static final int STEPS_PER_PLACE = 4;

  /** One half of the list, placed from its own end of the schedule. */
  private final class Half {
    /** By stage: when its machines are free, rising. */
    final long[][] frees =
        Arrays.stream(shop.machines).map(own -> new long[own.length]).toArray(long[][]::new);

    /** By stage and order. */
    final long[][] ends = new long[shop.stages][shop.orders];

    void place(boolean isBack) {
      int count = isBack ? shop.orders - middle : middle;
      for (int index = 0; index < count; index++) {
        queue[index] = list[isBack ? shop.orders - 1 - index : index];
      }
      long[] ready = nothing;
      for (int turn = 0; turn < shop.stages; turn++) {
        int stage = isBack ? shop.stages - 1 - turn : turn;
        long[] own = frees[stage];
        Arrays.fill(own, 0);
        FlowShop.sort(queue, count, ready);
        for (int index = 0; index < count; index++) {
          int order = queue[index];
          ends[stage][order] =
              shop.steps[stage][order] == FlowShop.SKIPPED
                  ? ready[order]
                  : FlowShop.place(
                      own, 0, own, 0, own.length, ready[order], shop.runs[stage][order]);
        }
        ready = ends[stage];
      }
      steps += (long) STEPS_PER_PLACE * count * shop.stages;
    }
  }

  private final FlowShop shop;
  private final Rng random;
  private final double softness;
  private final int[] list;
  private final int[] saved;
  private final int[] queue;
  private final long[] nothing;
  private final double[] spans;
  private final int middle;
  private long steps;

  /** The softness of the maximum is in ticks. */
  TwoEndedAnnealer(FlowShop shop, double softness, Rng random) {
    this.shop = shop;
    this.softness = softness;
    this.random = random;
    list = firstList(shop);
    saved = new int[list.length];
    queue = new int[list.length];
    nothing = new long[list.length];
    spans = new double[shop.stages];
    middle = list.length / 2;
  }

  /** The orders in their own order, but with those at the two ends that fill and drain soonest. */
  private static int[] firstList(FlowShop shop) {
    Comparator<Integer> byWork =
        Comparator.comparingLong(
            order -> Arrays.stream(shop.runs).mapToLong(runs -> runs[order]).sum());
    int[] shortestFirst =
        IntStream.range(0, shop.orders).boxed().sorted(byWork).mapToInt(order -> order).toArray();
    int atEnds =
        Math.min(
            shop.orders,
            2 * Arrays.stream(shop.machines).mapToInt(own -> own.length).max().orElse(1));
    Arrays.sort(shortestFirst, atEnds, shop.orders);
    int[] list = new int[shop.orders];
    for (int rank = 0; rank < list.length; rank++) {
      list[rank % 2 == 0 ? rank / 2 : list.length - 1 - rank / 2] = shortestFirst[rank];
    }
    return list;
  }

  /**
   * Returns each step's start in the best schedule, by stage and order. Temperatures are in ticks.
   */
  long[][] cool(Cooling cooling, Budget budget) {
    Half[] halves = {new Half(), new Half()};
    Half[] spares = {new Half(), new Half()};
    halves[0].place(false);
    halves[1].place(true);
    double cost = cost(halves[0], halves[1]);
    double least = cost;
    int[] best = list.clone();
    while (budget.spend(steps)) {
      steps = 0;
      int one = random.below(list.length);
      int other =
          random.below(2) == 0
              ? random.below(list.length)
              : Math.max(0, Math.min(list.length - 1, one + random.below(2 * NEAR + 1) - NEAR));
      int first = Math.min(one, other);
      int last = Math.max(one, other);
      System.arraycopy(list, first, saved, first, last - first + 1);
      FlowShop.move(list, one, other, random.unit() < SWAP_CHANCE);
      Half front = first < middle ? spares[0] : halves[0];
      Half back = last >= middle ? spares[1] : halves[1];
      if (front != halves[0]) {
        front.place(false);
      }
      if (back != halves[1]) {
        back.place(true);
      }
      double tried = cost(front, back);
      if (tried - cost > cooling.temperature(cooling.progress(budget)) * random.exponential()) {
        System.arraycopy(saved, first, list, first, last - first + 1);
        continue;
      }
      take(front, 0, halves, spares);
      take(back, 1, halves, spares);
      cost = tried;
      if (cost < least) {
        least = cost;
        System.arraycopy(list, 0, best, 0, list.length);
      }
    }
    System.arraycopy(best, 0, list, 0, list.length);
    return starts(halves[0], halves[1]);
  }

  private static void take(Half half, int side, Half[] halves, Half[] spares) {
    if (half != halves[side]) {
      spares[side] = halves[side];
      halves[side] = half;
    }
  }

  private double cost(Half front, Half back) {
    double longest = 0;
    for (int stage = 0; stage < shop.stages; stage++) {
      double sum = 0;
      for (int machine = 0; machine < shop.machines[stage].length; machine++) {
        sum += front.frees[stage][machine] + back.frees[stage][machine];
      }
      spans[stage] = sum / shop.machines[stage].length;
      longest = Math.max(longest, spans[stage]);
    }
    double sum = 0;
    for (double span : spans) {
      sum += Exponential.of((span - longest) / softness);
    }
    return longest + softness * StrictMath.log(sum);
  }

  /** The second half is put so far behind the first that they cannot meet. */
  private long[][] starts(Half front, Half back) {
    front.place(false);
    back.place(true);
    long[][] starts = new long[shop.stages][shop.orders];
    for (int stage = 0; stage < shop.stages; stage++) {
      for (int index = 0; index < list.length; index++) {
        int order = list[index];
        starts[stage][order] =
            index < middle
                ? front.ends[stage][order] - shop.runs[stage][order]
                : Problem.NEVER - back.ends[stage][order];
      }
    }
    return starts;
  }
}
