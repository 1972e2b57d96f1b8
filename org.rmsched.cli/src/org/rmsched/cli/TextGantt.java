package org.rmsched.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.dsl.text.Chars;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.model.Schedule.Slot;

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
          .append(Chars.padRight(row(problem, schedule.on(machine), scale), COLUMNS))
          .append("| ")
          .append(problem.format(schedule.end(machine)))
          .append(schedule.isCritical(machine) ? " *\n" : "\n");
    }
    String margin = " ".repeat(indent);
    return chart
        + margin
        + "0"
        + Chars.padLeft(problem.format(schedule.makespan()), COLUMNS + 1)
        + "\n"
        + margin
        + "[job]  ~ setup  * critical machine\n";
  }

  private static String row(Problem problem, List<Slot> slots, double scale) {
    StringBuilder row = new StringBuilder();
    int column = 0;
    for (Slot slot : slots) {
      int setupFrom = (int) Math.round((slot.start() - slot.setup()) * scale);
      int from = (int) Math.round(slot.start() * scale);
      int to = (int) Math.round(slot.end() * scale);
      row.append(" ".repeat(setupFrom - column))
          .append("~".repeat(from - setupFrom))
          .append(bar(problem.jobName(slot.job()), to - from));
      column = to;
    }
    return row.toString();
  }

  private static String bar(String name, int width) {
    if (width < 2) {
      return "#".repeat(width);
    }
    String label = Chars.width(name) <= width - 2 ? name : "";
    return "[" + label + "=".repeat(width - 2 - Chars.width(label)) + "]";
  }
}
