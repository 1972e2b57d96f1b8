package org.rmsched.dsl.importer;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.format.PlantWriter;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.text.Values;
import org.rmsched.model.text.Words;

/** Writes the calendars and their closed days, and says which machine works by which. */
final class CalendarsWriter {
  /** Of the one calendar of a plant whose machines all share their shifts. */
  private static final String COMMON = "Shifts";

  /** A mapping can give all rows a number, but no name. */
  private static final String NUMBERED = "1";

  /** What comes before the machines, and what after them. */
  final List<String> definitions = new ArrayList<>();

  final List<String> uses = new ArrayList<>();

  /** Whether the machines' sheet names their calendars. */
  final boolean isByPattern;

  private final Draft draft;
  private final PlantSheets plant;
  private final Set<String> patterns;

  /** The keys of the calendars so far, and of the machines that have one. */
  private final Set<String> calendars = new HashSet<>();

  private final Set<String> served = new HashSet<>();

  /** The shifts that the user has typed, if any, take the place of the sheets'. */
  CalendarsWriter(Draft draft, String typed) {
    this.draft = draft;
    plant = draft.plant;
    patterns =
        plant
            .columns(Contents.LINES, "calendar")
            .flatMap(column -> column.keys().stream())
            .collect(Collectors.toSet());
    List<SheetUse> sheets = typed.isBlank() ? plant.of(Contents.SHIFTS) : List.of();
    isByPattern = sheets.stream().anyMatch(use -> patternColumn(use).isPresent());
    if (!typed.isBlank()) {
      common(typed.lines().map(String::strip).toList());
      plant
          .of(Contents.SHIFTS)
          .forEach(use -> draft.reasons.put(use.profile, "other shifts were typed in"));
    }
    sheets.forEach(this::shifts);
    if (calendars.isEmpty() && !plant.of(Contents.HOLIDAYS).isEmpty()) {
      definitions.add(
          new Line(
                  "",
                  List.of(
                      "No sheet has shifts, so the machines work around the clock but for the holidays."))
              + "\n");
      common(List.of("Mon..Sun 00:00..24:00"));
    }
    plant.of(Contents.HOLIDAYS).forEach(this::holidays);
    List<String> open =
        plant.machines.stream()
            .filter(machine -> !served.contains(Values.comparable(machine)))
            .toList();
    if (!calendars.isEmpty() && !open.isEmpty()) {
      uses.add(
          new Line(
                  "",
                  List.of(
                      "No sheet has shifts for "
                          + Words.list(open)
                          + ", so "
                          + (open.size() == 1 ? "it is" : "they are")
                          + " always open."))
              + "\n");
    }
  }

  /** When the earliest shift on a day of the week begins; or midnight. */
  static LocalTime firstShift(PlantSheets plant, DayOfWeek day) {
    return plant.of(Contents.SHIFTS).stream()
        .flatMap(
            use ->
                Filters.kept(use).stream()
                    .filter(row -> WeeklyShifts.days(use, row).contains(day))
                    .flatMap(
                        row ->
                            use
                                .column("from")
                                .flatMap(from -> WeeklyShifts.time(from, row))
                                .stream()))
        .min(Comparator.naturalOrder())
        .map(LocalTime.MIDNIGHT::plus)
        .orElse(LocalTime.MIDNIGHT);
  }

  private void common(List<String> entries) {
    definitions.add(PlantWriter.block("calendar " + COMMON, entries));
    giveToAll(COMMON);
  }

  private void giveToAll(String calendar) {
    if (calendars.add(Values.comparable(calendar))) {
      give(
          plant.machines.stream()
              .filter(machine -> !served.contains(Values.comparable(machine)))
              .toList(),
          calendar);
    }
  }

  private void give(List<String> machines, String calendar) {
    if (!machines.isEmpty()) {
      uses.add(
          "machine "
              + Spelling.list(machines)
              + " { calendar "
              + Spelling.write(calendar)
              + " }\n");
    }
    served.addAll(Keys.of(machines));
  }

  /** The column that has the calendars which the machines' sheet names. */
  private Optional<ColumnProfile> patternColumn(SheetUse use) {
    return Stream.concat(
            use.column("calendar").stream(),
            use.columns().stream().filter(ColumnProfile::holdsWords))
        .filter(column -> !patterns.isEmpty() && Keys.share(patterns, column.keys()) == 1)
        .findFirst();
  }

  private void shifts(SheetUse use) {
    Optional<ColumnProfile> pattern = patternColumn(use);
    Optional<ColumnProfile> machine = use.column("machine").filter(any -> pattern.isEmpty());
    Optional<ColumnProfile> unassigned =
        use.column("calendar").filter(column -> pattern.isEmpty() && machine.isEmpty());
    Optional<ColumnProfile> owner = pattern.or(() -> machine).or(() -> unassigned);
    boolean isCopied = WeeklyShifts.mustBeCopied(use);
    if (isCopied) {
      definitions.add(new WeeklyShifts(draft, use, owner, COMMON).text());
    } else {
      read(use, machine.isPresent() ? "machine" : "calendar", owner);
    }
    if (owner.isEmpty()) {
      giveToAll(isCopied ? COMMON : NUMBERED);
      return;
    }
    calendars.addAll(owner.get().keys());
    if (pattern.isPresent()) {
      plant
          .of(Contents.LINES)
          .forEach(
              lines ->
                  lines.profile.rows.stream()
                      .filter(
                          row ->
                              lines
                                  .column("calendar")
                                  .filter(column -> !column.in(row).isEmpty())
                                  .isPresent())
                      .forEach(
                          row ->
                              served.add(
                                  Values.comparable(
                                      lines.column("machine").orElseThrow().in(row).name()))));
    } else if (machine.isPresent()) {
      serve(use, machine.get(), isCopied);
    } else {
      List<String> names = owner.get().names();
      if (names.size() > 1) {
        uses.add(
            new Line(
                    "",
                    List.of(
                        "No sheet says which machine works by which calendar, so all work by "
                            + Words.quote(names.get(0))
                            + "."))
                + "\n");
      }
      give(
          plant.machines.stream()
              .filter(name -> !served.contains(Values.comparable(name)))
              .toList(),
          names.get(0));
    }
  }

  private void serve(SheetUse use, ColumnProfile machine, boolean isCopied) {
    List<String> names =
        Filters.kept(use).stream()
            .map(row -> machine.in(row).name())
            .distinct()
            .filter(name -> plant.machineKeys().contains(Values.comparable(name)))
            .toList();
    names.stream().filter(any -> isCopied).forEach(name -> give(List.of(name), name));
    Set<String> keys = Keys.of(names);
    served.addAll(keys);
    for (SheetUse lines : plant.of(Contents.LINES)) {
      lines
          .column("group")
          .ifPresent(
              group ->
                  lines.profile.rows.stream()
                      .filter(row -> keys.contains(Values.comparable(group.in(row).name())))
                      .forEach(
                          row ->
                              served.add(
                                  Values.comparable(
                                      lines.column("machine").orElseThrow().in(row).name()))));
    }
  }

  private void read(SheetUse use, String key, Optional<ColumnProfile> owner) {
    Statement statement = new Statement(draft, "calendars", use);
    statement.add(
        new Line(
            key
                + " "
                + owner
                    .map(statement::name)
                    .orElse(
                        NUMBERED
                            + " "
                            + Statement.comment(
                                "The sheet names no calendar, so all its shifts form one."))));
    Mappings mappings = new Mappings(statement);
    Stream.of("day", "from", "to")
        .filter(use::has)
        .forEach(
            word ->
                statement.add(
                    use.all(word).get(0).holdsDates()
                        ? mappings.instant(word, use.all(word))
                        : new Line(word + " " + statement.names(use.all(word)))));
    Filters.write(statement, use);
    WeeklyShifts.breakLabels(use)
        .forEach(
            (column, labels) ->
                statement.add(
                    new Line(
                        "where " + statement.name(column) + " != " + Filters.quoted(labels),
                        List.of(
                            "These rows are not read, so they close nothing within a shift."))));
    use.column("active")
        .filter(
            column ->
                use.all("from").get(0).holdsDates()
                    && Contents.SHIFTS.isNamedIn(column.phrase)
                    && !Filters.off(use, column).isEmpty())
        .ifPresent(
            column ->
                statement.doubt(
                    true,
                    "Only the rows that are available are read. The others close nothing within those."));
    definitions.add(statement.finish());
  }

  private void holidays(SheetUse use) {
    Statement statement = new Statement(draft, "closed", use);
    new Mappings(statement).instants(use, "day", "to");
    if (use.has("calendar") && Keys.meet(use.keys("calendar"), calendars)) {
      statement.map(use, "calendar");
    }
    Filters.write(statement, use);
    definitions.add(statement.finish());
  }
}
