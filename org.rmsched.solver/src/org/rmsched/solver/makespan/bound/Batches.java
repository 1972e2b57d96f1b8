package org.rmsched.solver.makespan.bound;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;

/**
 * The part of a setup table that does not depend on the order: each job's own cheapest setup, and
 * nested batches of kinds, each with a fee that every setup into it from outside includes. In any
 * order a machine pays its jobs' own setups and the fee of each batch that it visits, except for
 * its first job, which pays its initial setup. Families are found as batches, whether or not the
 * model names them.
 */
public final class Batches {
  /** With more, finding the batches would take too much memory. */
  private static final int MOST_KINDS = 2_000;

  /** Batches that explain less of the setups than this give no useful bound. */
  private static final double LEAST_SHARE = 0.3;

  private static final int SAMPLES = 200;

  /** By batch. Each comes before its parent, and the last, which holds every kind, has no fee. */
  final long[] fees;

  final int[] parents;

  private final SetupTable table;
  private final long[] own;
  private final int[] batchOfKind;
  private double sampled;
  private double explained;

  Batches(SetupTable table, int jobs) {
    this.table = table;
    own = SimpleBound.cheapestInto(table, jobs);
    Arrays.setAll(own, kind -> own[kind] == Run.NONE ? 0 : own[kind]);
    Contraction tree = new Contraction(table, own);
    // Nodes without a fee are dropped, and what was in them goes to the next batch up.
    int count = (int) Arrays.stream(tree.fees).filter(fee -> fee > 0).count();
    fees = new long[count + 1];
    parents = new int[count + 1];
    parents[count] = count;
    int[] batchOfNode = new int[tree.fees.length];
    for (int node = batchOfNode.length - 1, batch = count; node >= 0; node--) {
      batchOfNode[node] = tree.parents[node] < 0 ? count : batchOfNode[tree.parents[node]];
      if (tree.fees[node] > 0) {
        fees[--batch] = tree.fees[node];
        parents[batch] = batchOfNode[node];
        batchOfNode[node] = batch;
      }
    }
    batchOfKind = Arrays.copyOf(batchOfNode, table.kinds());
    sample(jobs);
  }

  /** Each machine's batches, if they explain enough of the setups and the budget lasts. */
  public static Optional<Batches[]> of(Problem problem, Budget budget) {
    Map<SetupTable, Batches> known = new HashMap<>();
    Batches[] batches = new Batches[problem.machines()];
    double margin = 0;
    for (int machine = 0; machine < batches.length; machine++) {
      SetupTable table = problem.setups(machine);
      long steps = known.containsKey(table) ? 1 : 6L * table.kinds() * table.kinds();
      if (table.kinds() > MOST_KINDS || !budget.spend(steps)) {
        return Optional.empty();
      }
      batches[machine] = known.computeIfAbsent(table, key -> new Batches(key, problem.jobs()));
      margin += batches[machine].explained - LEAST_SHARE * batches[machine].sampled;
      if (margin < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(batches);
  }

  private void sample(int jobs) {
    Rng random = new Rng(0, 0);
    for (int draw = 0; draw < SAMPLES; draw++) {
      int before = random.below(jobs);
      int after = random.below(jobs);
      long setup = table.between(table.kindOf(before), table.kindOf(after));
      if (before != after && setup != Problem.FORBIDDEN) {
        sampled += setup;
        explained += between(before, after);
      }
    }
  }

  /** The part of the setup between two jobs that the batches account for. */
  long between(int before, int after) {
    return setupWithin(shared(before, after), after);
  }

  /** The smallest batch that holds both jobs. */
  public int shared(int one, int other) {
    int batch = of(one);
    for (int second = of(other); batch != second; ) {
      if (batch < second) {
        batch = parents[batch];
      } else {
        second = parents[second];
      }
    }
    return batch;
  }

  /** Whether the batches account for all of each setup in a sample. */
  boolean seemExact() {
    return explained == sampled;
  }

  /** What a job pays at least after any other. */
  public long ownSetup(int job) {
    return own[table.kindOf(job)];
  }

  /** A job's own setup, and the fees of all its batches. */
  public long fullSetup(int job) {
    return setupWithin(root(), job);
  }

  private long setupWithin(int outer, int job) {
    long setup = ownSetup(job);
    for (int batch = of(job); batch < outer; batch = parents[batch]) {
      setup += fees[batch];
    }
    return setup;
  }

  /** The smallest batch that holds a job. */
  public int of(int job) {
    return batchOfKind[table.kindOf(job)];
  }

  /** The batch that holds every job. */
  public int root() {
    return fees.length - 1;
  }

  public int parent(int batch) {
    return parents[batch];
  }

  public long fee(int batch) {
    return fees[batch];
  }
}
