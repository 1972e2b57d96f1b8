package org.rmsched.solver.schedule;

import java.util.List;

/**
 * A broken rule.
 *
 * @param jobs those that break it, by number, so that a view can mark them
 * @param message in the shop's words
 */
public record Breach(List<Integer> jobs, String message) {
  public Breach {
    jobs = List.copyOf(jobs);
  }

  static Breach of(int job, String message) {
    return new Breach(List.of(job), message);
  }

  @Override
  public String toString() {
    return message;
  }
}
