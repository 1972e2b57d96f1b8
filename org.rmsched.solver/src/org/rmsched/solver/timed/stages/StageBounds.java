package org.rmsched.solver.timed.stages;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hinge;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.Stages;
import org.rmsched.solver.timed.bound.AloneBound;

/** The bounds from a problem's {@link Bottleneck}s, and the shops of their own that those are. */
public final class StageBounds {
  /**
   * The features under which they are sound. Resources and longest waits are ignored, which only
   * weakens them.
   */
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

  /**
   * A bottleneck as a problem without ties.
   *
   * @param offset what the whole shop's goal is above that problem's, at least
   */
  public record Stage(Problem problem, long offset) {}

  private final Problem problem;
  private final Problem untied;
  private final AloneBound alone;
  private final Chains chains;
  private final List<Bottleneck> bottlenecks;
  private final int stages;

  /** By job: no schedule starts it sooner. */
  private final long[] heads;

  /**
   * Prepares the bounds.
   *
   * @param untied the problem's {@link Relaxations#untied}
   * @param alone that one's bound, which must not have found it infeasible
   */
  public StageBounds(Problem problem, Problem untied, AloneBound alone) {
    this.problem = problem.requireWithin(FEATURES);
    this.untied = untied;
    this.alone = alone;
    chains = new Chains(problem);
    Stages found = new Stages(problem);
    stages = found.count();
    bottlenecks = Bottleneck.of(problem, found);
    heads =
        IntStream.range(0, problem.jobs())
            .mapToLong(job -> Relaxations.earliestStart(untied, job))
            .toArray();
  }

  /** Whether the deadlines leave some machines too little time. */
  public boolean isInfeasible() {
    long[] ends = chains.latestEnds(job -> untied.timing().deadlines()[job]);
    return untied.features().contains(Feature.DEADLINE)
        && bottlenecks.stream()
            .anyMatch(bottleneck -> !new Windows(problem, bottleneck, heads).fit(ends));
  }

  /** The bound on a measure, given one that is known. */
  public long of(Goal goal, long known) {
    long bound = known;
    if (goal.isLargest()) {
      for (Bottleneck bottleneck : bottlenecks) {
        bound = leastTarget(goal, new Windows(problem, bottleneck, heads), bound);
      }
    } else if (goal.measuresTime() && goal.dependsOnEnds()) {
      Charges charges = new Charges(problem, chains, goal);
      for (Bottleneck bottleneck : busiest().limit(stages).toList()) {
        bound =
            Math.max(
                bound,
                new QueueBound(problem, bottleneck, charges, goal, heads).value()
                    + ofTheRest(goal, charges, bottleneck));
      }
    }
    return bound;
  }

  /** A target that does not fit refutes all below it, so steps double and are then halved. */
  private long leastTarget(Goal goal, Windows windows, long known) {
    long least = known;
    long step = 1;
    for (;
        !windows.fit(latestEnds(goal, least + step - 1)) && step < Problem.NEVER / 4;
        step *= 2) {
      least += step;
    }
    for (step /= 2; step > 0; step /= 2) {
      least += windows.fit(latestEnds(goal, least + step - 1)) ? 0 : step;
    }
    return least;
  }

  private long[] latestEnds(Goal goal, long target) {
    return chains.latestEnds(
        job -> Math.min(Problem.NEVER, Hinge.of(problem, goal, job, target).from()));
  }

  /** The least of the terms that none of a bottleneck's jobs answers for. */
  private long ofTheRest(Goal goal, Charges charges, Bottleneck bottleneck) {
    BitSet charged = new BitSet();
    Arrays.stream(bottleneck.jobs())
        .map(job -> charges.owners[job])
        .filter(owner -> owner != Charges.NONE)
        .forEach(charged::set);
    return alone.ofEnds(goal, IntStream.range(0, problem.jobs()).filter(job -> !charged.get(job)));
  }

  private Stream<Bottleneck> busiest() {
    return bottlenecks.stream().sorted(Comparator.comparingDouble(Bottleneck::load).reversed());
  }

  /**
   * The stages as problems whose only goal stands for the makespan, or for a sum over ends. Those
   * that are likeliest to give a high bound come first.
   *
   * @param busy by machine, how long it sets up and runs in a good schedule
   */
  public Stream<Stage> stagesFor(Goal goal, long[] busy) {
    return bottlenecks.stream()
        .limit(stages)
        .sorted(
            Comparator.comparingDouble(
                stage ->
                    -stage.load()
                        - Arrays.stream(stage.machines())
                            .mapToLong(machine -> busy[machine])
                            .average()
                            .orElse(0)))
        .map(stage -> goal == Goal.MAKESPAN ? forMakespan(stage) : forSum(stage, goal));
  }

  /** Every job of the stage is followed by at least its shortest tail. */
  private Stage forMakespan(Bottleneck stage) {
    long[] ends = chains.latestEnds(job -> 0);
    long tail = -Arrays.stream(stage.jobs()).mapToLong(job -> ends[job]).max().orElse(0);
    return new Stage(
        Relaxations.part(untied, stage.machines(), stage.jobs(), untied.orders(), Goal.MAKESPAN),
        tail);
  }

  /** Of the jobs that answer for one term, that with the latest due date here gets its weight. */
  private Stage forSum(Bottleneck stage, Goal goal) {
    Charges charges = new Charges(problem, chains, goal);
    Map<Integer, Integer> charged = new HashMap<>();
    Arrays.stream(stage.jobs())
        .filter(job -> charges.owners[job] != Charges.NONE)
        .forEach(
            job ->
                charged.merge(
                    charges.owners[job],
                    job,
                    (one, other) -> charges.dues[one] >= charges.dues[other] ? one : other));
    long[] weights = new long[problem.jobs()];
    long[] dues = new long[problem.jobs()];
    Arrays.fill(dues, Problem.NEVER);
    charged.forEach(
        (owner, job) -> {
          weights[job] = problem.weight(goal, owner);
          dues[job] = charges.dues[job];
        });
    Orders orders = problem.orders();
    return new Stage(
        Relaxations.part(
            untied,
            stage.machines(),
            stage.jobs(),
            new Orders(orders.families(), orders.familyOf(), dues, weights, orders.weightTick()),
            goal == Goal.LATE_JOBS ? goal : Goal.TARDINESS),
        ofTheRest(goal, charges, stage));
  }
}
