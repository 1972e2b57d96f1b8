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
