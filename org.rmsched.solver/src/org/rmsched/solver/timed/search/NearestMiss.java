package org.rmsched.solver.timed.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Breach;
import org.rmsched.solver.schedule.Schedule;

/** Tells how close a search came that found no schedule. */
public final class NearestMiss {
  /** A note names so many broken rules. */
  private static final int NAMED = 3;

  /** A search ends this early, so that its nearest miss can still be told. */
  private static final double SPARE_SECONDS = 0.02;

  private NearestMiss() {}

  /** What is left of a run for a search. */
  public static Budget budgetBefore(Run run) {
    return Budget.share(run, 1, Math.max(0, run.secondsLeft() - SPARE_SECONDS));
  }

  /** Where the run has no schedule, it gets a note on the one that breaks the fewest rules. */
  public static void note(Run run, Stream<Schedule> found) {
    if (run.schedule().isEmpty() && !run.isProven()) {
      found
          .map(Schedule::breaches)
          .filter(breaches -> !breaches.isEmpty())
          .min(Comparator.comparingInt(List::size))
          .ifPresent(
              breaches ->
                  run.note(
                      "The nearest that the search came breaks "
                          + breaches.size()
                          + (breaches.size() == 1 ? " rule: " : " rules: ")
                          + breaches.stream()
                              .limit(NAMED)
                              .map(Breach::message)
                              .collect(Collectors.joining(" "))));
    }
  }
}
