package org.rmsched.api.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.text.Words;
import org.rmsched.report.Csv;

/**
 * Reads a plan from CSV or a workbook with the columns machine and job. Each machine runs its jobs
 * in the order of their rows.
 */
final class PlanSheet {
  private final Sheet sheet;
  private final String label;
  private final SheetRow headings;
  private final List<SheetRow> rows;
  private final StringBuilder errors = new StringBuilder();

  private PlanSheet(String file, Sheet sheet) throws BadInput {
    this.sheet = sheet;
    label = sheet.label(file);
    headings =
        sheet
            .headings(row -> row.headed("machine").isPresent() && row.headed("job").isPresent())
            .orElseThrow(
                () ->
                    BadInput.of(
                        sheet.label(file),
                        "A schedule is JSON as solve writes it, or a table with the columns machine and job."));
    int jobs = column("job");
    rows = sheet.below(headings).stream().filter(row -> !row.at(jobs).isEmpty()).toList();
  }

  static PlanFile read(String file, Sheet sheet) throws BadInput {
    return new PlanSheet(file, sheet).plan();
  }

  /** 0, in which every cell is empty, if there is none. */
  private int column(String... names) {
    return headings.headed(names).map(SheetCell::column).orElse(0);
  }

  private List<SheetCell> cells(int column) {
    return rows.stream().map(row -> row.at(column)).toList();
  }

  private PlanFile plan() throws BadInput {
    PlanFile plan = new PlanFile(label, errors::toString);
    List<SheetCell> machines = cells(column("machine"));
    List<SheetCell> jobs = cells(column("job"));
    List<SheetCell> numbers = cells(column("exact start", "start"));
    List<SheetCell> dates = cells(column("startat", "start"));
    List<SheetCell> pins = cells(column("pinned"));
    SheetNumbers notation = new SheetNumbers(sheet, numbers.stream());
    DateColumn days =
        new DateColumn(dates, Optional.empty(), sheet.days(), LocalDate.now(ZoneOffset.UTC));
    // A spreadsheet may have saved the dates in its own order. Then the numbers beside them count.
    boolean isInDoubt = days.doubt().isPresent();
    plan.wasFrozen = column("frozen") > 0;
    for (int index = 0; index < rows.size(); index++) {
      SheetCell date = dates.get(index);
      PlanFile.Row row =
          new PlanFile.Row(
              name(machines.get(index)),
              name(jobs.get(index)),
              notation.read(numbers.get(index)).map(BigDecimal::new),
              !date.isEmpty() && !isInDoubt && days.isDate(date)
                  ? days.read(date).map(Moment::local)
                  : Optional.empty(),
              isYes(pins.get(index)));
      if (row.isPinned() && row.start().isEmpty() && row.date().isEmpty() && !date.isEmpty()) {
        error(
            date,
            Words.quote(date.text())
                + " is no start that a job can be pinned to. Write a number, or a date as in 2026-03-02 14:00.");
      }
      plan.machines.add(row.machine());
      plan.rows.add(row);
    }
    plan.requireNoErrors();
    return plan;
  }

  private boolean isYes(SheetCell cell) {
    if (!cell.isEmpty() && Answers.of(cell).isEmpty()) {
      error(cell, Words.quote(cell.text()) + " is neither yes nor no.");
    }
    return Answers.of(cell).orElse(false);
  }

  private void error(SheetCell cell, String why) {
    errors.append(BadInput.of(label + ", " + cell.place(), why).getMessage());
  }

  private PlanFile.Name name(SheetCell cell) {
    return new PlanFile.Name(
        sheet.name().isEmpty() ? Csv.unguarded(cell.name()) : cell.name(), why -> error(cell, why));
  }
}
