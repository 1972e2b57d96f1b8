package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/** Or-opt the other way round: the string that ends at a place comes to stand before the job. */
final class Attraction extends Move {
  private final int longest;

  Attraction(Lanes lanes, Places places, Rng random, int longest) {
    super(lanes, places, random);
    this.longest = longest;
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane other = places.draw(job);
    int to = places.position;
    int place = lanes.positionOf(job);
    return to > 0
        && lanes.exchange(
            other,
            Math.max(0, to - length(longest)),
            to,
            lanes.laneOf(job),
            place,
            place,
            threshold);
  }
}
