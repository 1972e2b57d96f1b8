package org.rmsched.solver.timed.tied;

/**
 * A move on an {@link ActivityList}: some jobs, each with its new machine and its anchor, the
 * position before which it is to go. Jobs with the same anchor keep their order.
 */
final class Reordering {
  /** In place of a machine: the list chooses the one that looks cheapest. */
  static final int CHEAPEST = -1;

  static final int MOST_JOBS = 64;

  /** By the entries' numbers. */
  final int[] jobs = new int[MOST_JOBS];

  int size;

  /** By job, for those that move. */
  final int[] anchors;

  final int[] machines;

  private final boolean[] moves;
  private final ShopTables tables;
  private final int[] positions;
  private final int[] machineOf;
  private boolean isTooLarge;

  /** It reads the list's positions and machines, by job. */
  Reordering(ShopTables tables, int[] positions, int[] machineOf) {
    this.tables = tables;
    this.positions = positions;
    this.machineOf = machineOf;
    anchors = new int[tables.jobs];
    machines = new int[tables.jobs];
    moves = new boolean[tables.jobs];
  }

  void clear() {
    while (size > 0) {
      moves[jobs[--size]] = false;
    }
    isTooLarge = false;
  }

  boolean has(int job) {
    return moves[job];
  }

  /**
   * Adds a job, unless it is there. It goes no earlier than the moving jobs that it is after, and
   * to the cheapest machine if the one named cannot run it.
   */
  void add(int job, int anchor, int machine) {
    if (moves[job]) {
      return;
    }
    if (size == MOST_JOBS) {
      isTooLarge = true;
      return;
    }
    anchors[job] = anchor;
    for (int before : tables.after[job]) {
      if (moves[before]) {
        anchors[job] = Math.max(anchors[job], anchors[before]);
      }
    }
    machines[job] = machine == CHEAPEST || tables.problem.canRun(machine, job) ? machine : CHEAPEST;
    moves[job] = true;
    jobs[size++] = job;
  }

  /**
   * Carries along the jobs that precedence lets no moving one pass, and sorts all into their new
   * order. Returns false if that makes no move.
   */
  boolean close() {
    for (int entry = 0; entry < size && !isTooLarge; entry++) {
      int job = jobs[entry];
      for (int before : tables.after[job]) {
        if (!moves[before] && positions[before] >= anchors[job]) {
          add(before, anchors[job], machineOf[before]);
        }
      }
      for (int next : tables.later[job]) {
        if (!moves[next] && positions[next] < anchors[job]) {
          add(next, anchors[job], machineOf[next]);
        }
      }
    }
    if (size == 0 || isTooLarge || !keepsPrecedence()) {
      return false;
    }
    sort();
    return true;
  }

  /** A job that was carried along for one neighbour may have passed another. */
  private boolean keepsPrecedence() {
    for (int entry = 0; entry < size; entry++) {
      for (int before : tables.after[jobs[entry]]) {
        if (moves[before] && anchors[before] > anchors[jobs[entry]]) {
          return false;
        }
      }
    }
    return true;
  }

  private void sort() {
    for (int entry = 1; entry < size; entry++) {
      int job = jobs[entry];
      int place = entry;
      for (; place > 0 && rank(jobs[place - 1]) > rank(job); place--) {
        jobs[place] = jobs[place - 1];
      }
      jobs[place] = job;
    }
  }

  private long rank(int job) {
    return (long) anchors[job] * tables.jobs + positions[job];
  }
}
