package org.rmsched.api.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.model.text.Words;
import org.rmsched.report.Csv;

/**
 * Reads a plan from CSV or a workbook with the columns machine and job, and perhaps starts and
 * pins. It passes over the others.
 */
final class PlanSheet {
  private final Sheet sheet;
  private final String label;
  private final SheetRow headings;
  private final List<SheetRow> rows;
  private final StringBuilder errors = new StringBuilder();
  private final PlanFile plan;
  private final SheetNumbers notation;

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
    rows =
        sheet.below(headings).stream()
            .filter(row -> !row.at(jobs).isEmpty() && !repeatsHeadings(row))
            .toList();
    plan = new PlanFile(label, errors::toString);
    notation =
        new SheetNumbers(
            sheet,
            Stream.of("exact start", "start", "end").flatMap(name -> cells(column(name)).stream()));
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

  private boolean repeatsHeadings(SheetRow row) {
    return Stream.of("machine", "job")
        .allMatch(name -> row.at(column(name)).text().equals(headings.at(column(name)).text()));
  }

  private PlanFile plan() throws BadInput {
    plan.wasFrozen = column("frozen") > 0;
    int machines = column("machine");
    int jobs = column("job");
    int ends = column("endat", "end");
    int endNumbers = ends == column("end") ? 0 : column("end");
    int pins = column("pinned");
    List<Integer> starts =
        Stream.of("startat", "exact start", "start")
            .map(this::column)
            .filter(column -> column > 0)
            .toList();
    for (SheetRow row : rows) {
      List<PlanFile.Figure> numbers = new ArrayList<>();
      List<PlanFile.Text> dates = new ArrayList<>();
      starts.stream()
          .map(row::at)
          .filter(cell -> !cell.isEmpty())
          .forEach(cell -> readStart(cell, numbers, dates));
      PlanFile.Text machine = name(row.at(machines));
      plan.machines.add(machine);
      notation
          .read(row.at(endNumbers))
          .ifPresent(end -> plan.anchors.add(Map.entry(new BigDecimal(end), name(row.at(ends)))));
      plan.rows.add(
          new PlanFile.Row(
              machine,
              name(row.at(jobs)),
              numbers.stream().findFirst(),
              dates,
              row.at(ends).text(),
              isYes(row.at(pins))));
    }
    Stream.of(ends, column("dueat", "due"), column("setupstartat", "setup from"))
        .flatMap(column -> cells(column).stream())
        .filter(cell -> !cell.isEmpty() && !SheetNumbers.couldBeNumber(cell))
        .forEach(cell -> plan.otherDates.add(cell.text()));
    plan.requireNoErrors();
    doubtUnreadColumns(starts);
    sheet.below(headings).stream()
        .filter(
            row ->
                row.at(jobs).isEmpty()
                    && !row.at(machines).isEmpty()
                    && !row.at(machines).isCopy()
                    && starts.stream().anyMatch(column -> !row.at(column).isEmpty()))
        .forEach(
            row ->
                plan.doubts.add(
                    new PlanFile.Doubt(
                        name(row.at(jobs)),
                        "This row has a start, but no job. Name the job, or take the row out.",
                        "It is passed over.",
                        Answers.of(row.at(pins)).orElse(false))));
    return plan;
  }

  /** Whether a text is a date is left to the model's clock. */
  private void readStart(SheetCell cell, List<PlanFile.Figure> numbers, List<PlanFile.Text> dates) {
    if (cell.kind() != SheetCell.Kind.ERROR
        && (cell.column() == column("startat") || !SheetNumbers.couldBeNumber(cell))) {
      dates.add(name(cell));
      return;
    }
    try {
      numbers.add(new PlanFile.Figure(new BigDecimal(notation.plain(cell)), name(cell)));
    } catch (SheetNumbers.NotANumber e) {
      error(cell, String.valueOf(e.getMessage()).replaceFirst(", or map its column.*", "."));
    }
  }

  /**
   * Beside whole starts, any other column is the user's own. Beside bare days, it may hold their
   * times of day.
   */
  private void doubtUnreadColumns(List<Integer> read) {

    if (plan.rows.stream()
        .anyMatch(
            row -> row.number().isPresent() || row.dates().stream().anyMatch(PlanSheet::hasTime))) {
      return;
    }
    List<SheetCell> unread =
        headings.cells().stream()
            .filter(
                heading ->
                    !read.contains(heading.column())
                        && cells(heading.column()).stream()
                            .anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit)))
            .toList();
    // Ends beside emptied starts are only what is left of an earlier result.
    Stream.concat(
            unread.stream().filter(heading -> StartHeadings.isLikely(heading.text())),
            unread.stream()
                .filter(heading -> read.isEmpty() && StartHeadings.isEnd(heading.text())))
        .findFirst()
        .ifPresent(heading -> plan.doubts.add(StartHeadings.unread(name(heading), plan.hasPins())));
  }

  private static boolean hasTime(PlanFile.Text date) {
    return Arrays.stream(DateText.Order.values())
        .anyMatch(
            order ->
                DateText.read(date.text(), order, LocalDate.EPOCH)
                    .filter(Moment::hasTime)
                    .isPresent());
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

  private PlanFile.Text name(SheetCell cell) {
    return new PlanFile.Text(
        sheet.name().isEmpty() ? Csv.unguarded(cell.name()) : cell.name(),
        label + ", " + cell.place(),
        why -> error(cell, why));
  }
}
