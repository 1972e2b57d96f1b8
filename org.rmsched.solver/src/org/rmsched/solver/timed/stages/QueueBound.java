package org.rmsched.solver.timed.stages;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;

/**
 * A bound on the weighted time past the due dates of a {@link Bottleneck}'s jobs. A job's term is
 * at least any part of its weight times its lateness, and with such parts for weights the best
 * order on one pooled machine is Smith's. That is the Lagrangian bound of Potts and Van Wassenhove,
 * with the mean busy times of Eastman, Even and Isaacs for several machines. The parts are found by
 * Frank and Wolfe's method, and the bound holds wherever that stops.
 */
final class QueueBound {
  private static final int MOST_ROUNDS = 300;

  /** Fewer rounds are made where they would sort more than so many jobs in all. */
  private static final int MOST_SORTED = 150_000;

  /** The bound is lowered by this share of its terms, which covers their rounding. */
  private static final double ROUNDING = 1e-9;

  private final Bottleneck bottleneck;
  private final double[] weights;
  private final double[] dues;
  private final long[] runs;
  private final double capacity;
  private final long firstHead;

  /** The jobs that answer for one term share its weight by their work. Heads are by job. */
  QueueBound(Problem problem, Bottleneck bottleneck, Charges charges, Goal goal, long[] heads) {

    this.bottleneck = bottleneck;
    int[] jobs = bottleneck.jobs();
    double[] works = bottleneck.works();
    double[] shared = new double[problem.jobs()];
    IntStream.range(0, jobs.length)
        .filter(index -> charges.owners[jobs[index]] != Charges.NONE)
        .forEach(index -> shared[charges.owners[jobs[index]]] += works[index]);
    weights = new double[jobs.length];
    dues = new double[jobs.length];
    for (int index = 0; index < jobs.length; index++) {
      int owner = charges.owners[jobs[index]];
      if (owner != Charges.NONE && works[index] > 0) {
        weights[index] = problem.weight(goal, owner) * works[index] / shared[owner];
        dues[index] = charges.dues[jobs[index]];
      }
    }
    runs = Arrays.stream(jobs).mapToLong(problem::shortestRun).toArray();
    capacity = bottleneck.capacity();
    firstHead = Arrays.stream(jobs).mapToLong(job -> heads[job]).min().orElse(0);
  }

  long value() {
    double[] parts = weights.clone();
    double[] works = bottleneck.works();
    Integer[] queue =
        IntStream.range(0, parts.length)
            .filter(index -> weights[index] > 0)
            .boxed()
            .toArray(Integer[]::new);
    double best = 0;
    for (int round = 0; round < Math.min(MOST_ROUNDS, MOST_SORTED / (queue.length + 1)); round++) {
      Arrays.sort(queue, Comparator.comparingDouble(index -> -parts[index] / works[index]));
      double step = 2.0 / (round + 3);
      double value = 0;
      double size = 0;
      double done = 0;
      for (int index : queue) {
        double end = firstHead + (done + works[index] / 2) / capacity + runs[index] / 2.0;
        done += works[index];
        value += parts[index] * (end - dues[index]);
        size += parts[index] * (end + Math.abs(dues[index]));
        parts[index] += step * ((end > dues[index] ? weights[index] : 0) - parts[index]);
      }
      best = Math.max(best, value - ROUNDING * size);
    }
    return (long) Math.ceil(best);
  }
}
