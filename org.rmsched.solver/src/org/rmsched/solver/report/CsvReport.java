package org.rmsched.solver.report;

import java.io.IOException;
import java.util.List;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Result;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.model.Schedule.Slot;

/** Writes a schedule as CSV: a row per job, machine by machine in running order. */
public final class CsvReport {
  private CsvReport() {}

  public static void write(Result result, Appendable out) throws IOException {
    Problem problem = result.problem();
    out.append(Csv.line(List.of("machine", "job", "setup", "start", "end")));
    for (Slot slot : result.schedule().map(Schedule::slots).orElse(List.of())) {
      out.append(
          Csv.line(
              List.of(
                  Csv.text(problem.machineName(slot.machine())),
                  Csv.text(problem.jobName(slot.job())),
                  problem.format(slot.setup()),
                  problem.format(slot.start()),
                  problem.format(slot.end()))));
    }
  }
}
