package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/**
 * A chain of {@link Rotation}s, as in Kanellakis and Papadimitriou's search for asymmetric tours.
 * Each link gives two jobs one of their {@link Neighbours} as predecessor, and closes with whatever
 * setup is left. The next link breaks that one. The chain goes on for as long as it would pay if
 * its closing setup were free.
 */
final class OrChain extends Move {
  private static final int MOST_LINKS = 10;
  private static final int NONE = -1;

  private final Neighbours neighbours;
  private final Trial trial;
  private final Rotation candidate = new Rotation();
  private final Rotation chosen = new Rotation();

  /** By job: the last chain that gave it a predecessor, which that chain must not take away. */
  private final long[] joinedBy;

  private long chain;

  /** The position of the job that gets the chosen link's closing setup, and the link's promise. */
  private int closing;

  private double promise;

  OrChain(Lanes lanes, Places places, Neighbours neighbours, Rng random) {
    super(lanes, places, random);
    this.neighbours = neighbours;
    trial = new Trial(lanes);
    joinedBy = new long[lanes.jobs()];
  }

  @Override
  boolean attempt(int job, double threshold) {
    Lane lane = lanes.laneOf(job);
    chain++;
    trial.begin();
    int open = job;
    for (int link = 0; link < MOST_LINKS && choose(lane, open, threshold - lanes.change); link++) {
      open = lane.jobs[closing];
      joinedBy[lane.jobs[chosen.first]] = chain;
      joinedBy[lane.jobs[chosen.second]] = chain;
      joinedBy[lane.jobs[chosen.rest]] = chain;
      trial.rotate(lane, chosen.first, chosen.second, chosen.rest);
      if (lanes.change <= threshold) {
        return trial.end(true);
      }
    }
    return trial.end(false);
  }

  /** Chooses a link that ends the chain within the room, or else the most promising one. */
  private boolean choose(Lane lane, int open, double room) {
    promise = room;
    closing = NONE;
    int offset = random.below(Neighbours.PER_JOB);
    for (int turn = 0; turn < Neighbours.PER_JOB; turn++) {
      int middle = cutAfter(lane, neighbours.get(open, (turn + offset) % Neighbours.PER_JOB));
      for (int slot = 0; middle != NONE && slot < Neighbours.PER_JOB; slot++) {
        int last = cutAfter(lane, neighbours.get(lane.jobs[middle], slot));
        lanes.work.estimated(2);
        if (last != NONE
            && arrange(lane, lanes.positionOf(open), middle, last)
            && closes(lane, last, room)) {
          return true;
        }
      }
    }
    return closing != NONE;
  }

  /** The position after a job, if the chain may cut there. */
  private int cutAfter(Lane lane, int job) {
    int cut = lanes.positionOf(job) + 1;
    return lanes.laneOf(job) == lane && cut < lane.size && joinedBy[lane.jobs[cut]] != chain
        ? cut
        : NONE;
  }

  /** Sets the candidate, if the job at each cut can take the next cut's predecessor. */
  private boolean arrange(Lane lane, int open, int middle, int last) {
    if (open < last && last < middle) {
      candidate.set(lane, open, last, middle);
    } else if (last < middle && middle < open) {
      candidate.set(lane, last, middle, open);
    } else if (middle < open && open < last) {
      candidate.set(lane, middle, open, last);
    } else {
      return false;
    }
    return true;
  }

  /** Takes the candidate if it ends the chain or promises most, and returns whether it ends it. */
  private boolean closes(Lane lane, int last, double room) {
    lanes.work.estimated(4);
    boolean closes = candidate.estimate(lane, room) <= room;
    candidate.waive(last);
    double open = closes ? Double.NEGATIVE_INFINITY : candidate.estimate(lane, promise);
    if (open < promise) {
      promise = open;
      closing = last;
      chosen.set(lane, candidate.first, candidate.second, candidate.rest);
    }
    return closes;
  }
}
