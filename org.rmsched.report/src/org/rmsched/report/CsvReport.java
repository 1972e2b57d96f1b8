package org.rmsched.report;

import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;

/**
 * Writes a schedule as CSV: a row per job, machine by machine in running order. Times are numbers.
 * In a model with a start, each instant also has a column of dates, such as startAt.
 */
public final class CsvReport {
  private CsvReport() {}

  public static void write(Result result, Appendable out) throws IOException {
    Problem problem = result.problem();
    List<Work.Column> columns = Work.columns(problem);
    List<Work.Column> dated =
        columns.stream()
            .filter(column -> column.isInstant() && problem.instants().hasDates())
            .toList();
    out.append(
        Csv.line(
            Stream.concat(
                    columns.stream().map(Work.Column::key),
                    dated.stream().map(column -> column.key() + "At"))
                .toList()));
    DateTimeFormatter forSpreadsheets = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
    for (Schedule.Slot slot : result.schedule().map(Schedule::slots).orElse(List.of())) {
      out.append(
          Csv.line(
              Stream.concat(
                      columns.stream()
                          .map(
                              column ->
                                  column.isNumber()
                                      ? column.plain().apply(slot)
                                      : Csv.text(column.plain().apply(slot))),
                      dated.stream()
                          .map(
                              column ->
                                  column
                                      .date(problem, slot)
                                      .map(forSpreadsheets::format)
                                      .orElse("")))
                  .toList()));
    }
  }
}
