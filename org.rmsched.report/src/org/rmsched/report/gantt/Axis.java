package org.rmsched.report.gantt;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** Round values along an axis. */
public final class Axis {
  private Axis() {}

  /** Multiples of 1, 2 or 5 times a power of ten from low to high, at least a gap apart. */
  public static List<BigDecimal> ticks(double low, double high, double gap) {
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(gap)));
    BigDecimal step =
        Stream.of(1, 2, 5)
            .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
            .filter(candidate -> candidate.doubleValue() >= gap)
            .findFirst()
            .orElse(power.scaleByPowerOfTen(1));
    BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    return Stream.iterate(first, tick -> tick.doubleValue() <= high, step::add)
        .map(BigDecimal::stripTrailingZeros)
        .toList();
  }
}
