package org.rmsched.solver.timed.lanes;

import java.util.Arrays;

/** Changes the lanes step by step, and can take back all steps since the last {@link #begin}. */
final class Trial {
  private static final int UNTOUCHED = -1;

  /** The first {@link #touchedCount} are the machines that take part. */
  final int[] touched;

  int touchedCount;

  private final Lanes lanes;
  private final int[][] saved;
  private final int[] savedSizes;
  private final int[] firstChanges;
  private final int[] tail;

  Trial(Lanes lanes) {
    this.lanes = lanes;
    touched = new int[lanes.machines()];
    saved = new int[touched.length][0];
    savedSizes = new int[touched.length];
    firstChanges = new int[touched.length];
    tail = new int[lanes.jobs()];
    Arrays.fill(savedSizes, UNTOUCHED);
  }

  /** From now on {@link Lanes#change} adds up the steps. */
  void begin() {
    lanes.change = 0;
  }

  /** Lets a lane take part. */
  void touch(Lane lane) {
    int machine = lane.machine;
    if (savedSizes[machine] == UNTOUCHED) {
      if (saved[machine].length < lane.size) {
        saved[machine] = new int[lane.jobs.length];
      }
      System.arraycopy(lane.jobs, 0, saved[machine], 0, lane.size);
      savedSizes[machine] = lane.size;
      firstChanges[machine] = lane.size;
      touched[touchedCount++] = machine;
    }
  }

  void remove(Lane lane, int from, int to) {
    System.arraycopy(lane.jobs, to, tail, 0, lane.size - to);
    replaceFrom(lane, from, lane.size - to);
  }

  void insert(Lane lane, int position, int job) {
    tail[0] = job;
    System.arraycopy(lane.jobs, position, tail, 1, lane.size - position);
    replaceFrom(lane, position, lane.size - position + 1);
  }

  /** Lets two strings that touch change places. Only after this step are positions up to date. */
  void rotate(Lane lane, int first, int second, int rest) {
    System.arraycopy(lane.jobs, second, tail, 0, rest - second);
    System.arraycopy(lane.jobs, first, tail, rest - second, second - first);
    System.arraycopy(lane.jobs, rest, tail, rest - first, lane.size - rest);
    replaceFrom(lane, first, lane.size - first);
    lanes.index(lane, first);
  }

  private void replaceFrom(Lane lane, int position, int count) {
    replaceFrom(lane, position, tail, count);
  }

  void replaceFrom(Lane lane, int position, int[] jobs, int count) {
    touch(lane);
    firstChanges[lane.machine] = Math.min(firstChanges[lane.machine], position);
    double old = lane.cost();
    lane.replaceFrom(position, jobs, count);
    lanes.change += lane.cost() - old;
    lanes.work.stored(count);
  }

  /** Keeps the steps or takes them back, and returns which. */
  boolean end(boolean keep) {
    while (touchedCount > 0) {
      int machine = touched[--touchedCount];
      Lane lane = lanes.lane(machine);
      int first = firstChanges[machine];
      int count = savedSizes[machine] - first;
      if (!keep && (count > 0 || lane.size > first)) {
        System.arraycopy(saved[machine], first, tail, 0, count);
        lane.replaceFrom(first, tail, count);
      }
      lanes.index(lane, first);
      lanes.work.stored(count);
      savedSizes[machine] = UNTOUCHED;
    }
    return keep;
  }
}
