package org.rmsched.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A schedule as rows under headings, the same in CSV, a workbook and a page. Only the columns that
 * the model gives a meaning are there.
 */
public final class Work {
  /**
   * A column.
   *
   * @param key its heading in files
   * @param cell empty where it does not apply
   */
  public record Column(String key, String title, boolean isNumber, Function<Slot, String> cell) {}

  private Work() {}

  public static List<Column> columns(Problem problem) {
    Orders orders = problem.orders();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(
                    "machine", "Machine", false, slot -> problem.machineName(slot.machine())),
                new Column("job", "Job", false, slot -> problem.jobName(slot.job())),
                new Column("setup", "Setup", true, slot -> problem.lengths().format(slot.setup())),
                new Column("start", "Start", true, slot -> problem.instants().format(slot.start())),
                new Column("end", "End", true, slot -> problem.instants().format(slot.end()))));
    if (!orders.families().isEmpty()) {
      columns.add(new Column("family", "Family", false, slot -> orders.family(slot.job())));
    }
    if (orders.hasDues()) {
      columns.add(
          new Column(
              "due",
              "Due",
              true,
              slot ->
                  orders.hasDue(slot.job())
                      ? problem.instants().format(orders.dues()[slot.job()])
                      : ""));
      columns.add(
          new Column(
              "late",
              "Late by",
              true,
              slot ->
                  isLate(problem, slot)
                      ? problem.lengths().format(orders.tardiness(slot.job(), slot.end()))
                      : ""));
    }
    return columns;
  }

  /** With the columns of words first, for people. */
  public static List<Column> readable(Problem problem) {
    return columns(problem).stream().sorted(Comparator.comparing(Column::isNumber)).toList();
  }

  public static boolean isLate(Problem problem, Slot slot) {
    return problem.orders().tardiness(slot.job(), slot.end()) > 0;
  }

  /** The latest first. */
  public static List<Slot> late(Problem problem, Schedule schedule) {
    return schedule.slots().stream()
        .filter(slot -> isLate(problem, slot))
        .sorted(
            Comparator.comparingLong(slot -> -problem.orders().tardiness(slot.job(), slot.end())))
        .toList();
  }
}
