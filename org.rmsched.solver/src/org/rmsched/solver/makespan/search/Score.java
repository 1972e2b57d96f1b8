package org.rmsched.solver.makespan.search;

import java.util.Arrays;

/**
 * What the search minimises: the weighted sum of the machines' work, plus a charge on each load's
 * excess over a target. The makespan alone is a plateau, and guides nothing. A load includes the
 * wait until its machine is ready, but the work does not, or that wait would be a fee for using the
 * machine at all.
 */
final class Score {
  final double[] weights;
  double target;
  double charge;

  /** By machine: what the load of any job on it starts from. */
  private final double[] waits;

  Score(SearchTables tables) {
    weights = tables.weights.clone();
    waits = Arrays.stream(tables.setups).mapToDouble(table -> table.offset).toArray();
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
    double work = load - waits[machine];
    return (work > 0 ? weights[machine] * work : 0) + (excess > 0 ? charge * excess : 0);
  }

  /** The load whose part is this. */
  double loadFor(int machine, double part) {
    double excess = part - weights[machine] * (target - waits[machine]);
    return target + excess / (weights[machine] + (excess > 0 ? charge : 0));
  }
}
