package org.rmsched.solver.timed.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.problem.MachineTypes;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;

/**
 * A problem in whole units of several ticks, with every time rounded down. Any schedule stays
 * possible if its starts are rounded down too, and then no job ends later. So a bound for this
 * problem is one for the problem, whatever the size of its ticks.
 *
 * <p>Each machine counts its own worked time, so closed hours take no room in its tables. Only a
 * job's end is turned into clock time, for its cost. Any job may pause.
 *
 * <p>Jobs that would take no time on some machine are left out, as a path could repeat them without
 * end. A setup then counts as no longer than a way through such jobs.
 */
final class RoundedProblem {
  /** In place of a forbidden setup, and of any time too long to matter. */
  static final int NEVER = 1 << 29;

  final Problem problem;

  /**
   * Whether setups depend on the job before. If not, each job includes its shortest, and any job
   * may follow any, which is far quicker and still a bound.
   */
  final boolean ordered;

  /** In ticks. */
  final long unit;

  /** In units. Paths hold the jobs that start before it. */
  final int horizon;

  /** By job: no end is sooner, in ticks, if it starts at the horizon or later. */
  private final long[] endsPastHorizon;

  final List<MachineType> types = new ArrayList<>();
  private final boolean[] leftOut;
  private final Map<SetupTable, long[]> shortest = new HashMap<>();
  private final Map<SetupTable, int[]> rounded = new LinkedHashMap<>();

  /**
   * Rounds a problem.
   *
   * @param horizon in ticks
   * @param ranking the order that jobs of one kind keep where it makes no difference
   */
  RoundedProblem(Problem problem, long unit, long horizon, int[] ranking, boolean ordered) {
    this.ordered = ordered;
    this.problem = problem;
    this.unit = unit;
    this.horizon = (int) (horizon / unit + 1);
    leftOut = new boolean[problem.jobs()];
    for (int job = 0; job < leftOut.length; job++) {
      leftOut[job] = problem.shortestRun(job) < unit;
    }
    endsPastHorizon =
        IntStream.range(0, leftOut.length)
            .mapToLong(
                job ->
                    problem.earliestEndOfLoad(
                        (this.horizon + problem.shortestRun(job) / unit) * unit))
            .toArray();
    int[] kept = Arrays.stream(ranking).filter(job -> !leftOut[job]).toArray();
    int[] typeOf = MachineTypes.of(problem);

    IntStream.range(0, typeOf.length)
        .boxed()
        .collect(
            Collectors.groupingBy(machine -> typeOf[machine], TreeMap::new, Collectors.toList()))
        .values()
        .forEach(machines -> types.add(new MachineType(this, machines, kept)));
  }

  /** The cells of a table with a row for each unit of time, and a column for each node. */
  double cells() {
    return (double) horizon * mostNodes();
  }

  /** Of any one type. */
  int mostNodes() {
    return types.stream().mapToInt(type -> type.jobs.length).max().orElse(0);
  }

  int mostGroups() {
    return types.stream().mapToInt(type -> type.groups).max().orElse(0);
  }

  /** A machine's down windows, in units of its worked time. */
  long[] windows(int machine) {
    long[] edges =
        Arrays.stream(problem.timing().downs()[machine])
            .map(problem.timing().hours(machine)::worked)
            .toArray();
    return IntStream.range(0, edges.length / 2)
        .filter(window -> edges[2 * window] / unit < edges[2 * window + 1] / unit)
        .flatMap(window -> IntStream.of(2 * window, 2 * window + 1))
        .mapToLong(edge -> edges[edge] / unit)
        .toArray();
  }

  int round(long ticks) {
    return ticks == Problem.FORBIDDEN ? NEVER : (int) Math.min(NEVER, ticks / unit);
  }

  boolean isLeftOut(int job) {
    return leftOut[job];
  }

  /** No job that is on no path ends sooner, in ticks. */
  long earliestEndOffPath(int job) {
    long released =
        (problem.timing().releases()[job] / unit + problem.shortestRun(job) / unit) * unit;
    return leftOut[job] ? released : Math.max(released, endsPastHorizon[job]);
  }

  /** A table's setups at [before * kinds + after]. */
  int[] changeovers(SetupTable table) {
    SetupTable known =
        rounded.keySet().stream().filter(table::sharesChangeovers).findFirst().orElse(table);
    return rounded.computeIfAbsent(known, key -> rows(table, 0, table.kinds()));
  }

  /** For each kind of a table, the shortest setup after another job, in ticks. */
  long[] shortestChangeovers(SetupTable table) {
    return shortest.computeIfAbsent(table, key -> SimpleBound.cheapestInto(key, problem.jobs()));
  }

  int[] initialSetups(SetupTable table) {
    return rows(table, Problem.START, 0);
  }

  private int[] rows(SetupTable table, int first, int end) {
    int kinds = table.kinds();
    int[] bridges =
        IntStream.range(0, leftOut.length)
            .filter(job -> leftOut[job])
            .map(table::kindOf)
            .distinct()
            .toArray();
    int[] outOfBridges = new int[kinds];
    Arrays.setAll(
        outOfBridges, after -> least(bridges, bridge -> round(table.between(bridge, after))));
    int[] rows = new int[(end - first) * kinds];
    for (int row = first, at = 0; row < end; row++) {
      int before = row;
      int intoBridges = least(bridges, bridge -> round(table.between(before, bridge)));
      for (int after = 0; after < kinds; after++) {
        // The longer of the two setups and not their sum, as a down window may lie between them.
        rows[at++] =
            Math.min(
                round(table.between(before, after)), Math.max(intoBridges, outOfBridges[after]));
      }
    }
    return rows;
  }

  private static int least(int[] kinds, IntUnaryOperator setup) {
    return Arrays.stream(kinds).map(setup).min().orElse(NEVER);
  }
}
