package org.rmsched.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.rmsched.model.shop.Unit;

/**
 * What a shop's times are counted in, so that each is a whole number. That is some millionths of
 * its unit; or, in a shop with dates whose times are all whole seconds, some seconds. Then three
 * jobs of 40 minutes fill two hours exactly, though the unit be hours.
 *
 * @param size in seconds, or in {@link Micros}
 */
public record Grain(long size, boolean inSeconds, Unit unit) {
  /** The largest that divides all these times. It passes over those below 0. */
  public static Grain of(List<long[]> times, Unit unit, boolean hasDates) {
    boolean inSeconds =
        hasDates
            && times.stream()
                .flatMapToLong(Arrays::stream)
                .allMatch(time -> time < 0 || Units.isWholeSeconds(time, unit));
    long divisor = 0;
    for (long[] cells : times) {
      for (long cell : cells) {
        divisor =
            commonDivisor(divisor, inSeconds && cell > 0 ? Units.nearestSecond(cell, unit) : cell);
      }
    }
    return divisor == 0 ? new Grain(Micros.ONE, false, unit) : new Grain(divisor, inSeconds, unit);
  }

  private static long commonDivisor(long known, long time) {
    long divisor = known;
    for (long other = divisor > 0 && quotient(time, divisor) * divisor == time ? 0 : time;
        other > 0; ) {
      long rest = divisor % other;
      divisor = other;
      other = rest;
    }
    return divisor;
  }

  /**
   * Exact for a divisor of the time, as times are below 2^53, and several times quicker than
   * dividing longs.
   */
  private static long quotient(long time, long divisor) {
    return (long) ((double) time / divisor);
  }

  /** How many grains one of the shop's times is. */
  public long ticks(long micros) {
    return quotient(inSeconds ? Units.nearestSecond(micros, unit) : micros, size);
  }

  /** In the shop's unit. It has more than six decimals only where it does not end. */
  public BigDecimal length() {
    return inSeconds
        ? BigDecimal.valueOf(size)
            .divide(BigDecimal.valueOf(Units.seconds(unit)), MathContext.DECIMAL128)
        : BigDecimal.valueOf(size, Micros.DECIMALS);
  }
}
