package org.rmsched.dsl.format;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Weekdays;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;

/** Writes the statements of a shop for its dates, its calendars and its changeover rules. */
public final class PlantWriter {
  private final Shop shop;
  private final Optional<PlanClock> clock;

  PlantWriter(Shop shop) {
    this.shop = shop;
    clock = PlanClock.of(shop);
  }

  private static String written(LocalDateTime time) {
    return new Moment(time, true, Optional.empty()).toString();
  }

  String header() {
    return (shop.getStart() == null ? "" : "start " + written(shop.getStart()) + "\n")
        + (shop.getTimezone() == null
            ? ""
            : "timezone " + Spelling.quote(shop.getTimezone().getId()) + "\n")
        + (shop.getRound() == null ? "" : "round " + shop.getRound().toPlainString() + "\n");
  }

  /** As a date where that says just the same, and else as a number. */
  String instant(BigDecimal time) {
    if (time.abs().compareTo(BigDecimal.valueOf(SizeLimits.TIME)) > 0
        || time.scale() > Micros.DECIMALS) {
      return time.toPlainString();
    }
    long micros = Micros.of(time, 0);
    return clock
        .filter(
            known ->
                known.reaches(known.at(micros).toLocalDate())
                    && known.micros(known.at(micros)) == micros)
        .map(known -> written(known.at(micros)))
        .orElseGet(time::toPlainString);
  }

  /** A job's due date: as a day, if it was given as one. */
  String due(Job job) {
    return clock
        .filter(known -> job.isDueAsDay())
        .map(known -> known.at(Micros.of(job.getDue(), 0)))
        .filter(time -> time.toLocalTime().equals(LocalTime.MIDNIGHT))
        .map(time -> time.toLocalDate().minusDays(1).toString())
        .orElseGet(() -> instant(job.getDue()));
  }

  String windows(long[] edges) {
    return IntStream.range(0, edges.length / 2)
        .mapToObj(
            window ->
                instant(Micros.decimal(edges[2 * window]))
                    + ".."
                    + instant(Micros.decimal(edges[2 * window + 1])))
        .collect(Collectors.joining(", "));
  }

  String calendars() {
    return shop.getCalendars().stream()
        .map(
            calendar ->
                "\n"
                    + calendar(
                        calendar,
                        calendar.getOpen() == null
                            ? ""
                            : windows(Times.microsOf(calendar.getOpen()))))
        .collect(Collectors.joining());
  }

  /** A calendar's statement, with these windows of overtime, if any. */
  public static String calendar(Calendar calendar, String overtime) {
    Map<DayOfWeek, String> hours =
        calendar.getShifts().stream()
            .collect(
                Collectors.groupingBy(
                    Shift::getDay,
                    TreeMap::new,
                    Collectors.mapping(
                        shift ->
                            shift.getFrom()
                                + ".."
                                + (shift.getTo().equals(LocalTime.MIDNIGHT)
                                    ? "24:00"
                                    : shift.getTo()),
                        Collectors.joining(", "))));
    Map<String, List<DayOfWeek>> days = new LinkedHashMap<>();
    hours.forEach((day, shifts) -> days.computeIfAbsent(shifts, key -> new ArrayList<>()).add(day));
    List<String> lines = new ArrayList<>();
    days.forEach((shifts, alike) -> lines.add(Weekdays.write(alike) + " " + shifts));
    if (!calendar.getClosed().isEmpty()) {
      lines.add(
          calendar.getClosed().stream()
              .map(
                  closure ->
                      closure.getFirst()
                          + (closure.getLast().equals(closure.getFirst())
                              ? ""
                              : ".." + closure.getLast()))
              .collect(Collectors.joining(", ", "closed ", "")));
    }
    if (!overtime.isEmpty()) {
      lines.add("open " + overtime);
    }
    return block("calendar " + Spelling.write(calendar.getName()), lines);
  }

  /** A statement with a line for each entry. */
  public static String block(String head, List<String> lines) {
    return head
        + (lines.isEmpty()
            ? " { }\n"
            : lines.stream().collect(Collectors.joining("\n  ", " {\n  ", "\n}\n")));
  }

  String changeovers() {
    Map<Changeover, List<String>> users =
        shop.getMachines().stream()
            .filter(machine -> machine.getChangeover() != null)
            .collect(
                Collectors.groupingBy(
                    Machine::getChangeover,
                    LinkedHashMap::new,
                    Collectors.mapping(Machine::getName, Collectors.toList())));
    StringBuilder text = new StringBuilder();
    users.forEach(
        (changeover, machines) ->
            text.append('\n')
                .append(
                    block(
                        "changeover "
                            + Spelling.list(machines).replaceFirst("^longest$", "\"longest\"")
                            + (changeover.isLongest() ? " longest" : ""),
                        changeover.getRules().stream()
                            .map(
                                rule ->
                                    (rule.getAttribute() == null
                                            ? "family"
                                            : key(rule.getAttribute()))
                                        + " "
                                        + rule.getTrigger().getLiteral()
                                        + " "
                                        + rule.getTime().toPlainString())
                            .toList())));
    return text.toString();
  }

  /**
   * An attribute's name where it starts a property or a rule, and must not be taken for a number.
   */
  static String key(Named attribute) {
    String name = attribute.getName();
    return name.isEmpty() || Chars.isDigit(name.charAt(0))
        ? Spelling.quote(name)
        : Spelling.write(name);
  }
}
