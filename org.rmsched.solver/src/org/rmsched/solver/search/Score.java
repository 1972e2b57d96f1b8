package org.rmsched.solver.search;

/**
 * What the search minimises: the weighted sum of the loads, plus a charge on each load's excess
 * over a target. The makespan alone is a plateau, and guides nothing.
 */
final class Score {
  final double[] weights;
  double target;
  double charge;

  Score(double[] weights) {
    this.weights = weights.clone();
  }

  /** Makes the time of machines over the target dearer, and lets the other weights fall back. */
  void learn(double[] base, double[] loads, double rate, double push) {
    double sum = 0;
    for (int machine = 0; machine < weights.length; machine++) {
      weights[machine] +=
          rate * ((loads[machine] > target ? push : 0) + base[machine] - weights[machine]);
      sum += weights[machine];
    }
    for (int machine = 0; machine < weights.length; machine++) {
      weights[machine] *= weights.length / sum;
    }
  }

  /** One machine's part. */
  double of(int machine, double load) {
    double excess = load - target;
    return weights[machine] * load + (excess > 0 ? charge * excess : 0);
  }

  /** The load whose part is this. */
  double loadFor(int machine, double part) {
    double excess = part - weights[machine] * target;
    return target + excess / (weights[machine] + (excess > 0 ? charge : 0));
  }
}
