package org.rmsched.dsl.importer;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.resolve.Doubts;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.syntax.Spelling;

/**
 * Writes the model for some sheets, with every mapping spelt out, and a doubt wherever the sheets
 * leave one.
 */
public final class ModelDraft {
  /** A speed above this is more likely an output than a factor. */
  private static final double FASTEST_FACTOR = 5;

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

  /**
   * A model. Whether it is valid is for the language to say.
   *
   * @param lacks for each thing that it needs and that no sheet has, which line to add
   */
  public record Written(String text, List<String> lacks) {}

  private final PlantSheets plant;
  private final Draft draft;
  private final List<String> parts = new ArrayList<>();

  private ModelDraft(List<SheetUse> sheets, Choices choices) {
    plant = new PlantSheets(sheets);
    draft = new Draft(plant, choices);
  }

  /**
   * Writes a model for sheets to which there is no {@link Importer#objection}.
   *
   * @param unreadable the files whose format cannot be read
   */
  public static Written write(List<SheetUse> sheets, List<String> unreadable, Choices choices) {
    return new ModelDraft(sheets, choices).write(unreadable, choices);
  }

  private Written write(List<String> unreadable, Choices choices) {
    TablesWriter tables = new TablesWriter(draft);
    CalendarsWriter calendars = new CalendarsWriter(draft, choices.shifts());
    parts.addAll(calendars.definitions);
    machines(calendars.isByPattern, tables.hasFamilySetups);
    parts.addAll(calendars.uses);
    plant.of(Contents.ORDERS).forEach(orders -> parts.add(jobs(orders, tables.attributes)));
    parts.addAll(tables.parts);
    String leftOut =
        Stream.concat(
                plant.sheets.stream()
                    .filter(use -> !draft.readSheets.contains(use.profile))
                    .map(use -> LeftOut.sheet(draft, use)),
                unreadable.stream().map(file -> Doubts.mark("", Importer.unreadable(file)) + "\n"))
            .collect(Collectors.joining());
    if (!leftOut.isEmpty()) {
      parts.add(leftOut);
    }
    parts.add(
        plant.work("due").isPresent()
            ? "minimize tardiness then " + (tables.hasSetups ? "setups" : "makespan") + "\n"
            : "minimize makespan\n");
    parts.add(0, header(choices, tables.attributes.keySet()));
    return new Written(String.join("\n", parts), draft.lacks.stream().distinct().toList());
  }

  private String header(Choices choices, Set<String> attributes) {
    List<Line> lines = new ArrayList<>();
    lines.add(
        new Line("unit " + draft.unit.getLiteral())
            .doubting(
                !draft.unitsMatter && draft.lacks.isEmpty(),
                "No sheet gives a unit, so all times are read in this one."));
    if (draft.isDated) {
      Optional<LocalDate> first = draft.dates.firstDay();
      LocalDate day = first.orElse(choices.today());
      lines.add(
          new Line(
                  "start "
                      + new Moment(
                          choices
                              .start()
                              .orElseGet(
                                  () ->
                                      day.atTime(
                                          CalendarsWriter.firstShift(plant, day.getDayOfWeek()))),
                          true,
                          Optional.empty()))
              .doubting(
                  choices.start().isEmpty(),
                  "No sheet says when the plan starts. This is "
                      + (first.isPresent()
                          ? "from their earliest dates."
                          : "the day of the import.")));
    }
    if (plant.goesByRates || plant.work("rate").filter(draft.readColumns::contains).isPresent()) {
      lines.add(new Line("round 1min"));
    }
    if (!attributes.isEmpty()) {
      lines.add(
          new Line(
              "attributes "
                  + attributes.stream().map(Spelling::write).collect(Collectors.joining(", "))));
    }
    return "// Written by rmsched import. Each doubt is a warning until you correct its line or confirm it.\n\n"
        + lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  private void machines(boolean namesCalendars, boolean hasFamilySetups) {
    if (plant.of(Contents.LINES).isEmpty()) {
      parts.add(
          plant.machines.isEmpty()
              ? draft.lack(
                  "No sheet names a machine. Add this line with their names: machines NAME, NAME")
              : "machines " + Spelling.list(plant.machines) + "\n");
    }
    for (SheetUse use : plant.of(Contents.LINES)) {
      Statement statement = new Statement(draft, "machines", use);
      Mappings mappings = new Mappings(statement);
      Filters.write(statement, use);
      statement.map(use, "machine");
      statement.map(use, "group");
      if (plant.goesByRates && plant.of(Contents.RATES).isEmpty()) {
        use.column("rate")
            .map(mappings::rate)
            .or(() -> use.column("cycle").map(mappings::cycle))
            .or(() -> use.column("speed").map(mappings::rate))
            .ifPresent(statement::add);
      } else if (!plant.goesByRates && plant.of(Contents.TIMES).isEmpty()) {
        use.column("speed")
            .filter(
                column ->
                    Arrays.stream(column.numbers()).allMatch(speed -> speed <= FASTEST_FACTOR)
                        || column.phrase.words().equals("speed"))
            .ifPresent(
                column ->
                    statement.add(
                        mappings
                            .number("speed", column)
                            .doubting(
                                Arrays.stream(column.numbers())
                                    .anyMatch(speed -> speed > FASTEST_FACTOR),
                                "Each job's time is divided by this.")));
      }
      boolean hasFamilies = plant.work("family").isPresent();
      use.column("changeover")
          .ifPresent(
              column ->
                  statement.add(
                      mappings
                          .length("changeover", column)
                          .doubting(
                              !column.phrase.words().contains("change"),
                              "This is paid "
                                  + (hasFamilies
                                      ? "whenever the family changes"
                                      : "between any two jobs")
                                  + ", and not by a first job.")));
      if (hasFamilies) {
        statement.map(use, "runs");
      }
      if (hasFamilySetups || hasFamilies && use.has("changeover")) {
        statement.map(use, "holds");
      }
      mappings.instants(use, "ready");
      if (namesCalendars) {
        statement.map(use, "calendar");
      }
      parts.add(statement.finish());
    }
  }

  /**
   * Further sheets of orders are joined to the same sheets as the first, under the same headings.
   */
  private String jobs(SheetUse orders, Map<String, ColumnProfile> attributes) {
    SheetProfile first = plant.chain.get(0).profile;
    UnaryOperator<ColumnProfile> own =
        column ->
            orders.columns().stream()
                .filter(
                    other ->
                        column.sheet == first && other.cell.heading().equals(column.cell.heading()))
                .findFirst()
                .orElse(column);
    SheetUse withFamily =
        plant
            .chain
            .get(0)
            .column("family")
            .map(own)
            .filter(column -> column.sheet == orders.profile)
            .map(column -> orders.alsoWith(column, "family"))
            .orElse(orders);
    List<SheetUse> sheets =
        Stream.concat(
                Stream.of(withFamily),
                plant.sheets.stream()
                    .filter(use -> use.contents() != Contents.ORDERS)
                    .map(
                        use ->
                            use.joinedBy(
                                use.links().stream()
                                    .map(
                                        link ->
                                            new SheetUse.Link(link.own(), own.apply(link.other())))
                                    .toList())))
            .toList();
    Map<String, ColumnProfile> mapped = new LinkedHashMap<>(attributes);
    mapped.replaceAll((name, column) -> own.apply(column));
    return new JobsWriter(draft, orders.profile == first ? plant : new PlantSheets(sheets), mapped)
        .write();
  }
}
