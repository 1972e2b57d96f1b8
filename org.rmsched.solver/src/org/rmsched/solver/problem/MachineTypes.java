package org.rmsched.solver.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sorts machines into types. Those of one type time every sequence alike from its second job on:
 * they may differ in their ready times and initial setups alone.
 */
public final class MachineTypes {
  private MachineTypes() {}

  /** For each machine, the first one of its type. */
  public static int[] of(Problem problem) {
    int[] types = new int[problem.machines()];
    if (!Collections.disjoint(problem.features(), Feature.LINEUP)) {
      // Each has its own jobs in the earlier plan.
      return IntStream.range(0, types.length).toArray();
    }
    Map<Long, List<Integer>> known = new HashMap<>();
    for (int machine = 0; machine < types.length; machine++) {
      int candidate = machine;
      List<Integer> similar =
          known.computeIfAbsent(hash(problem, machine), key -> new ArrayList<>());
      types[machine] =
          similar.stream()
              .filter(first -> areAlike(problem, first, candidate))
              .findFirst()
              .orElse(machine);
      if (types[machine] == machine) {
        similar.add(machine);
      }
    }
    return types;
  }

  private static long hash(Problem problem, int machine) {
    long hash =
        Arrays.hashCode(problem.timing().downs()[machine])
            + problem.timing().hours(machine).hashCode();
    for (int job = 0; job < problem.jobs(); job++) {
      hash = 31 * hash + problem.processing(machine, job);
    }
    return hash;
  }

  private static boolean areAlike(Problem problem, int one, int other) {
    Timing timing = problem.timing();
    return problem.setups(one).sharesChangeovers(problem.setups(other))
        && Arrays.equals(timing.downs()[one], timing.downs()[other])
        && (!problem.features().contains(Feature.COST)
            || problem.aims().cost(one) == problem.aims().cost(other))
        && timing.hours(one).equals(timing.hours(other))
        && timing.shifts().unbrokenMachines()[one] == timing.shifts().unbrokenMachines()[other]
        && IntStream.range(0, problem.jobs())
            .allMatch(
                job ->
                    problem.processing(one, job) == problem.processing(other, job)
                        && timing.release(one, job) == timing.release(other, job));
  }
}
