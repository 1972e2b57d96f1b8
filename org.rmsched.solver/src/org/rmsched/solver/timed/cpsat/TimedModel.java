package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.solver.makespan.bound.ArcSet;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.mip.Successions;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Timing;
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
  private final long horizon;

  /** By job: when its setup begins, how long that is, and when the job ends. */
  private final IntVar[] begins;

  private final IntVar[] setups;
  private final IntVar[] ends;

  private TimedModel(Problem problem, Circuits circuits) {
    this.problem = problem;
    this.circuits = circuits;
    model = circuits.model;
    horizon = problem.timing().lastObstacle() + Horizon.of(problem, Optional.empty());
    begins = variables(job -> horizon);
    setups = variables(job -> horizon);
    ends = variables(job -> Math.min(horizon, problem.timing().deadlines()[job]));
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
        .filter(timed -> timed.addTimes(building));
  }

  private void minimize(Run run, int goal, int threads, Budget budget) {
    Optional<Schedule> known = run.schedule();
    List<Goal> goals = problem.goals();
    for (int earlier = 0; earlier < goal; earlier++) {
      model.addLessOrEqual(value(goals.get(earlier)), run.best(earlier));
    }
    IntVar objective = value(goals.get(goal));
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

  private IntVar[] variables(IntToLongFunction most) {
    return IntStream.range(0, problem.jobs())
        .mapToObj(job -> model.newIntVar(0, most.applyAsLong(job), ""))
        .toArray(IntVar[]::new);
  }

  private boolean addTimes(Budget budget) {
    List<LinearExprBuilder> chosenSetups =
        Stream.generate(LinearExpr::newBuilder).limit(ends.length).toList();
    List<LinearExprBuilder> blockEnds =
        IntStream.range(0, ends.length)
            .mapToObj(job -> LinearExpr.newBuilder().add(begins[job]).add(setups[job]))
            .toList();
    for (int machine = 0; machine < problem.machines(); machine++) {
      for (Successions.Arc arc : circuits.arcs.get(machine)) {
        BoolVar follows = model.getBoolVarFromProtoIndex(arc.variable());
        chosenSetups
            .get(arc.after())
            .addTerm(follows, problem.setup(machine, arc.before(), arc.after()));
        if (arc.before() != Problem.START) {
          model.addGreaterOrEqual(begins[arc.after()], ends[arc.before()]).onlyEnforceIf(follows);
        }
        if (!budget.spend(300)) {
          return false;
        }
      }
      for (Map.Entry<Integer, BoolVar> run : circuits.runs.get(machine).entrySet()) {
        blockEnds
            .get(run.getKey())
            .addTerm(run.getValue(), problem.processing(machine, run.getKey()));
      }
      addCalendar(machine);
    }
    for (int job = 0; job < ends.length; job++) {
      model.addEquality(setups[job], chosenSetups.get(job));
      model.addEquality(ends[job], blockEnds.get(job));
    }
    return true;
  }

  private void addCalendar(int machine) {
    Timing timing = problem.timing();
    long[] windows = timing.downs()[machine];
    // The circuit keeps the jobs apart already. Saying so again lets CP-SAT reason about the
    // machine's time as a whole.
    List<IntervalVar> intervals = new ArrayList<>();
    circuits
        .runs
        .get(machine)
        .forEach(
            (job, here) -> {
              long run = problem.processing(machine, job);
              model.addGreaterOrEqual(begins[job], timing.ready()[machine]).onlyEnforceIf(here);
              model
                  .addGreaterOrEqual(ends[job], timing.release(machine, job) + run)
                  .onlyEnforceIf(here);
              for (int at = 0; at < windows.length; at += 2) {
                BoolVar earlier = model.newBoolVar("");
                model
                    .addLessOrEqual(ends[job], windows[at])
                    .onlyEnforceIf(new Literal[] {here, earlier});
                model
                    .addGreaterOrEqual(begins[job], windows[at + 1])
                    .onlyEnforceIf(new Literal[] {here, earlier.not()});
              }
              if (run > 0) {
                intervals.add(
                    model.newOptionalFixedSizeIntervalVar(
                        LinearExpr.affine(ends[job], 1, -run), run, here, ""));
              }
            });
    model.addNoOverlap(intervals);
  }

  /** A variable that is at least the goal's value, and can equal it. */
  private IntVar value(Goal goal) {
    long least = goal.empty();
    long most = goal.empty();
    for (int job = 0; job < ends.length; job++) {
      long soonest = goal.origin() == Goal.Origin.RELEASE ? problem.origin(goal, job) : 0;
      least = goal.combine(least, problem.term(goal, job, 0, soonest));
      most =
          goal.curve() == Goal.Curve.SETUP
              ? horizon
              : goal.combine(most, problem.term(goal, job, 0, horizon));
    }
    IntVar value = model.newIntVar(Goal.value(least), Goal.value(most), "");
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int job = 0; job < ends.length; job++) {
      term(goal, job)
          .ifPresent(goal.isLargest() ? term -> model.addGreaterOrEqual(value, term) : sum::add);
    }
    if (!goal.isLargest()) {
      model.addEquality(value, sum);
    } else if (goal == Goal.MAKESPAN) {
      circuits.loads.forEach(load -> model.addLessOrEqual(load, value));
    }
    return value;
  }

  private Optional<LinearArgument> term(Goal goal, int job) {
    long weight = problem.weight(goal, job);
    long origin = problem.origin(goal, job);
    if (origin == Problem.NEVER) {
      return Optional.empty();
    }
    LinearArgument linear = LinearExpr.affine(ends[job], weight, -weight * origin);
    return Optional.of(
        switch (goal.curve()) {
          case LINEAR -> linear;
          case SETUP -> setups[job];
          // A largest value's own least value does what the hinge would.
          case HINGE -> goal.isLargest() ? linear : LinearExpr.term(excess(job, origin), weight);
          case STEP -> LinearExpr.term(endsAfter(job, origin), weight);
        });
  }

  private IntVar excess(int job, long origin) {
    IntVar excess = model.newIntVar(0, Math.max(0, horizon - origin), "");
    model.addGreaterOrEqual(excess, LinearExpr.affine(ends[job], 1, -origin));
    return excess;
  }

  private BoolVar endsAfter(int job, long origin) {
    BoolVar late = model.newBoolVar("");
    model.addLessOrEqual(ends[job], origin).onlyEnforceIf(late.not());
    return late;
  }
}
