package org.rmsched.dsl.sheet;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;

/**
 * Turns what a workbook stores for a date, a time or a length into the text of a {@link SheetCell}.
 */
final class StoredTimes {
  /**
   * Ten years. A smaller number with a time is a length, and a larger one a date, whatever its
   * format shows.
   */
  private static final BigDecimal LONGEST_LENGTH = BigDecimal.valueOf(3_653);

  private static final Pattern CLOCK =
      Pattern.compile("T?(\\d{1,9}):(\\d\\d)(?::(\\d\\d(?:\\.\\d{1,30})?))?");
  private static final Pattern DAY_AND_CLOCK = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:T(.+))?");
  private static final Pattern DAY_ZERO = Pattern.compile("1899-12-3[01]|1900-01-00|1904-01-01");

  /** Spreadsheets call its first day 1. */
  private static final int FIRST_YEAR = 1900;

  private StoredTimes() {}

  /** A number of days in a format for dates or times; or nothing, if it is a plain number. */
  static Optional<String> ofNumber(BigDecimal number, NumberFormat format, DayNumbers days) {
    NumberFormat.Shows shows = format.shows();
    if (shows == NumberFormat.Shows.NUMBER || !DayNumbers.isDay(number)) {
      return Optional.empty();
    }
    // A date that is 0 stands for none.
    boolean isLength =
        shows != NumberFormat.Shows.DATE
            && number.compareTo(LONGEST_LENGTH) < 0
            && (number.signum() > 0 || shows != NumberFormat.Shows.DATE_AND_TIME);
    return Optional.of(
        isLength
            ? clock(number.doubleValue() * Units.seconds(Unit.DAYS), format)
            : days.moment(number, showsTime(format)).toString());
  }

  private static boolean showsTime(NumberFormat format) {
    return format.hidesDate() || format.shows() == NumberFormat.Shows.DATE_AND_TIME;
  }

  /** A value in ISO 8601, as Strict files have them. What is none stays as it is. */
  static String ofIso(String value, NumberFormat format) {
    String local = value.strip().replaceFirst("Z$", "");
    try {
      if (local.startsWith("P")) {
        Duration length =
            Duration.parse(
                local.replaceFirst("^P0+Y0+M", "P").replaceFirst("(\\.\\d{9})\\d+", "$1"));
        return length.isNegative()
            ? local
            : clock(
                length.getSeconds() + (double) length.getNano() / Duration.ofSeconds(1).toNanos(),
                format);
      }
      Matcher dated = DAY_AND_CLOCK.matcher(local);
      return (dated.matches()
              ? seconds(Objects.requireNonNullElse(dated.group(2), "0:00"))
                  .map(time -> onDay(dated.group(1), time, format))
              : seconds(local).map(time -> clock(time, format)))
          .orElse(local);
    } catch (DateTimeException | ArithmeticException e) {
      return local;
    }
  }

  private static String onDay(String day, double seconds, NumberFormat format) {
    if (DAY_ZERO.matcher(day).matches() && (format.hidesDate() || seconds > 0)) {
      return clock(seconds, format);
    }
    LocalDate date = LocalDate.parse(day);
    if (format.hidesDate() && date.getYear() == FIRST_YEAR) {
      long days = format.shows() == NumberFormat.Shows.ELAPSED ? date.getDayOfYear() : 0;
      return clock(seconds + days * Units.seconds(Unit.DAYS), format);
    }
    LocalDateTime time = date.atStartOfDay().plusSeconds(Math.round(seconds));
    return new Moment(
            time,
            showsTime(format) || !time.toLocalTime().equals(LocalTime.MIDNIGHT),
            Optional.empty())
        .toString();
  }

  private static Optional<Double> seconds(String text) {
    return Optional.of(CLOCK.matcher(text))
        .filter(Matcher::matches)
        .map(
            clock ->
                Duration.ofHours(Long.parseLong(clock.group(1)))
                        .plusMinutes(Long.parseLong(clock.group(2)))
                        .toSeconds()
                    + Double.parseDouble(Objects.requireNonNullElse(clock.group(3), "0")));
  }

  /** As in 1:30:00. Parts of a second are noise, unless they are shown. */
  private static String clock(double seconds, NumberFormat format) {
    Duration length =
        format.shows() == NumberFormat.Shows.STOPWATCH
            ? Duration.ofMillis(Math.round(seconds * Duration.ofSeconds(1).toMillis()))
            : Duration.ofSeconds(Math.round(seconds));
    return String.format(
            Locale.ROOT,
            "%d:%02d:%02d.%03d",
            length.toHours(),
            length.toMinutesPart(),
            length.toSecondsPart(),
            length.toMillisPart())
        .replaceFirst("\\.?0{0,3}$", "");
  }
}
