package org.rmsched.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.text.Chars;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A Gantt chart in plain characters. */
final class TextGantt {
  private static final int COLUMNS = 60;

  private TextGantt() {}

  static String of(Problem problem, Schedule schedule) {
    int indent =
        IntStream.range(0, problem.machines())
                .map(machine -> Chars.width(problem.machineName(machine)))
                .max()
                .orElse(0)
            + 1;
    double scale = (double) COLUMNS / Math.max(1, schedule.makespan());
    StringBuilder chart = new StringBuilder();
    for (int machine = 0; machine < problem.machines(); machine++) {
      chart
          .append(Chars.padRight(problem.machineName(machine), indent))
          .append('|')
          .append(row(problem, machine, schedule.on(machine), scale))
          .append("| ")
          .append(problem.instants().endCell(schedule.end(machine)))
          .append(schedule.isCritical(machine) ? " *\n" : "\n");
    }
    String margin = " ".repeat(indent);
    String first = problem.instants().cell(0);
    return chart
        + margin
        + first
        + Chars.padLeft(
            problem.instants().endCell(schedule.makespan()), COLUMNS + 2 - first.length())
        + "\n"
        + margin
        + "[job]  ~ setup  "
        + (problem.features().contains(Feature.DOWN) || problem.features().contains(Feature.READY)
            ? "x down  "
            : "")
        + (problem.features().contains(Feature.CALENDAR) ? ". closed  " : "")
        + (problem.orders().hasDues() ? "! late  " : "")
        + "* critical machine\n";
  }

  private static boolean isClosed(Problem problem, int machine, double time) {
    Hours hours = problem.timing().hours(machine);
    return hours.startOf(hours.worked((long) time)) != (long) time;
  }

  /**
   * A row with dots in place of its bars' fill, where the machine is closed and the work pauses.
   */
  private static String withPauses(
      Problem problem, int machine, String bars, int firstColumn, double scale) {
    StringBuilder paused = new StringBuilder(bars);
    for (int at = 0; at < bars.length(); at++) {
      boolean isFill = "=!~".indexOf(bars.charAt(at)) >= 0;
      if (isFill && isClosed(problem, machine, (firstColumn + at + 0.5) / scale)) {
        paused.setCharAt(at, '.');
      }
    }
    return paused.toString();
  }

  /**
   * The columns between two bars: blank, x where the machine is down, or a dot where it is closed.
   */
  private static String idle(Problem problem, int machine, int from, int to, double scale) {
    long[] windows = problem.timing().downs()[machine];
    return IntStream.range(from, to)
        .mapToDouble(column -> (column + 0.5) / scale)
        .mapToObj(
            time ->
                time < problem.timing().ready()[machine]
                        || IntStream.range(0, windows.length / 2)
                            .anyMatch(
                                window ->
                                    windows[2 * window] <= time && time < windows[2 * window + 1])
                    ? "x"
                    : isClosed(problem, machine, time) ? "." : " ")
        .collect(Collectors.joining());
  }

  private static String row(Problem problem, int machine, List<Slot> slots, double scale) {
    StringBuilder row = new StringBuilder();
    int column = 0;
    for (Slot slot : slots) {
      int setupFrom = (int) Math.round((slot.setupStart()) * scale);
      int from = (int) Math.round(slot.start() * scale);
      int to = (int) Math.round(slot.end() * scale);
      row.append(idle(problem, machine, column, setupFrom, scale))
          .append(
              withPauses(
                  problem,
                  machine,
                  "~".repeat(from - setupFrom)
                      + bar(
                          problem.jobName(slot.job()),
                          to - from,
                          Work.isLate(problem, slot) ? "!" : "="),
                  setupFrom,
                  scale));
      column = to;
    }
    return row + idle(problem, machine, column, COLUMNS, scale);
  }

  private static String bar(String name, int width, String fill) {
    if (width < 2) {
      return "#".repeat(width);
    }
    String label = Chars.width(name) <= width - 2 ? name : "";
    return "[" + label + fill.repeat(width - 2 - Chars.width(label)) + "]";
  }
}
