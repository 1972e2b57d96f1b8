package org.rmsched.dsl.describe;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Rate;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Writes a shop's times, which are in {@link Micros}, as a planner says them. */
record Wording(Shop shop) {
  /** A list shows no more. */
  static final int MOST_LINES = 40;

  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("EEE uuuu-MM-dd HH:mm", Locale.ENGLISH);

  /** From so many hours on, seconds and minutes are hard to picture. */
  private static final int MANY_HOURS = 2;

  /** Small numbers keep so many digits, and large ones all before the point. */
  private static final int DIGITS = 3;

  static String number(BigDecimal number) {
    BigDecimal plain = number.stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, plain.scale()) + "f", plain);
  }

  private static String about(double number) {
    BigDecimal exact = BigDecimal.valueOf(number);
    return number(
        exact.round(new MathContext(Math.max(DIGITS, exact.precision() - exact.scale()))));
  }

  /** In the shop's unit, and in hours too if it is long: "150 min (2.5 h)". */
  String length(long micros) {
    String own = (number(Micros.decimal(micros)) + " " + Units.symbol(shop.getUnit())).strip();
    return isInHours() && hours(micros) >= MANY_HOURS ? own + " (" + total(micros) + ")" : own;
  }

  /** A sum of many lengths, roughly. */
  String total(double micros) {
    return isInHours() && hours(micros) >= MANY_HOURS
        ? about(hours(micros)) + " h"
        : (about(micros / Micros.ONE) + " " + Units.symbol(shop.getUnit())).strip();
  }

  private boolean isInHours() {
    return shop.getUnit() == Unit.SECONDS || shop.getUnit() == Unit.MINUTES;
  }

  private double hours(double micros) {
    return micros / Micros.ONE * Units.seconds(shop.getUnit()) / Units.seconds(Unit.HOURS);
  }

  String instant(long micros) {
    return PlanClock.of(shop)
        .map(clock -> MOMENT.format(clock.at(micros)))
        .orElseGet(() -> length(micros));
  }

  /** A due date that was given as a day is shown as that day's end. */
  String due(Job job) {
    long due = Micros.of(job.getDue(), 0);
    return PlanClock.of(shop)
        .filter(clock -> job.isDueAsDay())
        .map(clock -> MOMENT.format(clock.at(due).minusDays(1)).replace("00:00", "24:00"))
        .orElseGet(() -> instant(due));
  }

  /** "3,000 per hour". */
  String rate(Rate rate) {
    boolean perOwnUnit = rate.writtenPer().isEmpty();
    return number(rate.amount())
        + (!perOwnUnit
            ? rate.writtenPer()
            : " per "
                + (shop.getUnit() == Unit.NONE ? "unit of time" : Units.singular(shop.getUnit())));
  }

  static String names(List<? extends Named> parts) {
    return Words.list(parts.stream().map(Named::getName).toList());
  }

  /** The first column stands to the left, and the others to the right. */
  static List<String> table(List<List<String>> rows) {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> Chars.width(row.get(column))).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(
                        column -> {
                          String gap = " ".repeat(widths[column] - Chars.width(row.get(column)));
                          return column == 0 ? row.get(column) + gap : gap + row.get(column);
                        })
                    .collect(Collectors.joining("  ")))
        .toList();
  }
}
