package org.rmsched.solver.makespan.search;

import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;

/**
 * The search's move. It takes out a few short strings of jobs, each next one from a place that a
 * job taken out before would fill cheaply, and puts the jobs back in random order, each at its
 * cheapest place. Where jobs run in batches, every other move takes out {@link BatchRuin whole
 * ones}. It allocates nothing.
 */
final class RuinRecreate implements Walk {
  private static final int MOST_REMOVED = 7;
  private static final int LONGEST_STRING = 3;
  private static final int MACHINES_TRIED = 12;
  private static final int MATES_TRIED = 4;

  /** What share of their fastest times the jobs still out are expected to cost. */
  private static final double OWED = 0.7;

  /** A machine's weight is taken to be at least this share of the one that ranked it. */
  private static final double CUT = 0.8;

  /** Strings are mostly taken from a job's few fastest machines. */
  private static final int REACH = 4;

  /** A new batch mostly starts on one of a job's very fastest machines. */
  private static final int BATCH_REACH = 3;

  /** Of so many moves of batches, one dissolves its batch though it could start another. */
  private static final int DISSOLVE_ONE_IN = 5;

  /** Temperatures are in grains. The moves of batches are large, and so need higher ones. */
  private static final Cooling COOLING = new Cooling(1, 0.37, 2.5, 5, 0.012, 3);

  private static final Cooling COOLING_OF_BATCHES = new Cooling(3.5, 0.7, 2.5, 5, 0.012, 3);

  /**
   * A small problem has few moves, and they are large. With so many jobs it starts twice as hot.
   */
  private static final double FEW_JOBS = 25;

  private static final int RAREST_BLINK = 128;

  /** A place is packed into a long: its cost, and below that its position in so many bits. */
  private static final int POSITION_BITS = 20;

  private static final int POSITION = (1 << POSITION_BITS) - 1;

  private final Rows current;
  private final SearchTables tables;
  private final Rng random;
  private final int[] removed = new int[BatchRuin.MOST_REMOVED];
  private final BatchRuin batches;

  /**
   * One placement in so many breaks a greedy habit: more often in a small problem, which has time
   * for it.
   */
  private final int blink;

  private int count;
  private long steps;

  /** The best place so far for the job that is being put back. */
  private double cheapest;

  private int bestMachine;
  private int bestPosition;

  RuinRecreate(Rows current, Rng random) {
    this.current = current;
    this.tables = current.tables;
    this.random = random;
    batches = new BatchRuin(current, random, removed);
    blink = Math.min(RAREST_BLINK, 2 + current.machineOf.length);
  }

  @Override
  public Cooling cooling() {
    double heat = 1 + Math.pow(FEW_JOBS / current.machineOf.length, 2);
    return (tables.suitsBatches ? COOLING_OF_BATCHES : COOLING).in(tables.grain, heat);
  }

  @Override
  public void load(int[][] sequences) {
    current.load(sequences);
  }

  @Override
  public long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  @Override
  public double[] loads() {
    return current.loads;
  }

  @Override
  public int[][] sequences() {
    return current.sequences();
  }

  @Override
  public boolean attempt(double threshold) {
    steps += Budget.ITERATION;
    boolean accepted = move(threshold);
    if (accepted) {
      current.commit();
    } else {
      current.undo();
    }
    return accepted;
  }

  /**
   * Makes the move, and returns whether it raised the score by no more than the threshold. If not,
   * it must be undone.
   */
  boolean move(double threshold) {
    boolean regroups = tables.suitsBatches && random.below(2) == 0;
    if (regroups) {
      regroup();
    } else {
      ruin();
    }
    double share = regroups ? 1 : OWED;
    double owed = 0;
    for (int index = 0; index < count; index++) {
      owed +=
          tables.runs[removed[index]][0] * current.score.weights[tables.fastest[removed[index]][0]];
    }
    while (count > 0) {
      int index = random.below(count);
      int job = removed[index];
      removed[index] = removed[--count];
      owed -= tables.runs[job][0] * current.score.weights[tables.fastest[job][0]];
      if (!place(job, threshold - current.change() - (count == 0 ? 0 : share * owed))) {
        return false;
      }
    }
    return current.change() <= threshold;
  }

  /** Dissolves a job's batch, or starts a new one with that job on another machine. */
  private void regroup() {
    int job = random.below(current.machineOf.length);
    int machine = fastMachine(job, BATCH_REACH);
    if (machine == current.machineOf[job] || random.below(DISSOLVE_ONE_IN) == 0) {
      count = batches.dissolve(job);
    } else {
      count = batches.gather(job, machine);
      current.insert(machine, (int) cheapestGap(machine, job) & POSITION, job);
    }
    steps += count * Budget.ITERATION / 4;
  }

  private void ruin() {
    int jobs = current.machineOf.length;
    int wanted = 1 + random.below(Math.min(MOST_REMOVED, jobs));
    int first = random.below(jobs);
    count = 0;
    removeString(current.machineOf[first], current.positionOf(first), wanted);
    for (int tries = 0; count < wanted && tries < 2 * MOST_REMOVED; tries++) {
      int job = removed[random.below(count)];
      int machine = fastMachine(job, REACH);
      if (current.sizes[machine] > 0) {
        removeString(machine, placeToFill(machine, job), wanted);
      }
    }
  }

  private int fastMachine(int job, int reach) {
    int[] machines = tables.fastest[job];
    int near = random.below(Math.min(machines.length, reach));
    return machines[Math.min(near, random.below(machines.length))];
  }

  private void removeString(int machine, int position, int wanted) {
    int length =
        1
            + random.below(
                Math.min(Math.min(LONGEST_STRING, wanted - count), current.sizes[machine]));
    int from =
        Math.max(0, Math.min(position - random.below(length), current.sizes[machine] - length));
    for (int taken = 0; taken < length; taken++) {
      removed[count++] = current.remove(machine, from);
    }
  }

  /** The position whose job this one would replace most cheaply, with noise. */
  private int placeToFill(int machine, int job) {
    long[] row = current.rows[machine];
    int[] pairs = tables.setups[machine].pairs;
    int base = current.rowOf(machine, job);
    int size = current.sizes[machine];
    int into = pairs[base + tables.setups[machine].depot] >>> 16;
    int here = pairs[base + Rows.kind(row[0])];
    long noise = random.next();
    long best = Long.MAX_VALUE;
    for (int position = 0; position < size; position++) {
      int next = pairs[base + Rows.kind(row[position + 1])];
      long cost = (into + (next & 0xffff) + 1L) * (8 + (noise >>> position & 15));
      best = Math.min(best, cost << POSITION_BITS | position);
      into = here >>> 16;
      here = next;
    }
    return (int) best & POSITION;
  }

  /** Puts a job at its cheapest place, if that costs no more than the allowance. */
  private boolean place(int job, double allowance) {
    int[] machines = tables.fastest[job];
    double[] runs = tables.runs[job];
    cheapest = allowance;
    bestMachine = -1;
    // Among many alike machines, those that have the job's family already are the ones to try.
    for (int draw = 0;
        draw < MATES_TRIED && machines.length > MACHINES_TRIED && tables.mates[job].length > 1;
        draw++) {
      int machine = current.machineOf[tables.mates[job][random.below(tables.mates[job].length)]];
      if (machine != Rows.OUT && tables.problem.canRun(machine, job)) {
        consider(machine, job, tables.problem.processing(machine, job));
      }
    }
    int tried = 0;
    // A job can shorten a setup by coming between, and now and then that is allowed for.
    double slack = random.below(blink) == 0 ? Double.POSITIVE_INFINITY : 0;
    int passed = machines.length > 1 && random.below(blink) == 0 ? machines[random.below(2)] : -1;
    for (int rank = 0; rank < machines.length && tried < MACHINES_TRIED; rank++) {
      int machine = machines[rank];
      if (CUT * tables.ranking[machine] * runs[rank] > cheapest + slack) {
        break;
      }
      if (current.price(machine, runs[rank]) > cheapest + slack) {
        continue;
      }
      if (machine == passed) {
        continue;
      }
      tried++;
      consider(machine, job, runs[rank]);
    }
    if (bestMachine >= 0) {
      current.insert(bestMachine, bestPosition, job);
    }
    return bestMachine >= 0;
  }

  private void consider(int machine, int job, double run) {
    long found = cheapestGap(machine, job);
    int position = (int) found & POSITION;
    double setups =
        tables.setups[machine].exact
            ? (found >> POSITION_BITS) + current.opening(machine)
            : current.addedSetups(machine, position, job);
    double price = current.price(machine, run + setups);
    if (price <= cheapest) {
      cheapest = price;
      bestMachine = machine;
      bestPosition = position;
    }
  }

  /** The added setups and the position, packed. Now and then a position is passed over. */
  private long cheapestGap(int machine, int job) {
    long[] row = current.rows[machine];
    int[] pairs = tables.setups[machine].pairs;
    int base = current.rowOf(machine, job);
    int size = current.sizes[machine];
    int skipped = size == 0 ? -1 : random.below(Math.max(blink, 4 * size));
    int into = pairs[base + tables.setups[machine].depot] >>> 16;
    long best = Long.MAX_VALUE;
    for (int position = 0; position <= size; position++) {
      long entry = row[position];
      int pair = pairs[base + Rows.kind(entry)];
      if (position != skipped) {
        best =
            Math.min(
                best,
                (long) (into + (pair & 0xffff) - Rows.setup(entry)) << POSITION_BITS | position);
      }
      into = pair >>> 16;
    }
    return best;
  }
}
