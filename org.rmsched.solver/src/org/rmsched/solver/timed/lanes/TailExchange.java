package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/** 2-opt*: two lanes exchange all their jobs from the job, and from a place, on. */
final class TailExchange extends Move {
  TailExchange(Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    Lane other = places.draw(job);
    return lane != other
        && lanes.exchange(
            lane, lanes.positionOf(job), lane.size, other, places.position, other.size, threshold);
  }
}
