package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Budget;

/** A {@link TimedModel}'s constraints, with a method for each rule of timing. */
final class TimeRules {
  /** The {@link Budget}'s steps for a constraint. */
  private static final int CONSTRAINT_STEPS = 300;

  private final Problem problem;
  private final Timing timing;
  private final Assignments assignments;
  private final CpModel model;
  private final JobTimes times;
  private final ClosedTimes closed;

  TimeRules(Problem problem, Assignments assignments, JobTimes times, ClosedTimes closed) {
    this.problem = problem;
    this.assignments = assignments;
    this.times = times;
    timing = problem.timing();
    model = assignments.model();
    this.closed = closed;
  }

  /** Returns false if the budget ends first. */
  boolean add(Budget budget) {
    for (int machine = 0; machine < problem.machines(); machine++) {
      if (!addSuccessions(machine, budget)) {
        return false;
      }
      for (Map.Entry<Integer, BoolVar> run : assignments.runs().get(machine).entrySet()) {
        addEarliest(machine, run.getKey(), run.getValue());
        addDownWindows(machine, run.getKey(), run.getValue());
        addCalendar(machine, run.getKey(), run.getValue());
        if (!budget.spend(
            (long) CONSTRAINT_STEPS
                * (timing.downs()[machine].length + timing.hours(machine).stretches()))) {
          return false;
        }
      }
      addNoOverlap(machine);
    }
    addDurations();
    addDeadlines();
    return true;
  }

  private boolean addSuccessions(int machine, Budget budget) {
    for (Successions.Arc arc : assignments.arcs().get(machine)) {
      if (arc.before() != Problem.START) {
        model
            .addGreaterOrEqual(times.begins[arc.after()], times.dones[arc.before()])
            .onlyEnforceIf(model.getBoolVarFromProtoIndex(arc.variable()));
      }
      if (!budget.spend(CONSTRAINT_STEPS)) {
        return false;
      }
    }
    return true;
  }

  private void addEarliest(int machine, int job, BoolVar here) {
    long released = timing.hours(machine).worked(timing.release(machine, job));
    model.addGreaterOrEqual(times.begins[job], problem.readyAfter(machine)).onlyEnforceIf(here);
    model
        .addGreaterOrEqual(times.dones[job], released + problem.processing(machine, job))
        .onlyEnforceIf(here);
  }

  private void addDownWindows(int machine, int job, BoolVar here) {
    long[] windows = timing.downs()[machine];
    for (int at = 0; at < windows.length; at += 2) {
      BoolVar earlier = model.newBoolVar("");
      model
          .addLessOrEqual(times.ends[job], windows[at])
          .onlyEnforceIf(new Literal[] {here, earlier});
      model
          .addGreaterOrEqual(times.begins[job], timing.hours(machine).worked(windows[at + 1]))
          .onlyEnforceIf(new Literal[] {here, earlier.not()});
    }
  }

  private void addCalendar(int machine, int job, BoolVar here) {
    if (times.ends == times.dones) {
      return;
    }
    Hours hours = timing.hours(machine);
    LinearExpr beforeEnd =
        closed.before(times.dones[job], hours, problem.processing(machine, job) > 0);
    model
        .addEquality(times.ends[job], LinearExpr.newBuilder().add(times.dones[job]).add(beforeEnd))
        .onlyEnforceIf(here);
    if (timing.shifts().isUnbroken(machine, job)) {
      model
          .addEquality(closed.before(times.begins[job], hours, false), beforeEnd)
          .onlyEnforceIf(here);
    }
  }

  /**
   * Without a circuit, this keeps the jobs apart. With one, it lets CP-SAT reason about the
   * machine's time as a whole.
   */
  private void addNoOverlap(int machine) {
    List<IntervalVar> intervals = new ArrayList<>();
    assignments
        .runs()
        .get(machine)
        .forEach(
            (job, here) -> {
              long run = problem.processing(machine, job);
              if (run > 0) {
                intervals.add(
                    model.newOptionalFixedSizeIntervalVar(
                        LinearExpr.affine(times.dones[job], 1, -run), run, here, ""));
              }
            });
    model.addNoOverlap(intervals);
  }

  /** A job's setup is that of the arc into it, and its run that of its machine. */
  private void addDurations() {
    List<LinearExprBuilder> setups =
        Stream.generate(LinearExpr::newBuilder).limit(problem.jobs()).toList();
    List<LinearExprBuilder> dones =
        IntStream.range(0, problem.jobs())
            .mapToObj(job -> LinearExpr.newBuilder().add(times.begins[job]).add(times.setups[job]))
            .toList();
    for (int machine = 0; machine < problem.machines(); machine++) {
      for (Successions.Arc arc : assignments.arcs().get(machine)) {
        setups
            .get(arc.after())
            .addTerm(
                model.getBoolVarFromProtoIndex(arc.variable()),
                problem.setup(machine, arc.before(), arc.after()));
      }
      for (Map.Entry<Integer, BoolVar> run : assignments.runs().get(machine).entrySet()) {
        dones.get(run.getKey()).addTerm(run.getValue(), problem.processing(machine, run.getKey()));
      }
    }
    for (int job = 0; job < problem.jobs(); job++) {
      model.addEquality(times.setups[job], setups.get(job));
      model.addEquality(times.dones[job], dones.get(job));
    }
  }

  private void addDeadlines() {
    for (int job : timing.jobsWithDeadlines()) {
      model.addLessOrEqual(times.ends[job], timing.deadlines()[job]);
    }
  }
}
