package org.rmsched.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Closure;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.Unit;

/** Writes a {@link Calendar} out as open stretches: their beginnings and ends in turn, rising. */
public final class OpenHours {
  public static final long DAYS_A_WEEK = 7;

  /** Any Monday will do for what is the same in every week. */
  private static final PlanClock ANY_WEEK =
      new PlanClock(LocalDate.of(2001, 1, 1).atStartOfDay(ZoneOffset.UTC), Unit.SECONDS);

  private OpenHours() {}

  /** From time 0 up to another, in {@link Micros}. Stretches that touch are one. */
  public static long[] of(Calendar calendar, PlanClock clock, long until) {
    LocalDate first = clock.start().toLocalDate().minusDays(1);
    int days = (int) ChronoUnit.DAYS.between(first, clock.at(until).toLocalDate()) + 1;
    BitSet closed = new BitSet();
    for (Closure closure : calendar.getClosed()) {
      long from = Math.max(0, ChronoUnit.DAYS.between(first, closure.getFirst()));
      long to = Math.min(days, ChronoUnit.DAYS.between(first, closure.getLast()) + 1);
      if (from < to) {
        closed.set((int) from, (int) to);
      }
    }
    LongStream shifts =
        shifts(
            calendar,
            clock,
            IntStream.range(0, days).filter(day -> !closed.get(day)).mapToObj(first::plusDays));
    return within(
        LongStream.concat(shifts, Arrays.stream(Times.microsOf(calendar.getOpen()))), until);
  }

  private static LongStream shifts(Calendar calendar, PlanClock clock, Stream<LocalDate> days) {
    Map<DayOfWeek, List<Shift>> week =
        calendar.getShifts().stream().collect(Collectors.groupingBy(Shift::getDay));
    return days.flatMapToLong(
        day ->
            week.getOrDefault(day.getDayOfWeek(), List.of()).stream()
                .flatMapToLong(
                    shift ->
                        LongStream.of(
                            clock.micros(day.atTime(shift.getFrom())),
                            clock.micros(
                                day.plusDays(shift.getTo().isAfter(shift.getFrom()) ? 0 : 1)
                                    .atTime(shift.getTo())))));
  }

  private static long[] within(LongStream windows, long until) {
    long[] edges =
        ShopTimes.joined(windows.map(edge -> Math.max(0, Math.min(until, edge))).toArray());
    long[] open = new long[edges.length];
    int size = 0;
    for (int at = 0; at < edges.length; at += 2) {
      if (size > 0 && open[size - 1] == edges[at]) {
        open[size - 1] = edges[at + 1];
      } else if (edges[at] < edges[at + 1]) {
        open[size++] = edges[at];
        open[size++] = edges[at + 1];
      }
    }
    return Arrays.copyOf(open, size);
  }

  /**
   * What a calendar has in every week, in seconds.
   *
   * @param longest unbroken stretch; infinite if it never closes
   */
  public record Week(double open, double longest) {
    public static final long SECONDS = DAYS_A_WEEK * Units.seconds(Unit.DAYS);

    public static Week of(Calendar calendar) {
      // Two weeks hold each stretch of one whole. The Sunday before runs on into them.
      Stream<LocalDate> days =
          LongStream.range(-1, 2 * DAYS_A_WEEK).mapToObj(ANY_WEEK.start().toLocalDate()::plusDays);
      long[] edges = within(shifts(calendar, ANY_WEEK, days), 2 * SECONDS * Micros.ONE);
      DoubleSummaryStatistics lengths =
          IntStream.range(0, edges.length / 2)
              .mapToDouble(at -> (double) (edges[2 * at + 1] - edges[2 * at]) / Micros.ONE)
              .summaryStatistics();
      return new Week(
          lengths.getSum() / 2,
          lengths.getMax() > SECONDS ? Double.POSITIVE_INFINITY : Math.max(0, lengths.getMax()));
    }
  }
}
