package org.rmsched.solver.shop;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.method.Threads;
import org.rmsched.solver.model.Evaluator;

/** The shop search on every thread. */
public final class ShopSearch {
  private static final int NAMED = 3;

  private ShopSearch() {}

  /** Searches for what is left of the run. Each thread first does its errand. */
  public static void search(Run run, int[][] start, IntConsumer errand) {
    List<int[][]> found =
        Threads.search(
            run,
            start,
            errand,
            (first, thread) -> {
              ShopAnnealer annealer = new ShopAnnealer(run, first, thread);
              // A little early, so that the nearest miss can still be told.
              annealer.anneal(Budget.share(run, 1, Math.max(0, run.secondsLeft() - 0.02)));
              return annealer.best();
            });
    if (run.schedule().isEmpty() && !run.isProven()) {
      found.stream()
          .map(sequences -> Evaluator.evaluate(run.problem(), sequences).breaches())
          .min(Comparator.comparingInt(List::size))
          .ifPresent(
              breaches ->
                  run.note(
                      "The nearest that the search came breaks "
                          + breaches.size()
                          + (breaches.size() == 1 ? " rule: " : " rules: ")
                          + String.join(
                              " ", breaches.subList(0, Math.min(NAMED, breaches.size())))));
    }
  }
}
