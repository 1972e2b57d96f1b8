package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.run.Run;

/**
 * The few cheapest arcs into each job at some prices. Choosing them looks at every arc, and so also
 * sets the prices' entries, which makes their bound valid.
 */
final class ArcCore {
  /** Arcs per job. */
  static final int WIDTH = 24;

  /** Job j has the arcs from j * WIDTH, as many as sizes[j]. */
  final int[] sizes;

  final int[] machines;
  final int[] tails;
  final int[] heads;
  final double[] costs;

  private final Problem problem;
  private final double[] prices;

  /** Kinds before that are kept per machine and kind after. */
  private final int depth;

  private long random;

  ArcCore(Problem problem) {
    this.problem = problem;
    sizes = new int[problem.jobs()];
    machines = new int[sizes.length * WIDTH];
    tails = new int[machines.length];
    heads = new int[machines.length];
    costs = new double[machines.length];
    prices = new double[machines.length];
    depth = Math.max(8, WIDTH / problem.machines());
  }

  /** The work of one {@link #choose}. */
  static long steps(Problem problem) {
    return IntStream.range(0, problem.machines())
        .mapToLong(
            machine ->
                (long) problem.setups(machine).kinds() * problem.setups(machine).kinds()
                    + 20L * problem.jobs())
        .sum();
  }

  /**
   * Returns false if the run was cut off first.
   *
   * @param noise blurs the choice, or of equal arcs all jobs would take those from the same few
   *     others
   */
  boolean choose(ArcPrices at, double noise, Run run) {
    Arrays.fill(sizes, 0);
    Arrays.fill(at.entries, Double.POSITIVE_INFINITY);
    for (int machine = 0; machine < problem.machines(); machine++) {
      if (run.isCutOff()) {
        return false;
      }
      at.bases[machine] = Math.min(problem.setups(machine).leastInitial(), run.bound());
      chooseOn(machine, at, noise);
    }

    return true;
  }

  /** From 0 to 1. */
  private double draw() {
    random = random * 6364136223846793005L + 1;
    return (random >>> 40) * 0x1p-24;
  }

  private void chooseOn(int machine, ArcPrices at, double noise) {
    SetupTable table = problem.setups(machine);
    int kinds = table.kinds();
    int[] jobs = problem.jobsFor(machine);
    int[] members = new int[kinds];
    for (int job : jobs) {
      members[table.kindOf(job)]++;
    }
    double weight = at.weights[machine];
    double[] cheapest = new double[kinds * depth];
    int[] befores = new int[cheapest.length];
    double[] cutoff = new double[kinds];
    Arrays.fill(cheapest, Double.POSITIVE_INFINITY);
    Arrays.fill(cutoff, Double.POSITIVE_INFINITY);
    double[] least = cutoff.clone();
    for (int before = Problem.START; before < kinds; before++) {
      if (before != Problem.START && members[before] == 0) {
        continue;
      }
      double potential =
          at.potentials[at.node(machine, before)]
              - (before == Problem.START ? weight * at.bases[machine] : 0);
      for (int after = 0; after < kinds; after++) {
        long setup = table.between(before, after);
        double price = weight * setup + potential;
        if (price < cutoff[after]
            && setup != Problem.FORBIDDEN
            && (before != after || members[after] > 1)) {
          least[after] = price < least[after] ? price : least[after];
          price += noise * draw();
          if (price >= cutoff[after]) {
            continue;
          }
          int slot = (after + 1) * depth - 1;
          for (; slot > after * depth && cheapest[slot - 1] > price; slot--) {
            cheapest[slot] = cheapest[slot - 1];
            befores[slot] = befores[slot - 1];
          }
          cheapest[slot] = price;
          befores[slot] = before;
          cutoff[after] = cheapest[(after + 1) * depth - 1];
        }
      }
    }
    for (int job : jobs) {
      int kind = table.kindOf(job);
      int head = at.node(machine, kind);
      long run = problem.processing(machine, job);
      at.entries[job] = Math.min(at.entries[job], weight * run + least[kind] - at.potentials[head]);
      for (int slot = kind * depth;
          slot < (kind + 1) * depth && cheapest[slot] < Double.POSITIVE_INFINITY;
          slot++) {
        int arc = makeRoom(job, weight * run + cheapest[slot] - at.potentials[head]);
        if (arc < 0) {
          break;
        }
        machines[arc] = machine;
        tails[arc] = at.node(machine, befores[slot]);
        heads[arc] = head;
        costs[arc] =
            run
                + table.between(befores[slot], kind)
                - (befores[slot] == Problem.START ? at.bases[machine] : 0);
      }
    }
  }

  /** The place for an arc of this price among the job's, or -1 if it is too dear. */
  private int makeRoom(int job, double price) {
    int first = job * WIDTH;
    if (sizes[job] == WIDTH && price >= prices[first + WIDTH - 1]) {
      return -1;
    }
    sizes[job] = Math.min(WIDTH, sizes[job] + 1);
    int arc = first + sizes[job] - 1;
    for (; arc > first && prices[arc - 1] > price; arc--) {
      prices[arc] = prices[arc - 1];
      machines[arc] = machines[arc - 1];
      tails[arc] = tails[arc - 1];
      heads[arc] = heads[arc - 1];
      costs[arc] = costs[arc - 1];
    }
    prices[arc] = price;
    return arc;
  }

  /** The mean margin over a job's cheapest arc within which none was left out. */
  double spread() {
    int rank = depth - 1;
    return IntStream.range(0, sizes.length)
        .mapToDouble(
            job -> prices[job * WIDTH + Math.min(rank, sizes[job] - 1)] - prices[job * WIDTH])
        .average()
        .orElse(0);
  }
}
