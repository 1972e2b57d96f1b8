package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/**
 * The job's batch goes to another place, or changes places with a batch there. A batch is a string
 * with short setups. Half the time only its part from the job on moves, which splits it, and where
 * it lands beside its like, two batches merge.
 */
final class BatchMove extends Move {
  BatchMove(Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    int position = lanes.positionOf(job);
    int from = random.below(2) == 0 ? position : places.batchStart(lane, position);
    Lane other = places.draw(lane.jobs[from]);
    int place = places.position == 0 ? 0 : places.batchEnd(other, places.position - 1);
    int until = random.below(2) == 0 ? place : places.batchEnd(other, place);
    return lanes.exchange(
        lane, from, places.batchEnd(lane, position), other, place, until, threshold);
  }
}
