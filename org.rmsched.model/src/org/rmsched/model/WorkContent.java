package org.rmsched.model;

import java.math.BigDecimal;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Unit;

/**
 * What a job's processing time is worked out from, in {@link Micros}. What it lacks is negative.
 *
 * @param ratePeriod the time of its own rate, in seconds
 * @param isTimeFirm whether its time holds also where machines have rates
 */
record WorkContent(
    int family, long quantity, long time, long rate, long ratePeriod, boolean isTimeFirm) {
  static WorkContent of(Job job, int family, Unit unit) {
    return new WorkContent(family, Micros.of(job.getQuantity(), -1), -1, -1, 1, false)
        .with(job.getTime(), job.getRate(), unit, false);
  }

  /** On the machines of one of its job's alternatives. */
  WorkContent on(Alternative alternative, Unit unit) {
    return alternative.getTime() == null && alternative.getRate() == null
        ? this
        : with(alternative.getTime(), alternative.getRate(), unit, true);
  }

  WorkContent withFirmTime() {
    return new WorkContent(family, quantity, time, rate, ratePeriod, true);
  }

  private WorkContent with(
      @Nullable BigDecimal otherTime, @Nullable Rate otherRate, Unit unit, boolean isFirm) {
    return new WorkContent(
        family,
        quantity,
        Micros.of(otherTime, -1),
        otherRate == null ? -1 : Micros.of(otherRate.amount(), 0),
        otherRate == null ? 1 : otherRate.seconds(unit),
        isFirm);
  }
}
