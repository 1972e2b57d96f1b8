package org.rmsched.solver.timed.tied;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Holds;

/**
 * Keeps the longest waits while a move on an {@link ActivityList} is tried. The move is first timed
 * under the holds as they are, except for those of its own orders. Only if it is still worth
 * keeping are the holds brought up to date, in rounds: each holds back the jobs that now end too
 * early, and the {@link Ripple} spreads that. A move after which they do not settle is refused.
 */
final class WaitKeeper {
  /** A move is timed again at most so often. */
  static final int MOST_ROUNDS = 24;

  private final ShopTables tables;
  private final int[] positions;
  private final Placings placings;
  private final Holds holds;
  private final Ripple ripple;
  private final int rounds;
  private final int easingRounds;

  WaitKeeper(ShopTables tables, ActivityList list, Ripple ripple, Tuning tuning) {
    this.tables = tables;
    this.ripple = ripple;
    positions = list.positions;
    placings = list.placings;
    holds = list.holds;
    rounds = Math.min(MOST_ROUNDS, tuning.whole(Knob.WAIT_ROUNDS));
    easingRounds = tuning.whole(Knob.WAIT_EASING_ROUNDS);
  }

  /** As {@link Ripple#spread}. */
  boolean spread(Reordering move, int first, int farthest, double known, double threshold) {
    for (int entry = 0; entry < move.size; entry++) {
      free(tables.orders[tables.orderOf[move.jobs[entry]]]);
    }
    boolean passes = retime(0, first, farthest, known, threshold);
    int seen = 0;
    for (int round = 0; passes; round++) {
      int changes = holds.changes();
      for (int index = seen; index < placings.timings() && round < easingRounds; index++) {
        ease(placings.timed(index));
      }
      for (; seen < placings.timings(); seen++) {
        holds.push(placings.timed(seen), 0);
      }
      if (holds.changes() == changes) {
        return true;
      }
      passes = round < rounds && retime(changes, Holds.NOWHERE, 0, ripple.change, threshold);
    }
    return false;
  }

  private void free(int[] steps) {
    for (int index = 0; index < steps.length && steps.length <= Reordering.MOST_JOBS; index++) {
      if (holds.end(steps[index]) > 0 && positions[steps[index]] < ripple.horizon) {
        holds.set(steps[index], 0);
      }
    }
  }

  /** Spreads the holds' changes from one on, and those of the jobs between two positions. */
  private boolean retime(int since, int first, int farthest, double known, double threshold) {
    int from = first;
    int to = farthest;
    for (int index = since; index < holds.changes(); index++) {
      int job = holds.changed(index);
      ripple.reach(job);
      from = Math.min(from, positions[job]);
      to = Math.max(to, positions[job]);
    }

    return ripple.spread(from, to, known, threshold);
  }

  /** Lets the jobs that one is after end earlier, where they are held back more than is needed. */
  private void ease(int job) {
    if (tables.maxLags[job] == Problem.NEVER) {
      return;
    }
    for (int before : tables.after[job]) {
      if (holds.end(before) >= placings.ends[before]) {
        long needed = neededEnd(before);
        if (needed < holds.end(before)) {
          holds.set(before, needed);
        }
      }
    }
  }

  private long neededEnd(int job) {
    long end = 0;
    for (int next : tables.later[job]) {
      if (tables.maxLags[next] != Problem.NEVER) {
        end =
            Math.max(
                end,
                positions[next] < ripple.horizon
                    ? placings.start(next) - tables.maxLags[next]
                    : Problem.NEVER);
      }
    }
    return end;
  }
}
