package org.rmsched.dsl.sheet;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.text.Chars;

/** Reads dates as people and programs write them, in English, Spanish, German and French. */
public final class DateText {
  /** The ways to read three numbers as a date. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    YEAR_FIRST
  }

  private static final int LONGEST = 60;
  private static final int CENTURY = 100;
  private static final int HOURS_A_HALF_DAY = 12;
  private static final int YEAR_DIGITS = 4;

  /** Each month's names. Three letters or more of one will do. */
  private static final List<String> MONTHS =
      List.of(
          "january enero januar janvier",
          "february febrero februar fevrier",
          "march marzo marz maerz mrz mars",
          "april abril avril",
          "may mayo mai",
          "june junio juni juin",
          "july julio juli juillet",
          "august agosto aout",
          "september septiembre septembre setiembre",
          "october octubre oktober octobre",
          "november noviembre novembre",
          "december diciembre dezember decembre");

  private static final Pattern WITH_TIME =
      Pattern.compile(
          "(?<date>.+?)(?:t|,? (?:at |um |a las |a |- )?)(?<hour>\\d{1,2})(?:[:h](?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?|(?= ?[ap]\\.? ?m))"
              + " ?(?:(?<half>[ap])\\.? ?m\\.?|uhr|h)? ?(?<offset>z|utc|gmt|(?:utc|gmt)?[+-]\\d\\d(?::?\\d\\d)?)?");
  private static final Pattern NUMBERS =
      Pattern.compile("(?:\\p{L}+\\.?,? )?(\\d{1,4})([-/.]) ?(\\d{1,2})(?:\\2 ?(\\d{1,4}))?\\.?");
  private static final Pattern DAY_THEN_NAME =
      Pattern.compile(
          "(?:\\p{L}+\\.?,? )?(?<day>\\d{1,2})(?:st|nd|rd|th|er|\\.)?(?: de | of |[-/ ])?(?<month>\\p{L}{3,})\\.?(?:(?: del? |, |[-/ ])?(?<year>\\d{4}|\\d\\d))?");
  private static final Pattern NAME_THEN_DAY =
      Pattern.compile(
          "(?:\\p{L}+\\.?,? )?(?<month>\\p{L}{3,})\\.?[-/ ](?<day>\\d{1,2})(?:st|nd|rd|th)?(?:(?:, ?|[-/ ])(?<year>\\d{4}|\\d\\d))?");
  private static final Pattern YEAR_THEN_NAME =
      Pattern.compile("(?<year>\\d{4})[-/ ](?<month>\\p{L}{3,})\\.?[-/ ](?<day>\\d{1,2})");
  private static final Pattern SHORT_YEAR_THEN_NAME =
      Pattern.compile("(?<year>\\d{4}|\\d\\d)[-/ ](?<month>\\p{L}{3,})\\.?[-/ ](?<day>\\d{1,2})");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{6}|\\d{8})(?:[t ]?(\\d\\d)(\\d\\d)(\\d\\d)?)?");

  private DateText() {}

  /**
   * The date in a text, if it is one when it is read so. A year of four digits at the front, or
   * beside a month's name, leaves no doubt, and then the order does not count. A calendar week
   * counts as a date.
   *
   * @param near decides a year that is left out, or has two digits
   */
  public static Optional<Moment> read(String text, Order order, LocalDate near) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String plain =
        Chars.unaccented(text)
            .strip()
            .replaceAll("\\s+", " ")
            .replaceFirst("(\\d+)年(\\d+)月(\\d+)日", "$1-$2-$3");
    if (Periods.namesWeek(plain)) {
      return Periods.week(plain, near);
    }
    try {
      Matcher time = WITH_TIME.matcher(plain);
      if (time.matches()) {
        return day(time.group("date"), order, near).flatMap(day -> withTime(day, time));
      }
      return day(plain, order, near)
          .map(day -> new Moment(day.atStartOfDay(), false, Optional.empty()));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /**
   * A date that a user has typed outside a model. It must start with its year, as no other cell can
   * settle its order.
   */
  public static Optional<LocalDateTime> typed(String text, LocalDate near) {
    return read(text, Order.YEAR_FIRST, near)
        .filter(moment -> text.matches("\\d{4}.*"))
        .map(Moment::local);
  }

  /** Whether a text has the shape of a date, even of one that no calendar has. */
  public static boolean looksLikeOne(String text) {
    return text.matches("\\d{1,4}([-/.])\\d{1,2}\\1\\d.*")
        || text.length() <= LONGEST && Periods.namesWeek(Chars.unaccented(text))
        || Arrays.stream(Order.values())
            .anyMatch(order -> read(text, order, LocalDate.EPOCH).isPresent());
  }

  private static Optional<Moment> withTime(LocalDate day, Matcher time) {
    return timeOfDay(time)
        .map(
            since -> {
              Optional<ZoneOffset> offset =
                  Optional.ofNullable(time.group("offset"))
                      .map(written -> written.replaceFirst("z|utc|gmt", ""))
                      .map(written -> written.isEmpty() ? ZoneOffset.UTC : ZoneOffset.of(written));
              return new Moment(day.atStartOfDay().plus(since), true, offset);
            });
  }

  /** A time of day on its own, as the time since midnight: up to 24:00. */
  public static Optional<Duration> timeOfDay(String text) {
    Matcher time = WITH_TIME.matcher("day " + Chars.unaccented(text));
    try {
      return text.length() < LONGEST
              && time.matches()
              && time.group("date").equals("day")
              && time.group("offset") == null
          ? timeOfDay(time)
          : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<Duration> timeOfDay(Matcher time) {
    int hour = Integer.parseInt(time.group("hour"));
    String half = time.group("half");
    if (half != null) {
      if (hour > HOURS_A_HALF_DAY) {
        return Optional.empty();
      }
      hour = hour % HOURS_A_HALF_DAY + (half.equals("p") ? HOURS_A_HALF_DAY : 0);
    }
    Duration since =
        Duration.ofHours(hour)
            .plusSeconds(
                LocalTime.of(0, numberOr0(time.group("minute")), numberOr0(time.group("second")))
                    .toSecondOfDay())
            .plusSeconds(
                Math.round(
                    Double.parseDouble(
                        "0." + Objects.requireNonNullElse(time.group("fraction"), "0"))));
    return Optional.of(since).filter(known -> known.compareTo(Duration.ofDays(1)) <= 0);
  }

  private static int numberOr0(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Optional<LocalDate> day(String text, Order order, LocalDate near) {
    Matcher numbers = NUMBERS.matcher(text);
    if (numbers.matches()) {
      String first = numbers.group(1);
      String second = numbers.group(3);
      String third = numbers.group(4);
      // After another word than a weekday, as in "Q 1/26", two numbers are something else.
      if (third == null
          && !text.startsWith(first)
          && Weekdays.inCell(text.replaceFirst("\\P{L}.*", "")).isEmpty()) {
        return Optional.empty();
      }
      if (first.length() == YEAR_DIGITS || order == Order.YEAR_FIRST) {
        return third == null ? Optional.empty() : of(first, Integer.parseInt(second), third, near);
      }
      return order == Order.DAY_FIRST
          ? of(third, Integer.parseInt(second), first, near)
          : of(third, Integer.parseInt(first), second, near);
    }
    return Stream.of(
            order == Order.YEAR_FIRST ? SHORT_YEAR_THEN_NAME : YEAR_THEN_NAME,
            DAY_THEN_NAME,
            NAME_THEN_DAY)
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .flatMap(
            named ->
                month(named.group("month"))
                    .flatMap(month -> of(named.group("year"), month, named.group("day"), near))
                    .stream())
        .findFirst();
  }

  private static Optional<Integer> month(String word) {
    List<Integer> months =
        IntStream.range(0, MONTHS.size())
            .filter(month -> (" " + MONTHS.get(month)).contains(" " + word))
            .boxed()
            .toList();
    return months.size() == 1 ? Optional.of(months.get(0) + 1) : Optional.empty();
  }

  private static Optional<LocalDate> of(
      @Nullable String year, int month, String day, LocalDate near) {
    MonthDay inYear = MonthDay.of(month, Integer.parseInt(day));
    if (year == null) {
      return IntStream.rangeClosed(near.getYear() - 1, near.getYear() + 1)
          .filter(inYear::isValidYear)
          .mapToObj(inYear::atYear)
          .min(Comparator.comparingLong(date -> Math.abs(ChronoUnit.DAYS.between(near, date))));
    }
    if (year.length() != 2 && year.length() != YEAR_DIGITS) {
      return Optional.empty();
    }
    int earliest = near.getYear() - CENTURY / 2;
    int whole =
        year.length() == 2
            ? earliest + Math.floorMod(Integer.parseInt(year) - earliest, CENTURY)
            : Integer.parseInt(year);
    return Optional.of(LocalDate.of(whole, month, inYear.getDayOfMonth()));
  }

  /** A date without separators, such as 20260302, with them; any other text as it is. */
  static String spelledOut(String text, Order order) {
    Matcher compact = COMPACT.matcher(text.toLowerCase(Locale.ROOT));
    if (!compact.matches()) {
      return text;
    }
    String parts = order == Order.YEAR_FIRST ? "(\\d+)(\\d\\d)(\\d\\d)" : "(\\d\\d)(\\d\\d)(\\d+)";
    return compact.group(1).replaceFirst(parts, "$1-$2-$3")
        + (compact.group(2) == null
            ? ""
            : " "
                + compact.group(2)
                + ":"
                + compact.group(3)
                + ":"
                + Objects.requireNonNullElse(compact.group(4), "00"));
  }
}
