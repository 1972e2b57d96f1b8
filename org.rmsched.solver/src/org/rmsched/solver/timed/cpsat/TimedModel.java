package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.GivenTimes;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;

/**
 * The {@link Assignments} of any problem, with a time for each job. The model may delay a job where
 * the timetable would not, but no goal gains by that, unless it keeps a longest wait. So their
 * optima are the same.
 */
public final class TimedModel {
  /** The features that it models. */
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

  /** An interval on a machine makes a model about as hard as so many arcs do. */
  private static final double ARCS_PER_INTERVAL = 4;

  private final Problem problem;
  private final Assignments assignments;
  private final CpModel model;
  private final JobTimes times;
  private Optional<PlanPlaces> places = Optional.empty();
  private Optional<TieRules> ties = Optional.empty();

  private TimedModel(Problem problem, Assignments assignments, long horizon) {
    this.problem = problem.requireWithin(FEATURES);
    this.assignments = assignments;
    model = assignments.model();
    times = new JobTimes(problem, model, horizon);
  }

  /**
   * Minimises one goal after another, each below the run's best, for as long as each is proven.
   *
   * @return whether there was time to build the models
   */
  public static boolean solve(Run run, int threads, Budget budget) {
    Problem problem = run.problem();
    for (int level = 0;
        level < problem.goals().size() && !run.isProven() && run.isProven(level - 1);
        level++) {
      if (!run.isProven(level)) {
        boolean endsByBest =
            problem.criteria().get(0).isSingle()
                && problem.goals().get(0) == Goal.MAKESPAN
                && run.best() != Run.NONE;
        Optional<TimedModel> timed =
            build(problem, endsByBest ? run.best() : JobTimes.safeHorizon(problem), budget);
        if (timed.isEmpty()) {
          return false;
        }
        timed.get().minimize(run, level, threads, budget);
      }
    }
    return true;
  }

  /** The model's arcs; or without those, about as many as would make it as hard. */
  public static double choices(Problem problem) {
    return hasIntervals(problem)
        ? ARCS_PER_INTERVAL
            * IntStream.range(0, problem.jobs())
                .mapToLong(job -> problem.machinesFor(job).count())
                .sum()
        : CircuitModel.arcs(problem);
  }

  /**
   * Whether the model is one of plain intervals, which proves far larger shops than circuits do.
   */
  public static boolean hasIntervals(Problem problem) {
    return Assignments.needNoArcs(problem);
  }

  /**
   * The size of the whole model: its choices, its literals for closed times, and the periods of its
   * resources.
   */
  public static double size(Problem problem) {
    return choices(problem)
        + ClosedTimes.literals(problem)
        + Arrays.stream(problem.ties().supplies()).mapToLong(supply -> supply.periods() - 1).sum();
  }

  /** Gives the run any schedule, or the proof that there is none. */
  public static void satisfy(Run run, Budget budget) {
    Problem problem = run.problem();
    build(problem, JobTimes.safeHorizon(problem), budget)
        .ifPresent(
            timed ->
                CpSat.minimize(
                    run,
                    timed.model,
                    timed.model.newConstant(0),
                    1,
                    budget,
                    values -> run.offer(timed.schedule(values)),
                    bound -> {
                      if (bound == Run.NONE) {
                        run.raiseBound(bound);
                      }
                    }));
  }

  private static Optional<TimedModel> build(Problem problem, long horizon, Budget budget) {
    Budget building = CpSat.building(budget);
    return Assignments.of(problem, building)
        .map(assignments -> new TimedModel(problem, assignments, horizon))
        .filter(timed -> timed.addRules(building));
  }

  private boolean addRules(Budget budget) {
    ClosedTimes closed = new ClosedTimes(model, times.horizon);
    if (!new TimeRules(problem, assignments, times, closed).add(budget)) {
      return false;
    }
    if (!Collections.disjoint(problem.features(), Feature.LINEUP)) {
      places = problem.lineup().map(lineup -> new PlanPlaces(problem, lineup, assignments));
    }
    if (problem.isTied()) {
      ties = Optional.of(new TieRules(problem, assignments, times, closed));
    }
    return true;
  }

  /** With ties, sequences alone would not say who gets a resource first. */
  private Schedule schedule(IntToLongFunction values) {
    int[][] sequences = assignments.sequences(values, times.dones);
    return ties.map(
            rules ->
                Arrays.stream(rules.starts)
                    .mapToLong(start -> values.applyAsLong(start.getIndex()))
                    .toArray())
        .map(starts -> GivenTimes.compacted(problem, GivenTimes.at(problem, sequences, starts)))
        .orElseGet(() -> Timetable.decode(problem, sequences));
  }

  private void minimize(Run run, int goal, int threads, Budget budget) {
    Optional<Schedule> known = run.schedule();
    List<Criterion> goals = problem.criteria();
    GoalValues objectives = new GoalValues(problem, assignments, times, places);
    for (int earlier = 0; earlier < goal; earlier++) {
      model.addLessOrEqual(objectives.of(goals.get(earlier)), run.best(earlier));
    }
    IntVar objective = objectives.of(goals.get(goal));
    long best = known.map(schedule -> schedule.value(goals.get(goal))).orElse(Run.NONE);
    known.ifPresent(schedule -> model.addLessThan(objective, best));
    CpSat.minimize(
        run,
        model,
        objective,
        threads,
        budget,
        values -> run.offer(schedule(values)),
        bound -> run.raiseBound(goal, Math.min(best, bound)));
  }
}
