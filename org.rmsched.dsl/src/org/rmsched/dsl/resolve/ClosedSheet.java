package org.rmsched.dsl.resolve;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.dsl.columns.ColumnValues;
import org.rmsched.dsl.columns.Labels;
import org.rmsched.dsl.columns.MappingReader;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.Closed;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.Wanted;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Calendar;

/**
 * Reads "closed from": a row for each day, or for some days in a row, on which one calendar or all
 * have no shifts.
 */
final class ClosedSheet {
  private static final List<Wanted> COLUMNS =
      List.of(
          new Wanted(
              "day", List.of("day", "date"), List.of(Role.DAYS, Role.BEGIN), Wanted.Need.REQUIRED),
          Wanted.optional("to", Role.END),
          Wanted.optional("calendar", Role.CALENDAR, Role.MACHINE));

  private final Context context;
  private final ListSheet list;
  private final ColumnValues firsts;
  private final ColumnValues lasts;
  private final Labels labels;

  private ClosedSheet(Context context, ListSheet list) {
    this.context = context;
    this.list = list;
    firsts = ColumnValues.of(context, list, "day");
    lasts = list.has("to") ? ColumnValues.of(context, list, "to") : firsts;
    labels = new Labels(context);
  }

  /** The calendars must all be declared. */
  static void read(Context context, Closed statement) {
    if (context.calendars.size() == 0 && !context.findings.hasErrors()) {
      context.findings.add(
          Code.NO_EFFECT,
          Nodes.keyword(statement),
          "This closes nothing, because the model has no calendar.");
    }
    MappingReader.list(context, statement.getSource(), COLUMNS)
        .map(ListSheet::expectingRows)
        .ifPresent(list -> new ClosedSheet(context, list).read());
  }

  private void read() {
    long entries = context.shop.getCalendars().stream().mapToLong(Shops::entries).sum();
    for (JoinedRow row : list.rows()) {
      entries += close(row);
      if (entries > SizeLimits.CALENDAR_ENTRIES) {
        list.open.refuse(SizeLimits.past(entries, "calendar entry", SizeLimits.CALENDAR_ENTRIES));
        return;
      }
    }
    list.finish();
  }

  /**
   * Returns how many calendars the row closes. Days before the one on which a shift could run on
   * into the start close none.
   */
  private int close(JoinedRow row) {
    SheetCell cell = firsts.in(row);
    Optional<Moment> begin = day(firsts, cell);
    Optional<LocalDate> first = begin.map(moment -> moment.local().toLocalDate());
    Optional<LocalDate> last =
        (lasts == firsts || lasts.in(row).isEmpty() ? begin : day(lasts, lasts.in(row)))
            .map(moment -> moment.local().toLocalDate().plusDays(moment.days() - 1L));
    List<Calendar> calendars = calendars(row);
    if (first.isEmpty()
        || last.isEmpty()
        || !last.get().isBefore(first.get())
            && last.get().isBefore(context.conversions.near().minusDays(1))) {
      return 0;
    }
    for (Calendar calendar : calendars) {
      Shops.addClosure(calendar, first.get(), last.get());
      context.origins.put(
          calendar.getClosed().get(calendar.getClosed().size() - 1), firsts.open.at(cell));
    }
    return calendars.size();
  }

  private static Optional<Moment> day(ColumnValues column, SheetCell cell) {
    Optional<Moment> moment = column.moment(cell);
    if (moment
        .filter(known -> !known.local().toLocalTime().equals(LocalTime.MIDNIGHT))
        .isPresent()) {
      column.open.report(
          Code.BAD_DATE, cell, "A calendar closes for whole days. For some hours, use: down from");
    }
    return moment;
  }

  private List<Calendar> calendars(JoinedRow row) {
    if (!list.has("calendar") || list.column("calendar").nameIn(row).isEmpty()) {
      return context.shop.getCalendars();
    }
    Column column = list.column("calendar");
    return IntStream.of(labels.find(column.open, column.nameIn(row), context.calendars))
        .filter(number -> number >= 0)
        .mapToObj(context.shop.getCalendars()::get)
        .toList();
  }
}
