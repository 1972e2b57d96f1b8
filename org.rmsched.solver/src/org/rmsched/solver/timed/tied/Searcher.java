package org.rmsched.solver.timed.tied;

import java.util.List;
import java.util.Optional;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.flow.FlowSearch;
import org.rmsched.solver.timed.flow.FlowShop;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Levels;
import org.rmsched.solver.timed.search.Population;

/**
 * One thread of a {@link TiedSearch}. It first finds a schedule that keeps the rules. Then it takes
 * the quickest engine that can express the shop and its first goal, and the {@link ListAnnealer}
 * where none can, and for the later goals.
 */
final class Searcher {
  /** Even a tiny problem's cooling is as long as that of so many jobs. */
  private static final int FEWEST_JOBS = 12;

  /** Of the orders' budget: for drawing priority rules. */
  private static final double RULES_SHARE = 0.5;

  /** Of a search: for the rules that may give a first valid schedule, where there is none. */
  private static final double FIRST_RULES_SHARE = 0.02;

  /** What a round of any engine takes beside its moves, in a {@link Budget}'s steps. */
  private static final int STEPS_PER_ROUND = 20_000;

  /** Without a limit, the later goals get their turn as they would in so many seconds. */
  private static final double ENDLESS_SECONDS = 600;

  private final Run run;
  private final ShopTables tables;
  private final Tuning tuning;
  private final Population<Candidate> population;
  private final Rng random;
  private final ListWalk walk;
  private final ListAnnealer annealer;
  private final int lastGoal;
  private Candidate best;

  Searcher(
      Run run, ShopTables tables, Decisions start, Population<Candidate> population, Rng random) {
    this.run = run;
    this.tables = tables;
    this.population = population;
    this.random = random;
    tuning = run.tuning();
    walk = new ListWalk(tables, tuning, start, random);
    annealer = new ListAnnealer(run, tables, walk);
    lastGoal = run.problem().goals().size() - 1;
    best = walk.best();
    best.offerTo(run);
  }

  /** Returns its best decisions. A start that is nearly right is first polished. */
  Decisions search(boolean isNearlyRight, Budget budget) {
    catchUp();
    if (!Levels.keepTheRules(best.values())) {
      keepTheRules(isNearlyRight, budget);
    }
    boolean hasEngine = TourShop.of(tables).isPresent() || TabuSearch.suits(tables.problem);
    if (hasEngine) {
      boolean isEndless = lastGoal > 0 && Double.isInfinite(budget.nominalSeconds());
      pursueFirstGoal(
          isNearlyRight,
          Cooling.forGoal(isEndless ? budget.first(ENDLESS_SECONDS) : budget, 0, lastGoal));
    }
    coolLists(hasEngine ? Math.min(1, lastGoal) : 0, hasEngine || isNearlyRight, budget);
    return best.decisions();
  }

  /** Every flow shop suits the tabu search too, which can start from a given schedule. */
  private void pursueFirstGoal(boolean isNearlyRight, Budget budget) {
    Optional<FlowShop> flow = FlowShop.of(tables.problem);
    Optional<TourShop> tour = TourShop.of(tables);
    if (tour.isPresent()) {
      coolTours(tour.get(), budget);
    } else if (flow.isPresent() && !isNearlyRight) {
      coolFlows(flow.get(), budget);
    } else {
      breed(isNearlyRight, budget);
    }
  }

  private boolean goesOn(int goal, Budget budget) {
    return budget.spend(STEPS_PER_ROUND + walk.takeWork())
        && budget.isLeft()
        && !Levels.areSettled(run, best.values(), goal);
  }

  private void keep(Candidate found) {
    best = found.beats(best) ? found : best;
  }

  /** Takes the run's best, if that is better and may be seen. */
  private void catchUp() {
    if (!run.isReproducible()) {
      run.schedule().ifPresent(schedule -> keep(walk.judge(tables.listOf(schedule))));
    }
  }

  /** For one cooling, by a knob that gives them for each pair of jobs. */
  private double seconds(Knob perPair) {
    return seconds(perPair, tables.jobs);
  }

  private double seconds(Knob perPair, int jobs) {
    return tuning.of(perPair) * Math.pow(Math.max(FEWEST_JOBS, jobs), 2);
  }

  /** Looks for a schedule that keeps the rules. */
  void keepTheRules(boolean isNearlyRight, Budget budget) {
    if (!isNearlyRight && hasOrders()) {
      keep(new OrderAnnealer(run, tables, walk, random).start(budget.part(FIRST_RULES_SHARE)));
    }
    keep(new Repair(run, tables, walk, random).mend(best.decisions(), budget));
    catchUp();
  }

  private boolean hasOrders() {
    return tables.orders.length > 1 && tables.orders.length < tables.jobs;
  }

  private void coolTours(TourShop shop, Budget budget) {
    TourAnnealer tours = new TourAnnealer(run, new TourTables(shop, tuning), walk, random);
    Cooling cooling =
        Cooling.between(tuning.of(Knob.TOUR_HOT), tuning.of(Knob.TOUR_COLD)).wandering();
    double seconds = seconds(Knob.TOUR_SECONDS, shop.after().length);
    while (goesOn(0, budget)) {
      keep(tours.cool(best.decisions(), cooling, budget.evenPart(seconds)));
    }
  }

  private void coolFlows(FlowShop shop, Budget budget) {
    while (goesOn(0, budget)) {
      keep(
          walk.judge(
              FlowSearch.cool(run, shop, random, budget.evenPart(seconds(Knob.FLOW_SECONDS)))));
    }
  }

  /** A memetic search: tabu search improves the first members, and then blends of two. */
  private void breed(boolean isNearlyRight, Budget budget) {
    TabuSearch tabu = new TabuSearch(run, tables, walk, random);
    long patience = tuning.whole(Knob.TABU_PATIENCE);
    boolean polishes = isNearlyRight;
    while (goesOn(0, budget)) {
      Decisions child;
      if (polishes) {
        child = best.decisions();
        polishes = false;
      } else if (population.isFull()) {
        List<Candidate> parents = population.drawParents(random);
        child = Blend.of(tables, parents.get(0).decisions(), parents.get(1).decisions(), random);
      } else {
        Budget cooling = budget.first(seconds(Knob.LIST_SECONDS));
        child = byOrders(cooling.part(tuning.of(Knob.TABU_ORDERS_SHARE))).decisions();
      }
      Candidate found = tabu.improve(child, patience, budget);
      keep(found);
      population.add(found, budget.progress());
    }
  }

  /** A new schedule from a list of whole orders; or the best so far, if that keeps more rules. */
  private Candidate byOrders(Budget budget) {
    if (!hasOrders()) {
      return best;
    }
    OrderAnnealer orders = new OrderAnnealer(run, tables, walk, random);
    orders.start(budget.part(RULES_SHARE));
    Candidate found =
        orders.cool(
            Cooling.between(tuning.of(Knob.ORDERS_HOT), tuning.of(Knob.ORDERS_COLD)),
            budget.rest(1));
    return found.values()[0] > best.values()[0] ? best : found;
  }

  /**
   * The first cooling starts from the orders, and each further one from the best so far. With too
   * little time to form its batches again, a cooling starts cooler and the orders get more.
   */
  private void coolLists(int firstGoal, boolean isNearlyRight, Budget budget) {
    for (int round = 0; goesOn(lastGoal, budget); round++) {
      Budget part = budget.evenPart(seconds(Knob.LIST_SECONDS));
      double coolness =
          Math.min(
              1, budget.nominalSeconds() / (tuning.of(Knob.LIST_MELTING_SECONDS) * tables.jobs));
      catchUp();
      if (round == 0 && !isNearlyRight) {
        keep(
            byOrders(
                part.part(
                    coolness * tuning.of(Knob.ORDERS_SHARE)
                        + (1 - coolness) * tuning.of(Knob.ORDERS_SHARE_IN_HASTE))));
      }
      boolean keepsShape = round == 0 || tables.problem.features().contains(Feature.MOVES);
      double hot = tuning.of(keepsShape && isNearlyRight ? Knob.LIST_WARM : Knob.LIST_HOT);
      Cooling cooling = Cooling.between(coolness * hot, coolness * tuning.of(Knob.LIST_COLD));
      keep(annealer.cool(best.decisions(), firstGoal, cooling, part.rest(1)));
    }
  }
}
