package org.rmsched.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.model.text.Words;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A result for a person at a terminal. */
public final class TextReport {
  private TextReport() {}

  public static String size(Problem problem) {
    return Words.count(problem.machines(), "machine") + ", " + work(problem);
  }

  /** As in "12 jobs", or "4 orders in 12 steps". */
  public static String work(Problem problem) {
    OrderBook orders = problem.labels().orders();
    return orders.hasSteps()
        ? Words.count(orders.size(), "order") + " in " + Words.count(problem.jobs(), "step")
        : Words.count(problem.jobs(), "job");
  }

  /** The work lists come first, so that the chart and the verdict are what stays on the screen. */
  public static String of(Result result) {
    Problem problem = result.problem();
    String heading =
        (problem.title().isEmpty() ? "" : problem.title() + ": ")
            + size(problem)
            + Figures.timeFrame(problem)
            + "\n\n";
    String outcome =
        switch (result.status()) {
          case OPTIMAL, FEASIBLE -> Figures.summary(result);
          case INFEASIBLE -> "no schedule keeps all the model's rules";
          case UNKNOWN -> Figures.summary(result) + "; one may still exist";
        };
    return heading
        + result
            .schedule()
            .map(
                schedule ->
                    body(problem, schedule)
                        + PlanChanges.of(result)
                            .map(changes -> changes(result, changes))
                            .orElseGet(() -> measures(problem, schedule)))
            .orElse("")
        + result.status()
        + ": "
        + outcome
        + " ("
        + result.method()
        + ", "
        + Figures.seconds(result.seconds())
        + " s)\n";
  }

  public static String verdict(Problem problem, Schedule schedule, Optional<Schedule> other) {
    return body(problem, schedule)
        + other
            .map(against -> sideBySide(problem, schedule, against, "This plan", "The other"))
            .orElseGet(() -> measures(problem, schedule))
        + (schedule.breaches().isEmpty()
            ? "valid: " + Figures.goals(problem, schedule)
            : "invalid: the schedule breaks " + Words.count(schedule.breaches().size(), "rule"))
        + "\n";
  }

  /** What a result has changed in the plan that it started from. */
  public static String changes(Result result, PlanChanges changes) {
    return String.join("\n", changes.lines())
        + "\n\n"
        + sideBySide(
            result.problem(), result.schedule().orElseThrow(), changes.before(), "Now", "Before");
  }

  /** Those that read due dates are on a second line. */
  private static String measures(Problem problem, Schedule schedule) {
    return Stream.of(false, true)
        .map(
            dated ->
                Measure.shown(problem).stream()
                    .filter(goal -> goal.readsDues() == dated)
                    .map(goal -> goal + " " + problem.amounts().format(goal, schedule.value(goal)))
                    .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("\n", "", "\n\n"));
  }

  private static String sideBySide(
      Problem problem, Schedule schedule, Schedule other, String own, String others) {
    TextTable table = new TextTable(1, "Measure", own, others, "Difference");
    for (Goal goal : Measure.shown(problem)) {
      long difference = schedule.value(goal) - other.value(goal);
      table.add(
          List.of(
              goal.toString(),
              problem.amounts().format(goal, schedule.value(goal)),
              problem.amounts().format(goal, other.value(goal)),
              (difference > 0 ? "+" : "") + problem.amounts().format(goal, difference)));
    }
    return table + "\n";
  }

  private static String body(Problem problem, Schedule schedule) {
    List<Work.Column> columns = Work.withCarried(problem, Work.readable(problem));
    TextTable table = table(columns);
    for (int machine = 0; machine < problem.machines(); machine++) {
      List<Slot> slots = schedule.on(machine);
      if (slots.isEmpty()) {
        table.add(
            Stream.concat(
                    Stream.of(problem.machineName(machine), "(idle)"), Stream.generate(() -> ""))
                .limit(columns.size())
                .toList());
      }
      for (Slot slot : slots) {
        table.add(
            columns.stream()
                .map(
                    column ->
                        column == columns.get(0) && slot != slots.get(0)
                            ? ""
                            : column.shown(problem, slot))
                .toList());
      }
    }
    return table
        + "\n"
        + orders(problem, schedule)
        + TextGantt.of(problem, schedule)
        + "\n"
        + Figures.headline(problem, schedule).map(line -> line + "\n").orElse("");
  }

  private static TextTable table(List<Work.Column> columns) {
    return new TextTable(
        (int) columns.stream().filter(column -> !column.isNumber()).count(),
        columns.stream().map(Work.Column::title).toArray(String[]::new));
  }

  /** Nothing, in a model without orders. */
  private static String orders(Problem problem, Schedule schedule) {
    if (!problem.labels().orders().hasSteps()) {
      return "";
    }
    OrderRows orders = new OrderRows(problem, Optional.of(schedule));
    List<Work.Column> columns = orders.readable();
    TextTable table = table(columns);
    orders
        .rows()
        .forEach(
            row -> table.add(columns.stream().map(column -> column.shown(problem, row)).toList()));
    return table + "\n";
  }
}
