package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A problem's orders, by their first steps' numbers. A job outside any order is an order of one
 * step. The arrays must not be changed.
 *
 * @param steps by order, its jobs from the first to the last
 * @param orderOf by job
 * @param stepNames by job, empty for one outside any order; or none, if all are
 */
public record OrderBook(List<String> names, int[][] steps, int[] orderOf, List<String> stepNames)
    implements Serializable {
  public OrderBook {
    names = List.copyOf(names);
    stepNames = List.copyOf(stepNames);
  }

  /** Some orders with their steps, and one for each other job. */
  public static OrderBook of(
      List<String> jobs, List<String> declared, int[][] theirSteps, List<String> stepNames) {
    int[] declaredOf = new int[jobs.size()];
    Arrays.fill(declaredOf, -1);
    for (int order = 0; order < theirSteps.length; order++) {
      for (int job : theirSteps[order]) {
        declaredOf[job] = order;
      }
    }
    List<String> names = new ArrayList<>();
    List<int[]> steps = new ArrayList<>();
    int[] orderOf = new int[jobs.size()];
    for (int job = 0; job < orderOf.length; job++) {
      int[] own = declaredOf[job] < 0 ? new int[] {job} : theirSteps[declaredOf[job]];
      if (own[0] == job) {
        for (int step : own) {
          orderOf[step] = names.size();
        }
        names.add(declaredOf[job] < 0 ? jobs.get(job) : declared.get(declaredOf[job]));
        steps.add(own);
      }
    }
    return new OrderBook(
        names, steps.toArray(int[][]::new), orderOf, declared.isEmpty() ? List.of() : stepNames);
  }

  public int size() {
    return steps.length;
  }

  /** Whether the model has any order. */
  public boolean hasSteps() {
    return !stepNames.isEmpty();
  }

  /** What results count: "order", or "job" in a model without any. */
  public String noun() {
    return hasSteps() ? "order" : "job";
  }

  public int first(int order) {
    return steps[order][0];
  }

  /** The step that has the order's due date and its weight. */
  public int last(int order) {
    return steps[order][steps[order].length - 1];
  }

  public boolean isLast(int job) {
    return last(orderOf[job]) == job;
  }

  /** The name of a job's order. */
  public String nameOf(int job) {
    return names.get(orderOf[job]);
  }

  /** Empty for a job outside any order. */
  public String stepName(int job) {
    return hasSteps() ? stepNames.get(job) : "";
  }
}
