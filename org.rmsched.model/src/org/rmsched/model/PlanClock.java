package org.rmsched.model;

import java.io.Serializable;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;

/**
 * Turns dates into a shop's times, and back. Times are {@link Micros} of its unit since its start,
 * and count the time that really passes, also when the clocks change.
 */
public record PlanClock(ZonedDateTime start, Unit unit) implements Serializable {
  /** The clock of a shop that has a start and a unit. */
  public static Optional<PlanClock> of(Shop shop) {
    if (shop.getStart() == null || shop.getUnit() == Unit.NONE) {
      return Optional.empty();
    }
    ZoneId zone = shop.getTimezone() == null ? ZoneOffset.UTC : shop.getTimezone();
    return Optional.of(new PlanClock(inZone(shop.getStart(), zone), shop.getUnit()));
  }

  /** A time that comes twice is the first. One that the clocks skip is the moment of the change. */
  private static ZonedDateTime inZone(LocalDateTime time, ZoneId zone) {
    ZoneOffsetTransition change = zone.getRules().getTransition(time);
    return change != null && change.isGap() ? change.getInstant().atZone(zone) : time.atZone(zone);
  }

  /** Whether the clocks jump over a local time. */
  public boolean skips(LocalDateTime time) {
    return start.getZone().getRules().getValidOffsets(time).isEmpty();
  }

  /** Whether a date is within the limit of years from the start. */
  public boolean reaches(LocalDate day) {
    return Math.abs(ChronoUnit.YEARS.between(start.toLocalDate(), day)) < SizeLimits.YEARS;
  }

  /** The time of a local date and time that it {@link #reaches}. */
  public long micros(LocalDateTime time) {
    return micros(inZone(time, start.getZone()).toOffsetDateTime());
  }

  public long micros(OffsetDateTime time) {
    return Units.micros(time.toEpochSecond() - start.toEpochSecond(), unit);
  }

  /** The first time from another on at which the clock shows a time of day. */
  public long next(long from, Duration timeOfDay) {
    LocalDateTime sameDay = at(from).toLocalDate().atStartOfDay().plus(timeOfDay);
    return micros(sameDay.isBefore(at(from)) ? sameDay.plusDays(1) : sameDay);
  }

  /** The local date and time, to the nearest second. */
  public LocalDateTime at(long micros) {
    return start.plusSeconds(Units.nearestSecond(micros, unit)).toLocalDateTime();
  }
}
