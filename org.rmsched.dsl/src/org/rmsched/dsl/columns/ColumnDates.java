package org.rmsched.dsl.columns;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Periods;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Micros;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/** Reads a column's dates as the model's times, and says where their reading is in doubt. */
final class ColumnDates {
  private final Context context;
  private final OpenSheet open;
  private final Column column;
  private final DateColumn dates;

  /** To propose as the start, if the model has none. */
  private final LocalDate earliest;

  private final boolean isInDoubt;

  /** Whether the column has weeks or months such as 10.2026, and no format to say which. */
  private final boolean arePeriods;

  /** Looks at all of the column's cells, and reports what concerns the whole column. */
  ColumnDates(
      Context context, Column column, Heading heading, List<SheetCell> cells, boolean endOfDay) {
    this.context = context;
    open = column.open;
    this.column = column;
    dates =
        new DateColumn(
            cells,
            column.notation.format().filter(DateColumn::isFormat),
            open.sheet.days(),
            context.conversions.near());
    List<Moment> moments = dates.moments();
    earliest =
        moments.stream()
            .map(moment -> moment.local().toLocalDate())
            .min(Comparator.naturalOrder())
            .orElse(LocalDate.EPOCH);
    Optional<DateColumn.Doubt> doubt = dates.doubt();
    List<String> periods = periodFormats(cells);
    arePeriods = !periods.isEmpty();
    if (arePeriods) {
      reportPeriods(periods);
    }
    moments.stream()
        .filter(moment -> moment.days() > 1 && column.notation.format().isEmpty())
        .findFirst()
        .ifPresent(
            week ->
                column
                    .place()
                    .report(
                        Code.READ_AS,
                        "Weeks are read as ISO weeks, from Monday to Sunday. The first here begins on "
                            + week
                            + (endOfDay ? ", and its end counts." : ".")));
    dates
        .swapped()
        .ifPresent(
            cell ->
                open.report(
                    Code.DOUBTFUL_READING,
                    cell,
                    "This is stored as "
                        + cell.text()
                        + ", but its day and month may be swapped: in this column every date with a day above 12 is text, and no other. Check it against the export."));
    isInDoubt = doubt.isPresent();
    doubt.ifPresent(this::reportDoubt);
    if (column.notation.format().isEmpty()
        && column.notation.unit() == Unit.NONE
        && heading.unit() == Unit.NONE) {
      DateColumn.disguise(cells).ifPresent(this::reportDisguise);
    }
    if (endOfDay
        && moments.size() > 1
        && moments.stream()
            .allMatch(
                moment ->
                    moment.hasTime() && moment.local().toLocalTime().equals(LocalTime.MIDNIGHT))) {
      column
          .place()
          .report(
              Code.READ_AS,
              "Every time here is 00:00, which is the beginning of its day. A date without a time would mean the day's end.");
    }
  }

  boolean isDate(SheetCell cell) {
    return arePeriods || dates.isDate(cell);
  }

  Optional<Moment> read(SheetCell cell) {
    return dates.read(cell);
  }

  boolean isDay(SheetCell cell) {
    return dates.isDate(cell) && dates.read(cell).filter(moment -> !moment.hasTime()).isPresent();
  }

  /** In {@link Micros}; or nothing, after an error. */
  OptionalLong instant(SheetCell cell, boolean endOfDay) {
    if (arePeriods) {
      return OptionalLong.empty();
    }
    Optional<Moment> moment = dates.read(cell);
    if (moment.isEmpty()) {
      open.report(
          Code.BAD_DATE,
          cell,
          Words.quote(cell.text())
              + " is not a date"
              + column
                  .notation
                  .format()
                  .map(format -> " as " + Spelling.quote(format) + ".")
                  .orElse(", or not one in the order of the column's others."));
    }
    return moment.isEmpty() || isInDoubt
        ? OptionalLong.empty()
        : context.conversions.instant(moment.get(), endOfDay, earliest, open.at(cell));
  }

  private String as(String format) {
    return column.written() + " as " + Spelling.quote(format);
  }

  private void reportDoubt(DateColumn.Doubt doubt) {
    context.conversions.clock(
        Words.quote(doubt.cell().text()) + " is a date", earliest, open.at(doubt.cell()));
    DateTimeFormatter words = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    open.at(doubt.cell())
        .report(
            Code.NEEDS_MAPPING,
            Words.quote(doubt.cell().text())
                + " could be "
                + words.format(doubt.dayFirst())
                + " ("
                + doubt.dayFirst()
                + ") or "
                + words.format(doubt.monthFirst())
                + " ("
                + doubt.monthFirst()
                + "), and no other cell tells. After the file's name, add { "
                + as(doubt.dayFormat())
                + " } for the first, or { "
                + as(doubt.monthFormat())
                + " } for the second.",
            Optional.of(as(doubt.dayFormat()) + "\n" + as(doubt.monthFormat())));
  }

  /**
   * The formats in which the cells that are no dates would be weeks or months, if nothing says what
   * they are.
   */
  private List<String> periodFormats(List<SheetCell> cells) {
    if (column.notation.format().isPresent()
        || column.notation.unit() != Unit.NONE
        || column.isComputed()
        || context.shop.getStart() == null) {
      return List.of();
    }
    return Periods.formats(cells.stream().map(SheetCell::text), context.conversions.near());
  }

  private void reportPeriods(List<String> formats) {
    column
        .place()
        .report(
            Code.NEEDS_MAPPING,
            "These look like "
                + Words.choice(formats.stream().map(ColumnDates::periods).toList())
                + ". After the file's name, add "
                + formats.stream()
                    .map(format -> "{ " + as(format) + " } for " + periods(format))
                    .collect(Collectors.joining(", or "))
                + ". For plain numbers, give their unit with in.",
            Optional.of(formats.stream().map(this::as).collect(Collectors.joining("\n"))));
  }

  private static String periods(String format) {
    return format.contains("w") ? "calendar weeks" : "months";
  }

  private void reportDisguise(String format) {
    column
        .place()
        .report(
            Code.LIKELY_MAPPING,
            "These look like dates, but are read as plain numbers. If they are dates, "
                + (context.shop.getStart() == null ? "give the model a start, and " : "")
                + "map them after the file's name: { "
                + as(format)
                + " }",
            Optional.of(as(format)));
  }
}
