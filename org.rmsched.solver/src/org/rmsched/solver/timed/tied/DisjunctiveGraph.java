package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.schedule.Decisions;

/**
 * A schedule as a disjunctive graph, for shops without setups, in which a job waits for nothing but
 * its release, its machine and the jobs that it is after. It keeps each job's longest paths from
 * the start and to the end, so the goal is the length of the longest path of all.
 */
final class DisjunctiveGraph {
  /** In place of a path: there is none. Sums of a few of these do not overflow. */
  static final long NO_PATH = -Problem.NEVER / 4;

  final Rows rows;
  final int[] order;

  /** By node of the {@link Rows}: the longest path up to its end, and from its start on. */
  final long[] ends;

  final long[] tails;

  /** By job: the same up to its start and from its end on, but not through its machine. */
  final long[] jobHeads;

  final long[] jobTails;

  /** By node. */
  final long[] runs;

  final int[] positions;

  /** By job: what the goal adds to its end. */
  final long[] exits;

  /** The longest path. */
  long length;

  private final ShopTables tables;
  private final long[] releases;

  /** The jobs at which a longest path can end. */
  private final int[] outlets;

  private final boolean[] isMarked;
  private final int[] marked;

  DisjunctiveGraph(ShopTables tables) {
    this.tables = tables;
    Problem problem = tables.problem;
    int nodes = tables.jobs + tables.machines;
    rows = new Rows(tables.jobs, tables.machines);
    order = new int[tables.jobs];
    ends = new long[nodes];
    tails = new long[nodes];
    runs = new long[nodes];

    positions = new int[nodes];
    isMarked = new boolean[nodes];
    jobHeads = new long[tables.jobs];
    jobTails = new long[tables.jobs];
    releases = new long[tables.jobs];
    marked = new int[tables.jobs];
    Arrays.fill(positions, Integer.MAX_VALUE);
    Arrays.fill(tails, NO_PATH);
    IntStream.range(0, tables.machines)
        .forEach(machine -> ends[rows.depot(machine)] = problem.readyAfter(machine));
    exits =
        IntStream.range(0, tables.jobs)
            .mapToLong(job -> problem.origin(problem.goals().get(0), job))
            .map(origin -> origin == Problem.NEVER ? NO_PATH : -origin)
            .toArray();
    outlets =
        IntStream.range(0, tables.jobs)
            .filter(
                job ->
                    exits[job] != NO_PATH
                        && Arrays.stream(tables.later[job])
                            .allMatch(next -> exits[next] < exits[job]))
            .toArray();
  }

  /** Takes decisions on every job, whose order keeps the precedence. */
  void load(Decisions decisions) {
    rows.load(decisions);
    for (int position = 0; position < order.length; position++) {
      put(decisions.order()[position], position);
      refit(order[position]);
    }
    update(0, order.length - 1);
  }

  Decisions decisions() {
    return rows.decisions(order);
  }

  private void refit(int job) {
    runs[job] = tables.problem.processing(rows.machineOf[job], job);
    releases[job] = tables.release(rows.machineOf[job], job);
  }

  private void put(int job, int position) {
    order[position] = job;
    positions[job] = position;
  }

  /** Works out the heads from one position on, and the tails up to another. */
  private void update(int first, int last) {
    for (int position = first; position < order.length; position++) {
      int job = order[position];
      long head = tables.released(job, releases[job], ends);
      jobHeads[job] = head;
      ends[job] = Ticks.later(head, ends[rows.previous[job]]) + runs[job];
    }
    for (int position = last; position >= 0; position--) {
      int job = order[position];
      long tail = exits[job];
      for (int waiting : tables.later[job]) {
        tail = Ticks.later(tail, tails[waiting] + tables.lags[waiting]);
      }
      jobTails[job] = tail;
      tails[job] = Ticks.later(tail, tails[rows.next[job]]) + runs[job];
    }
    length = NO_PATH;
    for (int job : outlets) {
      length = Math.max(length, ends[job] + exits[job]);
    }
  }

  /**
   * Moves a job behind another node. Returns false, with nothing changed, if that makes a cycle.
   */
  boolean move(int job, int before) {
    int from = positions[job];
    int oldBefore = rows.previous[job];

    rows.unlink(job);
    int behind = rows.next[before];
    int first = from;
    int last = from;
    boolean isAcyclic = true;
    if (rows.isJob(before) && positions[before] > from) {
      last = positions[before];
      isAcyclic = shift(job, last, 1, tables.after, rows.previous);
    } else if (positions[behind] < from) {
      first = positions[behind];
      isAcyclic = shift(job, first, -1, tables.later, rows.next);
    }
    rows.link(job, isAcyclic ? before : oldBefore);
    if (isAcyclic) {
      refit(job);

      update(first, last);
    }
    return isAcyclic;
  }

  /**
   * Mends the order for a job that is to pass the one at a position: all in between that depends on
   * it passes too. Returns false, with nothing changed, if that one itself does.
   *
   * @param direction 1 towards the end, or -1
   * @param ties by job, those that it depends on by precedence, seen in that direction
   * @param links likewise on its machine
   */
  private boolean shift(int job, int to, int direction, int[][] ties, int[] links) {
    int from = positions[job];
    int count = 0;
    isMarked[job] = true;
    marked[count++] = job;
    for (int position = from + direction; position != to + direction; position += direction) {
      int other = order[position];
      boolean depends = isMarked[links[other]];
      for (int tied : ties[other]) {
        depends |= isMarked[tied];
      }
      if (depends) {
        isMarked[other] = true;
        marked[count++] = other;
      }
    }
    boolean isAcyclic = !isMarked[order[to]];
    int next = from;
    for (int position = from; isAcyclic && position != to + direction; position += direction) {
      if (!isMarked[order[position]]) {
        put(order[position], next);
        next += direction;
      }
    }
    for (int index = 0; index < count; index++, next += direction) {
      isMarked[marked[index]] = false;
      if (isAcyclic) {
        put(marked[index], next);
      }
    }
    return isAcyclic;
  }

  /** Fills in a longest path from its last job to its first, and returns how many jobs it has. */
  int drawCriticalPath(int[] path, Rng random) {
    int job = -1;
    int ties = 0;
    for (int last : outlets) {
      job = ends[last] + exits[last] == length && random.below(++ties) == 0 ? last : job;
    }
    int size = 0;
    while (job >= 0) {
      path[size++] = job;
      long start = ends[job] - runs[job];
      int previous = rows.previous[job];
      int holder = rows.isJob(previous) && ends[previous] == start ? previous : -1;
      ties = holder < 0 ? 0 : 1;
      for (int before : tables.after[job]) {
        if (ends[before] + tables.lags[job] == start && (ties++ == 0 || random.below(ties) == 0)) {
          holder = before;
        }
      }
      job = holder;
    }
    return size;
  }
}
