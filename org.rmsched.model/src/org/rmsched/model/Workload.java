package org.rmsched.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.model.shop.Shop;

/**
 * How much work a shop has for each machine before anything is planned, in {@link Micros} and
 * without setups.
 */
public final class Workload {
  private final int[] jobs;
  private final double[] sole;
  private final double[] shares;

  /** By job. */
  private final long[] shortest;

  /** By job: whether it is still to do. */
  private final List<Boolean> left = new ArrayList<>();

  /** Each job that is not done must be able to run somewhere. */
  public Workload(Shop shop, ShopTimes times) {
    int machines = shop.getMachines().size();
    int count = shop.getJobs().size();
    long[] runs = times.processingMicros();
    jobs = new int[machines];
    sole = new double[machines];
    shares = new double[machines];
    shortest = new long[count];
    Arrays.fill(shortest, Long.MAX_VALUE);
    shop.getJobs().forEach(job -> left.add(!Progress.isDone(job)));
    int[] places = new int[count];
    // The part of each job that all its machines together would do in a millionth.
    double[] pace = new double[count];
    for (int machine = 0, at = 0; machine < machines; machine++) {
      for (int job = 0; job < count; job++, at++) {
        if (runs[at] != Micros.FORBIDDEN) {
          jobs[machine]++;
          places[job]++;
          pace[job] += 1.0 / runs[at];
          shortest[job] = Math.min(shortest[job], runs[at]);
        }
      }
    }
    for (int machine = 0, at = 0; machine < machines; machine++) {
      for (int job = 0; job < count; job++, at++) {
        if (runs[at] != Micros.FORBIDDEN && left.get(job)) {
          sole[machine] += places[job] == 1 ? runs[at] : 0;
          shares[machine] += 1 / pace[job];
        }
      }
    }
  }

  /** How many jobs a machine can run. */
  public int jobs(int machine) {
    return jobs[machine];
  }

  /** The work that no other machine can do. */
  public double sole(int machine) {
    return sole[machine];
  }

  /** A machine's work, if all that can run a job were to work at it for equally long. */
  public double share(int machine) {
    return shares[machine];
  }

  /** The numbers of the jobs that are not done. */
  public IntStream jobsLeft() {
    return IntStream.range(0, left.size()).filter(left::get);
  }

  /** A job's time on its fastest machine. */
  public long shortestRun(int job) {
    return shortest[job];
  }

  /** That time, for each job that is not done. */
  public LongStream shortestRuns() {
    return jobsLeft().mapToLong(this::shortestRun);
  }

  /** For each job that is not done and has one, its due date or else its deadline. */
  public static LongStream targets(Shop shop) {
    return shop.getJobs().stream()
        .filter(job -> !Progress.isDone(job))
        .filter(job -> job.getDue() != null || job.getDeadline() != null)
        .mapToLong(job -> Micros.of(job.getDue() == null ? job.getDeadline() : job.getDue(), 0));
  }
}
