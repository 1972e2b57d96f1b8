package org.rmsched.solver.timed.bound;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/**
 * Raises a sum goal's bound beyond the relaxation's own optimum, for as long as there is time. It
 * splits the schedules by whether one job ends by some time or later, always in the part with the
 * lowest bound, and finds new prices for each half.
 */
final class Branching {
  /** A half's prices start from the whole's, and need few evaluations. */
  private static final int EVALUATIONS = 14;

  /** The open parts may hold so many prices and windows together. */
  private static final int MOST_CELLS = 2_000_000;

  /** Some schedules, their bound, and the job and the time at which to split them. */
  private record Part(EndWindows windows, double[] prices, long bound, int job, long split) {}

  private final Run run;
  private final EndCosts costs;
  private final Ascent ascent;
  private final Prover prover;
  private final PriorityQueue<Part> open =
      new PriorityQueue<>(Comparator.comparingLong(Part::bound));

  Branching(Run run, EndCosts costs, Ascent ascent, Prover prover) {
    this.run = run;
    this.costs = costs;
    this.ascent = ascent;
    this.prover = prover;
  }

  void raise(double[] prices, Budget budget) {
    open.add(part(EndWindows.of(costs), prices, run.bound(0), budget));
    while (budget.isLeft() && !run.isProven(0) && open.size() < MOST_CELLS / prices.length) {
      Part whole = open.remove();
      if (whole.job() < 0) {
        return;
      }
      open.add(
          part(
              whole.windows().upTo(whole.job(), whole.split()),
              whole.prices(),
              whole.bound(),
              budget));
      open.add(
          part(
              whole.windows().after(whole.job(), whole.split()),
              whole.prices(),
              whole.bound(),
              budget));

      run.raiseBound(open.element().bound());
    }
  }

  private Part part(EndWindows windows, double[] start, long known, Budget budget) {
    double[] prices = ascent.climb(windows, start, EVALUATIONS, budget);
    long bound = Math.max(known, prover.bound(costs, windows, prices, budget));
    EndSpread ends = ascent.paths().ends;
    int chosen = -1;
    double most = 0;
    for (int job = 0; job < prices.length; job++) {
      double doubt = ends.deviation(job) * prices[job];
      long split = (long) ends.mean(job);
      if (doubt > most && split >= windows.earliest()[job] && split < windows.latest()[job]) {
        most = doubt;
        chosen = job;
      }
    }
    return new Part(windows, prices, bound, chosen, chosen < 0 ? 0 : (long) ends.mean(chosen));
  }
}
