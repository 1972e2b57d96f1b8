package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/** 2-opt: a string that starts with the job runs backwards. It suits symmetric setups. */
final class Reversal extends Move {
  private static final int LONGEST = 16;

  Reversal(Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    int from = lanes.positionOf(job);
    int to = Math.min(lane.size, from + 1 + length(LONGEST));
    if (to - from < 2) {
      return false;
    }
    lanes.first.keep(lane, from);
    lanes.first.addReversed(lane, from, to);
    lanes.first.add(lane, to, lane.size);
    return lanes.judgeFirst(threshold);
  }
}
