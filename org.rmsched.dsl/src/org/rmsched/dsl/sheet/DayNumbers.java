package org.rmsched.dsl.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;

/** How a spreadsheet counts days. */
public enum DayNumbers {
  /** Day 1 is 1 January 1900, and that year has a 29 February. So later days count from here. */
  FROM_1900(LocalDate.of(1899, 12, 30)),
  FROM_1904(LocalDate.of(1904, 1, 1));

  /** Spreadsheets have no later time. */
  private static final LocalDateTime LAST = LocalDate.of(9999, 12, 31).atTime(23, 59, 59);

  /** The number of the day after it, where days count from 1900. */
  private static final BigDecimal END = BigDecimal.valueOf(2_958_466);

  private final LocalDate epoch;

  DayNumbers(LocalDate epoch) {
    this.epoch = epoch;
  }

  static boolean isDay(BigDecimal number) {
    return number.signum() >= 0 && number.compareTo(END) < 0;
  }

  /** Some days, to the nearest second. */
  static long seconds(BigDecimal days) {
    return Math.round(days.doubleValue() * Units.seconds(Unit.DAYS));
  }

  /** A whole number is a bare date, unless it is shown with its time. */
  Moment moment(BigDecimal number, boolean showsTime) {
    LocalDateTime time =
        Collections.min(List.of(LAST, epoch.atStartOfDay().plusSeconds(seconds(number))));
    return new Moment(
        time, showsTime || !time.toLocalTime().equals(LocalTime.MIDNIGHT), Optional.empty());
  }
}
