package org.rmsched.solver.timed.lanes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.timed.search.Cooling;

/**
 * Threads that cool one schedule together. Costs are sums over lanes, so each thread can work on
 * some lanes alone. Every millisecond or so it hands them back and takes others. Some lanes are
 * always left free, which mixes them without any thread waiting for another.
 */
final class Team {
  /** With fewer lanes for each thread, moves would have too little choice. */
  static final int LEAST_LANES = 5;

  /** The free lanes, as a share of what one thread holds. */
  private static final double FREE_SHARE = 0.4;

  private final int[][] sequences;
  private final List<Integer> free;
  private int members;
  private double progress;

  Team(int[][] start) {
    sequences = start.clone();
    free =
        IntStream.range(0, start.length).boxed().collect(Collectors.toCollection(ArrayList::new));
  }

  /** Joins the cooling where it is. The budgets of all members must end together. */
  void work(Annealer annealer, Cooling cooling, Rng random, Budget budget) {
    int[][] start;
    double reached;
    synchronized (this) {
      members++;
      start = sequences.clone();
      reached = progress;
    }
    boolean[] held = new boolean[start.length];
    annealer.cool(
        start,
        0,
        cooling.resumedAt(reached),
        budget,
        (lanes, now) -> exchange(lanes, held, now, random));
  }

  private synchronized void exchange(Lanes lanes, boolean[] held, double now, Rng random) {
    progress = now;
    for (int machine = 0; machine < held.length; machine++) {
      if (held[machine]) {
        sequences[machine] = lanes.lane(machine).sequence();
        free.add(machine);
        held[machine] = false;
      }
    }

    long wanted = members == 1 ? held.length : Math.round(held.length / (members + FREE_SHARE));
    for (int taken = 0; taken < wanted && !free.isEmpty(); taken++) {
      held[free.remove(random.below(free.size()))] = true;
    }
    lanes.load(sequences);
    lanes.open(held);
  }
}
