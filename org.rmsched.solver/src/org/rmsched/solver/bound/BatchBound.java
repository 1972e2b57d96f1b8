package org.rmsched.solver.bound;

import java.util.Arrays;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Problem;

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

  private final BatchPrices prices;
  private final double[] weights;
  private final double[] worths;

  /** The running means of the relaxed solutions. */
  private final double[] covers;

  private final double[] loads;

  /** The weighted time of a usual job. */
  private double unit;

  private BatchBound(Problem problem, Batches[] batches, double[] speeds, long floor) {
    prices = new BatchPrices(problem, batches, floor);
    weights = speeds.clone();
    worths = new double[problem.jobs()];
    covers = new double[worths.length];
    loads = new double[weights.length];
    Arrays.fill(worths, Double.POSITIVE_INFINITY);
    for (int machine = 0; machine < weights.length; machine++) {
      for (int job : problem.jobsFor(machine)) {
        long cost = problem.processing(machine, job) + batches[machine].ownSetup(job);
        worths[job] = Math.min(worths[job], weights[machine] * cost);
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
    BatchBound bound = new BatchBound(problem, batches, speeds, run.bound());
    double best = bound.tryStep(0, 1);
    double known = run.best() == Run.NONE ? best : run.best();
    bound.unit = Math.max(1, known) * problem.machines() / problem.jobs();
    double stride = FIRST_STRIDE;
    for (int round = 0, failures = 0;
        round < MOST_ROUNDS
            && stride > LAST_STRIDE
            && budget.spend(5L * problem.jobs() * problem.machines());
        round++) {
      double value = bound.tryStep(stride, FRESH);
      if (value > best) {
        best = value;
        bound.keep();
        stride = Math.min(1, stride * 1.1);
        failures = 0;
      } else if (++failures % PATIENCE == 0) {
        stride *= 0.66;
      }
    }
    run.raiseBound((long) Math.max(0, Math.ceil(bound.tryStep(0, 0))));
    return bound.prices;
  }

  /** Sets the prices a stride away from the best ones, and returns their bound. */
  private double tryStep(double stride, double fresh) {
    for (int job = 0; job < worths.length; job++) {
      prices.worths[job] = worths[job] + stride * unit * (1 - covers[job]);
    }
    double meanLoad = 1e-9;
    for (int machine = 0; machine < weights.length; machine++) {
      meanLoad += weights[machine] * loads[machine] / weights.length;
    }
    double sum = 0;
    for (int machine = 0; machine < weights.length; machine++) {
      double excess = Soft.logRatio(loads[machine], meanLoad);
      prices.weights[machine] = weights[machine] * (1 + WEIGHT_STRIDE * stride * excess);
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
    System.arraycopy(prices.worths, 0, worths, 0, worths.length);
    System.arraycopy(prices.weights, 0, weights, 0, weights.length);
  }
}
