package org.rmsched.report.gantt;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.OpenHours;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/** The time that a chart shows, in ticks. */
public record Period(long from, long to) {
  /** So many jobs of the busiest machine can still be read across a page. */
  private static final int JOBS_A_PAGE = 10;

  private static final int MOST_PARTS = 24;

  public static Period whole(Schedule schedule) {
    return new Period(0, Math.max(1, schedule.makespan()));
  }

  /**
   * Parts that can each be read on a page; or none, if the whole can. With dates they are whole
   * days or weeks.
   */
  public static List<Period> readableParts(Problem problem, Schedule schedule) {
    Period whole = whole(schedule);
    long busiest = schedule.rows().stream().mapToLong(List::size).max().orElse(0);
    double longest = (double) whole.to() * JOBS_A_PAGE / Math.max(1, busiest);
    long count = Math.min(MOST_PARTS, (long) Math.ceil(whole.to() / longest));
    List<Long> cuts =
        problem.instants().hasDates()
            ? midnights(problem, schedule, count)
            : LongStream.range(1, count).mapToObj(part -> whole.to() / count * part).toList();
    long[] edges =
        Stream.concat(Stream.concat(Stream.of(0L), cuts.stream()), Stream.of(whole.to()))
            .mapToLong(edge -> edge)
            .distinct()
            .toArray();
    List<Period> parts =
        IntStream.range(1, edges.length)
            .mapToObj(at -> new Period(edges[at - 1], edges[at]))
            .filter(part -> part.hasWork(problem, schedule))
            .toList();
    return edges.length > 2 ? parts : List.of();
  }

  private static List<Long> midnights(Problem problem, Schedule schedule, long parts) {
    Instants instants = problem.instants();
    LocalDate first = instants.local(0).orElseThrow().toLocalDate();
    long days =
        ChronoUnit.DAYS.between(
                first, instants.local(schedule.makespan()).orElseThrow().toLocalDate())
            + 1;
    long step = (days + parts - 1) / parts;
    boolean inWeeks = step >= OpenHours.DAYS_A_WEEK - 1 && days > OpenHours.DAYS_A_WEEK;
    long stride =
        inWeeks
            ? Math.max(1, Math.round((double) step / OpenHours.DAYS_A_WEEK)) * OpenHours.DAYS_A_WEEK
            : step;
    LocalDate origin = inWeeks ? first.with(DayOfWeek.MONDAY) : first;
    return parts < 2
        ? List.of()
        : Stream.iterate(origin.plusDays(stride), day -> day.plusDays(stride))
            .map(day -> Math.round(instants.ticksOf(day.atStartOfDay())))
            .takeWhile(cut -> cut < schedule.makespan())
            .toList();
  }

  private boolean hasWork(Problem problem, Schedule schedule) {
    return schedule.slots().stream()
        .anyMatch(
            slot -> {
              Hours hours = problem.timing().hours(slot.machine());
              return hours.worked(Math.max(from, slot.setupStart()))
                  < hours.worked(Math.min(to, slot.end()));
            });
  }
}
