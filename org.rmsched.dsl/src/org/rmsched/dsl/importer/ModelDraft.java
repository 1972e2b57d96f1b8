package org.rmsched.dsl.importer;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.format.PlantWriter;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Micros;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/** Writes the model for some sheets, with every mapping spelt out, and a comment at every guess. */
public final class ModelDraft {
  /**
   * What the user has said, beside the sheets.
   *
   * @param shifts the entries of a calendar for all machines, as in "Mon..Fri 06:00..14:00"; or
   *     empty
   * @param today the start of last resort
   */
  public record Choices(Optional<LocalDateTime> start, String shifts, LocalDate today) {
    /**
     * With a start as a user has typed it, or nothing for a guess.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Choices typed(String start, String shifts) {
      LocalDate today = LocalDate.now(ZoneId.systemDefault());
      Optional<LocalDateTime> given = DateText.typed(start, today);
      if (given.isEmpty() && !start.isEmpty()) {
        throw new IllegalArgumentException(
            "Write the start with its year first, as in \"2026-03-02 06:00\".");
      }
      return new Choices(given, shifts, today);
    }
  }

  private final List<SheetUse> sheets;
  private final Choices choices;
  private final PlanDates dates;
  private final Set<String> jobs;
  private final Set<String> families;
  private final Set<String> machines = new LinkedHashSet<>();
  private final ShiftSheets shifts;
  private final Optional<LocalDate> firstDay;
  private final boolean goesByQuantity;
  private final Unit unit;
  private final List<String> parts = new ArrayList<>();

  private ModelDraft(List<SheetUse> sheets, Choices choices) {
    this.sheets = sheets;
    this.choices = choices;
    dates =
        new PlanDates(
            sheets, choices.start().map(LocalDateTime::toLocalDate).orElse(choices.today()));
    jobs = names(Contents.ORDERS, "job");
    families = names(Contents.ORDERS, "family");
    findMachines();
    shifts =
        new ShiftSheets(
            choices.shifts().isBlank() ? sheets : List.of(),
            Stream.concat(machines.stream(), names(Contents.LINES, "calendar").stream())
                .collect(Collectors.toSet()),
            dates);
    firstDay = dates.firstDay();
    goesByQuantity =
        any(Contents.ORDERS, "quantity")
            && (hasRates() || !any(Contents.ORDERS, "time") && of(Contents.TIMES).isEmpty());
    // Plain numbers for instants are most likely in the unit of the times.
    unit =
        of(Contents.ORDERS).stream()
            .filter(use -> use.has("time") && dates.hasNumbers())
            .map(use -> Heading.of(use.heading("time").name()).unit())
            .filter(own -> own != Unit.NONE)
            .findFirst()
            .orElse(Unit.MINUTES);
  }

  /** The model's text. Whether it is valid is for the language to say. */
  public static String write(List<SheetUse> sheets, Choices choices) {
    ModelDraft draft = new ModelDraft(sheets, choices);
    draft.header();
    draft.calendars();
    draft.machines();
    draft.of(Contents.ORDERS).forEach(draft::orders);
    draft.tables();
    draft
        .of(Contents.STOPS)
        .forEach(use -> draft.parts.add(draft.statement("down", use, Set.of())));
    draft
        .of(Contents.UNKNOWN)
        .forEach(use -> draft.remark(use.label() + " is left out: it is not clear what it holds."));
    draft.goal();
    return String.join("\n", draft.parts);
  }

  private List<SheetUse> of(Contents contents) {
    return sheets.stream().filter(use -> use.contents() == contents).toList();
  }

  private boolean any(Contents contents, String key) {
    return of(contents).stream().anyMatch(use -> use.has(key));
  }

  private Set<String> names(Contents contents, String key) {
    return of(contents).stream()
        .flatMap(use -> use.names(key).stream())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private boolean hasRates() {
    return !of(Contents.RATES).isEmpty() || any(Contents.LINES, "rate");
  }

  private boolean hasStart() {
    return choices.start().isPresent()
        || firstDay.isPresent()
        || !shifts.calendars.isEmpty()
        || !choices.shifts().isBlank();
  }

  private void findMachines() {
    machines.addAll(names(Contents.LINES, "machine"));
    if (machines.isEmpty()) {
      Set<String> products =
          Stream.concat(jobs.stream(), families.stream()).collect(Collectors.toSet());
      for (SheetUse use : sheets) {
        if (use.isGrid()
            && (use.contents() == Contents.RATES || use.contents() == Contents.TIMES)) {
          machines.addAll(
              SheetUse.overlap(products, use.top()) > SheetUse.overlap(products, use.side())
                  ? use.side()
                  : use.top());
        }
        machines.addAll(use.names("machine"));
        use.names("on").stream()
            .flatMap(ModelDraft::listedIn)
            .filter(name -> !name.isEmpty())
            .forEach(machines::add);
      }
      machines.remove("*");
    }
  }

  private static Stream<String> listedIn(String cell) {
    return Arrays.stream(cell.split("[|;,]")).map(String::strip);
  }

  private void remark(String text) {
    parts.add(MappingWriter.comment(text) + "\n");
  }

  private String statement(String head, SheetUse use, Set<String> without) {
    return new MappingWriter(use, dates, unit, hasStart() || goesByQuantity).write(head, without);
  }

  private void header() {
    StringBuilder text =
        new StringBuilder(
            "// Written by rmsched import. Check each line that says \"A guess\".\n\nunit "
                + unit.getLiteral()
                + "\n");
    if (hasStart()) {
      LocalDate day = firstDay.orElse(choices.today());
      text.append("start ")
          .append(
              new Moment(
                  choices.start().orElse(day.atTime(shifts.firstShiftOn(day))),
                  true,
                  Optional.empty()));
      text.append(
          choices.start().isPresent()
              ? "\n"
              : " // A guess: "
                  + (firstDay.isPresent() ? "from the earliest dates in the sheets." : "today.")
                  + "\n");
    }
    parts.add(text + (goesByQuantity ? "round 1min\n" : ""));
  }

  private void calendars() {
    if (!choices.shifts().isBlank()) {
      parts.add(
          PlantWriter.block(
              "calendar " + ShiftSheets.COMMON,
              choices.shifts().lines().map(String::strip).toList()));
    } else if (!shifts.calendars.isEmpty()) {
      List<String> sources =
          Stream.concat(of(Contents.SHIFTS).stream(), of(Contents.HOLIDAYS).stream())
              .map(SheetUse::label)
              .toList();
      parts.add(
          MappingWriter.comment(
                  "Copied from "
                      + Words.list(sources)
                      + ". A change there does not reach this model.")
              + "\n"
              + shifts.calendars.values().stream()
                  .map(calendar -> PlantWriter.calendar(calendar, ""))
                  .collect(Collectors.joining("\n")));
    }
    shifts.remarks.forEach(this::remark);
  }

  private void machines() {
    Set<String> calendars = shifts.calendars.keySet();
    boolean sheetGivesCalendars =
        any(Contents.LINES, "calendar")
            && SheetUse.overlap(names(Contents.LINES, "calendar"), calendars) == 1;
    Set<String> without = new HashSet<>(sheetGivesCalendars ? Set.of() : Set.of("calendar"));
    if (!goesByQuantity || !of(Contents.RATES).isEmpty()) {
      without.add("rate");
    }
    if (families.isEmpty()) {
      without.addAll(Set.of("runs", "holds"));
    }
    if (of(Contents.CHANGEOVERS).isEmpty()) {
      without.add("holds");
    }
    of(Contents.LINES).forEach(use -> parts.add(statement("machines", use, without)));
    if (of(Contents.LINES).isEmpty()) {
      String guess =
          machines.isEmpty() ? " // A guess: no sheet names any machine. List them here." : "";
      machines.addAll(machines.isEmpty() ? List.of("Line1") : List.of());
      parts.add("machines " + Spelling.list(List.copyOf(machines)) + guess + "\n");
    }
    List<String> active = activeMachines();
    if (calendars.contains(ShiftSheets.COMMON) && !sheetGivesCalendars
        || !choices.shifts().isBlank()) {
      parts.add("machine " + Spelling.list(active) + " { calendar " + ShiftSheets.COMMON + " }\n");
    } else if (!sheetGivesCalendars && !calendars.isEmpty()) {
      parts.add(
          active.stream()
              .map(
                  machine ->
                      calendars.stream()
                          .filter(machine::equalsIgnoreCase)
                          .findFirst()
                          .map(
                              own ->
                                  "machine "
                                      + Spelling.write(machine)
                                      + " { calendar "
                                      + Spelling.write(own)
                                      + " }")
                          .orElseGet(
                              () ->
                                  MappingWriter.comment(
                                      machine
                                          + " has no shifts in the sheets, so it is always open.")))
              .collect(Collectors.joining("\n", "", "\n")));
    }
    if (goesByQuantity && !hasRates()) {
      parts.add(
          "machine "
              + Spelling.list(active)
              + " { rate "
              + usualQuantity()
              + " per hour } // A guess: no sheet has a rate. Put in the true ones.\n");
    }
  }

  /** Without those whose rows are left out, which a block would declare again. */
  private List<String> activeMachines() {
    Set<String> idle =
        of(Contents.LINES).stream()
            .filter(use -> use.has("active") && use.has("machine") && !use.has("runs"))
            .flatMap(
                use ->
                    use.sheet().below(use.headings()).stream()
                        .filter(
                            row -> !Answers.of(row.at(use.heading("active").column())).orElse(true))
                        .map(row -> row.at(use.heading("machine").column()).name()))
            .collect(Collectors.toSet());
    return machines.stream().filter(machine -> !idle.contains(machine)).toList();
  }

  /** A power of ten near the largest quantity, so that no job takes more than a few hours. */
  private String usualQuantity() {
    int digits =
        of(Contents.ORDERS).stream()
            .flatMap(use -> use.cells("quantity").stream())
            .mapToInt(
                cell ->
                    cell.text().replaceFirst("[.,]\\d{0,2}$", "").replaceAll("\\D", "").length())
            .max()
            .orElse(1);
    return "1" + "0".repeat(Math.max(0, Math.min(Micros.DECIMALS, digits - 1)));
  }

  private void orders(SheetUse use) {
    Set<String> without = new HashSet<>(goesByQuantity ? Set.of() : Set.of("quantity"));
    if (use.has("on")
        && use.names("on").stream()
            .anyMatch(
                listed ->
                    SheetUse.overlap(listedIn(listed).collect(Collectors.toSet()), machines) < 1)) {
      without.add("on");
    }
    parts.add(statement("jobs", use, without));
  }

  private boolean goesByFamily(SheetUse use) {
    if (!use.isGrid() && use.contents() == Contents.TIMES) {
      return use.has("family");
    }
    Set<String> labels =
        use.isGrid()
            ? use.labels()
            : Stream.concat(use.names("from").stream(), use.names("to").stream())
                .collect(Collectors.toSet());
    return SheetUse.overlap(families, labels) >= SheetUse.overlap(jobs, labels)
        && !families.isEmpty();
  }

  private void tables() {
    Set<String> written = new HashSet<>();
    for (SheetUse use : sheets) {
      Optional<String> head =
          switch (use.contents()) {
            case RATES -> Optional.of("rates");
            case TIMES -> Optional.of("processing" + (goesByFamily(use) ? " by family" : ""));
            case CHANGEOVERS ->
                Optional.of(
                    "setup"
                        + machineOf(use).map(machine -> " " + Spelling.write(machine)).orElse("")
                        + (goesByFamily(use) ? " by family" : ""));
            default -> Optional.empty();
          };
      head.ifPresent(words -> table(words, use, written));
    }
  }

  private void table(String head, SheetUse use, Set<String> written) {
    boolean sharesNoName =
        use.contents() == Contents.CHANGEOVERS
            && Stream.of(jobs, families)
                .allMatch(
                    known ->
                        SheetUse.overlap(known, use.isGrid() ? use.top() : use.names("from"))
                                + SheetUse.overlap(known, use.names("to"))
                            == 0);
    if (sharesNoName || use.contents() == Contents.RATES && !goesByQuantity) {
      remark(
          use.label()
              + " has "
              + use.contents()
              + ", but is left out: "
              + (sharesNoName
                  ? "its labels are in no column of the orders."
                  : "the orders have no quantities."));
    } else if (written.add(head)) {
      parts.add(statement(head, use, Set.of()));
    } else {
      remark(use.label() + " is left out, as another sheet has the " + use.contents() + ".");
    }
  }

  /** The machine that a sheet is named after, as in "changes Line 1". */
  private Optional<String> machineOf(SheetUse use) {
    String name = " " + Heading.of(use.name()).words() + " ";
    return machines.stream()
        .filter(
            machine ->
                !use.has("machine")
                    && !Heading.of(machine).words().isEmpty()
                    && name.contains(" " + Heading.of(machine).words() + " "))
        .max(Comparator.comparingInt(String::length));
  }

  private void goal() {
    String second = of(Contents.CHANGEOVERS).isEmpty() ? "makespan" : "setups";
    parts.add(
        any(Contents.ORDERS, "due")
            ? "minimize tardiness then " + second + " // A guess: due dates come first.\n"
            : "minimize makespan\n");
  }
}
