package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/** Or-opt: a string that starts with the job goes to another place. */
final class Relocation extends Move {
  private final int longest;

  Relocation(Lanes lanes, Places places, Rng random, int longest) {
    super(lanes, places, random);
    this.longest = longest;
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    int from = lanes.positionOf(job);
    Lane other = places.draw(job);
    return lanes.exchange(
        lane,
        from,
        Math.min(lane.size, from + length(longest)),
        other,
        places.position,
        places.position,
        threshold);
  }
}
