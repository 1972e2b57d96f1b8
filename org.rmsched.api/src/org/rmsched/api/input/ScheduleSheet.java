package org.rmsched.api.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.report.Csv;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/**
 * Reads a schedule from CSV or a workbook with the columns machine and job. Each machine runs its
 * jobs in the order of their rows.
 */
final class ScheduleSheet {
  private ScheduleSheet() {}

  static Schedule read(Problem problem, String file, Sheet sheet, Consumer<String> notes)
      throws BadInput {
    String label = sheet.label(file);
    SheetRow headings =
        sheet
            .headings(row -> row.headed("machine").isPresent() && row.headed("job").isPresent())
            .orElseThrow(
                () ->
                    BadInput.of(
                        label,
                        "A schedule is JSON as solve writes it, or a table with the columns machine and job."));
    int machines = headings.headed("machine").orElseThrow().column();
    int jobs = headings.headed("job").orElseThrow().column();
    int starts = headings.headed("start").map(SheetCell::column).orElse(0);
    List<SheetRow> rows =
        sheet.below(headings).stream().filter(row -> !row.at(jobs).isEmpty()).toList();
    SheetNumbers numbers = new SheetNumbers(sheet, rows.stream().map(row -> row.at(starts)));
    NamedSequences built = new NamedSequences(problem);
    StringBuilder errors = new StringBuilder();
    Function<SheetCell, Consumer<String>> at =
        cell -> why -> errors.append(BadInput.of(label + ", " + cell.place(), why).getMessage());
    Map<Integer, Double> lastStarts = new HashMap<>();
    boolean reordered = false;
    for (SheetRow row : rows) {
      SheetCell cell = row.at(machines);
      int machine =
          built.machine(
              name(sheet, cell),
              why ->
                  at.apply(cell).accept(cell.isEmpty() ? "The machine's name is missing." : why));
      built.append(machine, name(sheet, row.at(jobs)), at.apply(row.at(jobs)));
      OptionalDouble start = number(numbers, row.at(starts));
      if (start.isPresent()) {
        reordered |= start.getAsDouble() < lastStarts.getOrDefault(machine, 0.0);
        lastStarts.put(machine, start.getAsDouble());
      }
    }
    if (!errors.isEmpty()) {
      throw new BadInput(errors.toString());
    }
    if (reordered) {
      notes.accept(
          label
              + ": note: The rows are not in the order of their starts. The order of the rows counts, and the times are computed anew.\n");
    }
    return built.build();
  }

  private static String name(Sheet sheet, SheetCell cell) {
    return sheet.name().isEmpty() ? Csv.unguarded(cell.name()) : cell.name();
  }

  private static OptionalDouble number(SheetNumbers numbers, SheetCell cell) {
    return numbers.read(cell).stream().mapToDouble(Double::parseDouble).findAny();
  }
}
