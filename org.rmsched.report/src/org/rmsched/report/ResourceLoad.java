package org.rmsched.report;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Use;

/**
 * How much of a resource a schedule takes on one day, in ticks times its count.
 *
 * @param peak the most that are taken at once
 */
public record ResourceLoad(String resource, LocalDate day, long taken, long available, int peak) {
  /** A longer plan has its first days listed. */
  private static final int MOST_DAYS = 400;

  /**
   * For each resource that is taken at all, each day up to the makespan on which there is any. A
   * model without a start has no days.
   */
  public static List<ResourceLoad> byDay(Problem problem, Schedule schedule) {
    Instants instants = problem.instants();
    if (!instants.hasDates()) {
      return List.of();
    }
    List<LocalDate> days =
        instants
            .local(0)
            .orElseThrow()
            .toLocalDate()
            .datesUntil(
                instants
                    .local(Math.max(0, schedule.makespan() - 1))
                    .orElseThrow()
                    .toLocalDate()
                    .plusDays(1))
            .limit(MOST_DAYS)
            .toList();
    return Use.byResource(problem, schedule.rows()).stream()
        .filter(uses -> !uses.isEmpty())
        .flatMap(uses -> days.stream().map(day -> of(problem, uses, day)))
        .filter(load -> load.available > 0 || load.taken > 0)
        .toList();
  }

  private static ResourceLoad of(Problem problem, List<Use> uses, LocalDate day) {
    long from = Math.max(0, Math.round(problem.instants().ticksOf(day.atStartOfDay())));
    long to = Math.round(problem.instants().ticksOf(day.plusDays(1).atStartOfDay()));
    int resource = uses.get(0).resource();
    Supply supply = problem.ties().supplies()[resource];
    long available =
        IntStream.rangeClosed(supply.periodAt(from), supply.periodAt(to))
            .mapToLong(
                period ->
                    supply.count(period)
                        * (Math.min(to, supply.ends(period))
                            - Math.max(from, supply.begins(period))))
            .sum();
    Map<Long, Integer> changes = new TreeMap<>();
    long taken = 0;
    for (Use use : uses) {
      if (use.from() < to && use.to() > from) {
        taken += use.amount() * (Math.min(to, use.to()) - Math.max(from, use.from()));
        changes.merge(Math.max(from, use.from()), use.amount(), Integer::sum);
        changes.merge(use.to(), -use.amount(), Integer::sum);
      }
    }
    int[] levels = changes.values().stream().mapToInt(change -> change).toArray();
    Arrays.parallelPrefix(levels, Integer::sum);
    return new ResourceLoad(
        problem.ties().resources().get(resource),
        day,
        taken,
        available,
        Arrays.stream(levels).max().orElse(0));
  }

  public long percent() {
    return Math.round(100.0 * taken / Math.max(1, available));
  }
}
