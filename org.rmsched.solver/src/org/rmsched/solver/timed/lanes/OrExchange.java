package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;

/**
 * A {@link Rotation} that puts the job after a drawn predecessor. That fixes two of the three cuts,
 * and every place for the third is tried. A move that needs three short setups at once is rare, and
 * a scan finds it far sooner than draws do.
 */
final class OrExchange extends Move {
  /** The third cut is at most so many jobs away. */
  private static final int REACH = 40;

  /** A move that adds more than this share of a mean setup is not looked at. */
  private static final double MOST_ADDED_SETUP = 0.7;

  private final long mostAdded;
  private final Rotation rotation = new Rotation();

  OrExchange(Scales scales, Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
    mostAdded = (long) (MOST_ADDED_SETUP * scales.setup());
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    int position = lanes.positionOf(job);
    int place = places.drawOn(lane, job);
    int last = Math.min(position + REACH, place < position ? lane.size : place - 1);
    for (int cut = position + 1; cut <= last; cut++) {
      lanes.work.estimated(1);
      if (place < position) {
        rotation.set(lane, place, position, cut);
      } else {
        rotation.set(lane, position, cut, place);
      }
      if (rotation.addedSetups(lane) <= mostAdded
          && rotation.estimate(lane, threshold) <= threshold
          && lanes.exchange(
              lane,
              rotation.first,
              rotation.second,
              lane,
              rotation.second,
              rotation.rest,
              threshold)) {
        return true;
      }
    }
    return false;
  }
}
