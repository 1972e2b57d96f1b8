package org.rmsched.solver.timed.bound;

import java.util.Arrays;
import org.rmsched.solver.run.Budget;

/**
 * Finds good prices on one mesh, at one temperature.
 *
 * @param steps the {@link Budget}'s, for one evaluation
 */
record Ascent(SmoothPaths paths, double temperature, long steps) {
  /** Where each job runs once to within this, there is no more to gain at a temperature. */
  private static final double LEVEL = 0.001;

  /** Prices are scaled down by this factor, so many times at most. */
  private static final double SHRINKING = 0.6;

  private static final int MOST_SHRINKINGS = 12;

  /**
   * The best of some prices and their shrunken copies. Those from a poor schedule are far too high,
   * and a climb would be slow to mend that.
   */
  double[] shrink(EndWindows windows, double[] prices, Budget budget) {
    double[] gradient = new double[prices.length];
    double[] best = prices;
    double value = paths.evaluate(windows, best, temperature, gradient);
    for (int count = 0; count < MOST_SHRINKINGS && budget.spend(steps); count++) {
      double[] lower = Arrays.stream(best).map(price -> SHRINKING * price).toArray();
      double other = paths.evaluate(windows, lower, temperature, gradient);
      if (other <= value) {
        break;
      }
      best = lower;
      value = other;
    }
    return best;
  }

  /** Returns better prices, after at most about so many evaluations. */
  double[] climb(EndWindows windows, double[] prices, double mostEvaluations, Budget budget) {
    int[] evaluations = {0};
    Lbfgs method =
        new Lbfgs(
            (point, gradient) -> {
              evaluations[0]++;
              budget.spend(steps);
              return paths.evaluate(windows, point, temperature, gradient);
            },
            prices,
            temperature);
    boolean climbing = true;
    while (climbing
        && evaluations[0] < mostEvaluations
        && method.slope() > LEVEL
        && budget.isLeft()) {
      climbing = method.step(budget::isLeft);
    }
    return method.point();
  }

  /**
   * Prices for a proof. Smoothing pushes those of jobs that cost nothing below 0, which only loses
   * where the paths are sharp.
   */
  static double[] sharpened(double[] prices) {
    return Arrays.stream(prices).map(price -> Math.max(0, price)).toArray();
  }
}
