package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Convoys;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.problem.Stages;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.timed.search.Costs;

/**
 * A tied problem as its searches read it, shared by their threads. It finds the orders by itself:
 * each job that no other is after ends one, and every other job belongs to the order of its most
 * urgent successor. So a chain is one order, and so is a small assembly with its parts. A convoy is
 * never split among orders.
 */
final class ShopTables {
  /** The parts of an assembly with more steps than this are orders of their own. */
  private static final int LARGEST_ASSEMBLY = 32;

  final Problem problem;
  final Scales scales;
  final int jobs;
  final int machines;

  /** By job. */
  final int[][] after;

  final int[][] later;
  final long[] lags;
  final long[] maxLags;
  final int[][] machinesFor;

  final int[] orderOf;

  /** When it should end, for its own dates and for those of the jobs after it. */
  final long[] wantedEnds;

  /** Each order's steps, each after those that it waits for. */
  final int[][] orders;

  final Chains chains;
  final Convoys convoys;
  final Stages stages;
  final boolean hasSetups;
  final boolean hasMaxLags;

  /** By machine: how fast it is, as a multiple of the mean. */
  final double[] speeds;

  private final long[] machineCosts;
  private final int[][] kindsOfJobs;
  private final int[] kinds;
  private final long[][] changeovers;

  ShopTables(Problem problem) {
    this.problem = problem;
    scales = Scales.of(problem);
    jobs = problem.jobs();
    machines = problem.machines();
    chains = new Chains(problem);
    convoys = new Convoys(problem);
    after = problem.ties().after();
    later = chains.later();
    lags = problem.ties().lags();
    maxLags = problem.ties().maxLags();
    hasMaxLags = problem.features().contains(Feature.MAX_LAG);
    machinesFor =
        IntStream.range(0, jobs)
            .mapToObj(job -> problem.machinesFor(job).toArray())
            .toArray(int[][]::new);
    stages = new Stages(problem);
    wantedEnds = chains.latestEnds(job -> Chains.wantedEnd(problem, job));
    orderOf = new int[jobs];
    orders = findOrders();
    speeds = Speeds.of(problem);
    machineCosts = IntStream.range(0, machines).mapToLong(problem.aims()::cost).toArray();
    List<SetupTable> tables = IntStream.range(0, machines).mapToObj(problem::setups).toList();
    kindsOfJobs = tables.stream().map(SetupTable::kindsOfJobs).toArray(int[][]::new);
    kinds = tables.stream().mapToInt(SetupTable::kinds).toArray();
    changeovers = tables.stream().map(SetupTable::changeovers).toArray(long[][]::new);
    hasSetups = problem.hasSetups();
  }

  private int[][] findOrders() {
    int[] sorted = chains.order();
    int[] successors = new int[jobs];
    int[] sizes = new int[jobs];
    for (int job : sorted) {
      sizes[job]++;
      successors[job] = mostUrgentAfter(job);
      if (successors[job] != job) {
        sizes[successors[job]] += sizes[job];
      }
    }
    int count = 0;
    for (int job = 0; job < jobs; job++) {
      int next = successors[job];
      boolean isOneOfManyParts = sizes[next] > LARGEST_ASSEMBLY && sizes[next] > sizes[job] + 1;
      successors[job] = isOneOfManyParts ? job : next;
      orderOf[job] = successors[job] == job ? count++ : 0;
    }
    for (int position = jobs - 1; position >= 0; position--) {
      orderOf[sorted[position]] = orderOf[successors[sorted[position]]];
    }
    joinConvoys(count);
    List<IntStream.Builder> steps = Stream.generate(IntStream::builder).limit(count).toList();
    Arrays.stream(sorted).forEach(job -> steps.get(orderOf[job]).add(job));
    return steps.stream()
        .map(order -> order.build().toArray())
        .filter(order -> order.length > 0)
        .toArray(int[][]::new);
  }

  /**
   * Gives all the jobs of a convoy to the order of its last one, and numbers the orders that are
   * left.
   */
  private void joinConvoys(int count) {
    int[] joined = new int[jobs];
    Arrays.stream(chains.order()).forEach(job -> joined[convoys.of(job)] = orderOf[job]);
    int[] numbers = new int[count];
    IntStream.range(0, jobs).forEach(job -> numbers[joined[convoys.of(job)]] = 1);
    Arrays.parallelPrefix(numbers, Integer::sum);
    Arrays.setAll(orderOf, job -> numbers[joined[convoys.of(job)]] - 1);
  }

  /** The job itself, if none is after it. */
  private int mostUrgentAfter(int job) {
    return Arrays.stream(later[job])
        .boxed()
        .min(Comparator.comparingLong(next -> wantedEnds[next] - chains.stepTo(next)))
        .orElse(job);
  }

  /**
   * The setup between two jobs, or {@link Problem#FORBIDDEN}.
   *
   * @param before a job, or any number that is none for the machine's start
   */
  long setup(int machine, int before, int job) {
    if (!hasSetups) {
      return 0;
    }
    int[] kindOf = kindsOfJobs[machine];
    return before < 0 || before >= jobs
        ? problem.setups(machine).between(Problem.START, kindOf[job])
        : changeovers[machine][kindOf[before] * kinds[machine] + kindOf[job]];
  }

  /** The clock time before which a job cannot start on a machine, whatever the others do. */
  long release(int machine, int job) {
    return Math.max(problem.timing().release(machine, job), problem.ties().notBefore(job));
  }

  /** The clock time from which a job may start, given when each job ends. */
  long released(int job, long release, long[] ends) {
    long start = release;
    for (int before : after[job]) {
      start = Ticks.later(start, ends[before] + lags[job]);
    }
    return start;
  }

  /** What it costs that a machine sets up and runs for so long. */
  double busyCost(Costs costs, int machine, long setup, long run) {
    return costs.perSetupTick * setup
        + costs.perRunTick(speeds[machine], machineCosts[machine]) * (setup + run);
  }

  /**
   * In ticks: by how much a job that starts at a worked time misses its fixed start, if it has one.
   */
  long pinMiss(Costs costs, int machine, int job, long start) {
    if (!problem.ties().isFixed(job)) {
      return 0;
    }
    long late = problem.timing().hours(machine).startOf(start) - problem.ties().notBefore(job);
    return late > 0 ? late + costs.leastMiss : 0;
  }

  /**
   * In ticks: by how much a job that starts at a clock time misses its longest wait, given when
   * each job ends.
   *
   * @param afterAny or else only after jobs with fixed starts, which cannot be held back
   */
  long waitMiss(Costs costs, int job, long start, long[] ends, boolean afterAny) {
    long excess = 0;
    for (int before : after[job]) {
      if (afterAny || problem.ties().isFixed(before)) {
        excess = Math.max(excess, start - ends[before] - maxLags[job]);
      }
    }
    return excess > 0 ? excess + costs.leastMiss : 0;
  }

  /**
   * A schedule with every job as an activity list, whose order keeps the precedence even if the
   * schedule does not.
   */
  Decisions listOf(Schedule schedule) {
    Decisions own = Decisions.of(problem, schedule);
    int[] positions = new int[jobs];
    IntStream.range(0, jobs).forEach(position -> positions[own.order()[position]] = position);
    int[] order = Precedence.order(after, Comparator.comparingInt(job -> positions[job]));
    return new Decisions(
        order,
        Arrays.stream(order).map(job -> own.machines()[positions[job]]).toArray(),
        own.holds());
  }
}
