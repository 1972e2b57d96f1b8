package org.rmsched.dsl.resolve;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.columns.ColumnValues;
import org.rmsched.dsl.columns.Labels;
import org.rmsched.dsl.columns.MappingReader;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.Calendars;
import org.rmsched.dsl.rms.Closed;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.rows.Wanted;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Names;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.scope.ValueReader;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Role;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/**
 * Reads "calendars from": a row for each shift, on days of the week or on a date. A calendar that
 * the text has too gets the shifts of both.
 */
final class CalendarSheets {
  private static final Pattern WHOLE_HOUR = Pattern.compile("[01]?\\d|2[0-4]");

  private final Context context;
  private final ListSheet list;
  private final Column owners;
  private final ColumnValues begins;
  private final ColumnValues ends;
  private final Optional<ColumnValues> days;
  private final Labels labels;
  private final Map<Calendar, LongStream.Builder> dated = new LinkedHashMap<>();

  /** The calendars that machines have to themselves. */
  private final Map<Machine, Calendar> ofMachines;

  /** Those of all sheets so far. */
  private final List<DatedShift> datedShifts;

  private long entries;

  private record DatedShift(Calendar calendar, LocalDate day, Place place) {}

  private CalendarSheets(
      Context context,
      ListSheet list,
      Map<Machine, Calendar> ofMachines,
      List<DatedShift> datedShifts) {
    this.datedShifts = datedShifts;
    this.context = context;
    this.list = list;
    this.ofMachines = ofMachines;
    labels = new Labels(context);
    owners = list.column(list.has("calendar") ? "calendar" : "machine");
    begins = ColumnValues.of(context, list, "from");
    ends = ColumnValues.of(context, list, "to");
    days = list.has("day") ? Optional.of(ColumnValues.of(context, list, "day")) : Optional.empty();
  }

  /** The machines must all be declared. */
  static void read(Context context) {
    Map<Machine, Calendar> ofMachines = new HashMap<>();
    List<DatedShift> datedShifts = new ArrayList<>();
    for (Calendars statement : context.all(Calendars.class)) {
      context.conversions.clock(
          "A calendar goes by dates",
          context.conversions.near(),
          context.at(Nodes.keyword(statement)));
      MappingReader.list(context, statement.getSource(), wanted(statement.getSource()))
          .map(ListSheet::expectingRows)
          .ifPresent(
              list -> {
                if (list.has("calendar") || list.has("machine")) {
                  new CalendarSheets(context, list, ofMachines, datedShifts).read();
                } else {
                  list.open.refuse(
                      "There is no column calendar or machine among the headings. Say whose each shift is, as in: { calendar \"Pattern\" }");
                }
              });
    }
    context.all(Closed.class).forEach(statement -> ClosedSheet.read(context, statement));
    warnOfClosedDays(datedShifts);
  }

  /** A dated shift is overtime, which no closed day drops. */
  private static void warnOfClosedDays(List<DatedShift> shifts) {
    Map<Calendar, NavigableMap<LocalDate, List<DatedShift>>> byDay = new LinkedHashMap<>();
    shifts.forEach(
        shift ->
            byDay
                .computeIfAbsent(shift.calendar(), key -> new TreeMap<>())
                .computeIfAbsent(shift.day(), key -> new ArrayList<>())
                .add(shift));
    byDay.forEach(
        (calendar, days) ->
            calendar.getClosed().stream()
                .filter(closure -> !closure.getLast().isBefore(closure.getFirst()))
                .forEach(
                    closure -> {
                      Map<LocalDate, List<DatedShift>> closed =
                          days.subMap(closure.getFirst(), true, closure.getLast(), true);
                      closed.values().stream()
                          .flatMap(List::stream)
                          .forEach(
                              shift ->
                                  shift
                                      .place()
                                      .report(
                                          Code.DOUBTFUL_READING,
                                          "This shift begins on "
                                              + shift.day()
                                              + ", on which "
                                              + Words.name(calendar.getName())
                                              + " is closed. A shift with a date is worked all the same. If it is not, remove its row."));
                      closed.clear();
                    }));
  }

  private static List<Wanted> wanted(@Nullable Source source) {
    boolean byMachine =
        MappingReader.maps(source, "machine") && !MappingReader.maps(source, "calendar");
    return List.of(
        Wanted.required("from", Role.BEGIN),
        Wanted.required("to", Role.END),
        new Wanted("day", List.of("day", "date"), List.of(Role.DAYS), Wanted.Need.NEEDED),
        byMachine
            ? Wanted.asked("calendar")
            : new Wanted(
                "calendar", List.of("calendar"), List.of(Role.CALENDAR), Wanted.Need.NEEDED),
        MappingReader.maps(source, "calendar")
            ? Wanted.asked("machine")
            : Wanted.optional("machine", Role.MACHINE));
  }

  private void read() {
    if (list.has("calendar") && list.has("machine")) {
      list.open.refuse(
          "It has both a calendar and a machine for each shift. Map the one that counts, and not the other.");
      return;
    }
    for (JoinedRow row : list.rows()) {
      List<Calendar> calendars = calendars(owners.nameIn(row));
      shift(row, calendars);
      if (entries > SizeLimits.CALENDAR_ENTRIES) {
        list.open.refuse(SizeLimits.past(entries, "calendar entry", SizeLimits.CALENDAR_ENTRIES));
        return;
      }
    }
    dated.forEach(
        (calendar, more) ->
            Parts.windows(
                    LongStream.concat(
                        Arrays.stream(Times.microsOf(calendar.getOpen())), more.build()))
                .ifPresent(calendar::setOpen));
    list.finish();
  }

  private List<Calendar> calendars(SheetCell cell) {
    if (list.has("calendar")) {
      return owners.open.name(cell, "calendar").flatMap(name -> calendar(name, cell)).stream()
          .toList();
    }
    return IntStream.of(labels.label(owners.open, cell, context.machines))
        .filter(label -> label >= 0)
        .flatMap(context.machines::members)
        .mapToObj(context.shop.getMachines()::get)
        .flatMap(machine -> ownCalendar(machine, cell).stream())
        .toList();
  }

  private Optional<Calendar> calendar(String name, SheetCell cell) {
    Names names = context.calendars;
    if (names.indexOfLabel(name) < 0) {
      if (!context.names.fits(names.size() + 1L, names, list.open.span)) {
        return Optional.empty();
      }
      names.declare(name, list.open.span);
      context.origins.put(context.part(names, names.size() - 1), owners.open.at(cell));
    }
    names.mentionInSheet(names.indexOfLabel(name));
    return Optional.of((Calendar) context.part(names, names.indexOfLabel(name)));
  }

  /** It has the machine's name. */
  private Optional<Calendar> ownCalendar(Machine machine, SheetCell cell) {
    if (!ofMachines.containsKey(machine)) {
      calendar(machine.getName(), cell)
          .ifPresent(
              own -> {
                ofMachines.put(machine, own);
                context.machineParts.give(
                    ShopPackage.Literals.MACHINE__CALENDAR,
                    machine.getName(),
                    new Parts.Given(owners.open.at(cell), Optional.of(own)));
              });
    }
    return Optional.ofNullable(ofMachines.get(machine));
  }

  /** A row without times is a day off. */
  private void shift(JoinedRow row, List<Calendar> calendars) {
    SheetCell begin = asShown(begins.in(row));
    SheetCell end = asShown(ends.in(row));
    if (Stream.of(begin, end).allMatch(cell -> cell.isEmpty() || OpenSheet.isDash(cell))) {
      return;
    }
    if (days.isEmpty() || timeOfDay(begin).isEmpty() && !begin.isEmpty() && begins.isDate(begin)) {
      addDated(calendars, begins.moment(begin).map(this::micros), begin, end);
      return;
    }
    Optional<Duration> from = requireTime(begins, begin);
    Optional<Duration> to = requireTime(ends, end);
    if (from.isEmpty() || to.isEmpty()) {
      return;
    }
    if (from.equals(to)) {
      ends.open.report(
          Code.DOUBTFUL_READING,
          end,
          "This shift ends at the time when it begins, so it lasts 24 hours. For a day off, leave both times empty, or leave the row out with where.");
    }
    SheetCell day = days.get().in(row);
    List<DayOfWeek> weekdays = Weekdays.inCell(day.text());
    if (!weekdays.isEmpty()) {
      calendars.forEach(
          calendar ->
              Shops.addShifts(
                  calendar,
                  weekdays,
                  LocalTime.MIDNIGHT.plus(from.get()),
                  LocalTime.MIDNIGHT.plus(to.get())));
      entries += (long) weekdays.size() * calendars.size();
    } else if (!day.isEmpty() && days.get().isDate(day)) {
      addDated(
          calendars,
          days.get()
              .moment(day)
              .filter(date -> isOneDay(date, day))
              .map(
                  date ->
                      micros(
                          new Moment(
                              date.local().toLocalDate().atStartOfDay().plus(from.get()),
                              true,
                              Optional.empty()))),
          begin,
          end);
    } else {
      days.get()
          .open
          .report(
              Code.BAD_DATE,
              day,
              (day.isEmpty()
                      ? "The shift's day is missing."
                      : Words.quote(day.text()) + " is no day.")
                  + " Write a weekday, a range such as Mon-Fri, or a date.");
    }
  }

  /**
   * Beside a column of days, a cell that shows only a time means only that, whatever date it
   * stores.
   */
  private SheetCell asShown(SheetCell cell) {
    return days.isPresent() && cell.kind() == SheetCell.Kind.DATE && cell.format().hidesDate()
        ? cell.with(cell.text().substring(cell.text().indexOf(' ') + 1))
        : cell;
  }

  private boolean isOneDay(Moment date, SheetCell cell) {
    if (date.days() > 1) {
      days.orElseThrow()
          .open
          .report(
              Code.BAD_DATE,
              cell,
              Words.quote(cell.text()) + " is more than one day. Give each day's shift a row.");
    }
    return date.days() == 1;
  }

  private long micros(Moment moment) {
    return context
        .conversions
        .instant(moment, false, moment.local().toLocalDate(), list.open.whole())
        .orElse(0);
  }

  /** An end without a date is the next time that the clock shows it. */
  private void addDated(
      List<Calendar> calendars, Optional<Long> from, SheetCell begin, SheetCell end) {
    if (from.isEmpty()) {
      return;
    }
    PlanClock clock = PlanClock.of(context.shop).orElseThrow();
    Optional<Long> to =
        timeOfDay(end)
            .map(
                time ->
                    clock.next(
                        from.get() + Units.micros(1, clock.unit()),
                        time.toDays() > 0 ? Duration.ZERO : time))
            .or(
                () ->
                    ends.moment(end)
                        .map(moment -> micros(new Moment(moment.at(true), true, moment.offset()))));
    long[] edges =
        to.stream()
            .flatMapToLong(known -> ValueReader.edges(from.get(), known, ends.open.at(end)))
            .toArray();
    calendars.forEach(
        calendar ->
            Arrays.stream(edges)
                .forEach(dated.computeIfAbsent(calendar, key -> LongStream.builder())));
    entries += edges.length / 2L * calendars.size();
    if (edges.length > 0) {
      calendars.forEach(
          calendar ->
              datedShifts.add(
                  new DatedShift(
                      calendar, clock.at(from.get()).toLocalDate(), begins.open.at(begin))));
    }
  }

  private static Optional<Duration> timeOfDay(SheetCell cell) {
    return WHOLE_HOUR.matcher(cell.text()).matches()
        ? Optional.of(Duration.ofHours(Long.parseLong(cell.text())))
        : DateText.timeOfDay(cell.name());
  }

  private static Optional<Duration> requireTime(ColumnValues column, SheetCell cell) {
    if (timeOfDay(cell).isEmpty()) {
      column.open.report(
          Code.BAD_DATE,
          cell,
          cell.isEmpty()
              ? "A shift needs a beginning and an end."
              : Words.quote(cell.text()) + " is no time of day, such as 06:00.");
    }
    return timeOfDay(cell);
  }
}
