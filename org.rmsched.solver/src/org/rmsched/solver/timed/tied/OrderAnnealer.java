package org.rmsched.solver.timed.tied;

import java.util.stream.IntStream;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Levels;
import org.rmsched.solver.timed.search.Penalties;

/**
 * Simulated annealing on a list of whole orders, for the first goal. An {@link OrderDecoder}
 * chooses the machines, so one move can change the whole schedule. That finds its coarse shape far
 * sooner than moves of single jobs do.
 */
final class OrderAnnealer {
  /** The aversions that are tried, up to so many times the delay itself. */
  private static final double MOST_AVERSION = 6;

  /** At most so many rules are drawn. */
  private static final int MOST_RULES = 400;

  /** Draws take turns: all is new, only the decoding is, and only the list is. */
  private static final int TURNS = 3;

  /** A near move passes up to so many orders. */
  private static final int NEAR = 12;

  private static final int LONGEST_STRING = 6;
  private static final double SWAP_CHANCE = 0.33;

  /** Costs and the temperature are set again after at most so many moves. */
  private static final int MOVES_BETWEEN_UPDATES = 400;

  private final Run run;
  private final ShopTables tables;
  private final ListWalk judge;
  private final Rng random;
  private final Costs costs;
  private final Penalties penalties;
  private final OrderDecoder decoder;

  private boolean goesByStage;
  private int[] list;
  private int[] trial;
  private double cost;
  private Candidate best;

  /** The walk gives the decoder's schedules their values. */
  OrderAnnealer(Run run, ShopTables tables, ListWalk judge, Rng random) {
    this.run = run;
    this.tables = tables;
    this.judge = judge;

    this.random = random;
    costs = new Costs(tables.problem, tables.scales);
    penalties = new Penalties(tables.problem, tables.scales, run.tuning(), costs);
    penalties.pursue(0);
    decoder = new OrderDecoder(tables, costs);
    list = IntStream.range(0, tables.orders.length).toArray();
    trial = list.clone();
    best = decoded(list);
  }

  private Candidate decoded(int[] orders) {
    decoder.clear();
    cost = decode(orders, 0, Double.POSITIVE_INFINITY);
    return judge.judge(decoder.decisions());
  }

  private double decode(int[] orders, int from, double limit) {
    return goesByStage ? decoder.byStage(orders) : decoder.byOrder(orders, from, limit);
  }

  /** Takes the best list and aversion of many that are drawn, and returns their schedule. */
  Candidate start(Budget budget) {
    OrderRules rules =
        new OrderRules(
            tables, Timetable.decode(tables.problem, best.decisions()).makespan(), random);
    OrderDecoder.Aversion chosen = decoder.aversion;
    boolean byStage = false;
    for (int drawn = 0; drawn < MOST_RULES && budget.spend(takeWork()); drawn++) {
      boolean keepsList = drawn % TURNS == 1;
      boolean keepsDecoding = drawn % TURNS == 2;
      int[] orders = keepsList ? list : rules.draw();
      decoder.aversion =
          keepsDecoding ? chosen : new OrderDecoder.Aversion(drawAversion(), drawAversion());
      goesByStage =
          keepsDecoding ? byStage : !tables.hasSetups && !tables.hasMaxLags && random.below(2) == 0;
      decoder.work.sorted(2 * orders.length);
      Candidate found = decoded(orders);
      if (found.beats(best)) {
        best = found;
        list = orders;
        chosen = decoder.aversion;
        byStage = goesByStage;
      }
    }
    goesByStage = byStage;
    decoder.aversion = chosen;
    best.offerTo(run);
    return best;
  }

  private double drawAversion() {
    return MOST_AVERSION * random.unit() * random.unit();
  }

  private long takeWork() {
    return decoder.work.take() + judge.takeWork();
  }

  /** Goes on from its list, and returns the best schedule that it has met. */
  Candidate cool(Cooling cooling, Budget budget) {
    Emphasis emphasis = new Emphasis(tables.problem, 0, run.tuning());
    while (budget.spend(1) && !Levels.areSettled(run, best.values(), 0)) {
      double progress = cooling.progress(budget);
      Candidate current = decoded(list);
      best = current.beats(best) ? current : best;
      penalties.adapt(
          current.values(), best.values(), judge::measure, progress, Penalties.NO_EMPHASIS);
      emphasis.apply(costs, judge.list.placings.ends, progress);
      walk(judge.heat(0) * cooling.temperature(progress), budget);
      best.offerTo(run);
    }
    return best;
  }

  /** The moves' first places rise, so that the decoder can keep the orders before them. */
  private void walk(double temperature, Budget budget) {
    decoder.clear();
    cost = decode(list, 0, Double.POSITIVE_INFINITY);
    double least = cost;
    int fixed = 0;
    for (int move = 0; move < MOVES_BETWEEN_UPDATES && budget.spend(takeWork()); move++) {
      int first = (int) ((move + 1 - random.unit()) * (list.length - 1) / MOVES_BETWEEN_UPDATES);
      for (; fixed < first && !goesByStage; fixed++) {
        decoder.fix(list[fixed]);
      }
      drawMove(first);
      double limit = cost + temperature * random.exponential();
      double tried = decode(trial, first, limit);
      if (tried <= limit) {
        int[] old = list;
        list = trial;
        trial = old;
        cost = tried;
        if (cost < least - Costs.NOISE) {
          least = cost;
          Candidate found = judge.judge(decoder.decisions());
          best = found.beats(best) ? found : best;
        }
      }
    }
  }

  /** Swaps the order at a place with a later one, or moves a string from or to there. */
  private void drawMove(int first) {
    decoder.work.attempted(1);
    System.arraycopy(list, 0, trial, 0, list.length);
    int room = list.length - 1 - first;
    int last = first + 1 + random.below(random.below(2) == 0 ? room : Math.min(NEAR, room));
    if (random.unit() < SWAP_CHANCE) {
      trial[first] = list[last];
      trial[last] = list[first];
      return;
    }
    int length =
        random.below(2) == 0 ? 1 : 1 + random.below(Math.min(LONGEST_STRING, last - first));
    int cut = random.below(2) == 0 ? first + length : last + 1 - length;
    System.arraycopy(list, cut, trial, first, last + 1 - cut);
    System.arraycopy(list, first, trial, first + last + 1 - cut, cut - first);
  }
}
