package org.rmsched.solver.timed.stages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Stages;

/**
 * Some machines, and the jobs that can run nowhere else. A tick of each machine has a worth, and a
 * job's work is the least worth that it uses up on any of them. Any worths give true bounds. The
 * best make the machines' loads level.
 *
 * @param worths by index among its machines
 * @param works by index among its jobs
 */
record Bottleneck(int[] machines, int[] jobs, double[] worths, double[] works) {
  /** Beside the stages, so many sets of machines that single jobs are confined to are taken. */
  private static final int MOST_SETS = 60;

  /** The worths are improved in up to so many rounds, and so many cells are read for that. */
  private static final int MOST_ROUNDS = 150;

  private static final double MOST_CELLS = 1e6;

  /** By how much a worth changes in the first round, for a load of twice the mean. */
  private static final double FIRST_STEP = 0.25;

  /** Each stage, and the busiest of the smaller sets. */
  static List<Bottleneck> of(Problem problem, Stages stages) {
    Map<BitSet, List<Integer>> jobsBySet = new LinkedHashMap<>();
    for (int job = 0; job < problem.jobs(); job++) {
      BitSet machines = new BitSet();
      problem.machinesFor(job).forEach(machines::set);
      jobsBySet.computeIfAbsent(machines, key -> new ArrayList<>()).add(job);
    }
    Map<BitSet, Double> loads = new HashMap<>();
    jobsBySet.forEach(
        (set, jobs) ->
            loads.put(
                set, jobs.stream().mapToDouble(problem::shortestRun).sum() / set.cardinality()));
    Stream<Bottleneck> smaller =
        jobsBySet.keySet().stream()
            .filter(
                set ->
                    set.cardinality()
                        < stages.machines(stages.of(jobsBySet.getOrDefault(set, List.of()).get(0)))
                            .length)
            .sorted(Comparator.comparing(loads::get).reversed())
            .limit(MOST_SETS)
            .map(set -> of(problem, set.stream().toArray(), confinedTo(set, jobsBySet)));
    return Stream.concat(
            IntStream.range(0, stages.count())
                .mapToObj(stage -> of(problem, stages.machines(stage), stages.jobs(stage))),
            smaller)
        .toList();
  }

  private static int[] confinedTo(BitSet set, Map<BitSet, List<Integer>> jobsBySet) {
    return jobsBySet.entrySet().stream()
        .filter(own -> own.getKey().stream().allMatch(set::get))
        .flatMap(own -> own.getValue().stream())
        .mapToInt(job -> job)
        .toArray();
  }

  /** A machine that the cheapest assignment gives more than its share becomes dearer. */
  private static Bottleneck of(Problem problem, int[] machines, int[] jobs) {
    double[] worths = new double[machines.length];
    Arrays.fill(worths, 1);
    double[] loads = new double[machines.length];
    Bottleneck best = priced(problem, machines, jobs, worths, loads);
    boolean areAlike =
        Arrays.stream(jobs)
            .allMatch(
                job ->
                    Arrays.stream(machines)
                        .allMatch(
                            machine ->
                                problem.processing(machine, job)
                                    == problem.processing(machines[0], job)));
    double rounds =
        areAlike ? 0 : Math.min(MOST_ROUNDS, MOST_CELLS / machines.length / jobs.length);
    for (int round = 0; round < rounds; round++) {
      double mean = Math.max(1, Arrays.stream(loads).average().orElse(1));
      double step = FIRST_STEP * Math.pow(1 - round / rounds, 2);
      Arrays.setAll(
          worths, index -> worths[index] * (1 + step * (Math.min(2, loads[index] / mean) - 1)));
      Bottleneck next = priced(problem, machines, jobs, worths, loads);
      best = next.load() > best.load() ? next : best;
    }
    return best;
  }

  private static Bottleneck priced(
      Problem problem, int[] machines, int[] jobs, double[] worths, double[] loads) {
    double[] works = new double[jobs.length];
    Arrays.fill(loads, 0);
    for (int index = 0; index < jobs.length; index++) {
      int cheapest = 0;
      works[index] = Double.POSITIVE_INFINITY;
      for (int choice = 0; choice < machines.length; choice++) {
        long run = problem.processing(machines[choice], jobs[index]);
        if (run != Problem.FORBIDDEN && worths[choice] * run < works[index]) {
          works[index] = worths[choice] * run;
          cheapest = choice;
        }
      }
      loads[cheapest] += problem.processing(machines[cheapest], jobs[index]);
    }
    return new Bottleneck(machines, jobs, worths.clone(), works);
  }

  /** The worth of a tick of all its machines. */
  double capacity() {
    return Arrays.stream(worths).sum();
  }

  /** The least time that all its work takes. */
  double load() {
    return Arrays.stream(works).sum() / capacity();
  }
}
