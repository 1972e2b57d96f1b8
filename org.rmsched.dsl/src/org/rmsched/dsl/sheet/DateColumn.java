package org.rmsched.dsl.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.rmsched.model.text.Chars;

/** Reads one column's dates. Its cells together settle whether the day or the month comes first. */
public final class DateColumn {
  /** The format of a column of a spreadsheet's day numbers. */
  public static final String DAY_NUMBERS = "excel";

  /**
   * Two-digit years that all fit within so many of the start are preferred to those that do not.
   */
  private static final int LIKELY_YEARS = 3;

  /**
   * Day numbers from 2020 to 2040, if they lie within so many days of each other, look like dates.
   */
  private static final double FIRST_LIKELY_DAY = 43_831;

  private static final double LAST_LIKELY_DAY = 51_136;
  private static final double LIKELY_SPREAD = 400;

  private static final Pattern SHAPE =
      Pattern.compile("^\\D*\\d\\d?([-/.]) ?\\d\\d?(?:\\1 ?(\\d+))?");

  /** A cell that the column leaves open to two readings, each with the format that chooses it. */
  public record Doubt(
      SheetCell cell,
      LocalDate dayFirst,
      String dayFormat,
      LocalDate monthFirst,
      String monthFormat) {}

  private final Optional<String> format;
  private final DayNumbers days;
  private final LocalDate near;
  private final List<SheetCell> texts;
  private final DateText.Order order;
  private final boolean hasDayAfterYear;
  private final boolean isOfPeriods;

  /**
   * Looks at a column.
   *
   * @param format such as "dd/MM/yyyy", which must be {@link #isFormat one}. With it, numbers are
   *     dates too
   * @param near the model's start
   */
  public DateColumn(
      List<SheetCell> cells, Optional<String> format, DayNumbers days, LocalDate near) {
    this.format = format;
    this.days = days;
    this.near = near;
    Set<String> seen = new HashSet<>();
    texts =
        cells.stream()
            .filter(cell -> !cell.isEmpty() && isDate(cell) && seen.add(cell.text()))
            .toList();
    String fields = format.map(DateColumn::fields).orElse("");
    hasDayAfterYear = fields.equals("ydm");
    isOfPeriods = format.filter(Periods::isFormat).isPresent();
    order = format.map(DateColumn::orderOf).orElseGet(this::likeliestOrder);
  }

  public static boolean isFormat(String format) {
    return format.equals(DAY_NUMBERS)
        || Periods.isFormat(format)
        || format.matches("(?i)[dmyuhsaexz'T:./, -]+")
            && fields(format).matches("(dm|md)y?|y(md|dm)");
  }

  /** The order of a format's day, month and year, as in "dmy", without its weekday and its time. */
  private static String fields(String format) {
    return format
        .toLowerCase(Locale.ROOT)
        .replace('u', 'y')
        .replaceAll("d{3,}|h+[:.']*(?:h')?m+|m+:s+|[^dmy]", "")
        .replaceAll("(.)\\1+", "$1");
  }

  private static DateText.Order orderOf(String format) {
    String letters = fields(format);
    return letters.startsWith("y")
        ? DateText.Order.YEAR_FIRST
        : letters.startsWith("m") ? DateText.Order.MONTH_FIRST : DateText.Order.DAY_FIRST;
  }

  /** Whether a cell is meant as a date, and not as a number or a length. */
  public boolean isDate(SheetCell cell) {
    if (cell.kind() == SheetCell.Kind.ERROR || format.isPresent()) {
      return cell.kind() != SheetCell.Kind.ERROR;
    }
    return !SheetNumbers.couldBeNumber(cell) && DateText.looksLikeOne(cell.name());
  }

  /** The first of those that read the most cells as dates, and then the most as near the start. */
  private DateText.Order likeliestOrder() {
    DateText.Order usual =
        fitting(DateText.Order.MONTH_FIRST, false) > fitting(DateText.Order.DAY_FIRST, false)
            ? DateText.Order.MONTH_FIRST
            : DateText.Order.DAY_FIRST;
    return fitting(DateText.Order.YEAR_FIRST, true) > fitting(usual, true)
        ? DateText.Order.YEAR_FIRST
        : usual;
  }

  private long fitting(DateText.Order candidate, boolean onlyNear) {
    return texts.stream()
        .flatMap(cell -> DateText.read(cell.name(), candidate, near).stream())
        .filter(
            moment ->
                !onlyNear || Math.abs(moment.local().getYear() - near.getYear()) <= LIKELY_YEARS)
        .count();
  }

  /** The date in a cell that {@link #isDate}; or nothing, if no calendar has it. */
  public Optional<Moment> read(SheetCell cell) {
    if (format.isEmpty() || cell.kind() == SheetCell.Kind.DATE) {
      return DateText.read(cell.name(), order, near);
    }
    if (format.get().equals(DAY_NUMBERS) && cell.text().matches("\\d{1,7}([.,]\\d{1,20})?")) {
      return Optional.of(new BigDecimal(cell.text().replace(',', '.')))
          .filter(DayNumbers::isDay)
          .map(number -> days.moment(number, false));
    }
    if (isOfPeriods) {
      // As a number, 10.2030 has lost its zero.
      String text =
          cell.kind() == SheetCell.Kind.NUMBER
              ? cell.text().replaceFirst("^(\\d+\\.\\d{3}|\\d{4}\\.\\d)$", "$10")
              : cell.name();
      return Periods.read(text, format.get(), near)
          .or(() -> Periods.week(Chars.unaccented(text), near));
    }
    // As a number, 01.10 has lost its zeros.
    String text =
        cell.kind() == SheetCell.Kind.NUMBER
            ? cell.text()
                .replaceFirst("^(\\d+\\.\\d)$", "$10")
                .replaceFirst("^(\\d{5}|\\d{7})$", "0$1")
            : cell.name();
    String spelled = DateText.spelledOut(text, order);
    // A year of two digits may stand for one of four, but 04/03/26 is not written as yyyy-MM-dd.
    if (format.get().matches("(?i)[yu]{4}-.*") && spelled.matches("\\d\\d?[/.].*")) {
      return Optional.empty();
    }
    return DateText.read(
        hasDayAfterYear
            ? spelled.replaceFirst("^(\\d+[-/.])(\\d+)([-/.])(\\d+)", "$1$4$3$2")
            : spelled,
        order,
        near);
  }

  /** Whether some cell shows the order: it is a date in this one alone. */
  public Optional<DateText.Order> provenOrder() {
    return fitting(DateText.Order.DAY_FIRST, false) == fitting(DateText.Order.MONTH_FIRST, false)
        ? Optional.empty()
        : Optional.of(order);
  }

  /** The first cell whose day and month the column does not settle. */
  public Optional<Doubt> doubt() {
    if (format.isPresent() || order == DateText.Order.YEAR_FIRST || provenOrder().isPresent()) {
      return Optional.empty();
    }
    for (SheetCell cell : texts) {
      Optional<Moment> dayFirst = DateText.read(cell.name(), DateText.Order.DAY_FIRST, near);
      Optional<Moment> monthFirst = DateText.read(cell.name(), DateText.Order.MONTH_FIRST, near);
      if (dayFirst.isPresent() && monthFirst.isPresent() && !dayFirst.equals(monthFirst)) {
        return Optional.of(
            new Doubt(
                cell,
                dayFirst.get().local().toLocalDate(),
                pattern(DateText.Order.DAY_FIRST).orElseThrow(),
                monthFirst.get().local().toLocalDate(),
                pattern(DateText.Order.MONTH_FIRST).orElseThrow()));
      }
    }
    return Optional.empty();
  }

  /**
   * The format of its dates that start with a day or a month, if it has any, and they are in some
   * order.
   */
  public Optional<String> pattern(DateText.Order wanted) {
    return texts.stream()
        .map(cell -> SHAPE.matcher(cell.name()))
        .filter(Matcher::find)
        .findFirst()
        .map(
            shape -> {
              List<String> fields =
                  new ArrayList<>(
                      wanted == DateText.Order.MONTH_FIRST
                          ? List.of("MM", "dd")
                          : List.of("dd", "MM"));
              if (shape.group(2) != null) {
                fields.add(
                    wanted == DateText.Order.YEAR_FIRST ? 0 : 2,
                    "y".repeat(shape.group(2).length()));
              }
              return String.join(shape.group(1), fields).replaceFirst("^(y+.)dd(.)MM$", "$1MM$2dd");
            });
  }

  /**
   * The first of a workbook's date cells that may have its day and month swapped. A spreadsheet
   * that expects the other order does that to each date that it can, and leaves the rest as text.
   */
  public Optional<SheetCell> swapped() {
    Map<Boolean, List<SheetCell>> byKind =
        texts.stream()
            .collect(Collectors.partitioningBy(cell -> cell.kind() == SheetCell.Kind.DATE));
    List<SheetCell> dates = byKind.getOrDefault(true, List.of());
    List<SheetCell> others = byKind.getOrDefault(false, List.of());
    Predicate<SheetCell> couldSwap =
        cell ->
            read(cell)
                .filter(moment -> moment.local().getDayOfMonth() <= Month.values().length)
                .isPresent();
    return !dates.isEmpty()
            && !others.isEmpty()
            && dates.stream().allMatch(couldSwap)
            && others.stream()
                .allMatch(cell -> SHAPE.matcher(cell.name()).find() && !couldSwap.test(cell))
        ? dates.stream()
            .filter(
                cell ->
                    read(cell)
                        .filter(
                            moment ->
                                moment.local().getDayOfMonth() != moment.local().getMonthValue())
                        .isPresent())
            .findFirst()
        : Optional.empty();
  }

  /** The column's dates, each once, without those that stand for none. */
  public List<Moment> moments() {
    return texts.stream()
        .filter(cell -> !Placeholders.isNever(cell) && !Placeholders.isBlank(cell))
        .flatMap(cell -> read(cell).stream())
        .toList();
  }

  /** The format in which a column of plain numbers looks like dates, if it does. */
  public static Optional<String> disguise(List<SheetCell> column) {
    List<String> texts =
        column.stream()
            .filter(
                cell ->
                    !cell.isEmpty()
                        && SheetNumbers.couldBeNumber(cell)
                        && !Placeholders.isNever(cell)
                        && !Placeholders.isBlank(cell))
            .map(SheetCell::text)
            .toList();
    if (texts.isEmpty()) {
      return Optional.empty();
    }
    String day = "(0[1-9]|[12]\\d|3[01])";
    String month = "(0[1-9]|1[0-2])";
    if (allMatch(texts, "20\\d\\d" + month + day)) {
      return Optional.of("yyyyMMdd");
    }
    if (allMatch(texts, day + "\\." + month + "\\.?")) {
      return Optional.of("dd.MM");
    }
    if (allMatch(texts, "\\d{5}([.,]\\d+)?")) {
      DoubleSummaryStatistics numbers =
          texts.stream()
              .mapToDouble(text -> Double.parseDouble(text.replace(',', '.')))
              .summaryStatistics();
      return Optional.of(DAY_NUMBERS)
          .filter(
              format ->
                  numbers.getMin() >= FIRST_LIKELY_DAY
                      && numbers.getMax() < LAST_LIKELY_DAY
                      && numbers.getMax() - numbers.getMin() <= LIKELY_SPREAD);
    }
    return Optional.empty();
  }

  private static boolean allMatch(List<String> texts, String form) {
    return texts.stream().allMatch(Pattern.compile(form).asMatchPredicate());
  }
}
