package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;

/**
 * Multipliers of the arc relaxation, and the bound that they prove.
 *
 * <p>The relaxation gives each job one entering arc (machine, kind before, job). On each machine no
 * kind is left more often than it is entered, the start is left once at most, and the load is at
 * most the makespan. With weights w on the loads and potentials p on the kinds, all from 0 up,
 *
 * <pre>makespan * sum(w) >= sum over jobs of min(w * cost + p[before] - p[job]) - sum(p[start])
 * </pre>
 *
 * holds for any values, as long as the minimum is over all arcs.
 */
public final class ArcPrices {
  final Problem problem;

  /** By machine; their mean is 1. */
  final double[] weights;

  /** At node(machine, kind). */
  final double[] potentials;

  /** The least price of entering each job. */
  final double[] entries;

  /**
   * What each machine's load is known to start from: its least initial setup, as far as the
   * makespan is proven to reach. It is taken off the arcs from the start, which cycles could
   * otherwise avoid.
   */
  final long[] bases;

  /** Where each machine's nodes begin, with its start. */
  final int[] firstNode;

  ArcPrices(Problem problem) {
    this.problem = problem;
    weights = new double[problem.machines()];
    Arrays.fill(weights, 1);
    bases = new long[weights.length];
    firstNode = new int[weights.length + 1];
    for (int machine = 0; machine < weights.length; machine++) {
      firstNode[machine + 1] = firstNode[machine] + problem.setups(machine).kinds() + 1;
    }
    potentials = new double[firstNode[weights.length]];
    entries = new double[problem.jobs()];
  }

  ArcPrices copy() {
    ArcPrices copy = new ArcPrices(problem);

    System.arraycopy(weights, 0, copy.weights, 0, weights.length);
    System.arraycopy(potentials, 0, copy.potentials, 0, potentials.length);
    System.arraycopy(entries, 0, copy.entries, 0, entries.length);
    System.arraycopy(bases, 0, copy.bases, 0, bases.length);
    return copy;
  }

  /** The kind may be {@link Problem#START}. */
  int node(int machine, int kind) {
    return firstNode[machine] + kind + 1;
  }

  /** What a tick of this machine's time is worth. */
  public double weight(int machine) {
    return weights[machine];
  }

  /** The dual of covering this job, in weighted ticks. */
  public double dual(int job) {
    return entries[job];
  }

  /** The potential of a job, or of {@link Problem#START}, on a machine. */
  public double potential(int machine, int job) {
    return potentials[
        node(machine, job == Problem.START ? job : problem.setups(machine).kindOf(job))];
  }

  /** How much using this arc adds to {@link #total}, at the least. */
  public double reducedCost(int machine, int before, int after) {
    return weights[machine]
            * (problem.cost(machine, before, after)
                - (before == Problem.START ? bases[machine] : 0))
        + potential(machine, before)
        - potential(machine, after)
        - entries[after];
  }

  /** The right-hand side above, less an allowance for rounding. */
  double total() {
    double total = 0;
    double size = 0;
    for (double entry : entries) {
      total += entry;
      size += Math.abs(entry);
    }
    for (int machine = 0; machine < weights.length; machine++) {
      total += weights[machine] * bases[machine] - potentials[firstNode[machine]];
      size += weights[machine] * bases[machine];
    }
    return total - 1e-10 * (size + entries.length * Arrays.stream(potentials).max().orElse(0));
  }

  /** The bound, before it is rounded up to a whole tick. */
  public double value() {
    return total() / Arrays.stream(weights).sum();
  }

  /**
   * The most that the reduced costs of a schedule's arcs can add up to, if it ends by the target.
   */
  public double slack(long target) {
    return target * Arrays.stream(weights).sum() * (1 + 1e-10) - total();
  }
}
