package org.rmsched.dsl.importer;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.format.PlantWriter;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.syntax.Spelling;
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

  private final PlantSheets plant;
  private final Choices choices;
  private final PlanDates dates;
  private final ShiftSheets shifts;
  private final Optional<LocalDate> firstDay;
  private final Unit unit;
  private final List<String> parts = new ArrayList<>();

  private ModelDraft(List<SheetUse> sheets, Choices choices) {
    plant = new PlantSheets(sheets);
    this.choices = choices;
    dates =
        new PlanDates(
            sheets, choices.start().map(LocalDateTime::toLocalDate).orElse(choices.today()));
    shifts =
        new ShiftSheets(
            choices.shifts().isBlank() ? sheets : List.of(),
            Stream.concat(plant.machines.stream(), plant.names(Contents.LINES, "calendar").stream())
                .collect(Collectors.toSet()),
            dates);
    firstDay = dates.firstDay();
    // Plain numbers for instants are most likely in the unit of the times.
    unit =
        plant.of(Contents.ORDERS).stream()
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
    draft.plant.of(Contents.ORDERS).forEach(draft::orders);
    draft.tables();
    draft
        .plant
        .of(Contents.STOPS)
        .forEach(use -> draft.parts.add(draft.statement("down", use, Set.of())));
    draft
        .plant
        .of(Contents.UNKNOWN)
        .forEach(use -> draft.remark(use.label() + " is left out: it is not clear what it holds."));
    draft.goal();
    return String.join("\n", draft.parts);
  }

  private boolean hasStart() {
    return choices.start().isPresent()
        || firstDay.isPresent()
        || !shifts.calendars.isEmpty()
        || !choices.shifts().isBlank();
  }

  private void remark(String text) {
    parts.add(MappingWriter.comment(text) + "\n");
  }

  private String statement(String head, SheetUse use, Set<String> without) {
    return new MappingWriter(use, dates, unit, hasStart() || plant.goesByQuantity)
        .write(head, without);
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
    parts.add(text + (plant.goesByQuantity ? "round 1min\n" : ""));
  }

  private void calendars() {
    if (!choices.shifts().isBlank()) {
      parts.add(
          PlantWriter.block(
              "calendar " + ShiftSheets.COMMON,
              choices.shifts().lines().map(String::strip).toList()));
    } else if (!shifts.calendars.isEmpty()) {
      List<String> sources =
          Stream.concat(plant.of(Contents.SHIFTS).stream(), plant.of(Contents.HOLIDAYS).stream())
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
        plant.any(Contents.LINES, "calendar")
            && SheetUse.overlap(plant.names(Contents.LINES, "calendar"), calendars) == 1;
    Set<String> without = new HashSet<>(sheetGivesCalendars ? Set.of() : Set.of("calendar"));
    if (!plant.goesByQuantity || !plant.of(Contents.RATES).isEmpty()) {
      without.add("rate");
    }
    if (plant.families.isEmpty()) {
      without.addAll(Set.of("runs", "holds"));
    }
    if (plant.of(Contents.CHANGEOVERS).isEmpty()) {
      without.add("holds");
    }
    plant.of(Contents.LINES).forEach(use -> parts.add(statement("machines", use, without)));
    if (plant.of(Contents.LINES).isEmpty()) {
      String guess =
          plant.namesNoMachine ? " // A guess: no sheet names any machine. List them here." : "";

      parts.add("machines " + Spelling.list(List.copyOf(plant.machines)) + guess + "\n");
    }
    List<String> active = plant.activeMachines();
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
    if (plant.goesByQuantity && !plant.hasRates()) {
      parts.add(
          "machine "
              + Spelling.list(active)
              + " { rate "
              + plant.usualQuantity()
              + " per hour } // A guess: no sheet has a rate. Put in the true ones.\n");
    }
  }

  private void orders(SheetUse use) {
    Set<String> without = new HashSet<>(plant.goesByQuantity ? Set.of() : Set.of("quantity"));
    if (use.has("on")
        && use.names("on").stream()
            .anyMatch(
                listed ->
                    SheetUse.overlap(
                            PlantSheets.listedIn(listed).collect(Collectors.toSet()),
                            plant.machines)
                        < 1)) {
      without.add("on");
    }
    parts.add(statement("jobs", use, without));
  }

  private void tables() {
    Set<String> written = new HashSet<>();
    for (SheetUse use : plant.sheets) {
      Optional<String> head =
          switch (use.contents()) {
            case RATES -> Optional.of("rates");
            case TIMES -> Optional.of("processing" + (plant.goesByFamily(use) ? " by family" : ""));
            case CHANGEOVERS ->
                Optional.of(
                    "setup"
                        + plant
                            .machineOf(use)
                            .map(machine -> " " + Spelling.write(machine))
                            .orElse("")
                        + (plant.goesByFamily(use) ? " by family" : ""));
            default -> Optional.empty();
          };
      head.ifPresent(words -> table(words, use, written));
    }
  }

  private void table(String head, SheetUse use, Set<String> written) {
    boolean sharesNoName =
        use.contents() == Contents.CHANGEOVERS
            && Stream.of(plant.jobs, plant.families)
                .allMatch(
                    known ->
                        SheetUse.overlap(known, use.isGrid() ? use.top() : use.names("from"))
                                + SheetUse.overlap(known, use.names("to"))
                            == 0);
    if (sharesNoName || use.contents() == Contents.RATES && !plant.goesByQuantity) {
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

  private void goal() {
    String second = plant.of(Contents.CHANGEOVERS).isEmpty() ? "makespan" : "setups";
    parts.add(
        plant.any(Contents.ORDERS, "due")
            ? "minimize tardiness then " + second + " // A guess: due dates come first.\n"
            : "minimize makespan\n");
  }
}
