package org.rmsched.report.explain;

import java.util.List;

/**
 * What is to be explained.
 *
 * @param name of an order or a job
 * @param job that one, or the order's last
 * @param steps all the jobs of its order
 */
public record Subject(String name, int job, List<Integer> steps) {
  public Subject {
    steps = List.copyOf(steps);
  }
}
