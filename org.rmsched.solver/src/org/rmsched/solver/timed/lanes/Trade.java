package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/**
 * SWAP*: two jobs of different lanes change machines, but each takes a place of its own there and
 * not the other's. So the loads stay level while each job joins its like.
 */
final class Trade extends Move {
  /** The job that makes room is within so many positions of where the other arrives. */
  private static final int REACH = 4;

  Trade(Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    Lane other = places.draw(job);
    int arrival = places.position;
    int leaver = arrival - REACH + random.below(2 * REACH);
    if (lane == other || leaver < 0 || leaver >= other.size) {
      return false;
    }
    int position = lanes.positionOf(job);
    int back = places.drawOn(lane, other.jobs[leaver]);
    draft(lanes.first, other, leaver, arrival, lane, position);
    draft(lanes.second, lane, position, back, other, leaver);
    return lanes.judgeBoth(threshold);
  }

  /** A lane loses the job at one position, and gets another lane's job before a second. */
  private static void draft(Draft draft, Lane lane, int lost, int place, Lane source, int gained) {
    draft.keep(lane, Math.min(lost, place));
    if (place <= lost) {
      draft.add(source, gained, gained + 1);
      draft.add(lane, place, lost);
      draft.add(lane, lost + 1, lane.size);
    } else {
      draft.add(lane, lost + 1, place);
      draft.add(source, gained, gained + 1);
      draft.add(lane, place, lane.size);
    }
  }
}
