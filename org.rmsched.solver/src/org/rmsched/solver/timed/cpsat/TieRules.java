package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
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
      addEarliest(job);
    }
    addResources(worked);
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

  private void addEarliest(int job) {
    model.addLinearConstraint(
        starts[job], ties.notBefore(job), ties.isFixed(job) ? ties.notBefore(job) : times.horizon);
    for (int before : ties.after()[job]) {
      model.addGreaterOrEqual(
          starts[job], LinearExpr.affine(times.ends[before], 1, ties.lags()[job]));
    }
  }

  private void addResources(IntVar[] workedStarts) {
    Map<Integer, CumulativeConstraint> limits = new HashMap<>();
    ObjIntConsumer<IntervalVar> take =
        (interval, resource) ->
            limits
                .computeIfAbsent(resource, key -> model.addCumulative(ties.counts()[key]))
                .addDemand(interval, 1);
    for (int job = 0; job < starts.length && ties.hasResources(); job++) {
      IntVar begin = byTheClock(job, times.begins[job], false);
      if (ties.needs()[job].length > 0) {
        IntervalVar whole =
            model.newIntervalVar(begin, model.newIntVar(0, times.horizon, ""), times.ends[job], "");
        Arrays.stream(ties.needs()[job]).forEach(resource -> take.accept(whole, resource));
      }
      Map<Integer, List<BoolVar>> crews = new TreeMap<>();
      forEachMachine(
          job,
          (here, machine) ->
              Arrays.stream(ties.setupNeeds()[machine])
                  .forEach(
                      resource ->
                          crews.computeIfAbsent(resource, key -> new ArrayList<>()).add(here)));
      if (!crews.isEmpty()) {
        addSetupUses(job, begin, byTheClock(job, workedStarts[job], true), crews, take);
      }
    }
  }

  /** A setup takes a crew if it is longer than 0, and on one of the crew's machines. */
  private void addSetupUses(
      int job,
      IntVar begin,
      IntVar done,
      Map<Integer, List<BoolVar>> crews,
      ObjIntConsumer<IntervalVar> take) {
    BoolVar hasSetup = model.newBoolVar("");
    model.addGreaterThan(times.setups[job], 0).onlyEnforceIf(hasSetup);
    model.addEquality(times.setups[job], 0).onlyEnforceIf(hasSetup.not());
    IntVar length =
        problem.features().contains(Feature.CALENDAR)
            ? model.newIntVar(0, times.horizon, "")
            : times.setups[job];
    crews.forEach(
        (resource, machines) -> {
          BoolVar takes = model.newBoolVar("");
          machines.forEach(
              here -> model.addBoolOr(new Literal[] {takes, here.not(), hasSetup.not()}));
          take.accept(model.newOptionalIntervalVar(begin, length, done, takes, ""), resource);
        });
  }
}
