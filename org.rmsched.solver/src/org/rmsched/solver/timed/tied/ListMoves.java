package org.rmsched.solver.timed.tied;

import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;

/**
 * Moves on an {@link ActivityList}: a string of one machine's jobs goes to another place, or
 * changes places with another.
 */
final class ListMoves {
  /**
   * The chances of the kinds of move. What they leave goes to moving a string behind a job that it
   * suits.
   */
  private static final double SINGLE_JOB = 0.25;

  private static final double SINGLE_JOB_WITHOUT_SETUPS = 0.8;
  private static final double EXCHANGE = 0.2;

  /** A place is usually within so many jobs for each machine, and with this chance anywhere. */
  private static final int REACH = 3;

  private static final double FAR = 0.1;

  /** The best of so many drawn jobs is followed. */
  private static final int CANDIDATES = 6;

  private static final int LONGEST = 12;

  /**
   * A string goes on over setups below this share of the mean, and is otherwise cut short with this
   * chance.
   */
  private static final double SHORT_SETUP = 0.3;

  private static final double WHOLE_BATCH = 0.5;

  /** Some jobs, and the machine and the position before which they are to go. */
  private static final class Piece {
    final int[] jobs = new int[LONGEST];
    int size;
    int machine;
    int anchor;

    boolean has(int job) {
      for (int index = 0; index < size; index++) {
        if (jobs[index] == job) {
          return true;
        }
      }
      return false;
    }
  }

  private final Problem problem;
  private final ActivityList list;
  private final Rng random;
  private final int[][] after;
  private final int[][] machinesFor;
  private final int[] movable;
  private final double shortSetup;
  private final double singleChance;
  private final Piece one = new Piece();
  private final Piece other = new Piece();
  private final int[] saved;

  ListMoves(Problem problem, Scales scales, ActivityList list, Rng random) {
    this.problem = problem;
    this.list = list;
    this.random = random;
    after = problem.ties().after();
    machinesFor =
        IntStream.range(0, problem.jobs())
            .mapToObj(job -> problem.machinesFor(job).toArray())
            .toArray(int[][]::new);
    int[] thawed =
        IntStream.range(0, problem.jobs())
            .filter(job -> problem.ties().notBefore(job) >= problem.ties().freeze())
            .toArray();
    movable = thawed.length > 0 ? thawed : new int[1];
    shortSetup = SHORT_SETUP * scales.setup();
    singleChance = scales.setup() > 0 ? SINGLE_JOB : SINGLE_JOB_WITHOUT_SETUPS;
    saved = new int[problem.jobs()];
  }

  /** Tries a move, and keeps it if it adds no more than the threshold to the cost. */
  boolean attempt(double threshold) {
    int job = movable[random.below(movable.length)];
    double kind = random.unit();
    other.size = 0;
    list.work.attempted(1);
    boolean isDrawn =
        kind < singleChance
            ? relocateJob(job)
            : kind < singleChance + EXCHANGE ? exchange(job) : relocateString(job);
    return isDrawn && apply(threshold);
  }

  /** A position near another, between two more. */
  private int near(int position, int least, int most) {
    int reach =
        random.unit() < FAR ? list.order.length : 1 + random.below(REACH * problem.machines() + 1);
    int from = Math.max(least, position - reach);
    return from + random.below(Math.min(most, position + reach) - from + 1);
  }

  /** To any place that its precedence allows, on the quicker of two machines or its own. */
  private boolean relocateJob(int job) {
    int least = 0;
    int most = list.order.length;
    for (int before : after[job]) {
      least = Math.max(least, list.positionOf[before] + 1);
    }
    for (int next : list.later[job]) {
      most = Math.min(most, list.positionOf[next]);
    }
    int[] machines = machinesFor[job];
    int first = machines[random.below(machines.length)];
    int second =
        random.below(2) == 0 ? list.machineOf[job] : machines[random.below(machines.length)];
    one.jobs[0] = job;
    one.size = 1;
    one.machine =
        random.below(2) == 0 || problem.processing(first, job) < problem.processing(second, job)
            ? first
            : second;
    one.anchor = near(list.positionOf[job], least, most);
    return true;
  }

  private boolean relocateString(int job) {
    int leader = cheapestNear(job, false);
    if (leader < 0) {
      return false;
    }
    collect(one, job);
    one.machine = list.machineOf[leader];
    one.anchor = list.positionOf[leader] + 1;
    for (int steps = random.below(problem.machines());
        steps > 0
            && one.anchor < list.order.length
            && list.machineOf[list.order[one.anchor]] != one.machine;
        steps--) {
      one.anchor++;
    }
    return !one.has(leader);
  }

  private boolean exchange(int job) {
    int partner = cheapestNear(job, true);
    if (partner < 0) {
      return false;
    }
    collect(one, job);
    collect(other, partner);
    one.machine = list.machineOf[partner];
    one.anchor = list.positionOf[partner];
    other.machine = list.machineOf[job];
    other.anchor = list.positionOf[job];
    return !one.has(partner) && !other.has(job);
  }

  /** Among some jobs near one, that after which it has the shortest setup; or -1. */
  private int cheapestNear(int job, boolean isFew) {
    int best = -1;
    long least = Long.MAX_VALUE;
    for (int draws = shortSetup == 0 ? 2 : 1 + random.below(isFew ? CANDIDATES : 2 * CANDIDATES);
        draws > 0;
        draws--) {
      int candidate = list.order[near(list.positionOf[job], 0, list.order.length - 1)];
      long cost = problem.cost(list.machineOf[candidate], candidate, job);
      long setup = cost - problem.processing(list.machineOf[candidate], job);
      if (cost != Problem.FORBIDDEN && setup < least) {
        best = candidate;
        least = setup;
      }
      list.work.estimated(2);
    }
    return best;
  }

  /** A job, and perhaps those of its batch that follow it. */
  private void collect(Piece piece, int job) {
    int longest = shortSetup == 0 ? 1 : random.unit() < WHOLE_BATCH ? LONGEST : 1 + random.below(2);
    piece.jobs[0] = job;
    piece.size = 1;
    for (int position = list.positionOf[job] + 1;
        position < list.order.length && piece.size < longest;
        position++) {
      int next = list.order[position];
      if (list.machineOf[next] == list.machineOf[job]) {
        if (list.setupOf(next) > shortSetup) {
          return;
        }
        piece.jobs[piece.size++] = next;
      }
    }
  }

  private boolean apply(double threshold) {
    if (!canRun(one) || !canRun(other)) {
      return false;
    }
    int home = list.machineOf[one.jobs[0]];
    int first = Math.min(list.positionOf[one.jobs[0]], one.anchor);
    int last = Math.max(Math.max(lastPosition(one), lastPosition(other)), one.anchor - 1);
    list.rewind(first);
    System.arraycopy(list.order, first, saved, first, last - first + 1);
    int next = first;
    for (int position = first; position <= last + 1; position++) {
      next = put(other, position, put(one, position, next));
      if (position <= last && !one.has(saved[position]) && !other.has(saved[position])) {
        list.positionOf[saved[position]] = next;
        list.order[next++] = saved[position];
      }
    }
    list.work.estimated(last - first);
    if (keepsPrecedence(one)
        && keepsPrecedence(other)
        && list.judge(first, last, home, one.machine, threshold)) {
      return true;
    }
    for (int position = first; position <= last; position++) {
      list.order[position] = saved[position];
      list.positionOf[saved[position]] = position;
    }
    assign(other, one.machine);
    assign(one, home);
    return false;
  }

  private int lastPosition(Piece piece) {
    return piece.size == 0 ? 0 : list.positionOf[piece.jobs[piece.size - 1]];
  }

  /**
   * Writes a piece into the order if this position is its anchor, and returns where the next job
   * goes.
   */
  private int put(Piece piece, int position, int next) {
    if (piece.size == 0 || piece.anchor != position) {
      return next;
    }
    for (int index = 0; index < piece.size; index++) {
      list.order[next + index] = piece.jobs[index];
      list.positionOf[piece.jobs[index]] = next + index;
    }
    assign(piece, piece.machine);
    return next + piece.size;
  }

  private void assign(Piece piece, int machine) {
    for (int index = 0; index < piece.size; index++) {
      list.machineOf[piece.jobs[index]] = machine;
    }
  }

  private boolean canRun(Piece piece) {
    for (int index = 0; index < piece.size; index++) {
      if (!problem.canRun(piece.machine, piece.jobs[index])) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsPrecedence(Piece piece) {
    for (int index = 0; index < piece.size; index++) {
      int job = piece.jobs[index];
      for (int before : after[job]) {
        if (list.positionOf[before] > list.positionOf[job]) {
          return false;
        }
      }
      for (int next : list.later[job]) {
        if (list.positionOf[next] < list.positionOf[job]) {
          return false;
        }
      }
    }
    return true;
  }
}
