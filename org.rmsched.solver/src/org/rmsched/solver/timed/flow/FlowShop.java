package org.rmsched.solver.timed.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Stages;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.schedule.Decisions;

/**
 * A problem as a hybrid flow shop. Its orders are chains that pass the stages in one direction,
 * each at most once, and a stage's machines are identical. So a stage's schedule is a list of
 * orders, each of which takes the machine that is free first.
 */
public final class FlowShop {
  /** The features that it can express. */
  private static final Set<Feature> FEATURES = Set.of(Feature.PRECEDENCE, Feature.GOAL);

  /** In place of the step of an order that skips a stage. */
  static final int SKIPPED = -1;

  final int orders;
  final int stages;

  /** By stage, in the direction of the flow. */
  final int[][] machines;

  /** By stage, and there by order. */
  final int[][] steps;

  final long[][] runs;

  /** By stage: the orders that visit it. */
  final int[][] visitors;

  private FlowShop(Problem problem, int[][] machines, int[][] steps) {
    this.machines = machines;
    this.steps = steps;
    stages = steps.length;
    orders = steps[0].length;
    runs = new long[stages][];
    Arrays.setAll(
        runs,
        stage ->
            Arrays.stream(steps[stage])
                .mapToLong(job -> job == SKIPPED ? 0 : problem.shortestRun(job))
                .toArray());
    visitors =
        Arrays.stream(steps)
            .map(own -> IntStream.range(0, orders).filter(order -> own[order] != SKIPPED).toArray())
            .toArray(int[][]::new);
  }

  /** The flow shop that a problem is, if it is one whose first goal is the makespan. */
  public static Optional<FlowShop> of(Problem problem) {
    int[][] after = problem.ties().after();
    if (!problem.isWithin(FEATURES)
        || problem.goals().get(0) != Goal.MAKESPAN
        || problem.hasSetups()
        || Arrays.stream(problem.ties().lags()).anyMatch(lag -> lag > 0)
        || Stream.of(after, Precedence.reversed(after))
            .flatMap(Arrays::stream)
            .anyMatch(tied -> tied.length > 1)) {
      return Optional.empty();
    }
    Stages stages = new Stages(problem);
    int[] flow = stages.flow().orElse(new int[0]);
    if (flow.length == 0
        || !IntStream.range(0, problem.jobs()).allMatch(job -> fits(problem, stages, job))) {
      return Optional.empty();
    }
    int[] orderOf = new int[problem.jobs()];
    int orders = 0;
    for (int job : Precedence.order(after, Comparator.naturalOrder())) {
      orderOf[job] = after[job].length == 0 ? orders++ : orderOf[after[job][0]];
    }
    int[][] steps = new int[flow.length][orders];
    for (int stage = 0; stage < flow.length; stage++) {
      Arrays.fill(steps[stage], SKIPPED);
      for (int job : stages.jobs(flow[stage])) {
        steps[stage][orderOf[job]] = job;
      }
    }
    int[][] machines = Arrays.stream(flow).mapToObj(stages::machines).toArray(int[][]::new);
    return orders < 2 ? Optional.empty() : Optional.of(new FlowShop(problem, machines, steps));
  }

  /** Whether a job takes as long on each machine of its stage, and comes from another stage. */
  private static boolean fits(Problem problem, Stages stages, int job) {
    long run = problem.shortestRun(job);
    return Arrays.stream(stages.machines(stages.of(job)))
            .allMatch(machine -> problem.processing(machine, job) == run)
        && Arrays.stream(problem.ties().after()[job])
            .noneMatch(before -> stages.of(before) == stages.of(job));
  }

  /**
   * Gives a step the machine that is free first, and returns its end.
   *
   * @param frees when some machines are free, rising. They are read from one offset on, and written
   *     from another, which may be the same
   */
  static long place(
      long[] frees, int from, long[] nextFrees, int to, int count, long ready, long run) {
    long end = Ticks.later(frees[from], ready) + run;
    long carried = end;
    for (int index = 1; index < count; index++) {
      long other = frees[from + index];
      long excess = Ticks.positive(carried - other);
      nextFrees[to + index - 1] = carried - excess;
      carried = other + excess;
    }
    nextFrees[to + count - 1] = carried;
    return end;
  }

  /**
   * Sorts some orders by a time of each. It is stable, and quick for a list that nearly is sorted.
   */
  static void sort(int[] list, int count, long[] times) {
    for (int index = 1; index < count; index++) {
      int order = list[index];
      int place = index;
      for (; place > 0 && times[list[place - 1]] > times[order]; place--) {
        list[place] = list[place - 1];
      }
      list[place] = order;
    }
  }

  /**
   * Those by which no step starts later than these times, by stage and order, which must be valid.
   */
  Decisions decisions(long[][] starts) {
    IntStream.Builder order = IntStream.builder();
    IntStream.Builder chosen = IntStream.builder();
    long[] ready = new long[orders];
    for (int stage = 0; stage < stages; stage++) {
      long[] frees = new long[machines[stage].length];
      for (int each : inOrderOf(stage, starts[stage])) {
        int first = 0;
        for (int machine = 1; machine < frees.length; machine++) {
          first = frees[machine] < frees[first] ? machine : first;
        }
        frees[first] = Math.max(frees[first], ready[each]) + runs[stage][each];
        ready[each] = frees[first];
        order.add(steps[stage][each]);
        chosen.add(machines[stage][first]);
      }
    }
    return new Decisions(order.build().toArray(), chosen.build().toArray());
  }

  private int[] inOrderOf(int stage, long[] starts) {
    return Arrays.stream(visitors[stage])
        .boxed()
        .sorted(
            Comparator.<Integer>comparingLong(order -> starts[order])
                .thenComparingLong(order -> runs[stage][order]))
        .mapToInt(order -> order)
        .toArray();
  }

  /** Moves the order at one place of a list to another, or swaps the two. */
  static void move(int[] list, int from, int to, boolean swaps) {
    int order = list[from];
    if (swaps) {
      list[from] = list[to];
    } else if (from < to) {
      System.arraycopy(list, from + 1, list, from, to - from);
    } else {
      System.arraycopy(list, to, list, to + 1, from - to);
    }
    list[to] = order;
  }
}
