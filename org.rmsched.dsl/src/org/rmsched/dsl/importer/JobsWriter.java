package org.rmsched.dsl.importer;

import java.util.HashSet;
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

/** Writes "jobs from" for a sheet of orders, with the sheets that are joined to it. */
final class JobsWriter {
  private static final Pattern IN_STEPS =
      Phrase.cue("rout\\w+|steps|rutas?|gammes?|(?:job|flow) ?shop");

  private final Draft draft;
  private final PlantSheets plant;
  private final Map<String, ColumnProfile> attributes;
  private final SheetUse orders;
  private final Statement statement;
  private final Mappings mappings;

  /**
   * Makes a writer.
   *
   * @param plant whose chain starts with these orders
   * @param attributes the columns that changeovers go by
   */
  JobsWriter(Draft draft, PlantSheets plant, Map<String, ColumnProfile> attributes) {
    this.draft = draft;
    this.plant = plant;
    this.attributes = attributes;
    orders = plant.chain.get(0);
    statement = new Statement(draft, "jobs", orders);
    mappings = new Mappings(statement);
  }

  String write() {
    List<SheetUse> joined = plant.chain.stream().skip(1).filter(this::isUseful).toList();
    joined.forEach(this::join);
    Stream.concat(Stream.of(orders), joined.stream())
        .filter(use -> use.contents() != Contents.PROGRESS)
        .forEach(use -> Filters.write(statement, use));
    structure();
    plant.sourceOf("family").ifPresent(use -> statement.map(use, "family"));
    attributes.forEach(
        (name, column) ->
            statement.add(new Line(Spelling.write(name) + " " + statement.name(column))));
    boolean isTimed = new WorkTimes(statement, plant).write();
    plant
        .work("setup")
        .ifPresent(
            column ->
                statement.add(
                    mappings
                        .length("setup", column)
                        .doubting(
                            !plant.isByOrder(column.sheet)
                                && column.phrase.words().contains("change"),
                            "Each job pays this, even after one of the same product.")));
    if (plant.work("step").isPresent() || plant.work("after").isPresent()) {
      Stream.of("lag", "max_lag")
          .forEach(
              key ->
                  plant.work(key).ifPresent(column -> statement.add(mappings.length(key, column))));
    }
    plant
        .work("after")
        .filter(
            column ->
                plant.work("step").isEmpty() && Keys.meet(column.listedKeys(), orders.keys("job")))
        .ifPresent(column -> statement.map(orders, "after"));
    Stream.of("release", "due", "deadline")
        .forEach(key -> plant.sourceOf(key).ifPresent(use -> mappings.instants(use, key)));
    plant.work("weight").flatMap(mappings::weight).ifPresent(statement::add);
    progress();
    show(joined);
    return statement.finish()
        + (isTimed
            ? ""
            : draft.lack(
                plant.work("quantity").isPresent()
                    ? "No sheet has a rate, or a time for the orders. Add this line with the true rate: machine "
                        + (plant.machines.isEmpty() ? "NAME" : Spelling.list(plant.machines))
                        + " { rate NUMBER per hour }"
                    : "No column is read as the time that an order takes. Add this line to 'jobs from': time \"HEADING\" in minutes"));
  }

  /** Whether a sheet gives the jobs anything, or leads to one that does. */
  private boolean isUseful(SheetUse use) {
    return use.contents().keys().stream()
            .anyMatch(
                key ->
                    use.has(key)
                        && (key.equals("active")
                            || key.equals("status")
                            || key.equals("show")
                            || plant.sourceOf(key).orElseThrow() == use))
        || attributes.values().stream().anyMatch(column -> column.sheet == use.profile)
        || use.columns().stream()
            .anyMatch(
                column ->
                    column.is(Topic.CAVITIES)
                        || column.is(Topic.BATCH_SIZE)
                        || column.phrase.denominator().measure().isPresent()
                            && !column.is(Topic.MONEY))
        || leadsOn(use);
  }

  private boolean leadsOn(SheetUse use) {
    return plant.chain.stream()
        .anyMatch(
            later ->
                later != use
                    && later.links().stream().anyMatch(link -> link.other().sheet == use.profile)
                    && isUseful(later));
  }

  private void join(SheetUse use) {
    String keys =
        use.links().stream()
            .map(
                link -> {
                  draft.readColumns.add(link.own());
                  String other = statement.name(link.other());
                  String own = Spelling.quote(link.own().name());
                  return other.equals(own) ? own : other + " = " + own;
                })
            .collect(Collectors.joining(", "));
    boolean isPartial =
        use.links().stream()
            .anyMatch(link -> Keys.share(link.other().keys(), link.own().keys()) < 1);
    boolean isVital =
        Stream.of("step", "machine", "time", "rate", "family")
            .anyMatch(key -> plant.sourceOf(key).equals(Optional.of(use)));
    boolean isOptional = use.contents() == Contents.PROGRESS || isPartial && !isVital;
    statement.add(
        new Line("join " + (isOptional ? "optional " : "") + use.source() + " on " + keys)
            .doubting(true, use.doubt())
            .doubting(
                isOptional && use.contents() != Contents.PROGRESS,
                "Some orders have no row in this sheet, and get nothing from it."));
    statement.include(use);
  }

  /** What a row is: a job, a step of an order, or a machine for either. */
  private void structure() {
    Optional<ColumnProfile> machine = plant.work("machine");
    Optional<ColumnProfile> step = plant.work("step");
    List<List<String>> choices = step.isPresent() ? List.of() : choices();
    boolean areSteps =
        !choices.isEmpty()
            && machine
                .filter(
                    column ->
                        (column.sheet == orders.profile || plant.isByOrder(column.sheet))
                                && choices.stream().anyMatch(Keys::areUnlike)
                            || column.sheet.title.has(IN_STEPS))
                .isPresent();
    statement.add(
        new Line(
                (step.isPresent() || areSteps ? "order " : "job ")
                    + statement.names(orders.all("job")))
            .doubting(
                orders.all("job").stream().anyMatch(column -> column.cell.column() == 0),
                "A name has several rows, and each is read as a job."));
    step.ifPresent(
        column ->
            statement.add(
                new Line("step " + statement.name(column))
                    .doubting(
                        !column.holds(Kind.NUMBER)
                            && !column.names().stream().allMatch(name -> name.matches(".*\\d")),
                        "The steps have no numbers, and follow each other as their rows do.")
                    .doubting(
                        machine.isEmpty() && plant.machines.size() > 1,
                        "No column says where a step runs, so each may run on any machine.")));
    if (areSteps) {
      ColumnProfile stations = machine.orElseThrow();
      // Steps that are named by numbers would be sorted by them, and none may come twice.
      boolean canName =
          !stations.holds(Kind.NUMBER)
              && choices.stream().allMatch(own -> Keys.of(own).size() == own.size());
      statement.add(
          new Line(
              "step " + statement.name(canName ? stations : stations.sheet.rowNumbers()),
              List.of(
                  "An order's rows are read as steps, one after the other. If they are machines to choose from, remove this line and write job for order.")));
    }
    machine
        .filter(
            column ->
                plant.of(Contents.LINES).isEmpty()
                    || column.sheet != orders.profile
                    || Keys.meet(column.listedKeys(), plant.machineKeys()))
        .ifPresent(
            column -> {
              boolean hasOthers =
                  plant.machines.size() > 1
                      && step.isEmpty()
                      && choices.isEmpty()
                      && column.sheet == orders.profile
                      && (!plant.of(Contents.RATES).isEmpty()
                          || !plant.of(Contents.TIMES).isEmpty());
              boolean areSurelyChoices =
                  column.sheet != orders.profile && choices.stream().noneMatch(Keys::areUnlike);
              statement.add(
                  new Line("machine " + statement.name(column))
                      .doubting(
                          hasOthers,
                          "Each order is tied to this machine. Remove this line to let it run on any.")
                      .doubting(
                          !choices.isEmpty() && !areSteps && !areSurelyChoices,
                          "A job runs on just one of the machines in its rows. If it passes through all, map order and step."));
            });
  }

  /** The machines of each order or product that has several rows. */
  private List<List<String>> choices() {
    return plant.sourceOf("machine").stream()
        .flatMap(
            use -> {
              List<ColumnProfile> keys =
                  use == orders
                      ? orders.all("job")
                      : use.links().stream().map(SheetUse.Link::own).toList();
              ColumnProfile machine = use.column("machine").orElseThrow();
              return use.profile.rows.stream()
                  .collect(
                      Collectors.groupingBy(
                          row ->
                              keys.stream()
                                  .map(
                                      key ->
                                          key.cell.column() == 0
                                              ? String.valueOf(row.number())
                                              : key.in(row).name())
                                  .toList(),
                          Collectors.mapping(row -> machine.in(row).name(), Collectors.toList())))
                  .values()
                  .stream();
            })
        .filter(machines -> machines.size() > 1)
        .toList();
  }

  private void progress() {
    Optional<ColumnProfile> status =
        plant
            .columns(Contents.PROGRESS, "status")
            .findFirst()
            .filter(column -> draft.readSheets.contains(column.sheet));
    List<String> finished =
        status.map(column -> Filters.values(column, Filters.FINISHED)).orElse(List.of());
    List<String> begun =
        status.map(column -> Filters.values(column, Filters.BEGUN)).orElse(List.of());
    Optional<ColumnProfile> done =
        plant.work("done").filter(any -> plant.work("quantity").isPresent());
    done.ifPresent(column -> statement.add(mappings.number("done", column)));
    if (done.isEmpty() && !finished.isEmpty()) {
      statement.add(
          new Line(
                  "done "
                      + statement.name(status.orElseThrow())
                      + status.get().names().stream()
                          .map(
                              value ->
                                  Spelling.write(value)
                                      + (finished.contains(value) ? " yes" : " no"))
                          .collect(Collectors.joining(", ", " (", ")")))
              .doubting(
                  !begun.isEmpty(),
                  "Work that is begun is planned in full, as no column says how much is done."));
    }
    plant
        .sourceOf("ended")
        .filter(any -> done.isPresent() || !finished.isEmpty())
        .ifPresent(use -> mappings.instants(use, "ended"));
    plant
        .work("running")
        .filter(any -> !begun.isEmpty())
        .ifPresent(
            column ->
                statement.add(
                    new Line(
                        "running "
                            + statement.name(column)
                            + " if "
                            + statement.name(status.orElseThrow())
                            + " = "
                            + Filters.quoted(begun))));
  }

  /** A heading is shown once, and only if a job's rows agree in it. */
  private void show(List<SheetUse> joined) {
    Set<String> headings = new HashSet<>();
    List<ColumnProfile> shown =
        Stream.concat(Stream.of(orders), joined.stream())
            .flatMap(use -> use.all("show").stream())
            .filter(column -> headings.add(column.cell.heading()))
            .toList();
    if (!shown.isEmpty()) {
      statement.add(new Line("show " + statement.names(shown)));
    }
  }
}
