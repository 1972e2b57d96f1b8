package org.rmsched.solver.timed.bound;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Schedule;

/**
 * Bounds a run's first goal by the time-indexed relaxation. The run must have a schedule, which
 * sets the horizon and the first prices.
 *
 * <p>Prices are found on the {@link SmoothPaths}, in stages of falling temperature and on meshes as
 * fine as the budget allows. The {@link Prover} turns them into bounds. A largest value is priced
 * by the excess over a target just below its bound. What a sum leaves of the budget goes to {@link
 * Branching}.
 */
public final class TimeIndexedBound {
  /** The features under which it is sound. */
  private static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.GOAL);

  /** The horizon lies so many usual jobs after the schedule's end. */
  private static final double HORIZON_JOBS = 2;

  /**
   * A finer unit than this share of a usual job gains nothing. With a coarser one, little is left.
   */
  private static final double FINEST_UNIT = 1.0 / 500;

  private static final double COARSEST_UNIT = 1.0 / 4;

  /** In the tables of a rounded problem. Each cell takes this many bytes, with the mesh's. */
  private static final double MOST_CELLS = 4e6;

  private static final double BYTES_PER_CELL = 64;

  /** The last proof may take this share of the budget, and one after a stage this share. */
  private static final double PROOF_SHARE = 0.4;

  private static final double QUICK_PROOF_SHARE = 0.06;

  /** The first temperature, as a share of the goal's {@link Scales}, and its fall at each stage. */
  private static final double FIRST_TEMPERATURE = 0.12;

  private static final double FIRST_TEMPERATURE_OF_LARGEST = 0.04;
  private static final double COOLING = 0.5;
  private static final int MOST_STAGES = 14;

  /** A sum starts no hotter than so many mean terms of a job, or the smoothing would drown it. */
  private static final double MOST_MEAN_TERMS = 1.2;

  private static final double MOST_MEAN_TERMS_OF_FEW_STAGES = 0.15;

  /** The budget is planned for so many stages, of at least and usually so many evaluations. */
  private static final int PLANNED_STAGES = 4;

  private static final int FEWEST_EVALUATIONS = 10;
  private static final int EVALUATIONS = 30;

  /**
   * Where evaluations are quick, a stage may have this share of the budget, and so many of them.
   */
  private static final double STAGE_SHARE = 0.05;

  private static final int MOST_EVALUATIONS = 300;

  /** The mesh's spacing, in usual jobs: at the first stage, and the most that is of any use. */
  private static final double FIRST_SPACING = 0.5;

  private static final double WIDEST_SPACING = 1;

  /** The spacing shrinks by this factor at each stage. */
  private static final double REFINING = 0.75;

  /** Stages end when two in a row have closed less than this share of the gap. */
  private static final double LEAST_GAIN = 0.02;

  /** A largest value is priced at a target so far below its bound, in its {@link Scales}. */
  private static final double TARGET_MARGIN = 0.3;

  private final Run run;
  private final Problem problem;
  private final Goal goal;
  private final Scales scales;
  private final long horizon;
  private final int[] ranking;
  private final long firstBound;

  private double[] prices;

  private TimeIndexedBound(Run run, Schedule schedule) {
    this.run = run;
    problem = run.problem();
    goal = problem.goals().get(0);
    scales = Scales.of(problem);
    firstBound = run.bound(0);

    horizon =
        IntStream.range(0, problem.machines())
                .mapToLong(machine -> problem.timing().hours(machine).worked(schedule.makespan()))
                .max()
                .orElse(0)
            + (long) (HORIZON_JOBS * scales.time());
    EndCosts costs = costs();
    ranking =
        IntStream.range(0, problem.jobs())
            .boxed()
            .sorted(
                Comparator.<Integer>comparingLong(
                        job -> Math.min(costs.froms[job], costs.deadlines[job]))
                    .thenComparingLong(job -> problem.timing().releases()[job]))
            .mapToInt(job -> job)
            .toArray();
    prices = marginalCosts(schedule, costs);
  }

  /** Raises the bound as far as the budget goes. It does nothing where that is too small. */
  public static void raise(Run run, Budget budget) {
    // Setups do not depend on time, and their sum has a bound of its own.
    if (run.problem().isWithin(FEATURES)
        && run.problem().goals().get(0).dependsOnEnds()
        && run.bound(0) != Long.MIN_VALUE) {
      run.schedule().ifPresent(schedule -> new TimeIndexedBound(run, schedule).raise(budget));
    }
  }

  private EndCosts costs() {
    return EndCosts.of(problem, run.bound(0) - (long) (TARGET_MARGIN * scales.of(goal)));
  }

  /** What each job costs a schedule: its own term, and the delay of those after it. */
  private double[] marginalCosts(Schedule schedule, EndCosts costs) {
    double[] marginal = new double[problem.jobs()];
    for (int machine = 0; machine < problem.machines(); machine++) {
      List<Schedule.Slot> row = schedule.on(machine);
      double pace = problem.timing().shifts().clockPerWorked(machine);
      double rate = goal.isLargest() ? scales.of(goal) / scales.time() : 0;
      for (int position = row.size() - 1; position >= 0; position--) {
        Schedule.Slot slot = row.get(position);
        marginal[slot.job()] = rate * pace * (slot.setup() + slot.run());
        if (!goal.isLargest() && slot.end() > costs.froms[slot.job()]) {
          marginal[slot.job()] += costs.of(slot.job(), slot.end());
          rate += costs.rates[slot.job()];
        }
      }
    }
    return marginal;
  }

  private void raise(Budget budget) {
    double steps = budget.stepsLeft();
    long finest =
        (long)
            Math.ceil(
                Math.max(
                    Math.floor(FINEST_UNIT * scales.time()),
                    (double) horizon * problem.jobs() / MOST_CELLS));
    double leastSteps = (double) problem.jobs() * problem.machines() * horizon / scales.time();
    if (!isUseful(finest) || leastSteps * PLANNED_STAGES * FEWEST_EVALUATIONS > steps) {
      return;
    }
    if (!raise(coarse(Math.max(1, finest), true), budget) && mayIgnoreOrder()) {
      raise(coarse(Math.max(1, finest), false), budget);
    }
  }

  /** Returns false, having done nothing, if a problem is too large for the budget. */
  private boolean raise(RoundedProblem fine, Budget budget) {
    double steps = budget.stepsLeft();
    int passes = goal.isLargest() ? Prover.MOST_TARGETS : 1;
    long unit =
        fine.unit
            * (long)
                Math.max(1, Math.ceil(passes * ShortestPaths.steps(fine) / (PROOF_SHARE * steps)));
    if (!isUseful(unit) || !Memory.fits(BYTES_PER_CELL * fine.cells())) {
      return false;
    }
    RoundedProblem proven = unit == fine.unit ? fine : coarse(unit, fine.ordered);
    Budget pricing = budget.rest(1 - passes * ShortestPaths.steps(proven) / steps);

    double quickest =
        SmoothPaths.steps(fine) / Math.max(1, WIDEST_SPACING * scales.time() / fine.unit);
    if (PLANNED_STAGES * FEWEST_EVALUATIONS * quickest > pricing.stepsLeft()) {
      return false;
    }
    raise(fine, new Prover(run, proven), pricing);
    return true;
  }

  /** Setups are much of what makes jobs late, and without an order little is left of them. */
  private boolean mayIgnoreOrder() {
    return !goal.readsDues() || scales.setup() == 0;
  }

  private boolean isUseful(long unit) {
    return unit <= Math.max(1, COARSEST_UNIT * scales.time());
  }

  private RoundedProblem coarse(long unit, boolean ordered) {
    return new RoundedProblem(problem, unit, horizon, ranking, ordered);
  }

  private void raise(RoundedProblem coarse, Prover prover, Budget budget) {
    boolean quick =
        (goal.isLargest() ? Prover.MOST_TARGETS : 1) * prover.steps
            < QUICK_PROOF_SHARE * budget.stepsLeft();
    double stageSteps = STAGE_SHARE * budget.stepsLeft();
    double temperature = firstTemperature(quick);
    Optional<Ascent> last = Optional.empty();
    for (int stage = 0, idle = 0;
        stage < MOST_STAGES && idle < 2 && budget.isLeft() && !run.isProven(0);
        stage++) {
      double allowance = budget.stepsLeft() / Math.max(1, PLANNED_STAGES - stage);
      EndCosts costs = costs();
      Ascent ascent = ascent(coarse, costs, temperature, stage, allowance);
      double evaluations =
          Math.min(MOST_EVALUATIONS, Math.max(EVALUATIONS, stageSteps / ascent.steps()));
      if (stage == 0 && !goal.isLargest()) {
        prices = ascent.shrink(EndWindows.of(costs), prices, budget);
      }
      prices =
          ascent.climb(
              EndWindows.of(costs),
              prices,
              Math.min(evaluations, allowance / ascent.steps()),
              budget);
      temperature *= COOLING;
      long before = run.bound(0);
      if (quick) {
        prove(prover, budget);
        boolean gained = run.bound(0) - before > LEAST_GAIN * (run.best() - before);
        idle =
            gained
                    || stage < PLANNED_STAGES
                    || run.bound(0) == firstBound && stage < MOST_STAGES / 2
                ? 0
                : idle + 1;
      }
      last = idle == 0 ? Optional.of(ascent) : last;
    }
    if (!quick) {
      prove(prover, budget);
    } else if (!goal.isLargest() && budget.isLeft() && !run.isProven(0)) {
      last.ifPresent(ascent -> new Branching(run, costs(), ascent, prover).raise(prices, budget));
    }
  }

  private double firstTemperature(boolean manyStages) {
    if (goal.isLargest()) {
      return FIRST_TEMPERATURE_OF_LARGEST * scales.of(goal);
    }
    double usual = FIRST_TEMPERATURE * scales.of(goal);
    double meanTerm = Math.max(1.0, run.best()) / problem.jobs();
    return Math.min(
        usual, (manyStages ? MOST_MEAN_TERMS : MOST_MEAN_TERMS_OF_FEW_STAGES) * meanTerm);
  }

  private Ascent ascent(
      RoundedProblem coarse, EndCosts costs, double temperature, int stage, double allowance) {
    double job = scales.time() / coarse.unit;
    double wanted = FIRST_SPACING * job * StrictMath.pow(REFINING, stage);
    double affordable = EVALUATIONS * SmoothPaths.steps(coarse) / allowance;
    int spacing = (int) Math.max(1, Math.min(WIDEST_SPACING * job, Math.max(wanted, affordable)));

    return new Ascent(
        new SmoothPaths(coarse, costs, spacing),
        temperature,
        1 + (long) (SmoothPaths.steps(coarse) / spacing));
  }

  private void prove(Prover prover, Budget budget) {
    if (goal.isLargest()) {
      prover.refuteTargets(prices, Prover.MOST_TARGETS, budget);
    } else {
      EndCosts costs = costs();
      run.raiseBound(prover.bound(costs, EndWindows.of(costs), prices, budget));
    }
  }
}
