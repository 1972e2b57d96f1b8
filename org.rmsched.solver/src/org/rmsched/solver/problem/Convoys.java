package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;

/**
 * The groups of jobs that longest waits hold together. When a convoy's jobs are placed one directly
 * after the other, the first can be held back without delaying what the last waits for. A job with
 * a fixed start cannot be held back, so it joins none that comes after it.
 */
public final class Convoys {
  private final Ties ties;

  /** By job: a job of its convoy. Following these leads to the same one for all of them. */
  private final int[] links;

  public Convoys(Problem problem) {
    ties = problem.ties();
    links = IntStream.range(0, problem.jobs()).toArray();
    for (int job = 0; job < links.length; job++) {
      for (int before : ties.after()[job]) {
        if (ties.hasMaxLag(job) && !ties.isFixed(before)) {
          links[of(before)] = of(job);
        }
      }
    }
    Arrays.setAll(links, this::of);
  }

  /** One job that stands for all of a job's convoy. */
  public int of(int job) {
    int leader = job;
    for (; links[leader] != leader; leader = links[leader]) {
      links[leader] = links[links[leader]];
    }
    return leader;
  }

  /**
   * The jobs, each after those that it waits for, and each convoy together as far as that allows. A
   * convoy is as urgent as its most urgent job.
   */
  public int[] order(Comparator<Integer> urgency) {
    if (!ties.hasMaxLags()) {
      return Precedence.order(ties.after(), urgency);
    }
    int[] mostUrgent = links.clone();
    for (int job = 0; job < links.length; job++) {
      if (urgency.compare(job, mostUrgent[of(job)]) < 0) {
        mostUrgent[of(job)] = job;
      }
    }
    int[] apart =
        Precedence.order(
            ties.after(),
            Comparator.<Integer, Integer>comparing(job -> mostUrgent[of(job)], urgency)
                .thenComparingInt(this::of));
    int[] turns = new int[links.length];
    IntStream.range(0, apart.length).forEach(position -> turns[of(apart[position])] = position);
    return Precedence.order(
        ties.after(),
        Comparator.<Integer>comparingInt(job -> turns[of(job)]).thenComparing(urgency));
  }
}
