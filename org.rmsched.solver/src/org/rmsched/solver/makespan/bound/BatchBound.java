package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;

/**
 * Finds good {@link BatchPrices}, by Barahona and Anbil's volume algorithm: from the best prices so
 * far it steps along a running mean of the subgradients. This bound is the strong one where setups
 * come in families, whose free cycles hide them from the {@link ArcBound}.
 */
public final class BatchBound {
  private static final int MOST_ROUNDS = 3_000;

  /** The share of the newest subgradient in the direction. */
  private static final double FRESH = 0.1;

  /** After so many steps without a gain, the stride shrinks. */
  private static final int PATIENCE = 20;

  private static final double FIRST_STRIDE = 0.1;
  private static final double LAST_STRIDE = 0.005;

  /** The part of a stride that the weights take. Below a half, none can turn negative. */
  private static final double WEIGHT_STRIDE = 0.4;

  /** What a gain does to the stride, and what a run of failures does. */
  private static final double LENGTHENING = 1.1;

  private static final double SHORTENING = 0.66;

  /** Where only setups count, a usual job is worth this share of a mean one. */
  private static final double SETUP_UNIT = 0.2;

  private final BatchPrices prices;
  private final double[] weights;
  private final double[] duals;

  /** The running means of the relaxed solutions. */
  private final double[] covers;

  private final double[] loads;

  /** The weighted time of a usual job. */
  private double unit;

  /** {@link #WEIGHT_STRIDE}, or 0 where the weights stay. */
  private final double weightStride;

  private BatchBound(
      Problem problem, Batches[] batches, double[] speeds, long floor, double weightStride) {
    this.weightStride = weightStride;
    prices = new BatchPrices(problem, batches, floor);
    weights = speeds.clone();
    duals = new double[problem.jobs()];
    covers = new double[duals.length];
    loads = new double[weights.length];
    Arrays.fill(duals, Double.POSITIVE_INFINITY);
    for (int machine = 0; machine < weights.length; machine++) {
      for (int job : problem.jobsFor(machine)) {
        long cost = problem.processing(machine, job) + batches[machine].ownSetup(job);
        duals[job] = Math.min(duals[job], weights[machine] * cost);
      }
    }
  }

  /**
   * Raises the run's bound, and returns the best prices that there was time for.
   *
   * @param speeds the first weights, with a mean of 1
   */
  public static BatchPrices raise(Run run, Batches[] batches, double[] speeds, Budget budget) {
    Problem problem = run.problem();
    BatchBound bound = new BatchBound(problem, batches, speeds, run.bound(), WEIGHT_STRIDE);
    double first = bound.tryStep(0, 1);
    double makespan = run.best() == Run.NONE ? first : run.best();
    BatchPrices prices =
        bound.climb(
            problem, first, Math.max(1, makespan) * problem.machines() / problem.jobs(), budget);
    run.raiseBound((long) Math.max(0, Math.ceil(prices.value())));
    return prices;
  }

  /** Prices whose value bounds the mean load. */
  static BatchPrices ofTotal(Run run, Batches[] batches, Budget budget) {
    Problem problem = run.problem();
    BatchBound bound = new BatchBound(problem, batches, Speeds.even(problem), 0, 0);
    return bound.climb(
        problem, bound.tryStep(0, 1), Math.max(1, SETUP_UNIT * Scales.of(problem).setup()), budget);
  }

  private BatchPrices climb(Problem problem, double first, double usualJob, Budget budget) {
    unit = usualJob;
    double best = first;
    double stride = FIRST_STRIDE;
    for (int round = 0, failures = 0;
        round < MOST_ROUNDS
            && stride > LAST_STRIDE
            && budget.spend(5L * problem.jobs() * problem.machines());
        round++) {
      double value = tryStep(stride, FRESH);
      if (value > best) {
        best = value;
        keep();
        stride = Math.min(1, stride * LENGTHENING);
        failures = 0;
      } else if (++failures % PATIENCE == 0) {
        stride *= SHORTENING;
      }
    }
    tryStep(0, 0);
    return prices;
  }

  /** Sets the prices a stride away from the best ones, and returns their bound. */
  private double tryStep(double stride, double fresh) {
    for (int job = 0; job < duals.length; job++) {
      prices.duals[job] = duals[job] + stride * unit * (1 - covers[job]);
    }
    double meanLoad = 1e-9;
    for (int machine = 0; machine < weights.length; machine++) {
      meanLoad += weights[machine] * loads[machine] / weights.length;
    }
    double sum = 0;
    for (int machine = 0; machine < weights.length; machine++) {
      double excess = Soft.logRatio(loads[machine], meanLoad);
      prices.weights[machine] = weights[machine] * (1 + weightStride * stride * excess);
      sum += prices.weights[machine];
    }
    for (int machine = 0; machine < weights.length; machine++) {
      prices.weights[machine] *= weights.length / sum;
    }
    double value = prices.evaluate();
    for (int job = 0; job < covers.length; job++) {
      covers[job] += fresh * (prices.covers[job] - covers[job]);
    }
    for (int machine = 0; machine < loads.length; machine++) {
      loads[machine] += fresh * (prices.loads[machine] - loads[machine]);
    }
    return value;
  }

  private void keep() {
    System.arraycopy(prices.duals, 0, duals, 0, duals.length);
    System.arraycopy(prices.weights, 0, weights, 0, weights.length);
  }
}
