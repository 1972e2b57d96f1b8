package org.rmsched.dsl.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.ShopProperty;

/** Writes the statements for tables of rates, processing times and changeovers, and for stops. */
final class TablesWriter {
  private static final Pattern STAGES =
      Phrase.cue("flow ?shop|job ?shop|stages?|steps?|operations?|rout\\w+");
  private static final Set<String> RESERVED =
      Set.of("job", "order", "step", "route", "machine", "show", "join", "where", "name");

  /** The columns other than the family that changeovers go by, each under its name in the model. */
  final Map<String, ColumnProfile> attributes = new LinkedHashMap<>();

  final List<String> parts = new ArrayList<>();

  /** Whether a table of changeovers goes by family, so that it matters what the machines hold. */
  boolean hasFamilySetups;

  boolean hasSetups;

  private final Draft draft;
  private final PlantSheets plant;
  private final Set<String> heads = new HashSet<>();

  TablesWriter(Draft draft) {
    this.draft = draft;
    plant = draft.plant;
    plant.of(Contents.RATES).forEach(this::rates);
    plant.of(Contents.TIMES).forEach(this::times);
    plant.of(Contents.CHANGEOVERS).forEach(this::changeovers);
    plant.of(Contents.STOPS).forEach(this::stops);
  }

  /** Nothing, if another sheet has that table. */
  private Optional<Statement> open(String head, SheetUse use) {
    if (!heads.add(head)) {
      draft.reasons.put(use.profile, "another sheet has the " + use.contents());
      return Optional.empty();
    }
    Statement statement = new Statement(draft, head, use);
    Stream.of("machine", "job", "family", "from", "to").forEach(key -> statement.map(use, key));
    Filters.write(statement, use);
    return Optional.of(statement);
  }

  private void rates(SheetUse use) {
    if (!plant.goesByRates) {
      draft.reasons.put(
          use.profile,
          plant.work("quantity").isEmpty()
              ? "no column of the orders is read as a quantity"
              : "the jobs have rates of their own");
      return;
    }
    open("rates", use)
        .ifPresent(
            statement -> {
              Mappings mappings = new Mappings(statement);
              statement.add(
                  use.column("rate")
                      .map(mappings::rate)
                      .orElseGet(
                          () ->
                              Mappings.notation(use.profile, use.profile.body())
                                  .after("rate")
                                  .and(mappings.period(List.of(use.profile.caption())))));
              doubtChoices(statement, use);
              parts.add(statement.finish());
            });
  }

  private void times(SheetUse use) {
    boolean isByFamily =
        use.isGrid() ? !Keys.areOfJobs(use.labels(), plant.chain) : use.has("family");
    open(isByFamily ? "processing by family" : "processing", use)
        .ifPresent(
            statement -> {
              time(statement, use);
              doubtChoices(statement, use);
              statement.doubt(
                  plant.work("quantity").isPresent()
                      && (isByFamily || use.profile.caption().pieces().isPresent()),
                  "These are read as the times of whole jobs, whatever their quantities.");
              parts.add(statement.finish());
            });
  }

  /**
   * A table of machines by jobs looks the same for machines to choose from and for stages that each
   * job passes.
   */
  private void doubtChoices(Statement statement, SheetUse use) {
    if (plant.work("machine").isPresent()) {
      return;
    }
    List<String> machines = plant.machinesIn(use);
    boolean isFull =
        use.isGrid()
            && machines.size() > 1
            && use.profile.body().stream().filter(Kind.LENGTH.test).count()
                == (long) use.profile.top.size() * use.profile.side.size();
    boolean mayBeStages =
        use.isGrid()
            ? use.profile.caption().has(STAGES)
                || machines.stream().anyMatch(name -> Phrase.of(name).has(STAGES))
                || isFull && Keys.areUnlike(machines)
                || isFull
                    && use.contents() == Contents.TIMES
                    && plant.of(Contents.CHANGEOVERS).isEmpty()
            : hasUnlikeChoices(use);
    statement.doubt(
        mayBeStages,
        "A job runs on just one of these machines. If it passes through all, they are the steps of a route.");
  }

  private static boolean hasUnlikeChoices(SheetUse list) {
    ColumnProfile machine = list.column("machine").orElseThrow();
    return list.column("family").or(() -> list.column("job")).stream()
        .flatMap(
            key ->
                Filters.kept(list).stream()
                    .collect(
                        Collectors.groupingBy(
                            row -> key.in(row).name(),
                            Collectors.mapping(row -> machine.in(row).name(), Collectors.toList())))
                    .values()
                    .stream())
        .anyMatch(Keys::areUnlike);
  }

  private static void time(Statement statement, SheetUse use) {
    Mappings mappings = new Mappings(statement);
    Line line =
        use.column("time")
            .map(column -> mappings.length("time", column))
            .orElseGet(
                () ->
                    Mappings.notation(use.profile, use.profile.body())
                        .after("time")
                        .and(
                            mappings.unit(
                                use.profile.caption().unit(),
                                use.profile.numbers(use.profile.body()))));
    if (!line.code().equals("time")) {
      statement.add(line);
    }
  }

  private void changeovers(SheetUse use) {
    Optional<ColumnProfile> family =
        plant.work("family").filter(column -> Keys.share(column.keys(), use.labels()) == 1);
    Optional<ColumnProfile> labelled =
        family.or(() -> Keys.labelled(plant.workColumns(), use.labels()));
    if (labelled.isEmpty()) {
      draft.reasons.put(use.profile, "its labels are in no column of the orders");
      return;
    }
    boolean isByFamily = labelled.equals(plant.work("family"));
    boolean isByJob =
        !isByFamily
            && plant.chain.get(0).all("job").equals(List.of(labelled.get()))
            && plant.work("step").isEmpty();
    Optional<String> machine = plant.machineOf(use);
    String by =
        isByJob
            ? ""
            : " by " + (isByFamily ? "family" : Spelling.write(attribute(labelled.get(), use)));
    open("setup" + machine.map(name -> " " + Spelling.write(name)).orElse("") + by, use)
        .ifPresent(
            statement -> {
              time(statement, use);
              boolean isForAll = machine.isEmpty() && !use.has("machine");
              statement.doubt(
                  isForAll && plant.work("step").isPresent(),
                  "The sheet names no machine, so it holds at every step. Name its machines after setup.");
              statement.doubt(
                  hasSetups
                      && heads.stream()
                          .filter(head -> head.startsWith("setup"))
                          .anyMatch(head -> !head.endsWith(by)),
                  "Its time is added to that of the other changeovers.");
              statement.doubt(
                  !Contents.CHANGEOVERS.isNamedIn(use.profile.title)
                      && use.isGrid()
                      && use.profile.caption().unit().isEmpty()
                      && !draft.unitsMatter,
                  "Nothing says that these numbers are times.");
              parts.add(statement.finish());
              hasSetups = true;
              hasFamilySetups |= isByFamily;
            });
  }

  /** The word of a column's heading that its table has too, or else all its words. */
  private String attribute(ColumnProfile column, SheetUse table) {
    Optional<String> known =
        attributes.entrySet().stream()
            .filter(entry -> entry.getValue() == column)
            .map(Map.Entry::getKey)
            .findFirst();
    if (known.isPresent()) {
      return known.get();
    }
    List<String> said =
        List.of(
            table
                .column("from")
                .map(from -> from.phrase)
                .orElse(Phrase.of(""))
                .and(table.profile.title)
                .words()
                .split(" "));
    String name =
        Arrays.stream(column.phrase.words().split(" "))
            .filter(said::contains)
            .findFirst()
            .orElse(column.phrase.words().replace(' ', '_'));
    name = name.matches("\\p{L}.*") ? name : "kind" + name;
    while (attributes.containsKey(name)
        || RESERVED.contains(name)
        || ShopProperty.named("job", name).isPresent()) {
      name += "_kind";
    }
    attributes.put(name, column);
    return name;
  }

  private void stops(SheetUse use) {
    Statement statement = new Statement(draft, "down", use);
    Mappings mappings = new Mappings(statement);
    statement.map(use, "machine");
    mappings.instants(use, "from", "to");
    statement.doubt(
        use.has("time")
            && use.all("from").size() == 1
            && use.all("from").get(0).holdsDates()
            && use.all("from").get(0).names().stream().noneMatch(name -> name.contains(":")),
        "The sheet gives no time of day, so each stop begins at midnight.");
    if (!use.has("to")) {
      statement.add(
          use.column("time")
              .map(column -> mappings.length("time", column))
              .orElseGet(
                  () ->
                      mappings
                          .instant("to", use.all("from").subList(0, 1))
                          .doubting(
                              true,
                              "The sheet gives no end, so a stop lasts until its day is over.")));
    }
    Filters.write(statement, use);
    parts.add(statement.finish());
  }
}
