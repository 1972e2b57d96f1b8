package org.rmsched.dsl.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.sheet.Identifiers;

/**
 * Supposes that a sheet has some contents, and picks the column for each key: by heading, kind of
 * value, and keys.
 */
final class ColumnPicker extends Picks {
  /** Customers and descriptions, and no more than fit a work list. */
  private static final int MOST_SHOWN = 4;

  private static final Pattern REMAINING =
      Phrase.cue("remaining|open|outstanding|pendiente|restante|offene?|restmenge");

  private final List<SheetUse> chain;
  private final Set<String> machines;

  private final List<SheetUse.Link> links = new ArrayList<>();

  private ColumnPicker(SheetProfile sheet, List<SheetUse> chain, Set<String> machines) {
    super(sheet);
    this.chain = chain;
    this.machines = machines;
  }

  /**
   * Reads a sheet as a list of some contents.
   *
   * @param chain the orders, and the sheets that are joined to them so far
   * @param machines the keys of those that other sheets name
   */
  static SheetUse pick(
      SheetUse use, Contents contents, List<SheetUse> chain, Set<String> machines) {
    ColumnPicker picker = new ColumnPicker(use.profile, chain, machines);
    switch (contents) {
      case ORDERS -> picker.orders();
      case DETAILS -> picker.details();
      case ROUTINGS -> picker.routings();
      case PROGRESS -> picker.progress();
      case LINES -> picker.lines();
      case RATES, TIMES -> picker.table(contents);
      case CHANGEOVERS -> picker.changeovers();
      case STOPS -> picker.stops();
      case SHIFTS -> picker.shifts();
      case HOLIDAYS -> picker.holidays();
      default -> picker.spare.clear();
    }
    picker.take("active", ANSWERS, Topic.ACTIVE, Topic.INACTIVE);
    picker.take("status", ColumnProfile::holdsWords, Topic.STATUS);
    picker.picked.keySet().retainAll(contents.keys());
    return use.as(contents, picker.picked).joinedBy(picker.links);
  }

  /** A column of the machines that other sheets name comes before one that is merely headed so. */
  private void machine() {
    Predicate<ColumnProfile> known =
        column -> Keys.share(column.listedKeys(), machines) >= Keys.SHARED;
    take(
        "machine",
        known.and(column -> column.strength(Topic.MACHINE) > Topic.HINTED),
        Topic.MACHINE);
    take(
        "machine",
        NAMES.and(column -> column.strength(Topic.MACHINE) == Topic.SURE && column.holdsWords()),
        Topic.MACHINE);
    take("machine", known, Topic.MACHINE);
    take("machine", known.and(ColumnProfile::holdsWords).and(column -> !column.is(Topic.STEP)));
    take("machine", NAMES.and(ANSWERS.negate().or(NUMBERS)), Topic.MACHINE);
  }

  private void step() {
    take("step", NUMBERS, Topic.SEQUENCE, Topic.STEP);
    take("step", NAMES, Topic.STEP);
  }

  private void orders() {
    take(
        "job",
        NAMES.and(
            column ->
                column.strength(Topic.JOB) > Topic.HINTED
                    || !column.is(Topic.FAMILY)
                        && !column.is(Topic.MACHINE)
                        && !column.is(Topic.SHOWN)),
        Topic.JOB);
    if (get("job").filter(job -> !job.isUnique()).isPresent()) {
      step();
    }
    take(
        "family",
        NAMES.and(column -> !column.is(Topic.MACHINE) && !column.is(Topic.SHOWN)),
        Topic.FAMILY);
    take("family", NAMES.and(column -> !column.is(Topic.MACHINE)), Topic.FAMILY);
    machine();
    // A numbered Line beside a repeated order is the order's line, unless other sheets have such
    // machines.
    get("machine")
        .filter(
            line ->
                line.holds(Kind.NUMBER)
                    && line.phrase.words().matches("(line|linea|ligne)\\b.*")
                    && !Keys.meet(line.keys(), machines)
                    && get("job").filter(job -> !job.isUnique()).isPresent())
        .ifPresent(line -> picked.remove("machine"));
    work();
    demand();
    take("after", NAMES, Topic.PREDECESSOR);
    if (!picked.containsKey("job") && Contents.ORDERS.isNamedIn(sheet.title)) {
      take(
          "job",
          column -> column == sheet.columns.get(0) && column.isUnique() && NAMES.test(column));
    }
    if (!picked.containsKey("job")) {
      get("family").ifPresent(family -> picked.put("job", List.of(family)));
    }
    get("job").ifPresent(this::nameLines);
  }

  /**
   * Where an order's rows are neither its steps nor its machines, each is a job and needs a name.
   */
  private void nameLines(ColumnProfile job) {
    if (job.isUnique()) {
      return;
    }
    List<ColumnProfile> parts =
        Stream.of("job", "step", "machine").flatMap(key -> get(key).stream()).toList();
    boolean isOneProduct =
        get("family")
            .filter(family -> family != job)
            .map(job::determines)
            .orElse(!get("family").isPresent());
    if (parts.size() > 1
        && isOneProduct
        && (sheet.combinations(parts) == sheet.rows.size() || picked.containsKey("step"))) {
      return;
    }
    Optional<ColumnProfile> second =
        picked.containsKey("step")
            ? get("family")
            : Identifiers.secondColumn(sheet.headings, sheet.rows, row -> job.in(row).name())
                .flatMap(
                    cell ->
                        sheet.columns.stream()
                            .filter(column -> column.cell.equals(cell))
                            .findFirst());
    append("job", second.filter(column -> column != job).orElseGet(sheet::rowNumbers));
  }

  private void work() {
    take("max_lag", LENGTHS, Topic.MAX_LAG);
    take("lag", LENGTHS, Topic.LAG);
    take("setup", LENGTHS, Topic.SETUP);
    take("done", NUMBERS, Topic.DONE);
    take(
        "time",
        LENGTHS.and(column -> !column.is(Topic.DUE) && !column.is(Topic.RELEASE)),
        Topic.TIME);
    take("rate", NUMBERS, Topic.RATE);
  }

  private void demand() {
    take(
        "quantity",
        NUMBERS.and(column -> !picked.containsKey("done") && column.phrase.has(REMAINING)),
        Topic.QUANTITY);
    take("quantity", NUMBERS, Topic.QUANTITY);
    instant("release", INSTANTS, Topic.RELEASE);
    instant("deadline", INSTANTS, Topic.DEADLINE);
    instant("due", INSTANTS, Topic.DUE);
    take(
        "weight", NUMBERS.and(column -> column.phrase.words().equals("weight") && links.isEmpty()));
    take("weight", NAMES, Topic.PRIORITY);
    spare.stream()
        .filter(column -> column.is(Topic.SHOWN))
        .limit(MOST_SHOWN)
        .toList()
        .forEach(column -> append("show", column));
  }

  private void link(Predicate<ColumnProfile> test) {
    Keys.link(sheet, test.and(spare::contains), chain)
        .ifPresent(
            link -> {
              links.add(link);
              spare.remove(link.own());
            });
  }

  /** A column that an earlier sheet has too is a further key. */
  private void linkAlso(String key) {
    get(key)
        .ifPresent(
            own ->
                chain.stream()
                    .flatMap(use -> use.column(key).stream())
                    .filter(other -> Keys.meet(own.keys(), other.keys()))
                    .findFirst()
                    .ifPresent(
                        other -> {
                          links.add(new SheetUse.Link(own, other));
                          picked.remove(key);
                        }));
  }

  private void details() {
    link(ColumnProfile::isUnique);
    work();
    demand();
    take("family", NAMES.and(column -> column.strength(Topic.FAMILY) == Topic.SURE), Topic.FAMILY);
    // A product's quantity is a lot size or a stock, and no order's.
    if (links.stream().noneMatch(link -> chain.get(0).all("job").contains(link.other()))) {
      picked.remove("quantity");
    }
  }

  private void routings() {
    machine();
    link(
        column ->
            !column.is(Topic.SEQUENCE)
                && (!column.is(Topic.STEP)
                    || column.is(Topic.JOB)
                    || chain.stream().anyMatch(use -> use.has("step"))));
    if (links.stream().anyMatch(link -> link.own().is(Topic.STEP))
        && links.stream().anyMatch(link -> !link.other().isUnique())) {
      link(column -> column.is(Topic.JOB) || column.is(Topic.FAMILY));
    }
    step();
    linkAlso("step");
    if (!picked.containsKey("step")) {
      linkAlso("machine");
    }
    work();
  }

  private void progress() {
    link(column -> column.is(Topic.JOB));
    step();
    linkAlso("step");
    take("done", NUMBERS, Topic.DONE);
    instant("ended", ColumnProfile::holdsDates, Topic.ENDED);
    machine();
    get("machine").ifPresent(machine -> put("running", machine));
  }

  private void lines() {
    Predicate<ColumnProfile> names =
        NAMES
            .and(ColumnProfile::isUnique)
            .and(column -> column.is(Topic.MACHINE) || !column.is(Topic.FAMILY));
    take(
        "machine",
        names.and(
            column ->
                Keys.canName(column)
                    && Keys.meet(column.keys(), machines)
                    && (column.holdsWords() || column.is(Topic.MACHINE))));
    take("machine", names, Topic.MACHINE);
    if (Contents.LINES.isNamedIn(sheet.title)
        && sheet
            .column(Topic.MACHINE, column -> column.strength(Topic.MACHINE) == Topic.SURE)
            .isEmpty()) {
      take("machine", names.and(column -> column == sheet.columns.get(0)));
    }
    machine();
    take(
        "group",
        column ->
            Keys.canName(column)
                && (column.holdsWords() || column.is(Topic.MACHINE))
                && Keys.share(column.listedKeys(), machines) >= Keys.SHARED);
    take("holds", NAMES, Topic.HOLDS);
    take("changeover", LENGTHS, Topic.SETUP);
    take(
        "cycle",
        NUMBERS.and(column -> column.phrase.pieces().isPresent() && column.unit().isPresent()),
        Topic.TIME);
    take("speed", NUMBERS.and(column -> column.phrase.period().isEmpty()), Topic.SPEED);
    take("rate", NUMBERS, Topic.RATE);
    take(
        "runs",
        NAMES.and(
            column ->
                chain.stream()
                    .flatMap(use -> use.columns().stream())
                    .anyMatch(
                        other ->
                            other.is(Topic.FAMILY)
                                && Keys.meet(other.keys(), column.listedKeys()))),
        Topic.RUNS,
        Topic.FAMILY);
    instant("ready", INSTANTS, Topic.READY);
    take("calendar", NAMES, Topic.CALENDAR);
    take(
        "group",
        column ->
            column.holdsWords()
                && !column.isUnique()
                && column.phrase.words().matches(".*(group|grupo|groupe|gruppe)"),
        Topic.GROUP);
  }

  private void table(Contents contents) {
    machine();
    link(ANY);
    links.removeIf(
        link ->
            !link.own().is(Topic.FAMILY)
                && !link.other().is(Topic.FAMILY)
                && !link.other().is(Topic.JOB)
                && Contents.LINES.isNamedIn(sheet.title));
    links.forEach(
        link ->
            put(
                contents == Contents.TIMES && chain.get(0).all("job").equals(List.of(link.other()))
                    ? "job"
                    : "family",
                link.own()));
    if (links.isEmpty()) {
      take("family", NAMES, Topic.FAMILY);
    }
    links.clear();
    take("time", LENGTHS, Topic.TIME);
    take("rate", NUMBERS, Topic.RATE);
    if (contents.isNamedIn(sheet.title) && spare.size() == 1) {
      take(
          contents == Contents.TIMES ? "time" : "rate",
          LENGTHS.and(
              column ->
                  !column.is(Topic.MONEY)
                      && !column.is(Topic.SETUP)
                      && !picked.containsKey("time")
                      && !picked.containsKey("rate")));
    }
  }

  private void changeovers() {
    Predicate<ColumnProfile> labels = NAMES.and(CLOCK.negate());
    take("from", labels, Topic.FROM);
    take("to", labels, Topic.TO);
    spare.removeIf(
        column ->
            picked.containsKey("from")
                && (column.is(Topic.FROM) || column.is(Topic.TO))
                && column.is(Topic.MACHINE));
    machine();
    take("time", LENGTHS, Topic.SETUP, Topic.TIME);
    if (!picked.containsKey("from") && !picked.containsKey("to")) {
      takeTwins();
    }
    if (!Contents.COSTS.isNamedIn(sheet.title)) {
      take("time", LENGTHS.and(column -> !column.is(Topic.MONEY) && !column.is(Topic.INCIDENTAL)));
    }
  }

  /** Two neighbouring columns with much the same words are what comes before and after. */
  private void takeTwins() {
    List<ColumnProfile> worded = spare.stream().filter(Keys::canName).toList();
    IntStream.range(1, worded.size())
        .filter(
            at ->
                worded.get(at).keys().size() > 1
                    && Keys.share(worded.get(at - 1).keys(), worded.get(at).keys())
                        >= ColumnProfile.MOST)
        .findFirst()
        .ifPresent(
            at -> {
              put("from", worded.get(at - 1));
              put("to", worded.get(at));
            });
  }

  private void stops() {
    machine();
    instant("from", ColumnProfile::holdsDates, Topic.BEGIN);
    instant("to", ColumnProfile::holdsDates, Topic.END);
    if (!picked.containsKey("from")) {
      take("from", ColumnProfile::holdsDates);
      get("from")
          .flatMap(date -> sheet.column(Topic.BEGIN, CLOCK))
          .ifPresent(time -> append("from", time));
    }
    take("from", NUMBERS, Topic.BEGIN);
    take("to", CLOCK.or(NUMBERS), Topic.END);
    if (!picked.containsKey("to")) {
      take("time", LENGTHS.and(column -> column.is(Topic.TIME) || column.unit().isPresent()));
    }
  }

  private void shifts() {
    instant("from", ColumnProfile::holdsDates, Topic.BEGIN);
    instant("to", ColumnProfile::holdsDates, Topic.END);
    if (!picked.containsKey("from")
        || spare.stream()
            .anyMatch(
                column ->
                    column.holds(Kind.WEEKDAYS) && sheet.column(Topic.BEGIN, CLOCK).isPresent())) {
      Stream.of("from", "to")
          .forEach(
              key ->
                  picked.getOrDefault(key, List.of()).stream().filter(CLOCK).forEach(spare::add));
      picked.clear();
      take("day", ColumnProfile::holdsDates);
      take("day", column -> column.holds(Kind.WEEKDAYS));
    }
    Predicate<ColumnProfile> hours =
        CLOCK.or(
            NUMBERS.and(
                column ->
                    column.names().stream().allMatch(name -> name.matches("[01]?\\d|2[0-4]"))));
    take("from", hours, Topic.BEGIN);
    take("to", hours, Topic.END);
    take("from", CLOCK.and(column -> !column.is(Topic.BREAK)));
    take("to", CLOCK.and(column -> !column.is(Topic.BREAK)));
    machine();
    take("calendar", NAMES, Topic.CALENDAR);
  }

  private void holidays() {
    take("to", ColumnProfile::holdsDates, Topic.END);
    take("day", ColumnProfile::holdsDates);
    take("calendar", NAMES, Topic.CALENDAR, Topic.MACHINE);
  }
}
