package org.rmsched.api.lists;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.model.shop.Shift;
import org.rmsched.report.lists.Stint;
import org.rmsched.solver.problem.Instants;

/** Divides the time of one machine or crew into stints. Without shifts, they are its days. */
record Rota(Instants instants, List<Shift> shifts) {
  /**
   * The stint that has a time in Micros. Time outside the shifts ends at midnight, or with the next
   * shift.
   */
  Stint at(long time) {
    if (!instants.hasDates()) {
      return Stint.WHOLE_PLAN;
    }
    LocalDate day = dayOf(time);
    List<Stint> near = Stream.of(day.minusDays(1), day).flatMap(this::shiftsOn).toList();
    return near.stream()
        .filter(shift -> shift.from() <= time && time < shift.to())
        .findFirst()
        .orElseGet(() -> between(near, day, time));
  }

  /** A time is shown to the nearest second, so one just before midnight reads as the next day's. */
  private LocalDate dayOf(long time) {
    LocalDate day = instants.clock().orElseThrow().at(time).toLocalDate();
    return micros(day.atStartOfDay()) > time ? day.minusDays(1) : day;
  }

  private Stream<Stint> shiftsOn(LocalDate day) {
    return shifts.stream()
        .filter(shift -> shift.getDay() == day.getDayOfWeek())
        .map(
            shift ->
                new Stint(
                    micros(day.atTime(shift.getFrom())),
                    micros(
                        day.plusDays(shift.getTo().isAfter(shift.getFrom()) ? 0 : 1)
                            .atTime(shift.getTo())),
                    Optional.of(day),
                    instants.day(day) + ", " + shift.getFrom() + " to " + end(shift.getTo())));
  }

  private static String end(LocalTime time) {
    return time.equals(LocalTime.MIDNIGHT) ? "24:00" : time.toString();
  }

  private Stint between(List<Stint> near, LocalDate day, long time) {
    return new Stint(
        near.stream()
            .mapToLong(Stint::to)
            .filter(end -> end <= time)
            .reduce(micros(day.atStartOfDay()), Math::max),
        near.stream()
            .mapToLong(Stint::from)
            .filter(begin -> begin > time)
            .reduce(micros(day.plusDays(1).atStartOfDay()), Math::min),
        Optional.of(day),
        instants.day(day) + (shifts.isEmpty() ? "" : ", outside the shifts"));
  }

  private long micros(LocalDateTime time) {
    return instants.clock().orElseThrow().micros(time);
  }
}
