package org.rmsched.report;

import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Writes a schedule as CSV. Times are numbers. In a model with a start, each instant also has a
 * column of dates, such as startAt.
 */
public final class CsvReport {
  private static final DateTimeFormatter FOR_SPREADSHEETS =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");

  /** A heading, and each row's cell as it is written. */
  private record Field(String heading, Function<Slot, String> cell) {}

  private CsvReport() {}

  /**
   * A row for each job, machine by machine in running order. Newer columns come after older ones.
   */
  public static void write(Result result, Appendable out) throws IOException {
    Problem problem = result.problem();
    List<Work.Column> own = Work.columns(problem);
    List<Work.Column> newer = new ArrayList<>(Work.ofSteps(problem));
    if (!problem.labels().duesAsDays().isEmpty()) {
      newer.add(
          Work.text(
              "dueDay",
              "Due day",
              Work.Type.WORDS,
              slot -> Work.dueDay(problem, slot.job()).map(LocalDate::toString).orElse("")));
    }
    newer.addAll(
        CarriedColumns.ofJobs(problem, Stream.concat(own.stream(), newer.stream()).toList()));
    write(
        Stream.of(plain(own), dated(problem, own, false), plain(newer)),
        result.schedule().map(Schedule::slots).orElse(List.of()),
        out);
  }

  /** A row for each order, in the model's order. A due date that was given as a day is that day. */
  public static void writeByOrder(Result result, Appendable out) throws IOException {
    Problem problem = result.problem();
    OrderRows orders = new OrderRows(problem, result.schedule());
    Map<Boolean, List<Work.Column>> parts =
        orders.columns().stream()
            .collect(
                Collectors.partitioningBy(column -> Set.of("due", "late").contains(column.key())));
    List<Work.Column> planned = parts.getOrDefault(false, List.of());
    List<Work.Column> wanted = parts.getOrDefault(true, List.of());
    write(
        Stream.of(
            plain(planned),
            dated(problem, planned, true),
            plain(wanted),
            dated(problem, wanted, true),
            plain(orders.carried())),
        orders.rows(),
        out);
  }

  private static Stream<Field> plain(List<Work.Column> columns) {
    return columns.stream()
        .map(
            column ->
                new Field(
                    column.key(),
                    column.isNumber() ? column.plain() : column.plain().andThen(Csv::text)));
  }

  private static Stream<Field> dated(
      Problem problem, List<Work.Column> columns, boolean keepsDays) {
    return columns.stream()
        .filter(column -> column.isInstant() && problem.instants().hasDates())
        .map(
            column ->
                new Field(
                    column.key() + "At",
                    slot ->
                        column
                            .day(problem, slot)
                            .filter(day -> keepsDays)
                            .map(LocalDate::toString)
                            .or(() -> column.date(problem, slot).map(FOR_SPREADSHEETS::format))
                            .orElse("")));
  }

  private static void write(Stream<Stream<Field>> parts, List<Slot> rows, Appendable out)
      throws IOException {
    List<Field> fields = parts.flatMap(part -> part).toList();
    out.append(Csv.line(fields.stream().map(field -> Csv.text(field.heading())).toList()));
    for (Slot row : rows) {
      out.append(Csv.line(fields.stream().map(field -> field.cell().apply(row)).toList()));
    }
  }
}
