package org.rmsched.dsl.importer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.sheet.Answers;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.text.Values;

/**
 * Weighs each reading of a sheet by its name, its headings, its values, and the keys that it shares
 * with others.
 */
final class Readings {
  /** A sheet taken for some contents, with the weight of the evidence. */
  record Reading(SheetUse use, int points) {}

  /**
   * What it counts that a sheet has the columns that some contents need; more, if few other
   * contents have such.
   */
  private static final int PLAIN = 3;

  private static final int TYPICAL = 5;
  private static final int DISTINCTIVE = 9;

  /**
   * What it counts that a sheet's name says so, that its keys meet another's, or that a telling
   * column is there.
   */
  private static final int NAMED = 3;

  private static final int MEETS = 2;
  private static final int TELLING = 2;
  private static final Pattern STOP_HEADINGS = Phrase.cue("reason|cause|motivo|causa|grund|motif");
  private static final Pattern WORKS_ORDERS =
      Phrase.cue(
          "production|work|manufacturing|shop|fertigung\\w*|fabricacion|fabrication|produccion");

  private final SheetUse use;
  private final SheetProfile sheet;
  private final List<SheetUse> chain;
  private final Set<String> machines;

  /** The chain and the machines are as for {@link ColumnPicker#pick}. */
  Readings(SheetUse use, List<SheetUse> chain, Set<String> machines) {
    this.use = use;
    this.chain = chain;
    this.machines = machines;
    sheet = use.profile;
  }

  /** The likeliest reading but that as orders. It has a doubt if another is as likely. */
  Reading best() {
    List<Reading> ranked =
        Arrays.stream(Contents.values())
            .filter(contents -> contents != Contents.ORDERS)
            .map(this::as)
            .filter(reading -> reading.points() > 0)
            .sorted(
                Comparator.<Reading>comparingInt(reading -> -reading.points())
                    .thenComparing(reading -> !recursAsShifts(reading.use())))
            .toList();
    if (ranked.isEmpty()) {
      return new Reading(use.as(Contents.UNKNOWN, Map.of()), 0);
    }
    Reading first = ranked.get(0);
    return ranked.stream()
        .skip(1)
        .filter(other -> other.points() == first.points() && !isSameModel(first.use(), other.use()))
        .findFirst()
        .map(
            other ->
                new Reading(
                    first
                        .use()
                        .doubting(
                            "This sheet is read as "
                                + first.use().contents()
                                + ", but could as well hold "
                                + other.use().contents()
                                + "."),
                    first.points()))
        .orElse(first);
  }

  /** Shifts begin at the same few times day after day, and stops seldom do. */
  private static boolean recursAsShifts(SheetUse use) {
    List<ColumnProfile> from = use.all("from");
    return use.contents() == Contents.SHIFTS
        && !from.isEmpty()
        && use.profile.rows.size() > use.keys("machine").size()
        && 2
                * from.get(from.size() - 1).names().stream()
                    .map(name -> name.replaceFirst(".*[ T](?=\\d\\d?:)", ""))
                    .distinct()
                    .count()
            <= use.profile.rows.size();
  }

  /** A list by product or order gives the same jobs whether it is joined or read as a table. */
  private static boolean isSameModel(SheetUse one, SheetUse other) {
    return one.contents().isJoined()
        && !other.isGrid()
        && (other.contents().isJoined() || other.contents().canBeGrid());
  }

  /**
   * The sheet as a list or as a grid of some contents, whichever fits better. It has 0 points if
   * neither does.
   */
  Reading as(Contents contents) {
    SheetUse list = ColumnPicker.pick(use, contents, chain, machines);
    int asList = points(list);
    int asGrid = contents.canBeGrid() ? gridPoints(contents) : 0;
    int points = Math.max(asList, asGrid);
    boolean isGrid =
        contents.canBeGrid()
            && (asGrid > asList || asList == 0 && !list.has("machine") && !list.has("to"));
    return new Reading(
        isGrid ? use.as(contents, Map.of()) : list,
        points == 0 ? 0 : points + when(contents.isNamedIn(sheet.title), NAMED));
  }

  private static int when(boolean holds, int points) {
    return holds ? points : 0;
  }

  private static int count(SheetUse list, String... keys) {
    return (int) Arrays.stream(keys).filter(list::has).count();
  }

  private int points(SheetUse list) {
    boolean isLinked = !list.links().isEmpty();
    return switch (list.contents()) {
      case ORDERS -> orders(list);
      case DETAILS ->
          when(
              isLinked && !(isDatedPlan() && sheet.mentions(Topic.MACHINE)),
              PLAIN + when(count(list, "time", "rate", "due", "family") > 0, 1));
      case ROUTINGS ->
          when(
              isLinked
                  && (count(list, "step", "machine") > 0 || list.links().size() > 1)
                  && !isDatedPlan(),
              TYPICAL
                  + when(list.has("step"), TELLING + count(list, "machine"))
                  + Math.min(1, count(list, "time", "rate"))
                  + count(list, "setup"));
      case PROGRESS ->
          when(
              isLinked
                  && count(list, "done", "status", "ended") > 0
                  && !sheet.mentions(Topic.DUE)
                  && sheet.column(Topic.TIME, column -> column.holds(Kind.LENGTH)).isEmpty()
                  && (list.links().size() > 1 || list.links().get(0).own().isUnique()),
              DISTINCTIVE);
      case LINES ->
          when(
              list.has("machine")
                  && !hasWindows()
                  && (list.column("machine").orElseThrow().isUnique()
                      || count(list, "runs", "group") > 0),
              PLAIN
                  + when(
                      list.column("machine")
                          .filter(column -> column.isUnique() && column == sheet.columns.get(0))
                          .isPresent(),
                      1)
                  + Math.min(1, count(list, "rate", "cycle", "speed", "calendar", "holds")));
      case RATES ->
          when(count(list, "machine", "family", "rate") == 3 && isPlainTable(), DISTINCTIVE);
      case TIMES ->
          when(
              count(list, "machine", "time") == 2
                  && list.has("job")
                  && isPlainTable()
                  && list.column("time").orElseThrow().phrase.pieces().isEmpty()
                  && !Keys.areUnlike(list.column("machine").orElseThrow().names()),
              DISTINCTIVE);
      case CHANGEOVERS ->
          when(
              count(list, "from", "to", "time") == 3
                  && (Keys.meet(list.keys("from"), list.keys("to")) || meetsOrders(list.labels())),
              DISTINCTIVE + MEETS);
      case STOPS -> stops(list);
      case SHIFTS -> shifts(list);
      case HOLIDAYS -> holidays(list);
      case MATERIALS ->
          when(
              Contents.MATERIALS.isNamedIn(sheet.title)
                  || sheet.mentions(Topic.COMPONENT)
                      && !sheet.mentions(Topic.TIME)
                      && !sheet.mentions(Topic.RATE),
              PLAIN + when(sheet.mentions(Topic.COMPONENT), 1));
      case CREWS ->
          when(
              Contents.CREWS.isNamedIn(sheet.title),
              TYPICAL + when(sheet.mentions(Topic.CREW), TELLING));
      case COSTS -> when(isMoney(), PLAIN + TELLING);
      case UNKNOWN -> 0;
    };
  }

  private int holidays(SheetUse list) {
    return when(
        list.has("day")
            && sheet.columns.stream().noneMatch(column -> column.holds(Kind.TIME_OF_DAY))
            && (headingsName(Contents.HOLIDAYS)
                || Contents.HOLIDAYS.isNamedIn(sheet.title)
                || list.has("active")
                    && sheet.column(Topic.MACHINE, column -> true).isEmpty()
                    && list.column("day").orElseThrow().isUnique()
                    && !sheet.mentions(Topic.JOB)),
        TYPICAL);
  }

  private int orders(SheetUse list) {
    int strength = list.column("job").map(job -> job.strength(Topic.JOB)).orElse(0);
    boolean isNamed = Contents.ORDERS.isNamedIn(sheet.title);
    boolean isOther =
        Stream.of(
                    Contents.MATERIALS,
                    Contents.STOPS,
                    Contents.CHANGEOVERS,
                    Contents.CREWS,
                    Contents.LINES,
                    Contents.SHIFTS)
                .anyMatch(other -> other.isNamedIn(sheet.title))
            || sheet.mentions(Topic.COMPONENT);
    int demand = count(list, "time", "quantity", "due", "deadline");
    if (!list.has("job")
        || strength < Topic.LIKELY && !isNamed && (isOther || demand == 0)
        || demand == 0 && strength < Topic.LIKELY && !list.has("family")) {
      return 0;
    }
    return Math.max(
        1,
        strength
            + count(list, "quantity", "family")
            + when(count(list, "due", "deadline") > 0, TELLING)
            + when(demand > 0, 1)
            + when(list.column("job").orElseThrow().isUnique(), TELLING)
            + when(sheet.title.has(WORKS_ORDERS), 1)
            - when(isOther, NAMED)
            - when(isDatedPlan(), 1));
  }

  /** Whether its rows are things that begin and end on dates, as those of a plan or a log do. */
  private boolean isDatedPlan() {
    return Stream.of(Topic.BEGIN, Topic.END)
        .allMatch(topic -> sheet.column(topic, ColumnProfile::holdsDates).isPresent());
  }

  /** Whether each row is a stretch of time, and a machine can have several. */
  private boolean hasWindows() {
    boolean hasHours =
        Stream.of(Topic.BEGIN, Topic.END)
            .allMatch(
                topic -> sheet.column(topic, column -> column.holds(Kind.TIME_OF_DAY)).isPresent());
    return (isDatedPlan() || hasHours)
        && !(Contents.LINES.isNamedIn(sheet.title)
            && !Contents.SHIFTS.isNamedIn(sheet.title)
            && !Contents.STOPS.isNamedIn(sheet.title)
            && sheet.column(Topic.MACHINE, ColumnProfile::isUnique).isPresent());
  }

  /**
   * A table of rates or times cannot say what comes in which order, or what a job's own setup is.
   */
  private boolean isPlainTable() {
    return sheet.columns.stream()
        .noneMatch(
            column ->
                column.is(Topic.SEQUENCE)
                    || column.is(Topic.STEP) && !column.is(Topic.JOB) && !column.is(Topic.RATE)
                    || column.is(Topic.SETUP) && column.holds(Kind.LENGTH));
  }

  private boolean headingsName(Contents contents) {
    return sheet.columns.stream().anyMatch(column -> contents.isNamedIn(column.phrase));
  }

  private boolean cellsName(Contents contents) {
    return sheet.columns.stream()
        .filter(column -> column.holdsWords() && !column.is(Topic.MACHINE))
        .anyMatch(
            column ->
                column.names().stream()
                    .limit(Sheet.HEADING_ROWS)
                    .allMatch(name -> contents.isNamedIn(Phrase.of(name))));
  }

  /** Rows that name jobs are a plan, and neither stops nor shifts. */
  private boolean namesJobs() {
    return chain.stream()
        .limit(1)
        .anyMatch(
            orders ->
                sheet.columns.stream()
                    .anyMatch(
                        column ->
                            column.is(Topic.JOB)
                                && column.strength(Topic.JOB) > Topic.HINTED
                                && Keys.meet(column.keys(), orders.keys("job"))));
  }

  private boolean tellsOfStops() {
    return headingsName(Contents.STOPS)
        || cellsName(Contents.STOPS)
        || sheet.columns.stream().anyMatch(column -> column.phrase.has(STOP_HEADINGS));
  }

  private int stops(SheetUse list) {
    boolean areAllOff =
        list.column("active")
            .filter(
                column ->
                    column.is(Topic.ACTIVE)
                        && column.cells.stream().noneMatch(cell -> Answers.of(cell).orElse(true)))
            .isPresent();
    boolean areSomeOn =
        !areAllOff
            && list.column("active")
                .filter(column -> Contents.SHIFTS.isNamedIn(column.phrase))
                .isPresent();
    return when(
        count(list, "machine", "from") == 2
            && (count(list, "to", "time") > 0 || Contents.STOPS.isNamedIn(sheet.title))
            && !namesJobs()
            && !areSomeOn,
        TYPICAL + when(tellsOfStops(), TELLING) + when(areAllOff, DISTINCTIVE));
  }

  private int shifts(SheetUse list) {
    boolean isDated =
        Stream.of("day", "from")
            .flatMap(key -> list.column(key).stream())
            .anyMatch(ColumnProfile::holdsDates);
    boolean isTold = headingsName(Contents.SHIFTS) || cellsName(Contents.SHIFTS);
    boolean listsMachines =
        !isDated
            && !list.has("day")
            && Contents.LINES.isNamedIn(sheet.title)
            && !Contents.SHIFTS.isNamedIn(sheet.title);
    boolean isTimed =
        list.column("from").filter(column -> !column.holds(Kind.NUMBER)).isPresent()
            || list.has("day")
            || Contents.SHIFTS.isNamedIn(sheet.title);
    boolean isTimeOff =
        Contents.STOPS.isNamedIn(sheet.title)
            || Contents.HOLIDAYS.isNamedIn(sheet.title)
            || Topic.BREAK.isIn(sheet.title) && !sheet.mentions(Topic.BREAK)
            || tellsOfStops() && !isTold && !Contents.SHIFTS.isNamedIn(sheet.title);
    return when(
        count(list, "from", "to") == 2 && isTimed && !namesJobs() && !listsMachines && !isTimeOff,
        TYPICAL + when(isTold || !isDated, TELLING));
  }

  /** Whether all its amounts are money, by their headings or by its name. */
  private boolean isMoney() {
    List<ColumnProfile> amounts =
        sheet.columns.stream()
            .filter(column -> column.holds(Kind.LENGTH) && !Keys.canName(column))
            .toList();
    boolean isPairs = sheet.mentions(Topic.FROM) && sheet.mentions(Topic.TO);
    return isPairs
            && !amounts.isEmpty()
            && amounts.stream().allMatch(column -> column.is(Topic.MONEY))
        || Contents.COSTS.isNamedIn(sheet.caption())
            && sheet.caption().unit().isEmpty()
            && amounts.stream()
                .noneMatch(column -> column.is(Topic.TIME) || column.is(Topic.SETUP));
  }

  private boolean meetsOrders(Set<String> labels) {
    return Keys.labelled(chain.stream().flatMap(each -> each.columns().stream()), labels)
        .isPresent();
  }

  private int gridPoints(Contents contents) {
    List<SheetCell> body = sheet.body();
    Set<String> top = Keys.of(sheet.top);
    Set<String> side = Keys.of(sheet.side);
    boolean isSquare =
        top.size() > 1 && Keys.share(top, side) >= ColumnProfile.MOST
            || side.size() > 1 && Keys.share(side, top) >= ColumnProfile.MOST;
    if (isMoney() || body.isEmpty() || isSquare != (contents == Contents.CHANGEOVERS)) {
      return 0;
    }
    if (isSquare) {
      return DISTINCTIVE + MEETS;
    }
    boolean namesMachines = Keys.meet(top, machines) || Keys.meet(side, machines);
    boolean hasHeadings =
        sheet.columns.stream()
            .skip(1)
            .anyMatch(
                column ->
                    !machines.contains(Values.comparable(column.name()))
                        && !meetsOrders(Keys.of(List.of(column.name())))
                        && !column.is(Topic.MACHINE)
                        && !column.phrase.words().matches(".*\\d.*|\\w")
                        && Arrays.stream(Topic.values()).anyMatch(column::is));
    boolean saysWhoCan = body.stream().allMatch(Kind.ANSWER.test);
    boolean isByTop = meetsOrders(top);
    if (hasHeadings && !(isByTop && top.size() > 1)
        || saysWhoCan
        || !Kind.LENGTH.fits(body)
        || !isByTop && !meetsOrders(side)
        || side.size() < sheet.rows.size()
        || !namesMachines
            && (!machines.isEmpty() || top.size() == 1 && !contents.isNamedIn(sheet.title))
        || Contents.CHANGEOVERS.isNamedIn(sheet.title)
        || Contents.MATERIALS.isNamedIn(sheet.title)) {
      return 0;
    }
    boolean isByJob =
        !chain.isEmpty() && Keys.areOfJobs(use.as(contents, Map.of()).labels(), chain);
    boolean hasQuantity = chain.stream().anyMatch(each -> each.has("quantity"));
    Phrase caption = sheet.caption();
    return contents == Contents.RATES
        ? when(
            hasQuantity && !isByJob, TYPICAL + when(caption.period().isPresent(), TELLING + NAMED))
        : TYPICAL
            + when(
                caption.period().isEmpty() && caption.unit().isPresent() || !Kind.NUMBER.fits(body),
                TELLING + NAMED);
  }
}
