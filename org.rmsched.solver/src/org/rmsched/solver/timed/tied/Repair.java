package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Levels;

/**
 * Looks for any schedule that keeps the rules, and for nothing else: the goals would only pull it
 * away. It walks around one job that breaks a rule after another. As in Morris's breakout method,
 * such a job counts more each time, until others make room for it, and then slowly less again.
 */
final class Repair {
  /** No job counts more than so many others. */
  private static final double MOST_PRESSURE = 1e3;

  /** At most so many dispatch rules are tried first, in at most this share of the budget. */
  private static final int MOST_RULES = 20;

  private static final double RULES_SHARE = 0.02;

  /** The {@link Budget}'s steps for trying a job on a machine in such a rule. */
  private static final int STEPS_PER_CHOICE = 30;

  /** With this chance a walk reaches as far as a cooling does, which loose rules may need. */
  private static final double FAR_CHANCE = 0.1;

  /** Each walk is more patient than the last by this factor. */
  private static final double PATIENCE_GROWTH = 1.3;

  private final Run run;
  private final ShopTables tables;
  private final Tuning tuning;
  private final ListWalk walk;
  private final Rng random;
  private final double[] pressures;

  Repair(Run run, ShopTables tables, ListWalk walk, Rng random) {
    this.run = run;
    this.tables = tables;
    this.walk = walk;
    this.random = random;
    tuning = run.tuning();
    pressures = walk.list.placings.pressures;
  }

  /**
   * Returns the first schedule that keeps the rules, or the nearest miss when the budget ends. A
   * walk that comes no nearer is given up for another, which is more patient.
   */
  Candidate mend(Decisions start, Budget budget) {
    Candidate given = walk.judge(start);
    Candidate nearest = given;
    for (double patience = tuning.of(Knob.REPAIR_PATIENCE);
        isWanted(nearest) && budget.spend(1);
        patience *= PATIENCE_GROWTH) {
      Candidate found =
          walkFrom(byUrgency(given, budget.part(RULES_SHARE)).decisions(), patience, budget);
      nearest = found.beats(nearest) ? found : nearest;
    }
    nearest.offerTo(run);
    return nearest;
  }

  /** Whether it breaks a rule, and no other thread is known to have done better. */
  private boolean isWanted(Candidate nearest) {
    return !Levels.keepTheRules(nearest.values())
        && (run.isReproducible() || run.schedule().isEmpty());
  }

  private Candidate walkFrom(Decisions start, double patience, Budget budget) {
    walk.startAt(start);
    int before = Stride.places(tables, tuning, Knob.REPAIR_WINDOW);
    double temperature = tuning.of(Knob.REPAIR_TEMPERATURE);

    for (int idle = 0; idle < patience && isWanted(walk.best()) && budget.spend(1); idle++) {
      long miss = walk.best().values()[0];
      int[] culprits = Arrays.stream(walk.list.order).filter(this::breaksARule).toArray();
      int culprit =
          culprits[
              (int)
                  (culprits.length
                      * Math.pow(1 - random.unit(), tuning.of(Knob.REPAIR_EARLINESS)))];
      int position = walk.list.positions[culprit];
      int from =
          Math.max(0, position - 2 * tables.machines - random.below(1 + random.below(before)));
      int to = Math.min(tables.jobs, position + 1 + tables.machines);
      press(from, to);
      walk.reprice();
      Stride stride =
          random.unit() < FAR_CHANCE
              ? Stride.usual(tables, tuning)
              : Stride.ofRepair(tables, tuning);
      walk.sweep(from, to, stride, temperature, budget);
      idle = walk.best().values()[0] < miss ? 0 : idle;
    }
    Arrays.fill(pressures, 1);

    return walk.best();
  }

  /** The best of some schedules that take the jobs by about when they must start, or another. */
  private Candidate byUrgency(Candidate other, Budget budget) {
    Problem problem = tables.problem;
    if (problem.features().contains(Feature.KEEP)) {
      return other; // These rules know nothing of the kept order.
    }
    long[] lastEnds = tables.chains.latestEnds(job -> Chains.lastEnd(problem, job));
    Candidate best = other;
    for (int tried = 0; tried < MOST_RULES && budget.spend(walk.takeWork()); tried++) {
      double lead = random.unit();
      double aversion = random.unit();
      double[] turns = new double[tables.jobs];
      Arrays.setAll(
          turns,
          job ->
              lastEnds[job]
                  - tables.chains.run(job)
                  - (problem.ties().isFixed(job) ? lead * tables.scales.time() : 0));
      Timetable table = new Timetable(problem);
      for (int job :
          tables.convoys.order(
              Comparator.<Integer>comparingDouble(job -> turns[job])
                  .thenComparingLong(job -> tables.wantedEnds[job]))) {
        table.add(
            table.cheapest(
                job,
                slot ->
                    (problem.ties().isFixed(job) ? slot.start() : slot.end())
                        + aversion * (slot.setup() + slot.run())));
      }
      budget.spend((long) STEPS_PER_CHOICE * tables.jobs * tables.machines);
      Candidate found = walk.judge(table.decisions());
      best = found.values()[0] < best.values()[0] ? found : best;
    }
    return best;
  }

  private boolean breaksARule(int job) {
    Placings placings = walk.list.placings;
    return placings.miss(job) > 0 || placings.ends[job] > tables.problem.timing().deadlines()[job];
  }

  /** Weighs the jobs between two positions anew, and sets the costs. */
  private void press(int from, int to) {
    for (int position = from; position < to; position++) {
      int job = walk.list.order[position];
      pressures[job] =
          breaksARule(job)
              ? Math.min(MOST_PRESSURE, pressures[job] * tuning.of(Knob.REPAIR_RISE))
              : Math.max(1, pressures[job] * tuning.of(Knob.REPAIR_FALL));
    }
    Costs costs = walk.costs;
    costs.reset(1);
    IntStream.range(0, tables.jobs).forEach(job -> costs.emphasise(job, pressures[job]));
    costs.perBusyTick = tuning.of(Knob.REPAIR_BUSY) / tables.scales.time();
  }
}
