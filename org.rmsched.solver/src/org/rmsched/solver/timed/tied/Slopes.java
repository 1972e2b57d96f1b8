package org.rmsched.solver.timed.tied;

import java.util.Arrays;

/**
 * What a tick of each job's delay costs the whole schedule: its own rate, and that of every job
 * that it holds up, directly or through others. The cost is convex in the times, so slope times
 * delay is the least that a change can cost once it has spread. With calendars, resources or holds
 * it is only a guess.
 */
final class Slopes {
  /** In place of the job that holds one up: the one before it on its machine, or none. */
  static final int MACHINE = -1;

  private static final int NOTHING = -2;

  /** By node of the {@link Rows}. */
  final int[] heldBy;

  final double[] losses;
  final double[] gains;

  private final ShopTables tables;
  private final Rows rows;
  private final Placings placings;

  Slopes(ShopTables tables, Rows rows, Placings placings) {
    this.tables = tables;
    this.rows = rows;
    this.placings = placings;
    heldBy = new int[rows.next.length];
    Arrays.fill(heldBy, NOTHING);
    losses = new double[heldBy.length];
    gains = new double[heldBy.length];
  }

  /** Works out those of the jobs between two positions. Those of later ones stay as they are. */
  void update(int[] order, int from, int to) {
    for (int position = to - 1; position >= from; position--) {
      int job = order[position];
      heldBy[job] = holder(job);
      double loss = placings.lossRate(job);
      double gain = placings.gainRate(job);
      int next = rows.next[job];
      if (heldBy[next] == MACHINE) {
        loss += losses[next];
        gain += gains[next];
      }
      for (int waiting : tables.later[job]) {
        if (heldBy[waiting] == job) {
          loss += losses[waiting];
          gain += gains[waiting];
        }
      }
      losses[job] = loss;
      gains[job] = gain;
    }
  }

  private int holder(int job) {
    if (placings.begin(job) == placings.dones[rows.previous[job]]) {
      return MACHINE;
    }
    int holder = NOTHING;
    long latest = placings.release(job);
    for (int before : tables.after[job]) {
      if (placings.ends[before] + tables.lags[job] >= latest) {
        latest = placings.ends[before] + tables.lags[job];
        holder = before;
      }
    }
    return holder;
  }

  /** The least that it costs if what holds a job up comes so many ticks later, or earlier. */
  double of(int job, long delay) {
    return delay * (delay > 0 ? losses[job] : gains[job]);
  }
}
