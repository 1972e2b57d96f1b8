package org.rmsched.dsl.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.SizeLimits;

/**
 * Decides what all of a plant's sheets hold together. The orders come first. Then each sheet whose
 * keys meet theirs is joined, which may let another be joined to that one, and the rest are weighed
 * against all of these.
 */
final class Reconciler {
  private final List<SheetUse> given;
  private final Map<SheetProfile, SheetUse> decided = new HashMap<>();

  /** The orders and the sheets that are joined to them, in that order. */
  private final List<SheetProfile> joined = new ArrayList<>();

  private Reconciler(List<SheetUse> given) {
    this.given = given;
  }

  /** The same sheets in the same order, each with its likeliest reading. */
  static List<SheetUse> reconcile(List<SheetUse> sheets) {
    Reconciler reconciler = new Reconciler(sheets);
    reconciler.findOrders();
    reconciler.readOthers();
    reconciler.tieStepsToMachines();
    reconciler.findFamily();
    return sheets.stream().map(use -> reconciler.use(use.profile)).toList();
  }

  /** The keys of the machines that sheets other than one name under a heading that says so. */
  static Set<String> machinesBeside(SheetUse use, List<SheetUse> sheets) {
    return sheets.stream()
        .filter(other -> other.profile != use.profile)
        .flatMap(
            other ->
                other
                    .profile
                    .column(
                        Topic.MACHINE,
                        column ->
                            !column.holds(ColumnProfile.Kind.NUMBER)
                                || column.strength(Topic.MACHINE) > Topic.HINTED)
                    .or(
                        () ->
                            other.columns().stream()
                                .findFirst()
                                .filter(
                                    first ->
                                        first.isUnique()
                                            && Contents.LINES.isNamedIn(other.profile.title)
                                            && !Keys.meet(first.keys(), Keys.of(other.profile.top))
                                            && !first.is(Topic.FAMILY)
                                            && first.strength(Topic.JOB) <= Topic.HINTED))
                    .stream())
        .flatMap(column -> column.listedKeys().stream())
        .collect(Collectors.toSet());
  }

  private SheetUse use(SheetProfile sheet) {
    return Objects.requireNonNull(decided.get(sheet));
  }

  private void decide(SheetUse use) {
    decided.put(use.profile, use);
  }

  private List<SheetUse> chain() {
    return joined.stream().map(this::use).toList();
  }

  private List<SheetUse> of(Contents contents) {
    return given.stream()
        .map(use -> decided.getOrDefault(use.profile, use))
        .filter(use -> decided.containsKey(use.profile) && use.contents() == contents)
        .toList();
  }

  private Readings readings(SheetUse use) {
    return new Readings(use, chain(), machinesBeside(use, given));
  }

  private void findOrders() {
    List<Readings.Reading> ranked =
        given.stream()
            .map(use -> readings(use).as(Contents.ORDERS))
            .filter(reading -> reading.points() > 0)
            .sorted(Comparator.comparingInt(reading -> -reading.points()))
            .toList();
    if (ranked.isEmpty()) {
      return;
    }
    SheetUse best = ranked.get(0).use();
    SheetUse orders =
        ranked.stream()
            .map(Readings.Reading::use)
            .filter(other -> details(other, best))
            .findFirst()
            .orElse(best);
    decide(
        orders.column("job").orElseThrow().strength(Topic.JOB) < Topic.LIKELY
                && !Contents.ORDERS.isNamedIn(orders.profile.title)
                && !orders.has("due")
            ? orders.doubting(
                "This sheet is read as the orders, though neither its name nor a heading says so.")
            : orders);
    joined.add(orders.profile);
    ranked.stream()
        .map(Readings.Reading::use)
        .filter(
            more ->
                more != orders
                    && headings(more).equals(headings(orders))
                    && Keys.share(more.keys("job"), orders.keys("job")) == 0)
        .forEach(
            more ->
                decide(
                    more.doubting(
                        "These orders are planned together with those of "
                            + orders.shortLabel()
                            + ".")));
  }

  /**
   * Whether a sheet has the work of some orders: their lines, or the works orders that are made for
   * them.
   */
  private static boolean details(SheetUse work, SheetUse heads) {
    boolean areLines =
        Stream.of("quantity", "time", "family").noneMatch(heads::has)
            && Keys.meet(work.keys("job"), heads.keys("job"));
    int strength = heads.column("job").orElseThrow().strength(Topic.JOB);
    boolean areWorksOrders =
        strength > Topic.HINTED
            && work.column("job").orElseThrow().strength(Topic.JOB) > strength
            && work.columns().stream()
                .anyMatch(
                    column ->
                        column.is(Topic.JOB)
                            && work.keyOf(column).isEmpty()
                            && Keys.meet(column.keys(), heads.keys("job")));
    return work.has("quantity") && work.has("family") && (areLines || areWorksOrders);
  }

  private static List<Phrase> headings(SheetUse use) {
    return use.columns().stream().map(column -> column.phrase).toList();
  }

  private void readOthers() {
    while (decided.size() < given.size()) {
      List<Readings.Reading> open =
          given.stream()
              .filter(use -> !decided.containsKey(use.profile))
              .map(use -> readings(use).best())
              .sorted(Comparator.comparingInt(reading -> -reading.points()))
              .toList();
      Optional<SheetUse> next =
          open.stream()
              .map(Readings.Reading::use)
              .filter(use -> use.contents().isJoined() && joined.size() <= SizeLimits.JOINS)
              .min(Comparator.comparing(SheetUse::contents));
      if (next.isPresent()) {
        join(next.get());
      } else {
        open.stream()
            .map(Readings.Reading::use)
            .forEach(
                use ->
                    decide(
                        use.contents().isJoined() || repeatsMachines(use)
                            ? use.as(Contents.UNKNOWN, Map.of())
                            : use));
      }
    }
  }

  /** A second sheet of routings must add to the first, or it would multiply its rows. */
  private void join(SheetUse use) {
    boolean addsNothing =
        use.contents() == Contents.ROUTINGS
            && Stream.of("step", "machine", "time", "rate", "setup")
                .noneMatch(
                    key -> use.has(key) && chain().stream().noneMatch(other -> other.has(key)));
    if (addsNothing) {
      decide(use.as(Contents.UNKNOWN, Map.of()));
    } else {
      decide(use);
      joined.add(use.profile);
    }
  }

  private boolean repeatsMachines(SheetUse use) {
    return use.contents() == Contents.LINES
        && of(Contents.LINES).stream()
            .anyMatch(
                other ->
                    Keys.share(use.keys("machine"), other.keys("machine")) > 0
                        || !Contents.LINES.isNamedIn(use.profile.title)
                        || other.columns().stream()
                            .anyMatch(
                                column ->
                                    column.holdsWords()
                                        && Keys.meet(use.keys("machine"), column.keys())));
  }

  /**
   * Where the work names kinds of machine, the column of the machines' sheet that has those kinds
   * is their group.
   */
  private void tieStepsToMachines() {
    for (SheetUse lines : of(Contents.LINES)) {
      boolean isTied =
          chain().stream()
              .flatMap(use -> use.column("machine").stream())
              .anyMatch(
                  column ->
                      Keys.meet(column.listedKeys(), lines.keys("machine"))
                          || Keys.meet(column.listedKeys(), lines.keys("group")));
      for (SheetUse work :
          chain().stream()
              .filter(use -> !isTied && use.contents().keys().contains("machine"))
              .toList()) {
        Optional<SheetUse.Link> link =
            work.columns().stream()
                .filter(
                    column ->
                        column.holdsWords()
                            && !work.all("family").contains(column)
                            && (column.is(Topic.STEP)
                                || column.is(Topic.GROUP)
                                || column.is(Topic.MACHINE))
                            && !column.is(Topic.SHOWN))
                .flatMap(
                    column ->
                        lines.columns().stream()
                            .filter(
                                own ->
                                    !lines.all("runs").contains(own)
                                        && Keys.share(column.keys(), own.listedKeys())
                                            >= ColumnProfile.MOST)
                            .map(own -> new SheetUse.Link(own, column)))
                .findFirst();
        if (link.isPresent()) {
          decide(
              lines.all("machine").contains(link.get().own())
                  ? lines
                  : lines.with(link.get().own(), Optional.of("group")));
          decide(work.alsoWith(link.get().other(), "machine"));
          break;
        }
      }
    }
  }

  /**
   * The family is the column that has the labels of the rates, or else what the machines run or
   * hold, or else those of the only changeovers.
   */
  private void findFamily() {
    List<ColumnProfile> columns =
        chain().stream()
            .filter(use -> use.contents().keys().contains("family"))
            .flatMap(use -> use.columns().stream())
            .toList();
    Stream.of(
            Stream.of(Contents.RATES, Contents.TIMES)
                .flatMap(contents -> of(contents).stream())
                .filter(use -> !use.has("job"))
                .map(SheetUse::labels),
            of(Contents.LINES).stream()
                .flatMap(use -> Stream.of("runs", "holds").flatMap(key -> use.column(key).stream()))
                .map(ColumnProfile::listedKeys),
            of(Contents.CHANGEOVERS).stream().map(SheetUse::labels))
        .flatMap(labels -> labels)
        .flatMap(labels -> Keys.labelled(columns.stream(), labels).stream())
        .filter(
            column ->
                !chain().get(0).all("job").equals(List.of(column))
                    || chain().get(0).all("family").contains(column))
        .findFirst()
        .ifPresent(
            family ->
                chain()
                    .forEach(
                        use ->
                            decide(
                                use.profile == family.sheet
                                    ? use.alsoWith(family, "family")
                                    : use.without("family"))));
  }
}
