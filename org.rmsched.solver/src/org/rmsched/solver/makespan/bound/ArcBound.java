package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/**
 * Finds good {@link ArcPrices}. Each job spreads over its cheap arcs in proportion to exp(-price /
 * softness), and the prices move to balance the flows and loads, as in Sinkhorn's scaling. As the
 * softness falls this nears the linear programme's optimum, in a fraction of a simplex method's
 * time.
 */
public final class ArcBound {
  private static final int ROUNDS = 8;
  private static final int SWEEPS = 35;
  private static final double COOLING = 0.6;
  private static final double MOMENTUM = 0.8;
  private static final double STEP = 0.4;
  private static final double STIFFNESS = 0.03;

  /** A flow that every node is taken to have, so that one with no cheap arcs stays put. */
  private static final double TRICKLE = 0.003;

  /**
   * The first softness: this share of the chosen arcs' spread of prices, or of a job's mean price
   * if that is more.
   */
  private static final double SOFTNESS_OF_SPREAD = 0.25;

  private static final double SOFTNESS_OF_MEAN = 0.01;
  private static final double LEAST_SOFTNESS = 1e-3;

  /** The trust region is this share of that spread, and a softness. */
  private static final double TRUSTED_SPREAD = 0.7;

  /**
   * Between two choices of arcs, a potential stays within the trust region of its anchor, or arcs
   * left out would become cheap.
   */
  private double[] anchors = new double[0];

  private double trustRegion;
  private final ArcPrices prices;
  private final ArcCore core;
  private final double[] entering;
  private final double[] leaving;
  private final double[] drift;
  private final double[] loads;
  private final double[] curvature;
  private final double[] onMachine;
  private final double[] weightDrift;
  private final double[] shares = new double[ArcCore.WIDTH];

  /** Whether it bounds the makespan. If not, the weights stay, and it bounds the mean load. */
  private final boolean ofMakespan;

  private ArcBound(Problem problem, boolean ofMakespan) {
    this.ofMakespan = ofMakespan;
    prices = new ArcPrices(problem);
    core = new ArcCore(problem);
    entering = new double[prices.potentials.length];
    leaving = new double[entering.length];
    drift = new double[entering.length];
    loads = new double[problem.machines()];
    curvature = new double[loads.length];
    onMachine = new double[loads.length];
    weightDrift = new double[loads.length];
  }

  /**
   * Raises the run's bound, and returns the best prices that there was time for.
   *
   * @param weights the first ones, whose mean is 1
   */
  public static Optional<ArcPrices> raise(Run run, double[] weights, Budget budget) {
    return climb(run, new ArcBound(run.problem(), true), weights, budget);
  }

  /** Prices whose value bounds the mean load. The run must have no bound, and gets none above 0. */
  static Optional<ArcPrices> ofTotal(Run run, Budget budget) {
    return climb(run, new ArcBound(run.problem(), false), Speeds.even(run.problem()), budget);
  }

  private static Optional<ArcPrices> climb(
      Run run, ArcBound bound, double[] weights, Budget budget) {
    Problem problem = run.problem();
    System.arraycopy(weights, 0, bound.prices.weights, 0, weights.length);
    bound.guess();
    Optional<ArcPrices> best = Optional.empty();
    double softness = 0;
    for (int round = 0;
        bound.core.choose(bound.prices, 2 * softness + 0.5 / (1 + round * round), run);
        round++) {
      if (Arrays.stream(bound.core.sizes).anyMatch(size -> size == 0)) {
        run.raiseBound(Run.NONE);
        return Optional.empty();
      }
      if (best.isEmpty() || bound.prices.value() > best.get().value()) {
        best = Optional.of(bound.prices.copy());
        run.raiseBound(bound.ofMakespan ? (long) Math.max(0, Math.ceil(bound.prices.value())) : 0);
      }
      if (round == ROUNDS
          || !budget.spend(ArcCore.steps(problem) + 4L * SWEEPS * bound.core.costs.length)) {
        break;
      }
      bound.anchors = bound.prices.potentials.clone();
      bound.trustRegion = TRUSTED_SPREAD * bound.core.spread() + softness;
      softness =
          round == 0
              ? Math.max(
                      SOFTNESS_OF_SPREAD * bound.core.spread(),
                      SOFTNESS_OF_MEAN * Math.abs(bound.prices.total()) / problem.jobs())
                  + LEAST_SOFTNESS
              : softness * COOLING;
      for (int sweep = 0; sweep < SWEEPS && !run.isCutOff(); sweep++) {
        bound.spread(softness);
        bound.balance(softness);
      }
    }
    return best;
  }

  /** Splits what a kind loses on a slow machine evenly between the arcs into it and out of it. */
  private void guess() {
    Problem problem = prices.problem;
    double[] fastest = new double[problem.jobs()];
    Arrays.fill(fastest, Double.POSITIVE_INFINITY);
    for (int machine = 0; machine < loads.length; machine++) {
      for (int job : problem.jobsFor(machine)) {
        fastest[job] = Math.min(fastest[job], weighted(machine, job));
      }
    }
    for (int machine = 0; machine < loads.length; machine++) {
      SetupTable table = problem.setups(machine);
      if (table.kinds() == problem.jobs()) {
        for (int job : problem.jobsFor(machine)) {
          double loss = (weighted(machine, job) - fastest[job]) / 2;
          prices.potentials[prices.node(machine, table.kindOf(job))] = loss;
        }
      }
    }
  }

  private double weighted(int machine, int job) {
    return prices.weights[machine] * prices.problem.processing(machine, job);
  }

  private void spread(double softness) {
    Arrays.fill(entering, 0);
    Arrays.fill(leaving, 0);
    Arrays.setAll(loads, machine -> prices.bases[machine]);
    Arrays.fill(curvature, 0);
    for (int job = 0; job < core.sizes.length; job++) {
      spread(job * ArcCore.WIDTH, core.sizes[job], 1 / softness);
    }
  }

  private void spread(int first, int size, double sharpness) {
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < size; index++) {
      int arc = first + index;
      double price =
          prices.weights[core.machines[arc]] * core.costs[arc]
              + prices.potentials[core.tails[arc]]
              - prices.potentials[core.heads[arc]];
      shares[index] = price;
      least = price < least ? price : least;
    }
    double sum = 0;
    for (int index = 0; index < size; index++) {
      shares[index] = Soft.decay((shares[index] - least) * sharpness);
      sum += shares[index];
      onMachine[core.machines[first + index]] += shares[index];
    }
    for (int index = 0; index < size; index++) {
      if (shares[index] > 0) {
        int arc = first + index;
        double flow = shares[index] / sum;
        leaving[core.tails[arc]] += flow;
        entering[core.heads[arc]] += flow;
        loads[core.machines[arc]] += flow * core.costs[arc];
        // A job that is sure of its machine hardly answers to that machine's weight.
        double doubt = Math.max(STIFFNESS, 1 - onMachine[core.machines[arc]] / sum);
        curvature[core.machines[arc]] += doubt * flow * core.costs[arc] * core.costs[arc];
      }
    }
    for (int index = 0; index < size; index++) {
      onMachine[core.machines[first + index]] = 0;
    }
  }

  private void balance(double softness) {
    double meanLoad = 0;
    double meanCurvature = 1e-9;
    for (int machine = 0; machine < loads.length; machine++) {
      entering[prices.firstNode[machine]] = 1;
      meanLoad += prices.weights[machine] * loads[machine] / loads.length;
      meanCurvature += curvature[machine] / loads.length;
    }
    for (int node = 0; node < drift.length; node++) {
      drift[node] =
          MOMENTUM * drift[node]
              + STEP * softness * Soft.logRatio(leaving[node] + TRICKLE, entering[node] + TRICKLE);
      double moved =
          Math.min(
              anchors[node] + trustRegion,
              Math.max(
                  Math.max(0, anchors[node] - trustRegion), prices.potentials[node] + drift[node]));
      drift[node] = moved - prices.potentials[node];
      prices.potentials[node] = moved;
    }
    if (ofMakespan) {
      balanceLoads(softness, meanLoad, meanCurvature);
    }
  }

  private void balanceLoads(double softness, double meanLoad, double meanCurvature) {
    double sum = 0;
    for (int machine = 0; machine < loads.length; machine++) {
      double step =
          softness * (loads[machine] - meanLoad) / Math.max(curvature[machine], meanCurvature / 4);
      weightDrift[machine] = MOMENTUM * weightDrift[machine] + STEP * step;
      prices.weights[machine] =
          Math.max(
              prices.weights[machine] / 2 + 1e-9, prices.weights[machine] + weightDrift[machine]);
      sum += prices.weights[machine];
    }
    for (int machine = 0; machine < loads.length; machine++) {
      prices.weights[machine] *= loads.length / sum;
    }
  }
}
