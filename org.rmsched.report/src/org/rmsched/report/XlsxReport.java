package org.rmsched.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.Units;
import org.rmsched.solver.problem.Instants;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

/**
 * A plan as a workbook: the work list, which verify reads back, then key figures, machines and late
 * orders. Names are stored as text.
 */
public final class XlsxReport {
  private static final String DATE_FORMAT = "ddd yyyy-mm-dd hh:mm";
  private static final String DAY_FORMAT = "ddd yyyy-mm-dd";
  private static final int DATE_WIDTH = 22;

  /** Formulas may look the key figures up by these. */
  private static final Map<Goal, String> RELEASED_TITLES =
      Map.of(
          Goal.COMPLETION,
          "Weighted completion",
          Goal.FLOW,
          "Weighted flow time",
          Goal.TARDINESS,
          "Weighted tardiness",
          Goal.LATE_JOBS,
          "Late jobs (weighted)");

  private XlsxReport() {}

  /** Writes the workbook of a result that has a schedule. */
  public static void write(Result result, OutputStream out) throws IOException {
    Problem problem = result.problem();
    Schedule schedule = result.schedule().orElseThrow();
    Workbook book = new Workbook(out, "rmsched", null);
    slots(
        book.newWorksheet("Plan"),
        problem,
        schedule.slots(),
        withNewer(problem, planColumns(problem, schedule)));
    figures(book.newWorksheet("Key figures"), result, schedule);
    Worksheet machines = book.newWorksheet("Machines");
    headings(machines, List.of("Machine", "Jobs", "Processing", "Setups", "End", "Load (%)"));
    for (int machine = 0; machine < problem.machines(); machine++) {
      row(
          machines,
          machine + 1,
          problem.machineName(machine),
          schedule.on(machine).size(),
          problem.lengths().number(schedule.processingTime(machine)),
          problem.lengths().number(schedule.setupTime(machine)),
          problem
              .instants()
              .local(schedule.end(machine))
              .<Object>map(date -> date)
              .orElse(problem.instants().number(schedule.end(machine))),
          MachineLoad.of(problem, schedule, machine).percent());
    }
    OrderRows orders = new OrderRows(problem, result.schedule());
    List<Work.Column> ofOrders =
        Stream.concat(orders.columns().stream(), orders.carried().stream()).toList();
    boolean hasSteps = problem.labels().orders().hasSteps();
    if (problem.orders().hasDues()) {
      slots(
          book.newWorksheet("Late orders"),
          problem,
          Work.late(problem, schedule),
          hasSteps ? ofOrders : withNewer(problem, Work.readable(problem)));
    }
    Map<String, List<Use>> crews = Work.crews(problem, schedule);
    if (!crews.isEmpty()) {
      crews(book.newWorksheet("Crews"), problem, crews);
    }
    if (hasSteps) {
      slots(book.newWorksheet("Orders"), problem, orders.rows(), ofOrders);
    }
    List<ResourceLoad> loads = ResourceLoad.byDay(problem, schedule);
    if (!loads.isEmpty()) {
      loads(book.newWorksheet("Resources"), problem, loads);
    }
    book.finish();
  }

  private static void loads(Worksheet sheet, Problem problem, List<ResourceLoad> loads) {
    String unit = " (" + Units.symbol(problem.labels().unit()) + ")";
    headings(
        sheet,
        List.of("Resource", "Day", "Taken" + unit, "Available" + unit, "Load (%)", "Most at once"));
    for (int index = 0; index < loads.size(); index++) {
      ResourceLoad load = loads.get(index);
      row(
          sheet,
          index + 1,
          load.resource(),
          load.day(),
          problem.lengths().number(load.taken()),
          problem.lengths().number(load.available()),
          load.percent(),
          load.peak());
    }
  }

  /** Formulas and the reader of plans find the older columns where they were. */
  private static List<Work.Column> withNewer(Problem problem, List<Work.Column> older) {
    List<Work.Column> columns = new ArrayList<>(older);
    columns.addAll(Work.ofSteps(problem));
    columns.addAll(CarriedColumns.ofJobs(problem, columns));
    return columns;
  }

  /**
   * A date has whole seconds, and no offset. Where that is too coarse to read a plan back, its
   * start is there as a number too.
   */
  private static List<Work.Column> planColumns(Problem problem, Schedule schedule) {
    List<Work.Column> columns = new ArrayList<>(Work.readable(problem));
    if (problem.instants().hasDates()
        && (!Units.isWholeSeconds(
                Micros.of(problem.lengths().number(1), 0), problem.labels().unit())
            || schedule.slots().stream().anyMatch(slot -> comesTwice(problem, slot.start())))) {
      columns.add(
          new Work.Column(
              "exact",
              "Exact start",
              Work.Type.NUMBER,
              slot -> problem.lengths().format(slot.start()),
              slot -> OptionalLong.empty()));
    }
    return columns;
  }

  private static boolean comesTwice(Problem problem, long time) {
    Instants instants = problem.instants();
    return instants
            .clock()
            .orElseThrow()
            .start()
            .getZone()
            .getRules()
            .getValidOffsets(instants.local(time).orElseThrow())
            .size()
        > 1;
  }

  private static void crews(Worksheet sheet, Problem problem, Map<String, List<Use>> crews) {
    List<Work.Column> columns = Work.ofCrew(problem);
    headings(
        sheet, Stream.concat(Stream.of("Crew"), columns.stream().map(Work.Column::title)).toList());
    int row = 1;
    for (Map.Entry<String, List<Use>> crew : crews.entrySet()) {
      for (Use use : crew.getValue()) {
        row(
            sheet,
            row++,
            Stream.concat(Stream.of(crew.getKey()), cells(problem, use.slot(), columns)).toArray());
      }
    }
  }

  private static Stream<Object> cells(Problem problem, Slot slot, List<Work.Column> columns) {
    return columns.stream()
        .map(
            column -> {
              String text = column.plain().apply(slot);
              Object plain = column.isNumber() && !text.isEmpty() ? new BigDecimal(text) : text;
              return column
                  .day(problem, slot)
                  .<Object>map(day -> day)
                  .or(() -> column.date(problem, slot))
                  .orElse(plain);
            });
  }

  private static void figures(Worksheet sheet, Result result, Schedule schedule) {
    Problem problem = result.problem();
    headings(sheet, List.of("Figure", "Value"));
    int row = 1;
    row(sheet, row++, "Title", problem.title());
    row(sheet, row++, "Unit", problem.unit());
    row(sheet, row++, "Status", result.status().toString());
    row(sheet, row++, "Goal", problem.aims().toString());
    row(
        sheet,
        row++,
        "Lower bound",
        result.lowerBound().isPresent() ? result.value(result.lowerBound().getAsLong()) : "");
    for (Goal goal : Measure.shown(problem)) {
      row(
          sheet,
          row++,
          RELEASED_TITLES.getOrDefault(goal, goal.title()),
          problem.amounts().number(goal, schedule.value(goal)));
    }
    if (problem.instants().hasDates()) {
      row(sheet, row++, "Start", problem.instants().local(0).orElseThrow());
      row(sheet, row++, "End", problem.instants().local(schedule.makespan()).orElseThrow());
    }
    for (String note : result.notes()) {
      row(sheet, row++, "Note", note);
    }
    sheet.width(0, 24);
    sheet.range(1, 1, row, 1).style().horizontalAlignment("left").set();
  }

  private static void slots(
      Worksheet sheet, Problem problem, List<Slot> slots, List<Work.Column> columns) {
    headings(
        sheet,
        columns.stream()
            .map(
                column ->
                    column.title()
                        + (column.type() == Work.Type.LENGTH && problem.instants().hasDates()
                            ? " (" + Units.symbol(problem.labels().unit()) + ")"
                            : ""))
            .toList());
    for (int index = 0; index < slots.size(); index++) {
      Slot slot = slots.get(index);
      row(sheet, index + 1, cells(problem, slot, columns).toArray());
      if (Work.isLate(problem, slot)) {
        sheet
            .style(index + 1, columns.stream().map(Work.Column::key).toList().indexOf("late"))
            .bold()
            .fontColor("C0392B")
            .set();
      }
    }
    sheet.setAutoFilter(0, 0, columns.size() - 1);
    sheet.repeatRows(0);
  }

  private static void headings(Worksheet sheet, List<String> titles) {
    row(sheet, 0, titles.toArray());
    IntStream.range(0, titles.size()).forEach(column -> sheet.width(column, 15));
    sheet.range(0, 0, 0, titles.size() - 1).style().bold().fillColor("E8ECF1").set();
    sheet.freezePane(0, 1);
  }

  private static void row(Worksheet sheet, int row, Object... cells) {
    for (int column = 0; column < cells.length; column++) {
      if (cells[column] instanceof Number number) {
        sheet.value(row, column, number);
      } else if (cells[column] instanceof LocalDateTime date) {
        sheet.value(row, column, date);
        sheet.style(row, column).format(DATE_FORMAT).set();
        sheet.width(column, DATE_WIDTH);
      } else if (cells[column] instanceof LocalDate day) {
        sheet.value(row, column, day);
        sheet.style(row, column).format(DAY_FORMAT).set();
        sheet.width(column, DATE_WIDTH);
      } else if (cells[column] instanceof String text && !text.isEmpty()) {
        sheet.value(row, column, text);
        // Or editing the cell would turn 007 into 7, and =1+1 into a formula.
        sheet.style(row, column).format("@").set();
      }
    }
  }
}
