package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.timed.search.Costs;

/**
 * Finds a job's cheapest place on the lanes of a {@link Trial}. Every place gets an estimate in
 * constant time, and only those whose estimates could still win are timed job by job.
 */
final class Insertion {
  /** One of a lane's places is passed over once in so many times, so that habits are broken. */
  private static final int BLINK = 3;

  private static final int NOWHERE = -1;

  private final Lanes lanes;
  private final Trial trial;
  private final Costs costs;
  private final Rng random;

  /** For the places of all the lanes in turn: the estimate, the machine and the position. */
  private final double[] estimates;

  private final int[] machines;
  private final int[] positions;
  private int places;

  Insertion(Lanes lanes, Trial trial, Costs costs, Rng random) {
    this.lanes = lanes;
    this.trial = trial;
    this.costs = costs;
    this.random = random;
    estimates = new double[lanes.jobs() + lanes.machines()];
    machines = new int[estimates.length];
    positions = new int[estimates.length];
  }

  /** Puts a job at its cheapest place, unless that adds more than the most to the cost. */
  boolean insert(int job, double most) {
    places = 0;
    for (int index = 0; index < trial.touchedCount; index++) {
      Lane lane = lanes.lane(trial.touched[index]);
      if (lane.cursor.canRun(job)) {
        estimate(lane, job, most);
      }
    }
    int likeliest = 0;
    for (int place = 1; place < places; place++) {
      likeliest = estimates[place] < estimates[likeliest] ? place : likeliest;
    }
    int cheapest = NOWHERE;
    double least = most;
    for (int turn = 0; turn < places; turn++) {
      // The likeliest goes first, as its price rules out most of the others.
      int place = turn == 0 ? likeliest : turn == likeliest ? 0 : turn;
      if (estimates[place] < least) {
        double price = price(lanes.lane(machines[place]), positions[place], job, least);
        cheapest = price <= least ? place : cheapest;
        least = Math.min(least, price);
      }
    }
    if (cheapest != NOWHERE) {
      trial.insert(lanes.lane(machines[cheapest]), positions[cheapest], job);
    }
    return cheapest != NOWHERE;
  }

  /** It takes no notice of down windows, nor of the time that a job saves by coming between. */
  private void estimate(Lane lane, int job, double most) {
    Cursor cursor = lane.cursor;
    long[] changeovers = cursor.changeovers;
    int kinds = cursor.kinds;
    int kind = cursor.kindOf[job];
    long run = cursor.runs[job];
    long release = cursor.releases[job];
    double perSetup = cursor.perSetupTick();
    double ofRun = cursor.perRunTick() * run;
    int size = lane.size;
    int skipped = random.below(BLINK * (size + 1));
    long into = cursor.initialSetup(kind);
    for (int at = 0; at <= size; at++) {
      long end = release + Ticks.positive(lane.free[at] + into - release) + run;
      double estimate = ofRun + perSetup * into + costs.ofEnd(job, cursor.clock(end, run));
      if (at < size) {
        long outOf = changeovers[kind * kinds + lane.kinds[at]];
        long delay = Ticks.positive(end + outOf - lane.starts[at] - lane.waits(at + 1, size));
        estimate += perSetup * outOf - lane.setupCosts[at] + lane.leastChange(at, size, delay);
        into = changeovers[lane.kinds[at] * kinds + kind];
      }
      if (cursor.hasLineup) {
        estimate += ofPlaces(lane, at, job);
      }
      estimates[places] = estimate;
      machines[places] = lane.machine;
      positions[places] = at;
      places += estimate < most & at != skipped ? 1 : 0;
    }
    lanes.work.estimated(size + 1);
  }

  /** What a job at a position and the one behind it would pay for their places. */
  private double ofPlaces(Lane lane, int at, int job) {
    int anchor = lane.anchors[at];
    return costs.ofPlace(lane.machine, anchor, lane.jobBefore(at), job)
        + (at == lane.size
            ? 0
            : costs.ofPlace(
                lane.machine, costs.lineup.get().anchorAfter(anchor, job), job, lane.jobs[at]));
  }

  /** What a place adds to the cost; or, as soon as that is sure, something above the most. */
  private double price(Lane lane, int position, int job, double most) {
    Cursor cursor = lane.cursor;
    cursor.resume(lane, position, lane.free[position], lane.cost[position] - lane.cost());
    cursor.add(job);
    double price = cursor.cost;
    for (int next = position + 1; next <= lane.size; next++) {
      cursor.add(lane.jobs[next - 1]);
      lanes.work.timed(1);
      long shift = cursor.free - lane.free[next];
      price =
          cursor.cost + lane.leastCost(next, lane.size, lane.leastShift(next, lane.size, shift));
      if ((price > most || shift == 0) && cursor.isAnchoredAs(lane, next)) {
        break;
      }
    }
    return price;
  }
}
