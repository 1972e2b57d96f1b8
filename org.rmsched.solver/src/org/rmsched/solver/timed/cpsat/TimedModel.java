package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import java.util.List;
import java.util.Optional;
import org.rmsched.model.Goal;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;

/**
 * The {@link Circuits} of any problem, with a time for each job. The model may delay a job where
 * the evaluator would not, but no goal gains by that, so their optima are the same.
 */
public final class TimedModel {
  private final Problem problem;
  private final Circuits circuits;
  private final CpModel model;
  private final JobTimes times;

  private TimedModel(Problem problem, Circuits circuits) {
    this.problem = problem;
    this.circuits = circuits;
    model = circuits.model;
    times = new JobTimes(problem, model);
  }

  /**
   * Minimises one goal after another, each below the run's best, for as long as each is proven.
   *
   * @return whether there was time to build the models
   */
  public static boolean solve(Run run, int threads, Budget budget) {
    for (int level = 0;
        level < run.problem().goals().size() && !run.isProven() && run.isProven(level - 1);
        level++) {
      if (!run.isProven(level)) {
        Optional<TimedModel> timed = build(run.problem(), budget);
        if (timed.isEmpty()) {
          return false;
        }
        timed.get().minimize(run, level, threads, budget);
      }
    }
    return true;
  }

  /** The size of the whole model: its arcs, and its literals for closed times. */
  public static double size(Problem problem) {
    return CircuitModel.arcs(problem) + ClosedTimes.literals(problem);
  }

  /** Gives the run any schedule, or the proof that there is none. */
  public static void satisfy(Run run, Budget budget) {
    build(run.problem(), budget)
        .ifPresent(
            timed ->
                CpSat.minimize(
                    run,
                    timed.model,
                    timed.model.newConstant(0),
                    1,
                    budget,
                    values -> run.offer(timed.circuits.sequences(values)),
                    bound -> {
                      if (bound == Run.NONE) {
                        run.raiseBound(bound);
                      }
                    }));
  }

  private static Optional<TimedModel> build(Problem problem, Budget budget) {
    Budget building = CpSat.building(budget);
    return Circuits.of(problem, ArcSet.all(problem), Long.MAX_VALUE, building)
        .map(circuits -> new TimedModel(problem, circuits))
        .filter(timed -> new TimeRules(problem, timed.circuits, timed.times).add(building));
  }

  private void minimize(Run run, int goal, int threads, Budget budget) {
    Optional<Schedule> known = run.schedule();
    List<Goal> goals = problem.goals();
    GoalValues objectives = new GoalValues(problem, circuits, times);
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
        values -> run.offer(circuits.sequences(values)),
        bound -> run.raiseBound(goal, Math.min(best, bound)));
  }
}
