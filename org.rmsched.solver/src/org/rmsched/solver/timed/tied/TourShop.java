package org.rmsched.solver.timed.tied;

import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Decisions;

/** A shop whose first goal is, but for a constant, the length of a tour through some stops. */
interface TourShop {
  /** There is a cell for each pair of stops. */
  int MOST_STOPS = 1_000;

  /** The shop as a tour, if it is one. */
  static Optional<TourShop> of(ShopTables tables) {
    if (OneMachineShop.suits(tables.problem)) {
      return Optional.of(new OneMachineShop(tables));
    }
    return NoWaitShop.suits(tables) ? Optional.of(new NoWaitShop(tables)) : Optional.empty();
  }

  /**
   * A fresh table from each stop to each other, from 0 up or {@link Problem#FORBIDDEN}. The tour's
   * start and its end are one more stop, the last.
   */
  long[][] distances();

  /** By stop, those that must come before it. */
  int[][] after();

  /** The stops as some decisions have them. */
  int[] tourOf(Decisions decisions);

  Decisions decisionsOf(int[] tour);
}
