package org.rmsched.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.text.Chars;
import org.rmsched.solver.problem.Feature;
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
          .append(problem.instants().format(schedule.end(machine)))
          .append(schedule.isCritical(machine) ? " *\n" : "\n");
    }
    String margin = " ".repeat(indent);
    return chart
        + margin
        + "0"
        + Chars.padLeft(problem.instants().format(schedule.makespan()), COLUMNS + 1)
        + "\n"
        + margin
        + "[job]  ~ setup  "
        + (problem.features().contains(Feature.DOWN) || problem.features().contains(Feature.READY)
            ? "x down  "
            : "")
        + (problem.orders().hasDues() ? "! late  " : "")
        + "* critical machine\n";
  }

  /** The columns between two bars: blank, or x where the machine cannot work. */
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
                    : " ")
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
          .append("~".repeat(from - setupFrom))
          .append(
              bar(problem.jobName(slot.job()), to - from, Work.isLate(problem, slot) ? "!" : "="));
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
