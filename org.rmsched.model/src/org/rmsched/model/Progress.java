package org.rmsched.model;

import java.math.BigDecimal;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Shop;

/**
 * How much of a job is done.
 *
 * @param quantity made so far, of a job that is not whole
 */
public record Progress(boolean isWhole, BigDecimal quantity) {
  public static Progress of(boolean isWhole) {
    return new Progress(isWhole, BigDecimal.ZERO);
  }

  public static Progress of(BigDecimal quantity) {
    return new Progress(false, quantity);
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws IllegalArgumentException if it is none of those
   */
  public static Progress parse(String text) {
    return text.equals("yes") || text.equals("no")
        ? of(text.equals("yes"))
        : of(Micros.readDecimal(text));
  }

  /** Whether nothing is left of a job. One without a quantity counts as one piece. */
  public static boolean isDone(Job job) {
    Progress done = job.getDone();
    return done != null
        && (done.isWhole
            || done.quantity.signum() > 0
                && done.quantity.compareTo(
                        job.getQuantity() == null ? BigDecimal.ONE : job.getQuantity())
                    >= 0);
  }

  /** Whether a job is under way, and not done. */
  public static boolean isRunning(Job job) {
    return job.getRunning() != null && !isDone(job);
  }

  /** Whether a shop says of any job that it is done or running, or that it is not. */
  public static boolean isReported(Shop shop) {
    return shop.getJobs().stream()
        .anyMatch(job -> job.getDone() != null || job.getRunning() != null);
  }

  /** As a model writes it. */
  @Override
  public String toString() {
    return isWhole ? "yes" : quantity.signum() == 0 ? "no" : quantity.toPlainString();
  }
}
