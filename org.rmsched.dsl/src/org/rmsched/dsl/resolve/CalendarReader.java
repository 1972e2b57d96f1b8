package org.rmsched.dsl.resolve;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.CalendarBlock;
import org.rmsched.dsl.rms.CalendarEntry;
import org.rmsched.dsl.rms.DayRange;
import org.rmsched.dsl.rms.NameRange;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Conversions;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.scope.Parts;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Calendar;

/** Reads the calendars: their shifts, closed days and overtime. */
final class CalendarReader {
  private final Context context;
  private final Calendar calendar;
  private final Optional<PlanClock> clock;
  private final LongStream.Builder overtime = LongStream.builder();

  private CalendarReader(Context context, Calendar calendar, Optional<PlanClock> clock) {
    this.context = context;
    this.calendar = calendar;
    this.clock = clock;
  }

  static void read(Context context) {
    long entries = 0;
    for (CalendarBlock block : context.all(CalendarBlock.class)) {
      Span span = Nodes.span(block, RmsPackage.Literals.CALENDAR_BLOCK__NAME);
      Optional<String> name = context.names.name(block.getName(), span);
      if (name.isEmpty()
          || !context.names.fits(context.calendars.size() + 1L, context.calendars, span)) {
        continue;
      }
      context.calendars.mention(span, List.of(name.get()));
      if (!context.calendars.declare(name.get(), span)) {
        context.findings.add(
            Code.DUPLICATE,
            span,
            "There is a calendar "
                + Spelling.write(name.get())
                + " already. Each needs a name of its own.");
        continue;
      }
      Calendar calendar = (Calendar) context.part(context.calendars, context.calendars.size() - 1);
      new CalendarReader(
              context,
              calendar,
              context.conversions.clock(
                  "A calendar goes by dates", context.conversions.near(), context.at(span)))
          .read(block);
      entries += Shops.entries(calendar);
      if (entries > SizeLimits.CALENDAR_ENTRIES) {
        context.findings.add(
            Code.PAST_LIMIT,
            span,
            SizeLimits.past(entries, "calendar entry", SizeLimits.CALENDAR_ENTRIES));
        context.findings.markIncomplete();
        return;
      }
    }
  }

  private void read(CalendarBlock block) {
    for (CalendarEntry entry : block.getEntries()) {
      List<NameRange> ranges =
          entry.getValues() == null
              ? List.of()
              : entry.getValues().getRanges().stream()
                  .filter(range -> range.getFirst() != null)
                  .toList();
      String head =
          entry.getDays().size() == 1 && entry.getDays().get(0).getLast() == null
              ? String.valueOf(entry.getDays().get(0).getFirst())
              : "";
      if (head.equals("closed")) {
        ranges.forEach(this::closure);
      } else if (head.equals("open")) {
        ranges.forEach(range -> context.values.window(range, head).forEach(overtime));
      } else {
        List<DayOfWeek> days = entry.getDays().stream().flatMap(this::days).distinct().toList();
        ranges.forEach(range -> shift(days, range));
      }
    }
    Parts.windows(overtime.build()).ifPresent(calendar::setOpen);
  }

  private Stream<DayOfWeek> days(DayRange range) {
    Optional<DayOfWeek> first = day(range, RmsPackage.Literals.DAY_RANGE__FIRST);
    Optional<DayOfWeek> last =
        range.getLast() == null ? first : day(range, RmsPackage.Literals.DAY_RANGE__LAST);
    return first.isPresent() && last.isPresent()
        ? Weekdays.between(first.get(), last.get()).stream()
        : Stream.empty();
  }

  private Optional<DayOfWeek> day(DayRange range, EStructuralFeature end) {
    Optional<String> word = Optional.ofNullable((String) range.eGet(end));
    Optional<DayOfWeek> day = word.flatMap(Weekdays::english);
    if (word.isPresent() && day.isEmpty()) {
      context.reportUnknown(
          word.get(),
          Nodes.span(range, end),
          "day",
          Stream.concat(Weekdays.WORDS.stream(), Stream.of("closed", "open")).toList(),
          Code.BAD_PROPERTY);
    }
    return day;
  }

  private void shift(List<DayOfWeek> days, NameRange range) {
    Optional<Duration> from =
        DateText.timeOfDay(range.getFirst()).filter(time -> time.toDays() == 0);
    Optional<Duration> to = Optional.ofNullable(range.getLast()).flatMap(DateText::timeOfDay);
    if (from.isEmpty() || to.isEmpty()) {
      context.findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(range),
          "A shift runs from one time of day to another, as in 06:00..14:00 or 22:00..06:00.");
    } else if (calendar.getShifts().size() <= SizeLimits.CALENDAR_ENTRIES) {
      Shops.addShifts(
          calendar, days, LocalTime.MIDNIGHT.plus(from.get()), LocalTime.MIDNIGHT.plus(to.get()));
    }
  }

  private void closure(NameRange range) {
    Optional<LocalDate> first = date(Nodes.span(range, RmsPackage.Literals.NAME_RANGE__FIRST));
    Optional<LocalDate> last =
        range.getLast() == null
            ? first
            : date(Nodes.span(range, RmsPackage.Literals.NAME_RANGE__LAST));
    if (first.isPresent() && last.isPresent()) {
      Shops.addClosure(calendar, first.get(), last.get());
      context.origins.put(
          calendar.getClosed().get(calendar.getClosed().size() - 1), context.at(Nodes.span(range)));
    }
  }

  private Optional<LocalDate> date(Span span) {
    Optional<Moment> moment = context.values.moment(span);
    if (moment.filter(Moment::hasTime).isPresent()) {
      context.findings.add(
          Code.BAD_DATE,
          span,
          "A calendar closes for whole days. For some hours, give the machine a down window.");
    }
    return moment
        .map(known -> known.local().toLocalDate())
        .filter(
            day -> clock.isPresent() && Conversions.reaches(clock.get(), day, context.at(span)));
  }
}
