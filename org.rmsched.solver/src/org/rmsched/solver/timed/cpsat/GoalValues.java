package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.problem.Problem;

/** A {@link TimedModel}'s objectives. */
final class GoalValues {
  private final Problem problem;
  private final Assignments assignments;
  private final Optional<PlanPlaces> places;
  private final CpModel model;
  private final long horizon;
  private final IntVar[] setups;
  private final IntVar[] ends;

  GoalValues(
      Problem problem, Assignments assignments, JobTimes times, Optional<PlanPlaces> places) {
    this.places = places;
    this.problem = problem;
    this.assignments = assignments;
    model = assignments.model();
    horizon = times.horizon;
    setups = times.setups;
    ends = times.ends;
  }

  /** A variable that is at least a goal's value, and can equal it. */
  IntVar of(Criterion criterion) {
    if (criterion.isSingle()) {
      return of(criterion.leading().goal());
    }
    Map<Goal, IntVar> measures = new EnumMap<>(Goal.class);
    LinearExprBuilder sum = LinearExpr.newBuilder();
    criterion
        .parts()
        .forEach(
            part ->
                sum.addTerm(measures.computeIfAbsent(part.goal(), this::of), part.multiplier()));
    IntVar value =
        model.newIntVar(
            criterion.value(goal -> measures.get(goal).getDomain().min()),
            criterion.value(goal -> measures.get(goal).getDomain().max()),
            "");
    model.addEquality(value, sum);
    return value;
  }

  private IntVar cost() {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int machine = 0; machine < problem.machines(); machine++) {
      sum.addTerm(assignments.loads().get(machine), problem.aims().cost(machine));
    }
    IntVar cost =
        model.newIntVar(
            0,
            Horizon.of(problem, Optional.empty())
                * Arrays.stream(problem.aims().costs()).max().orElse(0),
            "");
    model.addEquality(cost, sum);
    return cost;
  }

  private IntVar of(Goal goal) {
    if (goal.curve() == Goal.Curve.BUSY) {
      return cost();
    }
    if (goal == Goal.MOVES) {
      return places.orElseThrow().moves();
    }
    long least = goal.empty();
    long most = goal.empty();
    for (int job = 0; job < ends.length; job++) {
      long soonest = goal.origin() == Goal.Origin.RELEASE ? problem.origin(goal, job) : 0;
      least = goal.combine(least, problem.term(goal, job, 0, soonest));
      most =
          goal.curve() == Goal.Curve.SETUP
              ? Horizon.of(problem, Optional.empty())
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
      assignments.loads().forEach(load -> model.addLessOrEqual(load, value));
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
          case SETUP, BUSY, MOVE -> setups[job];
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
