package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import java.util.function.ObjIntConsumer;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/** A {@link TimedModel}'s constraints for the {@link Ties}. They go by the clock. */
final class TieRules {
  private final Problem problem;
  private final Ties ties;
  private final Assignments assignments;
  private final CpModel model;
  private final JobTimes times;
  private final ClosedTimes closed;

  /** By job. */
  final IntVar[] starts;

  TieRules(Problem problem, Assignments assignments, JobTimes times, ClosedTimes closed) {
    this.problem = problem;
    this.assignments = assignments;
    this.times = times;
    this.closed = closed;
    ties = problem.ties();
    model = assignments.model();
    IntVar[] worked = times.variables();
    starts = new IntVar[problem.jobs()];
    for (int job = 0; job < starts.length; job++) {
      model.addEquality(
          worked[job], LinearExpr.newBuilder().add(times.begins[job]).add(times.setups[job]));
      starts[job] = byTheClock(job, worked[job], false);
    }
    for (int job = 0; job < starts.length; job++) {
      addStart(job);
    }
    if (ties.hasResources()) {
      addResources(worked);
    }
  }

  private IntVar byTheClock(int job, IntVar worked, boolean isEnd) {
    if (!problem.features().contains(Feature.CALENDAR)) {
      return worked;
    }
    IntVar clock = model.newIntVar(0, times.horizon, "");
    forEachMachine(
        job,
        (here, machine) ->
            model
                .addEquality(
                    clock,
                    LinearExpr.newBuilder()
                        .add(worked)
                        .add(closed.before(worked, problem.timing().hours(machine), isEnd)))
                .onlyEnforceIf(here));
    return clock;
  }

  private void forEachMachine(int job, ObjIntConsumer<BoolVar> action) {
    for (int machine = 0; machine < problem.machines(); machine++) {
      BoolVar here = assignments.runs().get(machine).get(job);
      if (here != null) {
        action.accept(here, machine);
      }
    }
  }

  private void addStart(int job) {
    model.addLinearConstraint(
        starts[job], ties.notBefore(job), ties.isFixed(job) ? ties.notBefore(job) : times.horizon);
    for (int before : ties.after()[job]) {
      model.addGreaterOrEqual(
          starts[job], LinearExpr.affine(times.ends[before], 1, ties.lags()[job]));
      if (ties.hasMaxLag(job)) {
        model.addLessOrEqual(
            starts[job], LinearExpr.affine(times.ends[before], 1, ties.maxLags()[job]));
      }
    }
  }

  private void addResources(IntVar[] workedStarts) {
    ResourceRules rules = new ResourceRules(problem, assignments, times);
    for (int job = 0; job < starts.length; job++) {
      int own = job;
      boolean setupTakes =
          problem
              .machinesFor(job)
              .boxed()
              .flatMap(machine -> ties.demands(machine, own))
              .anyMatch(demand -> demand.phase() == Demand.Phase.SETUP);
      rules.add(
          job,
          byTheClock(job, times.begins[job], false),
          setupTakes ? byTheClock(job, workedStarts[job], true) : starts[job],
          starts[job]);
    }
  }
}
