package org.rmsched.solver.makespan.search;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.run.Rng;

/**
 * Takes whole batches out of the rows: strings of jobs with cheap setups between them. A machine
 * saves a changeover only when the last job of a batch leaves, and a new one pays only when several
 * jobs arrive, so moves of a few jobs lead nowhere.
 */
final class BatchRuin {
  static final int MOST_REMOVED = 30;

  /** How often a job that moves takes its whole batch out with it. */
  private static final double LEAVE_TOGETHER = 0.6;

  /** How often a batch of the machine that it moves to makes room. */
  private static final double MAKE_ROOM = 0.6;

  private static final int SAMPLES = 64;

  /** How much likelier than chance the way back from a cheap setup must be cheap too. */
  private static final double LEAST_KINSHIP = 0.4;

  private final Rows current;
  private final SearchTables tables;
  private final Rng random;
  private final int[] removed;
  private int count;

  BatchRuin(Rows current, Rng random, int[] removed) {
    this.current = current;
    this.tables = current.tables;
    this.random = random;
    this.removed = removed;
  }

  /** Whether a sample of the setups shows jobs that are cheap to run together, in either order. */
  static boolean suits(Problem problem, PackedSetups[] setups) {
    Rng random = new Rng(0, 0);
    int jobs = problem.jobs();
    int kinship = 0;
    for (int draw = 0; draw < SAMPLES; draw++) {
      int machine = random.below(setups.length);
      SetupTable table = problem.setups(machine);
      int job = random.below(jobs);
      int kind = table.kindOf(job);
      int first = random.below(jobs);
      for (int step = 0; step < jobs; step++) {
        int other = (first + step) % jobs;
        if (other != job && setups[machine].isCheap(kind, table.kindOf(other))) {
          kinship += setups[machine].isCheap(table.kindOf(other), kind) ? 1 : 0;
          kinship -= setups[machine].isCheap(table.kindOf(random.below(jobs)), kind) ? 1 : 0;
          break;
        }
      }
    }
    return kinship >= LEAST_KINSHIP * SAMPLES;
  }

  /** Takes out a job's batch, and returns how many jobs are out. */
  int dissolve(int job) {
    count = 0;
    removeBatch(current.machineOf[job], current.positionOf(job));
    return count;
  }

  /**
   * Prepares a new batch around a job on another machine. Returns how many jobs are out besides
   * that one, which the caller must put there.
   */
  int gather(int job, int machine) {
    count = 0;
    int home = current.machineOf[job];
    int position = current.positionOf(job);
    if (random.unit() < LEAVE_TOGETHER) {
      removeBatch(home, position);
      int index = 0;
      while (removed[index] != job) {
        index++;
      }
      removed[index] = removed[--count];
    } else {
      current.remove(home, position);
    }
    if (current.sizes[machine] > 0 && random.unit() < MAKE_ROOM) {
      removeBatch(machine, random.below(current.sizes[machine]));
    }
    removeKin(job, machine);
    return count;
  }

  /**
   * Takes out the jobs that could follow this one cheaply on a machine, and would run better there.
   */
  private void removeKin(int job, int machine) {
    Problem problem = tables.problem;
    PackedSetups setups = tables.setups[machine];
    SetupTable table = problem.setups(machine);
    double[] weights = current.score.weights;
    int kind = table.kindOf(job);
    int jobs = current.machineOf.length;
    int other = random.below(jobs);
    for (int seen = 0; seen < jobs && count < MOST_REMOVED; seen++) {
      other = other + 1 == jobs ? 0 : other + 1;
      int at = current.machineOf[other];
      if (setups.isCheap(kind, table.kindOf(other))
          && at != Rows.OUT
          && at != machine
          && problem.canRun(machine, other)
          && weights[machine] * problem.processing(machine, other)
              < weights[at] * problem.processing(at, other)) {
        removed[count++] = current.remove(at, current.positionOf(other));
      }
    }
  }

  /** Of a batch that is too long, the part around the position. */
  private void removeBatch(int machine, int position) {
    long[] row = current.rows[machine];
    int cheap = tables.setups[machine].cheap;
    int room = MOST_REMOVED - count;
    int from = position;
    int to = position + Math.min(1, room);
    while (to - from < room && from > 0 && Rows.setup(row[from]) <= cheap) {
      from--;
    }
    while (to - from < room && to < current.sizes[machine] && Rows.setup(row[to]) <= cheap) {
      to++;
    }
    while (to > from) {
      removed[count++] = current.remove(machine, --to);
    }
  }
}
