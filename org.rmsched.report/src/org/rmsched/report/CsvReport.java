package org.rmsched.report;

import java.io.IOException;
import java.util.List;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;

/** Writes a schedule as CSV: a row per job, machine by machine in running order. */
public final class CsvReport {
  private CsvReport() {}

  public static void write(Result result, Appendable out) throws IOException {
    List<Work.Column> columns = Work.columns(result.problem());
    out.append(Csv.line(columns.stream().map(Work.Column::key).toList()));
    for (Schedule.Slot slot : result.schedule().map(Schedule::slots).orElse(List.of())) {
      out.append(
          Csv.line(
              columns.stream()
                  .map(
                      column ->
                          column.isNumber()
                              ? column.cell().apply(slot)
                              : Csv.text(column.cell().apply(slot)))
                  .toList()));
    }
  }
}
