package org.rmsched.cli;

import java.util.List;
import org.rmsched.dsl.text.Words;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Result;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.model.Schedule.Slot;
import org.rmsched.solver.report.Figures;

/** A result for a person at a terminal. */
final class TextReport {
  private TextReport() {}

  static String size(Problem problem) {
    return Words.count(problem.machines(), "machine") + ", " + Words.count(problem.jobs(), "job");
  }

  /** The work lists come first, so that the chart and the verdict are what stays on the screen. */
  static String of(Result result) {
    Problem problem = result.problem();
    String heading =
        (problem.title().isEmpty() ? "" : problem.title() + ": ") + size(problem) + "\n\n";
    String outcome =
        switch (result.status()) {
          case OPTIMAL, FEASIBLE -> Figures.summary(result);
          case INFEASIBLE -> "no schedule keeps all the model's rules";
          case UNKNOWN -> Figures.summary(result) + "; one may still exist";
        };
    return heading
        + result.schedule().map(schedule -> body(problem, schedule)).orElse("")
        + result.status()
        + ": "
        + outcome
        + " ("
        + result.method()
        + ", "
        + Figures.seconds(result.seconds())
        + " s)\n";
  }

  static String verdict(Problem problem, Schedule schedule) {
    return schedule.breaches().isEmpty()
        ? body(problem, schedule) + "valid: makespan " + problem.format(schedule.makespan()) + "\n"
        : "invalid: the schedule breaks " + Words.count(schedule.breaches().size(), "rule") + "\n";
  }

  private static String body(Problem problem, Schedule schedule) {
    TextTable table = new TextTable(2, "Machine", "Job", "Setup", "Start", "End");
    for (int machine = 0; machine < problem.machines(); machine++) {
      String name = problem.machineName(machine);
      if (schedule.on(machine).isEmpty()) {
        table.add(List.of(name, "(idle)", "", "", ""));
      }
      for (Slot slot : schedule.on(machine)) {
        table.add(
            List.of(
                name,
                problem.jobName(slot.job()),
                problem.format(slot.setup()),
                problem.format(slot.start()),
                problem.format(slot.end())));
        name = "";
      }
    }
    return table + "\n" + TextGantt.of(problem, schedule) + "\n";
  }
}
