package org.rmsched.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Calendar;

/** Fills one of a {@link ModelBuilder}'s calendars. */
public final class CalendarBuilder {
  private final ShopDraft draft;
  private final Calendar calendar;

  CalendarBuilder(ShopDraft draft, Calendar calendar) {
    this.draft = draft;
    this.calendar = calendar;
  }

  /**
   * Adds a shift to each day from one to another. If it does not end after it begins, it ends on
   * the next day.
   */
  public CalendarBuilder shift(DayOfWeek first, DayOfWeek last, LocalTime from, LocalTime to) {
    Shops.addShifts(calendar, Weekdays.between(first, last), from, to);
    return this;
  }

  /** Drops the shifts that begin on these days, the first and the last among them. */
  public CalendarBuilder closed(LocalDate first, LocalDate last) {
    Shops.addClosure(calendar, first, last);
    return this;
  }

  /** Adds overtime. */
  public CalendarBuilder open(LocalDateTime from, LocalDateTime to) {
    calendar.setOpen(
        ShopDraft.withWindow(
            calendar.getOpen(), Micros.of(draft.time(from), 0), Micros.of(draft.time(to), 0)));
    return this;
  }
}
