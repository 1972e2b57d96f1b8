package org.rmsched.dsl.importer;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.format.PlantWriter;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.text.Words;

/**
 * Copies a sheet of shifts into the model, where "calendars from" could not read it: it has breaks,
 * or names no days.
 */
final class WeeklyShifts {
  private static final int DAY = (int) Duration.ofDays(1).toMinutes();
  private static final int WEEK = DAY * DayOfWeek.values().length;

  /** Among shifts, PM is no preventive maintenance. */
  private static final Pattern AFTERNOON = Phrase.cue("pm");

  private final Draft draft;
  private final SheetUse use;

  /** By calendar: the minutes of the week that are worked, and those of its breaks. */
  private final Map<String, BitSet> open = new LinkedHashMap<>();

  private final Map<String, BitSet> breaks = new HashMap<>();
  private final List<String> unread = new ArrayList<>();

  /** Without a column of owners, all rows are of one common calendar. */
  WeeklyShifts(Draft draft, SheetUse use, Optional<ColumnProfile> owner, String common) {
    this.draft = draft;
    this.use = use;
    Map<ColumnProfile, List<String>> labels = breakLabels(use);
    List<ColumnProfile> edges = breakEdges(use);
    for (SheetRow row : Filters.kept(use)) {
      String name = owner.map(column -> column.in(row).name()).orElse(common);
      BitSet pauses = breaks.computeIfAbsent(name, key -> new BitSet());
      boolean isBreak =
          labels.entrySet().stream()
              .anyMatch(entry -> entry.getValue().contains(entry.getKey().in(row).name()));
      BitSet shift =
          minutes(row, use.column("from").orElseThrow(), use.column("to").orElseThrow(), 0);
      int begin =
          time(use.column("from").orElseThrow(), row).map(time -> (int) time.toMinutes()).orElse(0);
      if (shift.isEmpty() || name.isEmpty()) {
        unread.add(String.valueOf(row.number()));
        continue;
      }
      for (int at = 0; at + 1 < edges.size(); at += 2) {
        shift.andNot(minutes(row, edges.get(at), edges.get(at + 1), begin));
      }
      (isBreak ? pauses : open.computeIfAbsent(name, key -> new BitSet())).or(shift);
    }
    draft.readSheets.add(use.profile);
    Stream.of(
            edges.subList(0, edges.size() / 2 * 2),
            labels.keySet(),
            owner.stream().toList(),
            use.all("day"),
            use.all("from"),
            use.all("to"),
            use.all("active"))
        .forEach(draft.readColumns::addAll);
  }

  static boolean mustBeCopied(SheetUse use) {
    boolean isDated =
        Stream.of("day", "from")
            .flatMap(key -> use.column(key).stream())
            .anyMatch(ColumnProfile::holdsDates);
    return !isDated
        && (!use.has("day") || breakEdges(use).size() > 1 || !breakLabels(use).isEmpty());
  }

  /** The columns in which breaks begin and end, in turn. */
  private static List<ColumnProfile> breakEdges(SheetUse use) {
    return use.columns().stream()
        .filter(
            column ->
                column.is(Topic.BREAK)
                    && column.holds(Kind.TIME_OF_DAY)
                    && use.keyOf(column).isEmpty())
        .toList();
  }

  /** By column, the values that say that a row is a break, or other time off. */
  static Map<ColumnProfile, List<String>> breakLabels(SheetUse use) {
    Map<ColumnProfile, List<String>> labels = new LinkedHashMap<>();
    use.columns().stream()
        .filter(column -> column.holdsWords() && use.keyOf(column).isEmpty())
        .forEach(
            column ->
                labels.put(
                    column,
                    column.names().stream()
                        .filter(
                            name ->
                                isTimeOff(Phrase.of(name))
                                    && !Phrase.of(name)
                                        .words()
                                        .matches(".*\\b(before|after|with|no|incl\\w*)\\b.*"))
                        .toList()));
    labels.values().removeIf(List::isEmpty);
    return labels;
  }

  private static boolean isTimeOff(Phrase label) {
    return Topic.BREAK.isIn(label)
        || Contents.HOLIDAYS.isNamedIn(label)
        || label.words().equals("off")
        || Contents.STOPS.isNamedIn(label) && !label.has(AFTERNOON);
  }

  /** A row's days of the week: by its cell, by columns such as Mon and Tue, or else all. */
  static List<DayOfWeek> days(SheetUse use, SheetRow row) {
    List<ColumnProfile> ticked = dayColumns(use);
    return use.column("day")
        .map(column -> Weekdays.inCell(column.in(row).name()))
        .orElseGet(
            () ->
                ticked.isEmpty()
                    ? List.of(DayOfWeek.values())
                    : ticked.stream()
                        .filter(column -> Answers.of(column.in(row)).orElse(false))
                        .flatMap(column -> Weekdays.inCell(column.name()).stream())
                        .toList());
  }

  private static List<ColumnProfile> dayColumns(SheetUse use) {
    return use.columns().stream()
        .filter(
            column ->
                !Weekdays.inCell(column.name()).isEmpty()
                    && (column.cells.isEmpty() || column.holds(Kind.ANSWER)))
        .toList();
  }

  static Optional<Duration> time(ColumnProfile column, SheetRow row) {
    String text = column.in(row).name();
    return DateText.timeOfDay(text.matches("\\d\\d?") ? text + ":00" : text);
  }

  /**
   * The minutes of the week between two of a row's times, on its days. What is before a minute of
   * the day is on the next.
   */
  private BitSet minutes(SheetRow row, ColumnProfile from, ColumnProfile to, int earliest) {
    BitSet minutes = new BitSet();
    if (time(from, row).isPresent() && time(to, row).isPresent()) {
      int begin = (int) time(from, row).orElseThrow().toMinutes();
      int length =
          Math.floorMod((int) time(to, row).orElseThrow().toMinutes() - begin - 1, DAY) + 1;
      for (DayOfWeek day : length == DAY && earliest > 0 ? List.<DayOfWeek>of() : days(use, row)) {
        int first = day.ordinal() * DAY + begin + (begin < earliest ? DAY : 0);
        IntStream.range(first, first + length).forEach(minute -> minutes.set(minute % WEEK));
      }
    }
    return minutes;
  }

  String text() {
    boolean hasDays = use.has("day") || !dayColumns(use).isEmpty();
    draft.readColumns.addAll(dayColumns(use));
    Line doubts =
        new Line("")
            .doubting(true, use.doubt())
            .doubting(
                !hasDays,
                use.shortLabel() + " names no days, so its shifts are worked on all seven.")
            .doubting(
                !unread.isEmpty(),
                "In "
                    + use.shortLabel()
                    + ", no shift could be read in row "
                    + Words.list(unread)
                    + ".");
    Stream<String> comments =
        Stream.concat(
            Stream.of(
                Statement.comment(
                    "Copied from "
                        + use.shortLabel()
                        + ". A change there does not reach this model."),
                doubts.toString()),
            LeftOut.columns(draft, use, true).stream());
    return comments.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n", "", "\n"))
        + open.keySet().stream()
            .map(name -> PlantWriter.calendar(calendar(name), ""))
            .collect(Collectors.joining("\n"));
  }

  /** A night shift stays whole, so that a holiday closes it with the day on which it begins. */
  private Calendar calendar(String name) {
    BitSet minutes = open.getOrDefault(name, new BitSet());
    minutes.andNot(breaks.getOrDefault(name, new BitSet()));
    Calendar calendar = ShopFactory.eINSTANCE.createCalendar();
    calendar.setName(name);
    int origin = minutes.nextClearBit(0) % WEEK;
    for (int from = origin; from < origin + WEEK; from++) {
      int to = from;
      while (to < from + DAY && to < origin + WEEK && minutes.get(to % WEEK)) {
        to++;
      }
      if (to > from) {
        Shops.addShifts(
            calendar,
            List.of(DayOfWeek.MONDAY.plus(from / DAY)),
            LocalTime.MIDNIGHT.plusMinutes(from),
            LocalTime.MIDNIGHT.plusMinutes(to));
        from = to - 1;
      }
    }
    return calendar;
  }
}
