package org.rmsched.solver.timed.lanes;

import org.rmsched.solver.run.Rng;

/** One way to change the lanes. */
abstract class Move {
  final Lanes lanes;
  final Places places;
  final Rng random;

  Move(Lanes lanes, Places places, Rng random) {
    this.lanes = lanes;
    this.places = places;
    this.random = random;
  }

  /** Draws a move of a job, and keeps it if it adds no more than the threshold to the cost. */
  abstract boolean attempt(int job, double threshold);

  /** A length from 1 to the longest, more likely short than long. */
  final int length(int longest) {
    return 1 + random.below(1 + random.below(longest));
  }
}
