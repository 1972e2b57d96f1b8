package org.rmsched.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * The orders of an earlier plan whose ends have changed in a way that a planner must know.
 *
 * @param noun what the model's orders are called
 * @param late those that were on time, the latest first
 * @param onTime the names of those that were late
 * @param days those that end on another day, in a model with dates
 */
public record OrderChanges(String noun, List<Late> late, List<String> onTime, List<Day> days) {
  /** An order that has become late, by so many ticks and in words. */
  public record Late(String order, long ticks, String length) {
    @Override
    public String toString() {
      return order + " (by " + length + ")";
    }
  }

  /** An order that ends on another day. The text has both days for people. */
  public record Day(String order, LocalDate from, LocalDate to, String text) {
    @Override
    public String toString() {
      return order + " (" + text + ")";
    }
  }

  static OrderChanges of(Problem problem, Lineup lineup, Schedule before, Schedule after) {
    OrderBook book = problem.labels().orders();
    Orders dues = problem.orders();
    Instants instants = problem.instants();
    long[] ends = before.byJob(problem, Slot::end);
    List<Late> late = new ArrayList<>();
    List<String> onTime = new ArrayList<>();
    List<Day> days = new ArrayList<>();
    for (Slot last : new OrderRows(problem, Optional.of(after)).rows()) {
      int job = last.job();
      if (lineup.home(job) == Lineup.NONE) {
        continue;
      }
      String name = book.nameOf(job);
      // No calendar is known before the start, so a job that the plan began then is taken to have
      // run through.
      long was =
          lineup.start(job) < 0
              ? lineup.start(job) + Math.max(0, problem.processing(lineup.home(job), job))
              : ends[job];
      long due = dues.dues()[job];
      if (was <= due && last.end() > due) {
        late.add(new Late(name, last.end() - due, problem.lengths().describe(last.end() - due)));
      } else if (was > due && last.end() <= due) {
        onTime.add(name);
      }
      if (instants.hasDates() && !dayOf(instants, was).equals(dayOf(instants, last.end()))) {
        LocalDate from = dayOf(instants, was);
        LocalDate to = dayOf(instants, last.end());
        days.add(new Day(name, from, to, instants.day(from) + " to " + instants.day(to)));
      }
    }
    late.sort(Comparator.comparingLong(order -> -order.ticks()));
    return new OrderChanges(book.noun(), late, onTime, days);
  }

  /** An end at midnight belongs to the day before. */
  private static LocalDate dayOf(Instants instants, long end) {
    return instants.local(end).orElseThrow().minusNanos(1).toLocalDate();
  }
}
