package org.rmsched.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Unit;

/**
 * What a job's processing time is worked out from, in {@link Micros}. What it lacks is negative.
 *
 * @param made of its quantity, from 0 up and below that
 * @param ratePeriod the time of its own rate, in seconds
 * @param isTimeFirm whether its time holds also where machines have rates
 */
record WorkContent(
    int family,
    long quantity,
    long made,
    long time,
    long rate,
    long ratePeriod,
    boolean isTimeFirm) {
  static WorkContent of(Job job, int family, Unit unit, boolean countsProgress) {
    boolean isPartlyDone =
        countsProgress
            && job.getDone() != null
            && job.getQuantity() != null
            && !Progress.isDone(job);
    return new WorkContent(
            family,
            Micros.of(job.getQuantity(), -1),
            isPartlyDone ? Micros.of(job.getDone().quantity(), 0) : 0,
            -1,
            -1,
            1,
            false)
        .with(job.getTime(), job.getRate(), unit, false);
  }

  /** On the machines of one of its job's alternatives. */
  WorkContent on(Alternative alternative, Unit unit) {
    return alternative.getTime() == null && alternative.getRate() == null
        ? this
        : with(alternative.getTime(), alternative.getRate(), unit, true);
  }

  /** What is still to be made. */
  long left() {
    return quantity - made;
  }

  /** The share of a time for the whole quantity that is left. */
  long share(long whole) {
    return made == 0 || whole < 0
        ? whole
        : BigDecimal.valueOf(whole)
            .multiply(BigDecimal.valueOf(left()))
            .divide(BigDecimal.valueOf(quantity), 0, RoundingMode.HALF_UP)
            .longValue();
  }

  WorkContent withFirmTime() {
    return new WorkContent(family, quantity, made, time, rate, ratePeriod, true);
  }

  private WorkContent with(
      @Nullable BigDecimal otherTime, @Nullable Rate otherRate, Unit unit, boolean isFirm) {
    return new WorkContent(
        family,
        quantity,
        made,
        Micros.of(otherTime, -1),
        otherRate == null ? -1 : Micros.of(otherRate.amount(), 0),
        otherRate == null ? 1 : otherRate.seconds(unit),
        isFirm);
  }
}
