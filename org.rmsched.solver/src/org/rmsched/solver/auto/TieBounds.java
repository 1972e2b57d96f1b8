package org.rmsched.solver.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.makespan.bound.SetupsBound;
import org.rmsched.solver.presolve.NormalForm;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.bound.AloneBound;
import org.rmsched.solver.timed.bound.TimeIndexedBound;
import org.rmsched.solver.timed.lanes.LaneSearch;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.solver.timed.stages.StageBounds;

/** Bounds for what those of one stage do not know: precedence, resources, and sums of measures. */
public final class TieBounds {
  /** The features under which they are sound. */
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

  /** So many of the resources with the most work are looked at. */
  private static final int MOST_RESOURCES = 20;

  /** Of a measure's budget: for the bound by tools, and likewise for that by crews. */
  private static final double RESOURCE_SHARE = 0.5;

  /** Of a relaxation's budget: for the search whose schedule gives the first prices. */
  private static final double SEARCH_SHARE = 0.1;

  /**
   * So many of the busiest stages are solved as shops of their own, each in this share of what is
   * left.
   */
  private static final int MOST_STAGES = 3;

  private static final double STAGE_SHARE = 0.9;

  private final Run run;
  private final Problem problem;

  /** Its releases hold each chain's own work. */
  private final Problem untied;

  private final AloneBound alone;
  private Optional<StageBounds> stages = Optional.empty();
  private final Map<Goal, Long> bounds = new EnumMap<>(Goal.class);

  public TieBounds(Run run) {
    this.run = run;
    problem = run.problem().requireWithin(FEATURES);
    untied = Relaxations.untied(problem).inAnyOrder();
    alone = new AloneBound(untied);
  }

  /** The bounds that take no time to speak of. */
  public void raiseQuickly() {
    if (alone.isInfeasible()) {
      run.raiseBound(Run.NONE);
      return;
    }
    problem.aims().measures().forEach(goal -> bounds.put(goal, alone.of(goal)));
    pass();
  }

  /** Those from the heads, the tails and the work of each stage. They need no schedule. */
  public void raiseByStages() {
    if (!problem.features().contains(Feature.PRECEDENCE)
        || !problem.isWithin(StageBounds.FEATURES)
        || run.bound(0) == Run.NONE) {
      return;
    }
    StageBounds known = new StageBounds(problem, untied, alone);
    stages = Optional.of(known);
    if (known.isInfeasible()) {
      run.raiseBound(Run.NONE);
    } else {
      problem.aims().measures().forEach(goal -> raise(goal, known.of(goal, alone.of(goal))));
    }
  }

  /**
   * Those from each resource's work.
   *
   * @param ofMeasures whether each measure of the first goal is also bounded in the shop without
   *     ties
   */
  public void raise(Budget budget, boolean ofMeasures) {
    List<Criterion.Part> parts =
        problem.criteria().get(0).parts().stream()
            .filter(part -> part.goal() != Goal.MOVES)
            .toList();
    for (int index = 0; index < parts.size() && !run.isOver(); index++) {
      Goal goal = parts.get(index).goal();
      Budget own = budget.rest(1.0 / (parts.size() - index));
      if (problem.features().contains(Feature.RESOURCE)) {
        raise(goal, ofTools(goal, own.part(RESOURCE_SHARE)));
        raise(goal, goal == Goal.MAKESPAN ? ofCrews(own.part(RESOURCE_SHARE)) : Long.MIN_VALUE);
      }
      if (ofMeasures
          && stages.isPresent()
          && (goal == Goal.MAKESPAN || goal.dependsOnEnds() && !goal.isLargest())) {
        raiseByStage(stages.get(), goal, own);
      } else if (ofMeasures) {
        raise(
            goal,
            goal == Goal.SETUPS
                ? SetupsBound.of(run, own)
                : bound(untied.with(untied.timing(), untied.orders(), List.of(goal)), own));
      }
    }
  }

  private void raiseByStage(StageBounds known, Goal goal, Budget budget) {
    long[] busy = new long[problem.machines()];
    run.schedule()
        .ifPresent(
            best ->
                Arrays.setAll(
                    busy, machine -> best.setupTime(machine) + best.processingTime(machine)));
    known
        .stagesFor(goal, busy)
        .limit(MOST_STAGES)
        .takeWhile(stage -> budget.isLeft() && !run.isOver())
        .forEach(
            stage -> {
              long bound = ofStage(stage.problem(), budget.rest(STAGE_SHARE));
              raise(goal, bound == Run.NONE ? bound : Math.max(0, bound) + stage.offset());
            });
  }

  /** In the normal form, a machine is ready when the first job can have reached it. */
  private long ofStage(Problem stage, Budget budget) {
    Run aside = run.aside(stage, 1);
    Run normal = aside.reduced(new NormalForm(stage), 1);
    if (stage.goals().get(0) == Goal.MAKESPAN) {
      TimedProofs.boundLoads(normal.plain(1), budget);
    } else {
      prove(normal, budget);
    }
    return aside.bound(0);
  }

  private void raise(Goal goal, long bound) {
    if (bound == Run.NONE) {
      run.raiseBound(bound);
    } else if (run.bound(0) != Run.NONE) {
      bounds.merge(goal, bound, Math::max);
      pass();
    }
  }

  private void pass() {
    for (int level = 0; level < problem.criteria().size(); level++) {
      run.raiseBound(
          level, problem.criteria().get(level).value(goal -> bounds.getOrDefault(goal, 0L)));
    }
  }

  /** For an untied problem with one measure. */
  private long bound(Problem other, Budget budget) {
    Run aside = run.aside(other, 1);
    prove(aside, budget);
    return aside.bound(0);
  }

  private static void prove(Run aside, Budget budget) {
    Problem other = aside.problem();
    int[][] start = Dispatch.start(aside).sequences(other);
    new AloneBound(other).raise(aside);
    if (!aside.isOver() && other.goals().get(0).dependsOnEnds()) {
      LaneSearch.searchAlone(aside, start, budget.part(SEARCH_SHARE));
      TimeIndexedBound.raise(aside, budget.rest(1));
    }
  }

  /**
   * A resource that jobs need is like so many machines. For a sum, what resources without common
   * jobs add to it adds up. One with hours is left out, as a job that pauses lets others have it
   * meanwhile.
   */
  private long ofTools(Goal goal, Budget budget) {
    if (!goal.dependsOnEnds()) {
      return Long.MIN_VALUE;
    }
    Ties ties = problem.ties();
    Map<Integer, List<Integer>> users = new TreeMap<>();
    int[] units = new int[ties.resources().size()];
    for (int job = 0; job < problem.jobs(); job++) {
      for (Map.Entry<Integer, Integer> tool : toolsOf(job).entrySet()) {
        users.computeIfAbsent(tool.getKey(), key -> new ArrayList<>()).add(job);
        units[tool.getKey()] =
            Math.max(units[tool.getKey()], ties.supplies()[tool.getKey()].most() / tool.getValue());
      }
    }
    if (users.keySet().stream().anyMatch(tool -> units[tool] == 0)) {
      return Run.NONE;
    }
    List<Integer> busiest =
        users.keySet().stream()
            .filter(
                tool -> users.get(tool).size() > units[tool] && units[tool] < problem.machines())
            .sorted(
                Comparator.comparingDouble(
                    tool ->
                        -users.get(tool).stream().mapToDouble(problem::shortestRun).sum()
                            / units[tool]))
            .limit(MOST_RESOURCES)
            .toList();
    long total = alone.ofEnds(goal, IntStream.range(0, problem.jobs()));
    BitSet counted = new BitSet();
    for (int index = 0; index < busiest.size() && budget.isLeft(); index++) {
      int[] jobs =
          users.get(busiest.get(index)).stream()
              .mapToInt(job -> job)
              .filter(job -> goal.isLargest() || !counted.get(job))
              .filter(job -> !goal.isLargest() || problem.origin(goal, job) != Problem.NEVER)
              .toArray();
      long bound =
          jobs.length == 0
              ? Long.MIN_VALUE
              : bound(
                  Relaxations.onResource(untied, jobs, units[busiest.get(index)], goal),
                  budget.rest(1.0 / (busiest.size() - index)));
      if (bound == Run.NONE) {
        return bound;
      }
      total =
          goal.isLargest() || jobs.length == 0
              ? Math.max(total, bound)
              : total + Math.max(0, bound - alone.ofEnds(goal, Arrays.stream(jobs)));
      Arrays.stream(jobs).forEach(counted::set);
    }
    return total;
  }

  /**
   * By resource without hours: how many a job takes at least while it runs, on whichever machine.
   */
  private Map<Integer, Integer> toolsOf(int job) {
    Ties ties = problem.ties();
    if (problem.shortestRun(job) == 0) {
      return Map.of();
    }
    Map<Integer, Integer> tools = new TreeMap<>();
    ties.demands(problem.machinesFor(job).findFirst().orElseThrow(), job)
        .map(demand -> Demand.ofRun(demand.resource(), 1))
        .filter(tool -> !ties.supplies()[tool.resource()].hasHours())
        .forEach(
            tool ->
                tools.put(
                    tool.resource(),
                    problem
                        .machinesFor(job)
                        .map(machine -> ties.amountWith(tool, machine, job, 0))
                        .min()
                        .orElse(0)));
    tools.values().removeIf(amount -> amount == 0);
    return tools;
  }

  /**
   * A crew that all machines need for every setup does them all, and after its last a job still
   * runs.
   */
  private long ofCrews(Budget budget) {
    Ties ties = problem.ties();
    OptionalInt smallest =
        Arrays.stream(ties.machineDemands()[0])
            .mapToInt(Demand::resource)
            .map(this::setupsAtOnce)
            .filter(count -> count > 0)
            .min();
    if (smallest.isEmpty()) {
      return Long.MIN_VALUE;
    }
    long setups = Math.max(alone.of(Goal.SETUPS), SetupsBound.of(run, budget));
    return (setups + smallest.getAsInt() - 1) / smallest.getAsInt()
        + IntStream.range(0, problem.jobs()).mapToLong(problem::shortestRun).min().orElse(0);
  }

  /** How many setups a resource can serve at once, or 0 if some setup does without it. */
  private int setupsAtOnce(int resource) {
    int least =
        Arrays.stream(problem.ties().machineDemands())
            .mapToInt(
                own ->
                    Arrays.stream(own)
                        .filter(
                            demand -> demand.equals(Demand.ofSetup(resource, demand.amount(), 0)))
                        .mapToInt(Demand::amount)
                        .sum())
            .min()
            .orElse(0);
    return least == 0 ? 0 : problem.ties().supplies()[resource].most() / least;
  }
}
