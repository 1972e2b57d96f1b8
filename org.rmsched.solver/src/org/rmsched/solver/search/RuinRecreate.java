package org.rmsched.solver.search;

/**
 * The search's move. It takes out a few short strings of jobs, each next one from a place that a
 * job taken out before would fill cheaply, and puts the jobs back in random order, each at its
 * cheapest place. It allocates nothing.
 */
final class RuinRecreate {
  private static final int MOST_REMOVED = 8;
  private static final int LONGEST_STRING = 3;
  private static final int MACHINES_TRIED = 12;

  private final Plan plan;
  private final SearchTables tables;
  private final Rng random;
  private final int[] removed = new int[MOST_REMOVED];
  private int count;

  RuinRecreate(Plan plan, Rng random) {
    this.plan = plan;
    this.tables = plan.tables;
    this.random = random;
  }

  /**
   * Makes the move, and returns whether it raised the score by no more than the threshold. If not,
   * undo it.
   */
  boolean attempt(double threshold) {
    ruin();
    double owed = 0;
    for (int index = 0; index < count; index++) {
      owed += tables.runs[removed[index]][0];
    }
    while (count > 0) {
      int index = random.below(count);
      int job = removed[index];
      removed[index] = removed[--count];
      owed -= tables.runs[job][0];
      if (!place(job, threshold - plan.change() - owed)) {
        return false;
      }
    }
    return true;
  }

  private void ruin() {
    int jobs = plan.machineOf.length;
    int wanted = 1 + random.below(Math.min(MOST_REMOVED, jobs));
    int first = random.below(jobs);
    count = 0;
    removeString(plan.machineOf[first], plan.positionOf(first), wanted);
    for (int tries = 0; count < wanted && tries < 2 * MOST_REMOVED; tries++) {
      int job = removed[random.below(count)];
      int[] machines = tables.fastest[job];
      int reach = Math.min(machines.length, 4);
      int machine = machines[Math.min(random.below(reach), random.below(machines.length))];
      if (plan.sizes[machine] > 0) {
        removeString(machine, placeToFill(machine, job), wanted);
      }
    }
  }

  private void removeString(int machine, int position, int wanted) {
    int length =
        1 + random.below(Math.min(Math.min(LONGEST_STRING, wanted - count), plan.sizes[machine]));
    int from = Math.max(0, Math.min(position - random.below(length), plan.sizes[machine] - length));
    for (int taken = 0; taken < length; taken++) {
      removed[count++] = plan.remove(machine, from);
    }
  }

  /** The position whose job this one would replace most cheaply, with noise. */
  private int placeToFill(int machine, int job) {
    long[] row = plan.rows[machine];
    int[] pairs = tables.setups[machine].pairs;
    int base = plan.rowOf(machine, job);
    int size = plan.sizes[machine];
    int into = pairs[base + tables.setups[machine].depot] >>> 16;
    int here = pairs[base + Plan.kind(row[0])];
    long noise = random.next();
    long best = Long.MAX_VALUE;
    for (int position = 0; position < size; position++) {
      int next = pairs[base + Plan.kind(row[position + 1])];
      long cost = (into + (next & 0xffff) + 1L) * (8 + (noise >>> position & 15));
      best = Math.min(best, cost << 20 | position);
      into = here >>> 16;
      here = next;
    }
    return (int) best & 0xfffff;
  }

  /** Puts a job at its cheapest place, if that costs no more than the allowance. */
  private boolean place(int job, double allowance) {
    int[] machines = tables.fastest[job];
    double[] runs = tables.runs[job];
    double cheapest = allowance;
    int bestMachine = -1;
    int bestPosition = 0;
    int tried = 0;
    for (int rank = 0;
        rank < machines.length && tried < MACHINES_TRIED && runs[rank] <= cheapest;
        rank++) {
      int machine = machines[rank];
      if (plan.price(machine, runs[rank]) > cheapest) {
        continue;
      }
      tried++;
      long found = cheapestGap(machine, job);
      int position = (int) found & 0xfffff;
      double setups =
          tables.setups[machine].exact ? found >> 20 : plan.addedSetups(machine, position, job);
      double price = plan.price(machine, runs[rank] + setups);
      if (price <= cheapest) {
        cheapest = price;
        bestMachine = machine;
        bestPosition = position;
      }
    }
    if (bestMachine >= 0) {
      plan.insert(bestMachine, bestPosition, job);
    }
    return bestMachine >= 0;
  }

  /** The added setups << 20 | the position. Now and then a position is passed over. */
  private long cheapestGap(int machine, int job) {
    long[] row = plan.rows[machine];
    int[] pairs = tables.setups[machine].pairs;
    int base = plan.rowOf(machine, job);
    int size = plan.sizes[machine];
    int skipped = size == 0 ? -1 : random.below(Math.max(64, 4 * size));
    int into = pairs[base + tables.setups[machine].depot] >>> 16;
    long best = Long.MAX_VALUE;
    for (int position = 0; position <= size; position++) {
      long entry = row[position];
      int pair = pairs[base + Plan.kind(entry)];
      if (position != skipped) {
        best = Math.min(best, (long) (into + (pair & 0xffff) - Plan.setup(entry)) << 20 | position);
      }
      into = pair >>> 16;
    }
    return best;
  }
}
