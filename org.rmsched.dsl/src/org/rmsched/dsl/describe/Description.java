package org.rmsched.dsl.describe;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.resolve.Analysis;
import org.rmsched.dsl.rows.SheetReading;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.model.Criterion;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** What was understood of a model, as plain text in sections. */
public final class Description {
  private final Shop shop;
  private final Wording wording;

  private Description(Shop shop) {
    this.shop = shop;
    wording = new Wording(shop);
  }

  /** A model with its sheets. Of one that has errors, only the sheets are described. */
  public static String of(Analysis analysis) {
    return analysis
            .shop()
            .map(Description::of)
            .orElse("The model has errors, so its orders and machines cannot be described yet.\n")
        + section(
            "Sheets", analysis.links().readings().stream().flatMap(Description::sheet).toList());
  }

  /** A shop that has no errors. */
  public static String of(Shop shop) {
    Description description = new Description(shop);
    ShopTimes times = new ShopTimes(shop);
    return description.summary().stream().map(line -> line + "\n").collect(Collectors.joining())
        + section("Machines", new MachineLoads(shop, times).lines())
        + section("Calendars", description.calendars())
        + section("Changeovers", description.changeovers())
        + section("Some orders, worked through", new WorkedOrders(shop, times).lines());
  }

  private static String section(String title, List<String> lines) {
    return lines.isEmpty()
        ? ""
        : lines.stream()
            .map(line -> "  " + Chars.printable(line) + "\n")
            .collect(Collectors.joining("", "\n" + title + "\n", ""));
  }

  private List<String> summary() {
    List<String> lines = new ArrayList<>();
    if (!shop.getTitle().isEmpty()) {
      lines.add(shop.getTitle());
    }
    long jobs = shop.getJobs().size();
    long orders =
        shop.getOrders().size()
            + shop.getJobs().stream().filter(job -> job.getStep().isEmpty()).count();
    lines.add(
        (shop.getOrders().isEmpty()
                ? Words.count(jobs, "job")
                : Words.count(orders, "order") + " in " + Words.count(jobs, "step"))
            + " on "
            + Words.count(shop.getMachines().size(), "machine")
            + ".");
    Stream.of(
            listed(shop.getFamilies(), "family"),
            listed(shop.getGroups(), "group"),
            listed(shop.getResources(), "resource"),
            listed(shop.getAttributes(), "attribute"))
        .flatMap(Optional::stream)
        .forEach(lines::add);
    lines.add(
        (shop.getUnit() == Unit.NONE
                ? "Times have no unit."
                : "Times are in " + Units.of(shop) + ".")
            + (shop.getRound() == null
                ? ""
                : " Computed ones are rounded up to "
                    + wording.length(Micros.of(shop.getRound(), 0))
                    + "."));
    if (shop.getStart() != null) {
      lines.add(
          "The plan starts "
              + wording.instant(0)
              + (shop.getTimezone() == null ? "" : " in " + shop.getTimezone())
              + ".");
    }
    lines.add(dues(orders));
    lines.add(
        "The goal is to minimize "
            + (shop.getObjectives().isEmpty()
                ? "makespan"
                : shop.getObjectives().stream()
                    .map(Criterion::written)
                    .collect(Collectors.joining(", then ")))
            + ".");
    return lines;
  }

  private static Optional<String> listed(List<? extends Named> parts, String noun) {
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(Words.count(parts.size(), noun) + ": " + Wording.names(parts) + ".");
  }

  private String dues(long orders) {
    List<Job> dated =
        shop.getJobs().stream()
            .filter(job -> job.getDue() != null)
            .sorted(Comparator.comparing(Job::getDue))
            .toList();
    long overdue = dated.stream().filter(job -> job.getDue().signum() <= 0).count();
    long deadlines = shop.getJobs().stream().filter(job -> job.getDeadline() != null).count();
    return (dated.isEmpty()
            ? "No order has a due date."
            : "Due dates: "
                + Words.number(dated.size())
                + " of "
                + Words.count(orders, "order")
                + ", from "
                + wording.due(dated.get(0))
                + " to "
                + wording.due(dated.get(dated.size() - 1))
                + (overdue == 0
                    ? "."
                    : ", with " + Words.number(overdue) + " overdue at the start."))
        + (deadlines == 0 ? "" : " " + Words.count(deadlines, "deadline") + " must be met.");
  }

  private List<String> calendars() {
    List<String> lines = new ArrayList<>();
    for (Calendar calendar : shop.getCalendars().stream().limit(Wording.MOST_LINES).toList()) {
      Map<String, List<DayOfWeek>> shifts = new TreeMap<>();
      calendar
          .getShifts()
          .forEach(
              shift ->
                  shifts
                      .computeIfAbsent(
                          shift.getFrom() + ".." + shift.getTo(), key -> new ArrayList<>())
                      .add(shift.getDay()));
      List<String> parts = new ArrayList<>();
      shifts.forEach((hours, days) -> parts.add(Weekdays.write(days) + " " + hours));
      if (calendar.getOpen() != null) {
        parts.add(Words.count(Times.microsOf(calendar.getOpen()).length / 2, "dated shift"));
      }
      if (!calendar.getClosed().isEmpty()) {
        parts.add(
            "closed "
                + Words.list(
                    calendar.getClosed().stream()
                        .map(
                            days ->
                                days.getFirst()
                                    + (days.getLast().equals(days.getFirst())
                                        ? ""
                                        : ".." + days.getLast()))
                        .toList()));
      }
      lines.add(
          calendar.getName()
              + users(machine -> machine.getCalendar() == calendar)
              + ": "
              + (parts.isEmpty() ? "never open" : String.join("; ", parts)));
    }
    List<Machine> others =
        shop.getMachines().stream().filter(machine -> machine.getCalendar() == null).toList();
    if (!lines.isEmpty() && !others.isEmpty()) {
      lines.add("Without a calendar, and so always open: " + Wording.names(others));
    }
    return lines;
  }

  /** ", on A and B", or nothing. */
  private String users(Predicate<Machine> uses) {
    List<Machine> users = shop.getMachines().stream().filter(uses).toList();
    return users.isEmpty() ? "" : ", on " + Wording.names(users);
  }

  private List<String> changeovers() {
    List<String> lines =
        Stream.of(
                shop.getSetups().stream()
                    .limit(Wording.MOST_LINES)
                    .map(
                        table ->
                            "By "
                                + (table.isByFamily() ? "family" : "job")
                                + users(machine -> machine.getSetups() == table)
                                + ": "
                                + range(
                                    table.getBetween(),
                                    table.isByFamily() ? 0 : shop.getJobs().size())),
                shop.getAttributeTables().stream()
                    .limit(Wording.MOST_LINES)
                    .map(
                        table ->
                            "By "
                                + table.getAttribute().getName()
                                + users(machine -> machine.getAttributeTables().contains(table))
                                + ": "
                                + range(table.getBetween(), 0)),
                shop.getChangeovers().stream()
                    .limit(Wording.MOST_LINES)
                    .map(
                        rules ->
                            (rules.isLongest() ? "The longest of these rules" : "By rule")
                                + users(machine -> machine.getChangeover() == rules)
                                + ": "
                                + Words.list(rules.getRules().stream().map(this::rule).toList())),
                shop.getMachines().stream()
                    .map(machine -> Micros.of(machine.getChangeoverTime(), 0))
                    .filter(time -> time > 0)
                    .distinct()
                    .limit(Wording.MOST_LINES)
                    .map(
                        time ->
                            "At each change"
                                + users(
                                    machine -> Micros.of(machine.getChangeoverTime(), 0) == time)
                                + ": "
                                + wording.length(time)))
            .flatMap(part -> part)
            .toList();
    return lines.isEmpty() ? List.of("None: no setup depends on what ran before.") : lines;
  }

  private String rule(ChangeoverRule rule) {
    return wording.length(Micros.of(rule.getTime(), 0))
        + " if the "
        + (rule.getAttribute() == null ? "family" : rule.getAttribute().getName())
        + " "
        + rule.getTrigger().getLiteral();
  }

  /** The width is that of a table whose diagonal is never used; else 0. */
  private String range(@Nullable Times table, int width) {
    long[] cells = Times.microsOf(table);
    Supplier<LongStream> used =
        () ->
            IntStream.range(0, cells.length)
                .filter(at -> width == 0 || at % (width + 1) != 0)
                .mapToLong(at -> cells[at]);
    LongSummaryStatistics times = used.get().filter(time -> time > 0).summaryStatistics();
    long forbidden = used.get().filter(time -> time == Micros.FORBIDDEN).count();
    return (times.getCount() == 0
            ? "no change takes any time"
            : Words.count(times.getCount(), "change")
                + " of "
                + wording.length(times.getMin())
                + (times.getMin() == times.getMax() ? "" : " to " + wording.length(times.getMax())))
        + (forbidden == 0 ? "" : ", and " + Words.number(forbidden) + " forbidden");
  }

  private static Stream<String> sheet(SheetReading sheet) {
    if (sheet.columns().isEmpty()) {
      return Stream.of(sheet.label() + ": a grid of " + Words.count(sheet.rows(), "row"));
    }
    List<String> read = new ArrayList<>();
    List<String> unread = new ArrayList<>();
    sheet
        .columns()
        .forEach(
            (heading, uses) -> {
              if (uses.isEmpty()) {
                unread.add("'" + heading + "'");
              } else {
                read.add("'" + heading + "' (" + String.join(", ", uses) + ")");
              }
            });
    return Stream.of(
        sheet.label()
            + ": "
            + (sheet.rowsRead() == sheet.rows() ? "" : Words.number(sheet.rowsRead()) + " of ")
            + Words.count(sheet.rows(), "row"),
        "  read: " + String.join(", ", read),
        unread.isEmpty() ? "  Every column is read." : "  not read: " + String.join(", ", unread));
  }
}
