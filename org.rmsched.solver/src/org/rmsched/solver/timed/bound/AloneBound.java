package org.rmsched.solver.timed.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Run;

/** Bounds for every goal, from how early each job could end if it had the problem to itself. */
public final class AloneBound {
  /** The features under which it is sound. Ties are ignored, which only weakens it. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.RESOURCE,
          Feature.PRECEDENCE,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

  private final Problem problem;

  /** {@link Run#NONE} for a job that has no place. */
  private final long[] earliestEnds;

  private final long[] leastSetups;
  private final long[] leastFollowingSetups;

  /** Of the machine that has most; negative until it is asked for. */
  private long leastLoad = -1;

  public AloneBound(Problem problem) {
    this.problem = problem.requireWithin(FEATURES);
    earliestEnds = new long[problem.jobs()];
    Arrays.fill(earliestEnds, Run.NONE);
    leastSetups = earliestEnds.clone();
    leastFollowingSetups = earliestEnds.clone();
    Map<SetupTable, long[]> cheapest = new HashMap<>();
    for (int machine = 0; machine < problem.machines(); machine++) {
      consider(
          machine,
          cheapest.computeIfAbsent(
              problem.setups(machine), table -> SimpleBound.cheapestInto(table, problem.jobs())));
    }
  }

  private void consider(int machine, long[] cheapest) {
    Timing timing = problem.timing();
    int[] jobs = problem.jobsFor(machine);
    // The two earliest that a first job can end, so that each job has another's.
    long[] firstEnds =
        Arrays.stream(jobs)
            .mapToLong(
                job ->
                    end(
                        machine,
                        job,
                        timing.ready()[machine],
                        problem.setup(machine, Problem.START, job)))
            .toArray();
    long[] soonest =
        LongStream.concat(Arrays.stream(firstEnds), LongStream.of(Run.NONE, Run.NONE))
            .sorted()
            .limit(2)
            .toArray();
    for (int index = 0; index < jobs.length; index++) {
      int job = jobs[index];
      long free = firstEnds[index] == soonest[0] ? soonest[1] : soonest[0];
      long setup = cheapest[problem.setups(machine).kindOf(job)];
      boolean canFollow = free != Run.NONE && setup != Run.NONE;
      earliestEnds[job] =
          Math.min(
              earliestEnds[job],
              Math.min(firstEnds[index], canFollow ? end(machine, job, free, setup) : Run.NONE));
      leastFollowingSetups[job] = Math.min(leastFollowingSetups[job], canFollow ? setup : Run.NONE);
      leastSetups[job] =
          Math.min(
              Math.min(leastSetups[job], leastFollowingSetups[job]),
              firstEnds[index] == Run.NONE ? Run.NONE : problem.setup(machine, Problem.START, job));
    }
  }

  private long end(int machine, int job, long free, long setup) {
    return setup == Problem.FORBIDDEN
        ? Run.NONE
        : problem.timing().end(machine, job, free, setup, problem.processing(machine, job));
  }

  /** No schedule ends this job sooner. */
  public long earliestEnd(int job) {
    return earliestEnds[job];
  }

  /** The jobs that cannot keep the rules even alone. */
  public int[] hopelessJobs() {
    return IntStream.range(0, earliestEnds.length)
        .filter(job -> earliestEnds[job] > problem.timing().deadlines()[job])
        .toArray();
  }

  /** Gives the run a bound for each goal, or the proof that there is no schedule. */
  public void raise(Run run) {
    if (isInfeasible()) {
      run.raiseBound(Run.NONE);
      return;
    }
    for (int level = 0; level < problem.criteria().size(); level++) {
      run.raiseBound(level, problem.criteria().get(level).value(this::of));
    }
  }

  /** Whether it proves that there is no schedule. If so, it has no bounds. */
  public boolean isInfeasible() {
    return hopelessJobs().length > 0 || leastLoad() == Run.NONE;
  }

  private long leastLoad() {
    if (leastLoad < 0) {
      leastLoad = SimpleBound.of(Relaxations.plain(problem));
    }
    return leastLoad;
  }

  /** A measure over some jobs, if each ended as early as it could. */
  public long ofEnds(Goal goal, IntStream jobs) {
    return Goal.value(
        jobs.mapToLong(
                job ->
                    problem.term(
                        goal,
                        job,
                        leastSetups[job],
                        goal == Goal.COST ? leastCost(job) : 0,
                        earliestEnds[job]))
            .reduce(goal.empty(), goal::combine));
  }

  private long leastCost(int job) {
    return problem
        .machinesFor(job)
        .mapToLong(
            machine ->
                problem.aims().cost(machine)
                    * (leastSetups[job] + problem.processing(machine, job)))
        .min()
        .orElse(0);
  }

  /** The bound on a measure. */
  public long of(Goal goal) {
    return Math.max(
        ofEnds(goal, IntStream.range(0, problem.jobs())),
        switch (goal) {
          case MAKESPAN -> problem.earliestEndOfLoad(leastLoad());
          case SETUPS -> SimpleBound.total(problem.machines(), leastSetups, leastFollowingSetups);
          case COMPLETION -> queueing();
          case FLOW ->
              queueing()
                  - IntStream.range(0, earliestEnds.length)
                      .mapToLong(
                          job -> problem.orders().weights()[job] * problem.timing().releases()[job])
                      .sum();
          default -> Long.MIN_VALUE;
        });
  }

  /**
   * Eastman, Even and Isaacs' bound on the weighted ends, with each job at its shortest on every
   * machine.
   */
  private long queueing() {
    long[] weights = problem.orders().weights();
    double[] times =
        IntStream.range(0, weights.length)
            .mapToDouble(job -> problem.shortestRun(job) + leastSetups[job])
            .toArray();
    double elapsed = 0;
    double oneMachine = 0;
    double alone = 0;
    for (int job :
        IntStream.range(0, weights.length)
            .filter(job -> weights[job] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(job -> times[job] / weights[job]))
            .toList()) {
      elapsed += times[job];
      oneMachine += weights[job] * elapsed;
      alone += weights[job] * times[job];
    }
    double machines = problem.machines();
    return (long)
        Math.ceil((oneMachine / machines + alone * (machines - 1) / (2 * machines)) * (1 - 1e-9));
  }
}
