package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;

/**
 * A {@link TimedModel}'s cumulative constraints, over intervals of clock time.
 *
 * <p>A resource without hours has one. A resource with hours is not taken by a job that pauses, so
 * it has one for each set of calendars that are ever open together. That holds the jobs of those
 * machines alone. It has room for all of them, of which fixed intervals take all but the supply
 * whenever just that set is open.
 */
final class ResourceRules {
  /** A cumulative constraint, and the machines whose jobs count in it. */
  private record Limit(CumulativeConstraint constraint, IntPredicate machines) {}

  private final Problem problem;
  private final Ties ties;
  private final Assignments assignments;
  private final CpModel model;
  private final JobTimes times;

  /** By resource. */
  private final Map<Integer, List<Limit>> limits = new HashMap<>();

  ResourceRules(Problem problem, Assignments assignments, JobTimes times) {
    this.problem = problem;
    this.assignments = assignments;
    this.times = times;
    ties = problem.ties();
    model = assignments.model();
  }

  /** Adds all that a job takes, given when its setup begins and is done, and when it starts. */
  void add(int job, IntVar begin, IntVar setupDone, IntVar start) {
    Map<Demand.Phase, IntVar> lengths = new EnumMap<>(Demand.Phase.class);
    Map<List<Object>, IntervalVar> intervals = new HashMap<>();
    machinesByDemand(job)
        .forEach(
            (demand, machines) -> {
              boolean isSetup = demand.phase() == Demand.Phase.SETUP;
              IntVar from = demand.phase() == Demand.Phase.RUN ? start : begin;
              IntVar to = isSetup ? setupDone : times.ends[job];
              IntVar length =
                  lengths.computeIfAbsent(
                      demand.phase(),
                      phase ->
                          isSetup && !problem.features().contains(Feature.CALENDAR)
                              ? times.setups[job]
                              : model.newIntVar(0, times.horizon, ""));
              for (Limit limit : limits.computeIfAbsent(demand.resource(), this::limitsOf)) {
                List<Integer> counted = machines.stream().filter(limit.machines()::test).toList();
                if (!counted.isEmpty()) {
                  limit
                      .constraint()
                      .addDemand(
                          intervals.computeIfAbsent(
                              List.of(demand.phase(), demand.above(), counted),
                              key ->
                                  model.newOptionalIntervalVar(
                                      from, length, to, takes(job, demand, counted), "")),
                          demand.amount());
                }
              }
            });
  }

  /** Demands that differ only in their amounts are added up. */
  private Map<Demand, List<Integer>> machinesByDemand(int job) {
    Map<Demand, List<Integer>> machines = new LinkedHashMap<>();
    for (int machine : problem.machinesFor(job).toArray()) {
      Map<Demand, Integer> amounts = new LinkedHashMap<>();
      ties.demands(machine, job)
          .forEach(demand -> amounts.merge(withAmount(demand, 1), demand.amount(), Integer::sum));
      amounts.forEach(
          (demand, amount) ->
              machines
                  .computeIfAbsent(withAmount(demand, amount), key -> new ArrayList<>())
                  .add(machine));
    }
    return machines;
  }

  private static Demand withAmount(Demand demand, int amount) {
    return new Demand(demand.resource(), amount, demand.phase(), demand.above());
  }

  /**
   * A literal that must hold if the job is on one of some machines, with a setup that is long
   * enough if that matters.
   */
  private Literal takes(int job, Demand demand, List<Integer> machines) {
    boolean isSetup = demand.phase() == Demand.Phase.SETUP;
    if (!isSetup && machines.size() == problem.machinesFor(job).count()) {
      return model.trueLiteral();
    }
    BoolVar takes = model.newBoolVar("");
    Literal isSpared = isSetup ? isShort(job, demand.above()) : model.falseLiteral();
    for (int machine : machines) {
      model.addBoolOr(
          new Literal[] {
            takes, assignments.runs().get(machine).getOrDefault(job, takes).not(), isSpared
          });
    }
    return takes;
  }

  private Literal isShort(int job, long longest) {
    BoolVar isShort = model.newBoolVar("");
    model.addLessOrEqual(times.setups[job], longest).onlyEnforceIf(isShort);
    model.addGreaterThan(times.setups[job], longest).onlyEnforceIf(isShort.not());
    return isShort;
  }

  private List<Limit> limitsOf(int resource) {
    Supply supply = ties.supplies()[resource];
    if (!supply.hasHours()) {
      return List.of(new Limit(model.addCumulative(supply.most()), machine -> true));
    }
    int[] largest =
        IntStream.range(0, problem.machines())
            .map(machine -> largestAmount(resource, machine))
            .toArray();
    long room = Math.max(supply.most(), Arrays.stream(largest).asLongStream().sum());
    List<Hours> calendars =
        IntStream.range(0, largest.length)
            .filter(machine -> largest[machine] > 0)
            .mapToObj(problem.timing()::hours)
            .distinct()
            .toList();
    long[] edges =
        LongStream.concat(
                calendars.stream().flatMapToLong(Hours::edges),
                IntStream.rangeClosed(0, supply.periods()).mapToLong(supply::begins))
            .map(edge -> Math.min(edge, times.horizon))
            .sorted()
            .distinct()
            .toArray();
    Map<List<Hours>, Limit> byOpen = new LinkedHashMap<>();
    for (int at = 0; at + 1 < edges.length; at++) {
      long from = edges[at];
      List<Hours> open =
          calendars.stream().filter(hours -> hours.startOf(hours.worked(from)) == from).toList();
      if (!open.isEmpty() && supply.at(from) < room) {
        byOpen
            .computeIfAbsent(
                open,
                key ->
                    new Limit(
                        model.addCumulative(room),
                        machine -> open.contains(problem.timing().hours(machine))))
            .constraint()
            .addDemand(
                model.newFixedInterval(from, edges[at + 1] - from, ""), room - supply.at(from));
      }
    }
    return List.copyOf(byOpen.values());
  }

  /** A machine never takes more of a resource. */
  private int largestAmount(int resource, int machine) {
    return Arrays.stream(problem.jobsFor(machine))
        .map(
            job ->
                ties.demands(machine, job)
                    .filter(demand -> demand.resource() == resource)
                    .mapToInt(Demand::amount)
                    .sum())
        .max()
        .orElse(0);
  }
}
