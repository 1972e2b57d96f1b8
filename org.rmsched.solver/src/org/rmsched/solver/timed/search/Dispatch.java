package org.rmsched.solver.timed.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Convoys;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;

/** Dispatch rules: the jobs in some order, each to the machine where it ends soonest. */
public final class Dispatch {
  /** The features that the rules place jobs by. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.RESOURCE,
          Feature.AMOUNT,
          Feature.CREW_HOURS,
          Feature.PRECEDENCE,
          Feature.MAX_LAG,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

  /**
   * Each rule is tried with these aversions: how much more than its time a setup counts in the
   * choice of a machine.
   */
  private static final List<Double> AVERSIONS = List.of(2.0, 8.0);

  /** What a job without weight is divided by. */
  private static final double LEAST_WEIGHT = 0.1;

  private Dispatch() {}

  /**
   * By due date or deadline, whichever is earlier; then by release. The result may break a rule.
   */
  public static Decisions earliestDueDate(Problem problem) {
    return decisions(problem, byUrgency(problem), 0);
  }

  private static Comparator<Integer> byUrgency(Problem problem) {
    return Comparator.<Integer>comparingLong(
            job ->
                Math.min(
                    problem.orders().dues()[job],
                    Math.min(
                        problem.timing().deadlines()[job], Chains.lastEndAfterFixed(problem, job))))
        .thenComparingLong(job -> problem.timing().releases()[job]);
  }

  /** Gives the run several rules' schedules, and returns the best, or one that breaks few rules. */
  public static Decisions start(Run run) {
    Problem problem = run.problem();
    Decisions first = earliestDueDate(problem);
    run.offer(first);
    if (run.warmStart().isPresent()) {
      return run.warmStart().get();
    }
    double[] shortest =
        IntStream.range(0, problem.jobs()).mapToDouble(problem::shortestRun).toArray();
    long[] releases = problem.timing().releases();
    long[] weights = problem.orders().weights();
    List<Comparator<Integer>> orders =
        List.of(
            byUrgency(problem),
            Comparator.comparingLong(job -> releases[job]),
            Comparator.comparingDouble(
                job ->
                    releases[job]
                        + shortest[job]
                            * weights.length
                            / problem.machines()
                            / 2
                            / Math.max(LEAST_WEIGHT, weights[job])),
            Comparator.comparingInt(job -> problem.orders().familyOf()[job]));
    for (double aversion : AVERSIONS) {
      for (Comparator<Integer> order : orders) {
        if (!run.isOver()) {
          run.offer(decisions(problem, order, aversion));
        }
      }
    }
    return run.schedule().map(best -> Decisions.of(problem, best)).orElse(first);
  }

  /** A job with a fixed start comes as soon as the next one would no longer end before it. */
  private static Decisions decisions(Problem problem, Comparator<Integer> order, double aversion) {
    Ties ties = problem.ties();
    Timetable table = new Timetable(problem);

    Deque<Integer> fixed =
        IntStream.range(0, problem.jobs())
            .filter(ties::isFixed)
            .boxed()
            .sorted(Comparator.comparingLong(ties::notBefore))
            .collect(Collectors.toCollection(ArrayDeque::new));
    IntConsumer place = job -> table.add(best(problem, table, job, aversion));
    for (int job : new Convoys(problem).order(order)) {
      while (!fixed.isEmpty()
          && !table.isPlaced(job)
          && Arrays.stream(ties.after()[fixed.element()]).allMatch(table::isPlaced)
          && (ties.isFixed(job)
              || best(problem, table, job, aversion).end()
                  > best(problem, table, fixed.element(), aversion).setupStart())) {
        place.accept(fixed.remove());
      }
      if (!table.isPlaced(job)) {
        fixed.remove(job);
        place.accept(job);
      }
    }
    return table.decisions();
  }

  private static Slot best(Problem problem, Timetable table, int job, double aversion) {
    boolean isFixed = problem.ties().isFixed(job);
    return table.cheapest(
        job, slot -> (isFixed ? slot.start() : slot.end()) + aversion * slot.setup());
  }
}
