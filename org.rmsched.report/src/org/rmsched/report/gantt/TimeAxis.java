package org.rmsched.report.gantt;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.OpenHours;
import org.rmsched.model.Units;
import org.rmsched.report.gantt.Shape.Anchor;
import org.rmsched.report.gantt.Shape.Label;
import org.rmsched.report.gantt.Shape.Line;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Instants;

/** A chart's axis: round numbers, or days with the times at which shifts begin and end. */
final class TimeAxis {
  private static final double LEAST_GAP = 56;
  private static final double TICK = 4;

  /** How far above the body the rows of labels stand. */
  private static final double FIRST_ROW = 12;

  private static final double SECOND_ROW = 28;

  private static final long[] MINUTE_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720};
  private static final DateTimeFormatter SHORT_DAY =
      DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);
  private static final String WIDEST_TIME = "00:00";
  private static final String WIDEST_DAY = "Wed 28 May";

  private final Frame frame;
  private final Instants instants;
  private final Palette palette;

  TimeAxis(Frame frame) {
    this.frame = frame;
    instants = frame.problem.instants();
    palette = frame.palette;
  }

  void draw() {
    if (instants.hasDates()) {
      days();
    } else {
      numbers();
    }
    frame.axis.add(
        new Line(frame.left, frame.top, frame.style.width(), frame.top, palette.setup(), false));
  }

  private void tick(double x, String text) {
    frame.body.add(new Line(x, frame.top, x, frame.bottom(), palette.grid(), false));
    frame.axis.add(new Line(x, frame.top - TICK, x, frame.top, palette.setup(), false));
    frame.axis.add(new Label(x, frame.top - FIRST_ROW, text, Anchor.MIDDLE, palette.text(), false));
  }

  private void numbers() {
    double tick = frame.problem.lengths().tick().doubleValue();
    double gap =
        Math.max(LEAST_GAP, frame.measure(instants.format(frame.period.to())) + 3 * Frame.PAD)
            / frame.pixelsPerTick
            * tick;
    String unit = Units.symbol(frame.problem.labels().unit());
    for (BigDecimal time :
        Axis.ticks(
            instants.number(frame.period.from()).doubleValue(),
            instants.number(frame.period.to()).doubleValue(),
            Math.max(gap, Math.min(1, tick)))) {
      tick(
          frame.x(time.doubleValue() / tick),
          time.signum() == 0 ? "0" : (time.toPlainString() + " " + unit).strip());
    }
  }

  private double x(LocalDateTime time) {
    return frame.x(instants.ticksOf(time));
  }

  /** Each day has its name where there is room, and else each week or each so many weeks. */
  private void days() {
    LocalDate first = instants.local(frame.period.from()).orElseThrow().toLocalDate();
    double dayWidth =
        (x(first.plusWeeks(1).atStartOfDay()) - x(first.atStartOfDay())) / OpenHours.DAYS_A_WEEK;
    boolean daily = dayWidth >= frame.measure("28") + Frame.PAD;
    double room = Frame.BOLD * frame.measure(WIDEST_DAY + " 2026") + Frame.PAD;
    long step =
        daily
            ? 1
            : OpenHours.DAYS_A_WEEK * (long) Math.ceil(room / dayWidth / OpenHours.DAYS_A_WEEK);
    boolean hasTimes = dayWidth >= Frame.BOLD * frame.measure(WIDEST_DAY) + Frame.PAD / 2;
    double end = frame.x(frame.lastShown());
    for (LocalDate day = daily ? first : first.with(DayOfWeek.MONDAY);
        x(day.atStartOfDay()) < end;
        day = day.plusDays(step)) {
      double from = Math.max(frame.left, x(day.atStartOfDay()));
      double to = Math.min(end, x(day.plusDays(step).atStartOfDay()));
      boolean isHeaded = hasTimes || !daily || day.getDayOfWeek() == DayOfWeek.MONDAY;
      frame.body.add(new Line(from, frame.top, from, frame.bottom(), palette.grid(), false));
      frame.axis.add(
          new Line(
              from,
              frame.top - (isHeaded ? SECOND_ROW + Frame.PAD : FIRST_ROW + Frame.PAD),
              from,
              frame.top - (hasTimes ? FIRST_ROW + Frame.PAD : 0),
              palette.setup(),
              false));
      if (isHeaded) {
        heading(day, from, (hasTimes || !daily ? to : end) - from);
      }
      if (daily && !hasTimes && to - from >= frame.measure("28")) {
        frame.axis.add(
            new Label(
                (from + to) / 2,
                frame.top - FIRST_ROW,
                String.valueOf(day.getDayOfMonth()),
                Anchor.MIDDLE,
                palette.text(),
                false));
      }
    }
    if (hasTimes) {
      timesOfDay(first, dayWidth);
    }
  }

  private void heading(LocalDate day, double x, double room) {
    Stream.of(instants.day(day), SHORT_DAY.format(day))
        .filter(text -> Frame.BOLD * frame.measure(text) + TICK <= room)
        .findFirst()
        .ifPresent(
            text ->
                frame.axis.add(
                    new Label(
                        x + TICK,
                        frame.top - SECOND_ROW,
                        text,
                        Anchor.START,
                        palette.text(),
                        true)));
  }

  /**
   * The machines' openings and closings come first, and round times fill the room that they leave.
   */
  private void timesOfDay(LocalDate first, double dayWidth) {
    double gap = frame.measure(WIDEST_TIME) + Frame.PAD;
    NavigableMap<Double, LocalTime> ticks = new TreeMap<>();
    Consumer<LocalDateTime> place =
        time -> {
          double x = x(time);
          if (x >= frame.left
              && x <= frame.x(frame.period.to())
              && ticks.subMap(x - gap, x + gap).isEmpty()) {
            ticks.put(x, time.toLocalTime().truncatedTo(ChronoUnit.MINUTES));
          }
        };
    List<Hours> calendars =
        Arrays.stream(frame.problem.timing().shifts().hours())
            .filter(hours -> !hours.isAlwaysOpen())
            .distinct()
            .toList();
    calendars.forEach(hours -> shown(hours, hours::opens).forEach(place));
    calendars.forEach(hours -> shown(hours, hours::closes).forEach(place));
    double wanted = (calendars.isEmpty() ? 1 : 2) * gap / dayWidth * Duration.ofDays(1).toMinutes();
    Arrays.stream(MINUTE_STEPS)
        .filter(step -> step >= wanted)
        .findFirst()
        .ifPresent(
            step ->
                Stream.iterate(
                        first.atStartOfDay(),
                        time -> x(time) <= frame.x(frame.period.to()),
                        time -> time.plusMinutes(step))
                    .forEach(place));
    ticks.forEach((x, time) -> tick(x, time.toString()));
  }

  /** One end of each stretch, up to the end of the chart. */
  private Stream<LocalDateTime> shown(Hours hours, IntToLongFunction end) {
    return IntStream.range(0, hours.stretches())
        .mapToLong(end)
        .takeWhile(time -> time <= frame.period.to())
        .boxed()
        .flatMap(time -> instants.local(time).stream());
  }
}
