package org.rmsched.solver.timed.flow;

import java.util.Arrays;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Cooling;

/**
 * Improves a {@link FlowShop}'s schedule one stage at a time, as the shifting bottleneck procedure
 * does, in passes that go forwards and backwards in turn. With the earlier stages as early as they
 * can be and the later ones as late, each order has a head and a tail, and a stage is a shop of its
 * own. Its list is annealed on the sum of an exponential of end plus tail, which counts the paths
 * that are nearly critical too.
 */
final class StageAnnealer {
  private static final double SWAP_CHANCE = 0.33;

  /**
   * A trial that is this much too dear, so many orders for each machine after its move, is given
   * up.
   */
  private static final double HOPELESS = 0.5;

  private static final int PATIENCE = 2;

  /** The {@link Budget}'s steps for placing a step, and for drawing a move. */
  private static final int STEPS_PER_PLACE = 4;

  private static final int STEPS_PER_MOVE = 20;

  private final Run run;
  private final FlowShop shop;
  private final Rng random;
  private final int reach;
  private final double movesPerOrder;

  /** By direction, stage and order: its end, counted from that direction's beginning. */
  private final long[][][] ends;

  /** By stage: its visitors, in the order of the last pass. */
  private final int[][] lists;

  private final long[] nothing;
  private final long[] keys;
  private final int[] saved;

  /**
   * Of the stage at hand, by place in its list: when its machines are free before it, and its cost.
   */
  private final long[] frees;

  private final long[] trialFrees;
  private final double[] costs;
  private final double[] trialCosts;

  /** The stage at hand. */
  private int[] list = {};

  private long[] heads = {};
  private long[] runs = {};
  private long[] tails = {};
  private int machines;
  private long target;
  private double sharpness;
  private long steps;

  StageAnnealer(Run run, FlowShop shop, Rng random) {
    this.run = run;
    this.shop = shop;
    this.random = random;
    reach = run.tuning().whole(Knob.FLOW_REACH);
    movesPerOrder = run.tuning().of(Knob.FLOW_MOVES);
    ends = new long[2][shop.stages][shop.orders];
    lists = Arrays.stream(shop.visitors).map(int[]::clone).toArray(int[][]::new);
    nothing = new long[shop.orders];
    keys = new long[shop.orders];
    saved = new int[shop.orders];
    frees =
        new long
            [(shop.orders + 1)
                * Arrays.stream(shop.machines).mapToInt(own -> own.length).max().orElse(1)];
    trialFrees = new long[frees.length];
    costs = new double[shop.orders];
    trialCosts = new double[shop.orders];
  }

  /**
   * Returns the best schedule that it makes of one, which the run is offered too.
   *
   * @param starts by stage and order
   * @param softness of the exponential, in ticks, as it falls
   */
  Decisions cool(long[][] starts, Cooling softness, double temperature, Budget budget) {
    for (int stage = 0; stage < shop.stages; stage++) {
      for (int order = 0; order < shop.orders; order++) {
        ends[1][stage][order] = -starts[stage][order];
      }
    }
    sharpness = 1 / softness.hot();
    long least = pass(0, 0, budget);
    long[][] best = starts(0, least);
    target = least;
    for (int direction = 1; budget.spend(1) && !run.isUnbeatable(0, least); direction ^= 1) {
      sharpness = 1 / softness.temperature(softness.progress(budget));
      target = pass(direction, temperature, budget);
      if (target < least) {
        least = target;
        best = starts(direction, least);
        if (least < run.best()) {
          run.offer(shop.decisions(best));
        }
      }
    }
    Decisions found = shop.decisions(best);
    run.offer(found);
    return found;
  }

  private long[][] starts(int direction, long makespan) {
    long[][] starts = new long[shop.stages][shop.orders];
    for (int stage = 0; stage < shop.stages; stage++) {
      for (int order = 0; order < shop.orders; order++) {
        long end = ends[direction][stage][order];
        starts[stage][order] = direction == 0 ? end - shop.runs[stage][order] : makespan - end;
      }
    }
    return starts;
  }

  /** Returns the makespan. At a temperature of 0 it only moves every step as far up as it can. */
  private long pass(int direction, double temperature, Budget budget) {
    long makespan = 0;
    heads = nothing;
    for (int turn = 0; turn < shop.stages; turn++) {
      int stage = direction == 0 ? turn : shop.stages - 1 - turn;
      long[][] opposite = ends[direction ^ 1];
      tails = turn + 1 == shop.stages ? nothing : opposite[direction == 0 ? stage + 1 : stage - 1];
      runs = shop.runs[stage];
      machines = shop.machines[stage].length;
      turnAround(stage, opposite[stage]);
      long[] own = ends[direction][stage];
      placeAll(own);
      if (temperature > 0 && list.length > 1) {
        for (int move = 0;
            move < movesPerOrder * list.length && budget.spend(takeSteps());
            move++) {
          attempt(temperature * random.exponential());
        }
        placeAll(own);
      }
      makespan = Math.max(makespan, frees[(list.length + 1) * machines - 1]);
      heads = own;
    }
    return makespan;
  }

  private long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /** What ended last in the other direction begins first in this one. */
  private void turnAround(int stage, long[] oppositeEnds) {
    list = lists[stage];
    for (int place = 0; place < list.length / 2; place++) {
      FlowShop.move(list, place, list.length - 1 - place, true);
    }
    Arrays.setAll(keys, order -> -oppositeEnds[order]);
    FlowShop.sort(list, list.length, keys);
  }

  /** An order that skips the stage ends there as it arrives. */
  private void placeAll(long[] own) {
    System.arraycopy(heads, 0, own, 0, own.length);
    Arrays.fill(frees, 0, machines, 0);
    for (int place = 0; place < list.length; place++) {
      int order = list[place];
      own[order] =
          FlowShop.place(
              frees,
              place * machines,
              frees,
              (place + 1) * machines,
              machines,
              heads[order],
              runs[order]);
      costs[place] = cost(order, own[order]);
    }
    steps += (long) STEPS_PER_PLACE * list.length;
  }

  private double cost(int order, long end) {
    return Exponential.of(sharpness * (end + tails[order] - target));
  }

  private void attempt(double threshold) {
    int first = random.below(list.length - 1);
    int last = Math.min(list.length - 1, first + 1 + random.below(1 + random.below(reach)));
    System.arraycopy(list, first, saved, first, last - first + 1);
    boolean isForward = random.below(2) == 0;
    FlowShop.move(
        list, isForward ? first : last, isForward ? last : first, random.unit() < SWAP_CHANCE);
    double change = 0;
    int place = first;
    for (boolean goesOn = true; goesOn && place < list.length; place++) {
      int order = list[place];
      int at = place * machines;
      long end =
          FlowShop.place(
              place == first ? frees : trialFrees,
              at,
              trialFrees,
              at + machines,
              machines,
              heads[order],
              runs[order]);
      trialCosts[place] = cost(order, end);
      change += trialCosts[place] - costs[place];
      goesOn =
          place < last
              || !isAsBefore(at + machines)
                  && (place <= last + PATIENCE * machines || change <= threshold + HOPELESS);
    }
    steps += STEPS_PER_MOVE + (long) STEPS_PER_PLACE * (place - first);
    if (change <= threshold) {
      System.arraycopy(
          trialFrees,
          (first + 1) * machines,
          frees,
          (first + 1) * machines,
          (place - first) * machines);
      System.arraycopy(trialCosts, first, costs, first, place - first);
    } else {
      System.arraycopy(saved, first, list, first, last - first + 1);
    }
  }

  private boolean isAsBefore(int at) {
    long difference = 0;
    for (int index = at; index < at + machines; index++) {
      difference |= frees[index] ^ trialFrees[index];
    }
    return difference == 0;
  }
}
