package org.rmsched.solver.problem;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;

/**
 * Shows when something happens. It is a type apart from {@link Lengths}, so that no length is ever
 * shown as a time of day.
 */
public record Instants(Lengths sinceStart, Optional<PlanClock> clock) {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEE d MMM", Locale.ENGLISH);
  private static final DateTimeFormatter DAY_AND_YEAR =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
  private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("HH:mm");
  private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("HH:mm:ss");

  /** The time since the start in the model's unit. Programs read this. */
  public BigDecimal number(long ticks) {
    return sinceStart.number(ticks);
  }

  public boolean hasDates() {
    return clock.isPresent();
  }

  /** The local date and time, to the nearest second, if the model has a start. */
  public Optional<LocalDateTime> local(long ticks) {
    return clock.map(
        known -> known.start().plusSeconds(sinceStart.seconds(ticks)).toLocalDateTime());
  }

  /** For programs: "2026-03-02T14:30:00", or an empty text without a start. */
  public String iso(long ticks) {
    return local(ticks).map(DateTimeFormatter.ISO_LOCAL_DATE_TIME::format).orElse("");
  }

  /** The ticks since the start of a local time, which need not be whole. There must be a start. */
  public double ticksOf(LocalDateTime time) {
    return clock.orElseThrow().micros(time) / (sinceStart.tick().doubleValue() * Micros.ONE);
  }

  /** For people: "Mon 2 Mar 06:00", or without a start the number with the unit. */
  public String format(long ticks) {
    return local(ticks)
        .map(time -> day(time.toLocalDate()) + " " + timeOfDay(time.toLocalTime()))
        .orElseGet(() -> sinceStart.withUnit(ticks));
  }

  /** The same for an end or a due date, which at midnight belongs to the day before. */
  public String formatEnd(long ticks) {
    return local(ticks)
        .filter(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT))
        .map(
            time ->
                day(time.toLocalDate().minusDays(1))
                    + " "
                    + timeOfDay(LocalTime.MIDNIGHT).replaceFirst("00", "24"))
        .orElseGet(() -> format(ticks));
  }

  /** For a table, whose heading or title gives the unit of a plain number. */
  public String cell(long ticks) {
    return hasDates() ? format(ticks) : sinceStart.format(ticks);
  }

  public String endCell(long ticks) {
    return hasDates() ? formatEnd(ticks) : sinceStart.format(ticks);
  }

  /** With its year, if that is not the start's. */
  public String day(LocalDate day) {
    return (day.getYear() == clock.orElseThrow().start().getYear() ? DAY : DAY_AND_YEAR)
        .format(day);
  }

  /** "Mon 2 Mar 2026 06:00", with the time zone if there is one; or an empty text. */
  public String start() {
    return clock
        .map(PlanClock::start)
        .map(
            start ->
                DAY_AND_YEAR.format(start)
                    + " "
                    + timeOfDay(start.toLocalTime())
                    + (start.getZone().equals(ZoneOffset.UTC) ? "" : " (" + start.getZone() + ")"))
        .orElse("");
  }

  /** With seconds only in a plan whose times can have any. */
  private String timeOfDay(LocalTime time) {
    long tick = sinceStart.seconds(1);
    boolean inMinutes =
        tick > 0 && tick % Units.seconds(Unit.MINUTES) == 0 && time.getSecond() == 0;
    return (inMinutes ? MINUTES : SECONDS).format(time);
  }
}
