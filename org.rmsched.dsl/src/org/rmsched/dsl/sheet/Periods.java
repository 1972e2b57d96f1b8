package org.rmsched.dsl.sheet;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.time.temporal.IsoFields;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** Reads calendar weeks, which are ISO 8601's, and months. */
public final class Periods {
  private static final String WORD =
      "(?:kw|cw|wk|ww|week|woche|kalenderwoche|calendar week|sem|semana|semaine)[.:]?[ -]?";

  /** W10 alone is more likely an order or a line. */
  private static final List<Pattern> WEEKS =
      Stream.of(
              WORD + "(?<week>\\d\\d?)(?:(?:, ?|[-/. ]| / )(?<year>\\d{4}|\\d\\d))?",
              "[ws] ?(?<week>\\d\\d?)(?:, ?|[-/. ])(?<year>20\\d\\d)",
              "(?<week>\\d\\d?)\\. ?(?:kw|woche)(?:[ /](?<year>\\d{4}|\\d\\d))?",
              "(?<year>20\\d\\d)[-/. ]?(?:w|" + WORD + ")(?<week>\\d\\d?)",
              WORD + "(?<year>20\\d\\d)[-/. ]?(?<week>\\d\\d)")
          .map(Pattern::compile)
          .toList();

  private static final Pattern DAY_OF_WEEK = Pattern.compile("(20\\d\\d-?w\\d\\d)-?([1-7])");

  /** A week or a month, by its number alone. */
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<part>\\d\\d?)(?<joint>[-/. ]?)(?<year>20\\d\\d)");

  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<year>20\\d\\d)(?<joint>[-/. ]?)(?<part>\\d\\d?)");
  private static final Pattern SHORT_YEAR =
      Pattern.compile("(?<part>\\d\\d?)[-/. ](?<year>\\d\\d)");

  private static final Pattern NUMBER_OR_PAIR = Pattern.compile("\\d+(?:[-/. ]\\d+)?");

  /**
   * A year of two digits lies within so many of the start. "KW 10/11" is two weeks, and none of
   * 2011.
   */
  private static final int LIKELY_YEARS = 3;

  private static final int CENTURY = 100;

  private Periods() {}

  /** Whether a format is one for weeks or for months, such as "ww.yyyy" or "yyyy-MM". */
  static boolean isFormat(String format) {
    return format.matches("(?i)(ww?|mm?)[-/. ]?yyyy|(ww?|mm?)[-/. ]yy|yyyy[-/. ]?(ww?|mm?)");
  }

  /** Whether a text, in lower case, names a week as one. */
  static boolean namesWeek(String text) {
    return DAY_OF_WEEK.matcher(text).matches()
        || WEEKS.stream().anyMatch(form -> form.matcher(text).matches());
  }

  /**
   * The week that a text in lower case names, or the day in it. Without a year it is the nearest.
   */
  static Optional<Moment> week(String text, LocalDate near) {
    Matcher day = DAY_OF_WEEK.matcher(text);
    if (day.matches()) {
      return week(day.group(1), near)
          .map(
              week ->
                  new Moment(
                      week.local().plusDays(Long.parseLong(day.group(2)) - 1),
                      false,
                      Optional.empty()));
    }
    return WEEKS.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(
            found ->
                years(found.group("year"), near)
                    .boxed()
                    .flatMap(year -> week(year, Integer.parseInt(found.group("week"))).stream())
                    .min(
                        Comparator.comparingLong(
                            week ->
                                Math.abs(
                                    ChronoUnit.DAYS.between(near, week.local().toLocalDate())))));
  }

  private static IntStream years(@Nullable String written, LocalDate near) {
    IntStream likely =
        IntStream.rangeClosed(near.getYear() - LIKELY_YEARS, near.getYear() + LIKELY_YEARS);
    if (written == null) {
      return likely;
    }
    int year = Integer.parseInt(written);
    return written.length() > 2
        ? IntStream.of(year)
        : likely.filter(each -> each % CENTURY == year);
  }

  private static Optional<Moment> week(int year, int week) {
    LocalDate inYear = LocalDate.of(year, Month.JULY, 1);
    return inYear.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)
        ? Optional.of(
            new Moment(
                inYear
                    .with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, week)
                    .with(DayOfWeek.MONDAY)
                    .atStartOfDay(),
                false,
                Optional.empty(),
                DayOfWeek.values().length))
        : Optional.empty();
  }

  /**
   * The week or the month in a text of two numbers, as a format {@link #isFormat for those} says.
   */
  static Optional<Moment> read(String text, String format, LocalDate near) {
    String letters = format.toLowerCase(Locale.ROOT);
    Matcher found =
        (letters.startsWith("y") ? YEAR_FIRST : letters.endsWith("yyyy") ? YEAR_LAST : SHORT_YEAR)
            .matcher(text);
    if (!found.matches()) {
      return Optional.empty();
    }
    int part = Integer.parseInt(found.group("part"));
    return years(found.group("year"), near)
        .boxed()
        .findFirst()
        .flatMap(year -> letters.contains("w") ? week(year, part) : month(year, part));
  }

  private static Optional<Moment> month(int year, int month) {
    return month < 1 || month > Month.values().length
        ? Optional.empty()
        : Optional.of(LocalDate.of(year, month, 1))
            .map(
                first ->
                    new Moment(
                        first.atStartOfDay(), false, Optional.empty(), first.lengthOfMonth()));
  }

  /**
   * The formats, for weeks and for months, in which all of a column's numbers and pairs of numbers,
   * such as 10.2026, lie near a day.
   */
  public static List<String> formats(Stream<String> column, LocalDate near) {
    List<String> texts = column.filter(NUMBER_OR_PAIR.asMatchPredicate()).toList();
    return texts.stream()
        .limit(1)
        .flatMap(
            first ->
                Stream.of(YEAR_LAST, YEAR_FIRST)
                    .flatMap(
                        form -> {
                          Matcher found = form.matcher(first);
                          // 102026 is more likely a number than 202610 is.
                          return !found.matches()
                                  || form == YEAR_LAST && found.group("joint").isEmpty()
                              ? Stream.empty()
                              : Stream.of("ww", "MM")
                                  .map(
                                      part ->
                                          form == YEAR_LAST
                                              ? part + found.group("joint") + "yyyy"
                                              : "yyyy" + found.group("joint") + part);
                        }))
        .filter(
            format ->
                texts.stream()
                    .allMatch(
                        text ->
                            read(text, format, near)
                                .filter(
                                    period ->
                                        Math.abs(period.local().getYear() - near.getYear())
                                            <= LIKELY_YEARS)
                                .isPresent()))
        .toList();
  }
}
