package org.rmsched.dsl.importer;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.ShopFactory;

/** Turns sheets of shifts and of holidays into calendars. */
final class ShiftSheets {
  /** Of the one calendar of a plant whose machines all share their shifts. */
  static final String COMMON = "Shifts";

  /** By name. */
  final Map<String, Calendar> calendars = new LinkedHashMap<>();

  /** What could not be read. */
  final List<String> remarks = new ArrayList<>();

  /**
   * Reads the sheets.
   *
   * @param names of the machines and of their calendars. Rows that go by other names are shifts of
   *     all
   */
  ShiftSheets(List<SheetUse> sheets, Set<String> names, PlanDates dates) {
    for (SheetUse use : sheets) {
      if (use.contents() == Contents.SHIFTS
          && use.has("days")
          && use.has("from")
          && use.has("to")) {
        boolean isNamed = SheetUse.overlap(use.names("calendar"), names) > 0;
        use.sheet().below(use.headings()).forEach(row -> shift(use, row, isNamed));
      }
    }
    sheets.stream()
        .filter(use -> use.contents() == Contents.HOLIDAYS && use.has("from"))
        .forEach(use -> holidays(use, dates));
  }

  private static SheetCell cell(SheetUse use, SheetRow row, String key) {
    return row.at(use.heading(key).column());
  }

  private void shift(SheetUse use, SheetRow row, boolean isNamed) {
    List<DayOfWeek> days = Weekdays.inCell(cell(use, row, "days").name());
    Optional<Duration> from = DateText.timeOfDay(cell(use, row, "from").name());
    Optional<Duration> to = DateText.timeOfDay(cell(use, row, "to").name());
    String name = isNamed ? cell(use, row, "calendar").name() : COMMON;
    if (days.isEmpty() || from.isEmpty() || to.isEmpty() || name.isEmpty()) {
      remarks.add(
          use.label()
              + ", row "
              + row.number()
              + " is no shift that could be read, and is left out.");
      return;
    }
    Calendar calendar =
        calendars.computeIfAbsent(name, key -> ShopFactory.eINSTANCE.createCalendar());
    calendar.setName(name);
    Shops.addShifts(
        calendar, days, LocalTime.MIDNIGHT.plus(from.get()), LocalTime.MIDNIGHT.plus(to.get()));
  }

  private void holidays(SheetUse use, PlanDates dates) {
    if (calendars.isEmpty()) {
      remarks.add(use.label() + " has holidays, but there are no shifts for them to close.");
      return;
    }
    String lastKey = use.has("to") ? "to" : "from";
    DateColumn firsts = dates.column(use, "from");
    DateColumn lasts = dates.column(use, lastKey);
    for (SheetRow row : use.sheet().below(use.headings())) {
      Optional<LocalDate> first =
          firsts.read(cell(use, row, "from")).map(moment -> moment.local().toLocalDate());
      Optional<LocalDate> last =
          cell(use, row, lastKey).isEmpty()
              ? first
              : lasts.read(cell(use, row, lastKey)).map(moment -> moment.local().toLocalDate());
      if (first.isPresent() && last.isPresent()) {
        calendars.values().forEach(calendar -> Shops.addClosure(calendar, first.get(), last.get()));
      } else {
        remarks.add(use.label() + ", row " + row.number() + " has no date, and is left out.");
      }
    }
  }

  /** When the first shift of a day begins; or midnight. */
  LocalTime firstShiftOn(LocalDate day) {
    return calendars.values().stream()
        .flatMap(calendar -> calendar.getShifts().stream())
        .filter(shift -> shift.getDay() == day.getDayOfWeek())
        .map(Shift::getFrom)
        .min(Comparator.naturalOrder())
        .orElse(LocalTime.MIDNIGHT);
  }
}
