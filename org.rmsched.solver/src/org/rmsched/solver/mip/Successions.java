package org.rmsched.solver.mip;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;

/** Reads sequences off a model that has a binary for each job directly after another. */
public final class Successions {
  private Successions() {}

  /**
   * The variable that says that a job comes directly after another, or after {@link Problem#START}.
   */
  public record Arc(int before, int after, int variable) {}

  /** Follows each machine's chosen arcs from its start. */
  public static int[][] sequences(List<List<Arc>> arcs, IntToLongFunction values) {
    return arcs.stream()
        .map(
            ofMachine -> {
              Map<Integer, Integer> next = new HashMap<>();
              ofMachine.stream()
                  .filter(arc -> values.applyAsLong(arc.variable()) == 1)
                  .forEach(arc -> next.put(arc.before(), arc.after()));
              return IntStream.iterate(
                      next.getOrDefault(Problem.START, -1),
                      job -> job >= 0,
                      job -> next.getOrDefault(job, -1))
                  .toArray();
            })
        .toArray(int[][]::new);
  }
}
