package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.timed.search.Work;

/**
 * A changed order for one lane: its first jobs, and then pieces of any lanes. While it is put
 * together it keeps an estimate that is never above its cost, and that takes constant time for a
 * piece from a machine of the same type. That turns down most moves, and only the rest are timed
 * job by job.
 */
final class Draft {
  private static final int MOST_PIECES = 6;

  /** The lane that it would replace. */
  int machine;

  /** How many jobs stay where they are. */
  int kept;

  private final Work work;

  private final Lane[] lanes;
  private final int[] sources = new int[MOST_PIECES];

  /** A piece whose end lies before its start runs backwards. */
  private final int[] starts = new int[MOST_PIECES];

  private final int[] ends = new int[MOST_PIECES];

  /** The estimate up to the end of each piece. */
  private final double[] estimates = new double[MOST_PIECES];

  private final int[] written;
  private int pieces;
  private int size;

  Draft(Lane[] lanes, int jobs, Work work) {
    this.work = work;
    this.lanes = lanes;
    written = new int[jobs];
  }

  /** Starts with a lane's jobs before a position. */
  void keep(Lane lane, int position) {
    machine = lane.machine;
    kept = position;
    pieces = 0;
    lane.cursor.resume(lane, position, lane.free[position], lane.cost[position]);
  }

  /** Goes on with the jobs between two positions of a lane. */
  void add(Lane source, int from, int to) {
    if (from == to) {
      return;
    }
    Lane lane = lanes[machine];
    Cursor cursor = lane.cursor;
    int next = from;
    do {
      cursor.add(source.jobs[next++]);
    } while (!cursor.isAnchoredAs(source, next) && next < to);
    if (source.type == lane.type && cursor.isAnchoredAs(source, next)) {
      long shift = source.leastShift(next, to, cursor.free - source.free[next]);
      cursor.resume(
          source, to, source.free[to] + shift, cursor.cost + source.leastCost(next, to, shift));
    } else {
      for (int position = next; position < to; position++) {
        cursor.add(source.jobs[position]);
      }
      work.timed(to - from);
    }
    record(source, from, to, cursor.cost);
  }

  /** The same, last job first. */
  void addReversed(Lane source, int from, int to) {
    Cursor cursor = lanes[machine].cursor;
    for (int position = to - 1; position >= from; position--) {
      cursor.add(source.jobs[position]);
    }
    work.timed(to - from);
    record(source, to, from, cursor.cost);
  }

  private void record(Lane source, int start, int end, double estimate) {
    sources[pieces] = source.machine;
    starts[pieces] = start;
    ends[pieces] = end;
    estimates[pieces++] = estimate;
  }

  /** The least that it adds to the lane's cost. Ask before {@link #change}. */
  double leastChange() {
    Lane lane = lanes[machine];
    return lane.cursor.cost - lane.cost();
  }

  /** What it adds to the lane's cost; or infinity, as soon as that is sure to pass the most. */
  double change(double most) {
    Lane lane = lanes[machine];
    lane.cursor.resume(lane, kept, lane.free[kept], lane.cost[kept]);
    for (int piece = 0; piece < pieces; piece++) {
      if (!time(lane, piece, lane.cost() + most - (estimates[pieces - 1] - estimates[piece]))) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return lane.cursor.cost - lane.cost();
  }

  /** Moves the cursor over a piece, unless its cost would pass the most. */
  private boolean time(Lane lane, int piece, double most) {
    Cursor cursor = lane.cursor;
    Lane source = lanes[sources[piece]];
    int end = ends[piece];
    for (int position = starts[piece]; position > end; position--) {
      cursor.add(source.jobs[position - 1]);
    }
    for (int next = starts[piece] + 1; next <= end; next++) {
      cursor.add(source.jobs[next - 1]);
      work.timed(1);
      if (source.type == lane.type && cursor.isAnchoredAs(source, next)) {
        long shift = cursor.free - source.free[next];
        double least =
            cursor.cost + source.leastCost(next, end, source.leastShift(next, end, shift));
        if (least > most) {
          return false;
        }
        if (shift == 0) {
          cursor.resume(source, end, source.free[end], least);
          return true;
        }
      }
    }
    return cursor.cost <= most;
  }

  /** Copies the pieces out, so that their lanes may change. */
  void write() {
    size = 0;
    for (int piece = 0; piece < pieces; piece++) {
      int[] jobs = lanes[sources[piece]].jobs;
      for (int position = starts[piece]; position > ends[piece]; position--) {
        written[size++] = jobs[position - 1];
      }
      for (int position = starts[piece]; position < ends[piece]; position++) {
        written[size++] = jobs[position];
      }
    }
  }

  /** Gives the lane what was written. */
  void apply() {
    lanes[machine].replaceFrom(kept, written, size);
    work.stored(2 * size); // The incumbent goes through them too.
  }
}
