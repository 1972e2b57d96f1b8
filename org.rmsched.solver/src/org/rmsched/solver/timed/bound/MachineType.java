package org.rmsched.solver.timed.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Timing;

/**
 * Machines that share one network of paths, in a {@link RoundedProblem}'s units. The jobs that they
 * can run are its nodes, numbered group by group, and a group is the jobs of one kind. A setup and
 * its job each keep clear of the down windows, but may have one between them.
 */
final class MachineType {
  /** A larger group has too many pairs to look at, so any of its jobs may follow any. */
  static final int MOST_ORDERED = 200;

  /** One machine: when it is ready, and its first setup for each group. */
  record Start(int ready, int[] setups) {}

  /** By node. */
  final int[] jobs;

  final int[] runs;
  final int[] releases;

  /** Group g has the nodes from firsts[g] to firsts[g + 1]. */
  final int[] firsts;

  final int groups;
  final List<Start> starts = new ArrayList<>();
  private final RoundedProblem coarse;
  private final int machine;
  private final Hours hours;
  private final boolean hasCalendar;
  private final long[] windows;
  private final boolean hasWindows;
  private final int[] kindOfGroup;
  private final int kinds;
  private final int[] changeovers;

  MachineType(RoundedProblem coarse, List<Integer> machines, int[] ranking) {
    this.coarse = coarse;
    Problem problem = coarse.problem;
    machine = machines.get(0);
    hours = problem.timing().hours(machine);
    hasCalendar = !hours.isAlwaysOpen();
    windows = coarse.windows(machine);
    hasWindows = windows.length > 0;
    boolean ordered = coarse.ordered;
    SetupTable table = problem.setups(machine);
    IntUnaryOperator kindOf = ordered ? table::kindOf : job -> 0;
    kinds = table.kinds();
    changeovers = ordered ? coarse.changeovers(table) : new int[1];
    jobs =
        Arrays.stream(ranking)
            .filter(job -> problem.canRun(machine, job))
            .boxed()
            .sorted(Comparator.comparingInt(kindOf::applyAsInt))
            .mapToInt(job -> job)
            .toArray();
    runs = new int[jobs.length];
    releases = new int[jobs.length];
    for (int node = 0; node < jobs.length; node++) {
      int included = ordered ? 0 : shortestSetup(machines, jobs[node]);
      runs[node] =
          Math.min(
              RoundedProblem.NEVER,
              included + coarse.round(problem.processing(machine, jobs[node])));
      releases[node] =
          Math.max(
              0,
              coarse.round(hours.worked(problem.timing().release(machine, jobs[node]))) - included);
    }
    firsts =
        IntStream.rangeClosed(0, jobs.length)
            .filter(
                node ->
                    node == 0
                        || node == jobs.length
                        || kindOf.applyAsInt(jobs[node]) != kindOf.applyAsInt(jobs[node - 1]))
            .toArray();
    groups = firsts.length - 1;
    kindOfGroup =
        IntStream.range(0, groups).map(group -> kindOf.applyAsInt(jobs[firsts[group]])).toArray();
    for (int each : machines) {
      int[] initial = ordered ? coarse.initialSetups(problem.setups(each)) : new int[1];
      starts.add(
          new Start(
              coarse.round(problem.readyAfter(each)),
              Arrays.stream(kindOfGroup).map(kind -> initial[kind]).toArray()));
    }
  }

  private int shortestSetup(List<Integer> machines, int job) {
    SetupTable table = coarse.problem.setups(machine);
    int shortest = coarse.round(coarse.shortestChangeovers(table)[table.kindOf(job)]);
    for (int each : machines) {
      shortest = Math.min(shortest, coarse.round(coarse.problem.setup(each, Problem.START, job)));
    }
    return shortest;
  }

  int size(int group) {
    return firsts[group + 1] - firsts[group];
  }

  /** Whether {@link #isDominated} is asked about the pairs of a group. */
  boolean isOrdered(int group) {
    return coarse.ordered && size(group) <= MOST_ORDERED;
  }

  int setup(int before, int after) {
    return changeovers[kindOfGroup[before] * kinds + kindOfGroup[after]];
  }

  /** When a setup is done, on a machine that is free from a time on. */
  int afterSetup(int free, int setup) {
    return (hasWindows && setup > 0 ? fit(free, setup) : free) + setup;
  }

  /** When a node's job starts, if its setup is done at a time. */
  int start(int node, int time) {
    int earliest = Math.max(time, releases[node]);
    return hasWindows ? fit(earliest, runs[node]) : earliest;
  }

  /** The clock time in ticks of a job's end. */
  long clock(int end) {
    return hasCalendar ? hours.endOf(end * coarse.unit) : end * coarse.unit;
  }

  private int fit(int earliest, int length) {
    return (int) Math.min(RoundedProblem.NEVER, Timing.fit(windows, earliest, length));
  }

  /**
   * Whether, after one node's job has ended at a time, another of its group need not be tried next:
   * the two could change places and cost less, or as much and be in their nodes' order. Some best
   * schedule has no such pair. As in Pessoa, Uchoa, Poggi de Aragão and Rodrigues' arc-time-indexed
   * model, this rules out most paths that repeat a few jobs.
   *
   * @param setup between two jobs of the group
   */
  boolean isDominated(EndCosts costs, int node, int next, int end, int setup) {
    int start = end - runs[node];
    int last = end + setup + runs[next];
    long lastEnd = clock(last);
    if (releases[next] > start
        || lastEnd > costs.deadlines[jobs[node]]
        || hasWindows && fit(start, last - start) != start) {
      return false;
    }
    long delay = costs.of(jobs[node], lastEnd) - costs.of(jobs[node], clock(end));
    long gain = costs.of(jobs[next], lastEnd) - costs.of(jobs[next], clock(start + runs[next]));
    return next < node ? gain >= delay : gain > delay;
  }

  /** The pairs of nodes in ordered groups. */
  long pairs() {
    return IntStream.range(0, groups)
        .filter(this::isOrdered)
        .mapToLong(group -> (long) size(group) * (size(group) - 1))
        .sum();
  }
}
