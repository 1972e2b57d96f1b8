package org.rmsched.solver.timed.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.run.Tuning;

/**
 * Sets the {@link Costs} while one goal is pursued. Broken rules and earlier goals have penalty
 * weights, which rise while the schedule is on the wrong side of them and fall while it is not.
 * Later goals count a little, so that ties already lean their way.
 */
public final class Penalties {
  private static final double FIRST_WEIGHT = 10;
  private static final double LEAST_WEIGHT = 1;
  private static final double MOST_WEIGHT = 1e4;
  private static final double RISE = 1.1;
  private static final double FALL = 0.95;
  private static final double LATER_GOAL = 0.01;

  /** The price of a usual job's time on a machine under the makespan, which sees little else. */
  private static final double BUSY_UNDER_TARGET = 0.4;

  /** A largest value is aimed at so far below the best, as a share of its {@link Scales}. */
  private static final double AIM = 0.05;

  /** A count of late jobs is a plateau, so their ends count a little: this, for a whole lane. */
  private static final double END_HINT = 0.02;

  /** How much more an emphasised job counts. */
  private static final double EMPHASIS = 20;

  /** In place of a job. */
  public static final int NO_EMPHASIS = -1;

  private final List<Criterion> goals;
  private final int machines;
  private final boolean hasChains;
  private final Scales scales;
  private final Tuning tuning;
  private final Costs costs;

  /** By level of the values of a {@link Solution}. */
  private final double[] weights;

  private final double jobsPerLane;
  private int pursued;

  public Penalties(Problem problem, Scales scales, Tuning tuning, Costs costs) {
    this.tuning = tuning;
    goals = problem.criteria();
    machines = problem.machines();
    hasChains = problem.features().contains(Feature.PRECEDENCE);
    jobsPerLane = Math.max(1.0, (double) problem.jobs() / problem.machines());
    this.scales = scales;
    this.costs = costs;
    weights = new double[goals.size() + 1];
  }

  public void pursue(int goal) {
    pursued = goal;
    Arrays.setAll(
        weights, level -> level <= goal ? FIRST_WEIGHT : level == goal + 1 ? 1 : LATER_GOAL);
  }

  /**
   * Takes the current and the best values.
   *
   * @param measures the current value of each measure in the goals
   * @param progress of the cooling, from 0 to 1
   * @param emphasised a job, or {@link #NO_EMPHASIS}
   */
  public void adapt(
      long[] current, long[] best, ToLongFunction<Goal> measures, double progress, int emphasised) {
    for (int level = 0; level <= pursued; level++) {
      boolean broken = current[level] > (level == 0 ? 0 : best[level]);
      weights[level] =
          Math.max(LEAST_WEIGHT, Math.min(MOST_WEIGHT, weights[level] * (broken ? RISE : FALL)));
    }
    costs.reset(weights[0]);
    for (int level = 0; level < goals.size(); level++) {
      Criterion criterion = goals.get(level);
      for (Criterion.Part part : criterion.parts()) {
        Goal goal = part.goal();
        double weight =
            weights[level + 1] * part.multiplier() * scales.of(goal) / scales.of(criterion);
        long aim =
            level < pursued
                ? 0
                : (long)
                    Math.max(
                        1,
                        (hasChains ? tuning.of(Knob.CHAIN_AIM) * (1 - progress) : AIM)
                            * scales.of(goal));
        // In a sum, a largest value may rise if others fall. It costs its share when all machines
        // pass it.
        long target = (criterion.isSingle() ? best[level + 1] : measures.applyAsLong(goal)) - aim;
        costs.add(
            goal,
            goal == Goal.MAKESPAN && !criterion.isSingle() ? weight / machines : weight,
            goal.canBeNegative() ? target : Math.max(0, target));
      }
    }
    Goal main = goals.get(pursued).leading().goal();
    if (!main.measuresTime()) {
      costs.add(Goal.COMPLETION, END_HINT / jobsPerLane, 0);
    }
    if (emphasised != NO_EMPHASIS) {
      costs.emphasise(emphasised, EMPHASIS);
    }
    double share =
        goals.get(pursued).leading().multiplier() * scales.of(main) / scales.of(goals.get(pursued));
    costs.perBusyTick =
        share * busy(main) * (1 - (1 - tuning.of(Knob.LAST_BUSY)) * progress) / scales.time();
  }

  private double busy(Goal goal) {
    if (goal.readsDues()) {
      return tuning.of(Knob.DUES_BUSY);
    }
    return goal.isLargest() ? BUSY_UNDER_TARGET : 0;
  }
}
