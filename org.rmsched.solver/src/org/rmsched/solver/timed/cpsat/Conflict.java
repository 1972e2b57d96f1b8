package org.rmsched.solver.timed.cpsat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.bound.AloneBound;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.solver.timed.tied.TiedSearch;

/**
 * Finds rules of an infeasible problem that cannot all be kept, by dropping each in turn, for good
 * if there is still no schedule.
 */
final class Conflict {
  /**
   * Before CP-SAT, the search gets this share of a trial, but at most so many seconds for each job.
   */
  private static final double SEARCH_SHARE = 0.2;

  private static final double SEARCH_SECONDS = 2e-3;

  /** What can be dropped. */
  enum Kind {
    DEADLINE,
    PIN,
    PRECEDENCE,
    MAX_LAG,
    RESOURCE,
    FREEZE
  }

  /** One rule: that of a job or of a resource, by its number. */
  record Item(Kind kind, int number) {}

  /** In the order of their kinds. */
  final Set<Item> kept = new LinkedHashSet<>();

  /** Whether none of them is spare. */
  boolean isMinimal = true;

  private final Problem problem;

  /** By when a job must still end once its deadline is dropped. */
  private final long lastEnd;

  Conflict(Problem problem) {
    this.problem = problem;
    Ties ties = problem.ties();
    lastEnd = problem.mustEndByClosing() ? problem.timing().shifts().closing() : Problem.NEVER;
    add(
        Kind.DEADLINE,
        Arrays.stream(problem.timing().jobsWithDeadlines())
            .filter(job -> problem.timing().deadlines()[job] < lastEnd));
    add(Kind.PIN, IntStream.range(0, problem.jobs()).filter(ties::isFixed));
    add(
        Kind.PRECEDENCE,
        IntStream.range(0, problem.jobs()).filter(job -> ties.after()[job].length > 0));
    add(Kind.MAX_LAG, IntStream.range(0, problem.jobs()).filter(ties::hasMaxLag));
    add(Kind.RESOURCE, ties.demands().mapToInt(Demand::resource).distinct().sorted());
    add(Kind.FREEZE, IntStream.of(0).filter(only -> ties.freeze() > 0));
  }

  private void add(Kind kind, IntStream numbers) {
    numbers.forEach(number -> kept.add(new Item(kind, number)));
  }

  /**
   * Whole stretches are dropped first, and then ever shorter ones, as most rules have no part in a
   * conflict.
   */
  void narrow(Run run) {
    for (int width = Math.max(1, kept.size() / 2);
        width > 0;
        width = width == 1 ? 0 : (width + 1) / 2) {
      List<Item> items = List.copyOf(kept);
      for (int from = 0; from < items.size() && !run.isCutOff(); from += width) {
        Set<Item> others = new HashSet<>(kept);
        items.subList(from, Math.min(items.size(), from + width)).forEach(others::remove);
        Run trial = attempt(run, keeping(others));
        if (trial.bound(0) == Run.NONE) {
          kept.retainAll(others);
        }
        isMinimal &= width > 1 || trial.bound(0) == Run.NONE || trial.schedule().isPresent();
      }
    }
    isMinimal &= !run.isCutOff();
  }

  private static Run attempt(Run run, Problem problem) {
    Run trial = run.aside(problem, 0.5);
    if (new AloneBound(Relaxations.untied(problem)).hopelessJobs().length > 0) {
      trial.raiseBound(Run.NONE);
    } else if (!findsSchedule(trial)
        && Natives.failure().isEmpty()
        && Memory.fits(CircuitMethod.bytes(problem))) {
      TimedModel.satisfy(trial, Budget.share(trial, 1));
    }
    return trial;
  }

  private static boolean findsSchedule(Run trial) {
    Schedule first = Timetable.decode(trial.problem(), Dispatch.earliestDueDate(trial.problem()));
    if (!trial.offer(first) && trial.problem().linksMachines()) {
      new TiedSearch(trial, first, false)
          .findAny(Budget.share(trial, SEARCH_SHARE, SEARCH_SECONDS * trial.problem().jobs()));
    }
    return trial.schedule().isPresent();
  }

  private Problem keeping(Set<Item> items) {
    Ties ties = problem.ties();
    long[] deadlines =
        IntStream.range(0, problem.jobs())
            .mapToLong(
                job ->
                    items.contains(new Item(Kind.DEADLINE, job))
                        ? problem.timing().deadlines()[job]
                        : lastEnd)
            .toArray();
    long[] starts =
        IntStream.range(0, problem.jobs())
            .mapToLong(
                job ->
                    items.contains(new Item(Kind.PIN, job)) ? ties.fixedStarts()[job] : Ties.LOOSE)
            .toArray();
    Ties fewer =
        ties.keeping(
            resource -> items.contains(new Item(Kind.RESOURCE, resource)),
            job -> items.contains(new Item(Kind.PRECEDENCE, job)),
            job -> items.contains(new Item(Kind.MAX_LAG, job)));
    // A frozen job that is let go is not held back until the freeze, which would be a new rule.
    boolean freezes = items.contains(new Item(Kind.FREEZE, 0));
    if (freezes) {
      Arrays.setAll(
          starts,
          job ->
              ties.isFixed(job) && ties.fixedStarts()[job] < ties.freeze()
                  ? ties.fixedStarts()[job]
                  : starts[job]);
    }
    return problem
        .with(problem.timing().withDeadlines(deadlines))
        .with(fewer.withPins(starts, freezes ? ties.freeze() : 0));
  }
}
