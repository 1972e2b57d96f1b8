package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;

/**
 * Multipliers of the batch relaxation, and the bound that they prove.
 *
 * <p>The relaxation only assigns the jobs, and charges each machine what its {@link Batches} say.
 * With weights w on the machines, from 0 up, and any duals v of the jobs,
 *
 * <pre>makespan * sum(w) >= sum(v) + sum over machines of min over sets (w * load - v(set))</pre>
 *
 * and each minimum takes one pass up and one down the machine's batches.
 */
public final class BatchPrices {
  final double[] weights;
  final double[] duals;

  /** How many machines' best sets hold each job, as of the last {@link #evaluate}. */
  final int[] covers;

  /** The loads of those sets. */
  final double[] loads;

  private final Problem problem;
  private final Batches[] batches;

  /** A proven makespan. An idle machine may count as loaded up to it. */
  private final long floor;

  /** By batch: the best value of what is in it, without its own fee. */
  private final double[] inside;

  /** By batch: what the machine's value gains if its first job is in it, and so waives its fees. */
  private final double[] waived;

  private final boolean[] visited;
  private double total;

  /** Of the machine that was priced last: its first job or -1, and two of its values. */
  private int first;

  private double withoutFirst;
  private double busy;

  BatchPrices(Problem problem, Batches[] batches, long floor) {
    this.problem = problem;
    this.batches = batches;
    this.floor = floor;
    weights = new double[problem.machines()];
    duals = new double[problem.jobs()];
    covers = new int[duals.length];
    loads = new double[weights.length];
    inside = new double[Arrays.stream(batches).mapToInt(Batches::root).max().orElse(0) + 1];
    waived = new double[inside.length];
    visited = new boolean[inside.length];
  }

  public Batches batches(int machine) {
    return batches[machine];
  }

  /** Whether the order of a machine's jobs seems to cost nothing beyond its batches. */
  public boolean seemExact() {
    return Arrays.stream(batches).allMatch(Batches::seemExact);
  }

  /** What a tick of this machine's time is worth. The mean is 1. */
  public double weight(int machine) {
    return weights[machine];
  }

  /** Finds each machine's best set, and returns the bound before it is rounded up. */
  double evaluate() {
    Arrays.fill(covers, 0);
    total = 0;
    double size = 0;
    for (double dual : duals) {
      total += dual;
      size += Math.abs(dual);
    }
    for (int machine = 0; machine < weights.length; machine++) {
      double value = price(machine);
      total += value;
      size += Math.abs(value) + Math.abs(withoutFirst);
      collect(machine);
    }
    total -= 1e-10 * size;
    return value();
  }

  /** The bound, before it is rounded up to a whole tick. */
  public double value() {
    return total / Arrays.stream(weights).sum();
  }

  /** The jobs that a machine can have in a schedule that ends by the target. */
  public int[] jobsWithin(int machine, long target) {
    double most = price(machine) + target * Arrays.stream(weights).sum() * (1 + 1e-10) - total;
    return Arrays.stream(problem.jobsFor(machine))
        .filter(job -> problem.processing(machine, job) <= target)
        .filter(
            job ->
                busy + Math.max(0, margin(machine, job)) <= most
                    || withoutFirst + asFirst(machine, job) <= most)
        .toArray();
  }

  /** What a job adds to a machine's value after another one, without fees. */
  private double margin(int machine, int job) {
    return weights[machine] * (problem.processing(machine, job) + batches[machine].ownSetup(job))
        - duals[job];
  }

  /** What making a job the first adds to the value. */
  private double asFirst(int machine, int job) {
    long cost = problem.cost(machine, Problem.START, job);
    double margin = margin(machine, job);
    return cost == Problem.FORBIDDEN
        ? Double.POSITIVE_INFINITY
        : weights[machine] * cost
            - duals[job]
            - (margin < 0 ? margin : 0)
            + waived[batches[machine].of(job)];
  }

  private double price(int machine) {
    Batches tree = batches[machine];
    int root = tree.root();
    Arrays.fill(inside, 0, root + 1, 0);
    for (int job = 0; job < duals.length; job++) {
      double margin = margin(machine, job);
      if (margin < 0 && problem.canRun(machine, job)) {
        inside[tree.of(job)] += margin;
      }
    }
    for (int batch = 0; batch < root; batch++) {
      inside[tree.parents[batch]] += Math.min(0, withFee(machine, batch));
    }
    waived[root] = 0;
    for (int batch = root - 1; batch >= 0; batch--) {
      waived[batch] =
          waived[tree.parents[batch]] + inside[batch] - Math.min(0, withFee(machine, batch));
    }
    double least = Double.POSITIVE_INFINITY;
    for (int job = 0; job < duals.length; job++) {
      double added = asFirst(machine, job);
      if (added < least) {
        least = added;
        first = job;
      }
    }
    withoutFirst = inside[root];
    busy = withoutFirst + least;
    double idle = weights[machine] * idleLoad(machine);
    first = busy < idle ? first : -1;
    return Math.min(busy, idle);
  }

  private double withFee(int machine, int batch) {
    return inside[batch] + weights[machine] * batches[machine].fees[batch];
  }

  private long idleLoad(int machine) {
    return Math.min(floor, problem.setups(machine).leastInitial());
  }

  /** Counts the best set of the machine that was priced last. */
  private void collect(int machine) {
    if (first < 0) {
      loads[machine] = idleLoad(machine);
      return;
    }
    Batches tree = batches[machine];
    double load = problem.cost(machine, Problem.START, first);
    Arrays.fill(visited, 0, tree.root(), false);
    visited[tree.root()] = true;
    for (int batch = tree.of(first); batch < tree.root(); batch = tree.parents[batch]) {
      visited[batch] = true;
    }
    for (int batch = tree.root() - 1; batch >= 0; batch--) {
      if (!visited[batch] && visited[tree.parents[batch]] && withFee(machine, batch) < 0) {
        visited[batch] = true;
        load += tree.fees[batch];
      }
    }
    for (int job = 0; job < duals.length; job++) {
      if (margin(machine, job) < 0
          && job != first
          && visited[tree.of(job)]
          && problem.canRun(machine, job)) {
        covers[job]++;
        load += problem.processing(machine, job) + tree.ownSetup(job);
      }
    }
    covers[first]++;
    loads[machine] = load;
  }
}
