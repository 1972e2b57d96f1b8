package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/**
 * A string that starts with the job changes places with one that takes about as long, so that the
 * jobs after both hardly move.
 */
final class CrossExchange extends Move {
  private final int longest;

  CrossExchange(Lanes lanes, Places places, Rng random, int longest) {
    super(lanes, places, random);
    this.longest = longest;
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    int from = lanes.positionOf(job);
    int to = Math.min(lane.size, from + length(longest));
    Lane other = places.draw(job);
    int otherFrom = places.position;
    int otherTo =
        longest == 1
            ? otherFrom
            : other.positionAfterWork(other.free[otherFrom] + lane.free[to] - lane.free[from]);
    otherTo = Math.min(other.size, Math.max(otherFrom + 1, otherTo));
    return lanes.exchange(lane, from, to, other, otherFrom, otherTo, threshold);
  }
}
