package org.rmsched.dsl.importer;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.text.Values;

/** Finds where the values of one sheet meet those of another. */
final class Keys {
  /**
   * At least this share of one column's values must be in another, for the two to name the same
   * things.
   */
  static final double SHARED = 0.5;

  /** What it adds to that share if two headings are the same, or speak of the same topic. */
  private static final double SAME_HEADING = 0.4;

  private static final double SAME_TOPIC = 0.2;
  private static final List<Topic> NAMING =
      List.of(Topic.JOB, Topic.FAMILY, Topic.MACHINE, Topic.STEP);

  private Keys() {}

  /** Some names in the form in which a join compares them. */
  static Set<String> of(Stream<String> names) {
    return names.map(Values::comparable).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  static Set<String> of(List<String> names) {
    return of(names.stream());
  }

  /** The share of some keys that are among others. */
  static double share(Set<String> keys, Set<String> others) {
    return keys.stream().filter(others::contains).count() / Math.max(1.0, keys.size());
  }

  /** Whether most of either are among the other. */
  static boolean meet(Set<String> keys, Set<String> others) {
    return share(keys, others) >= SHARED || share(others, keys) > SHARED;
  }

  /** Whether its values can name things. Amounts, dates and answers meet by chance. */
  static boolean canName(ColumnProfile column) {
    boolean isNamed =
        NAMING.stream().anyMatch(column::is) || column.is(Topic.INCIDENTAL) && !column.holdsDates();
    return !column.cells.isEmpty()
        && !column.is(Topic.UNIT)
        && !column.is(Topic.STATUS)
        && (isNamed
            || column.holdsWords()
                && !column.holds(ColumnProfile.Kind.ANSWER)
                && !column.holds(ColumnProfile.Kind.WEEKDAYS));
  }

  private static double agreement(ColumnProfile one, ColumnProfile other) {
    boolean namesOtherSheet =
        one.strength(Topic.JOB) == Topic.HINTED
            && !other.phrase.words().isEmpty()
            && one.sheet.title.words().contains(other.phrase.words().split(" ")[0]);
    return one.phrase.equals(other.phrase)
        ? SAME_HEADING
        : namesOtherSheet || NAMING.stream().anyMatch(topic -> one.is(topic) && other.is(topic))
            ? SAME_TOPIC
            : 0;
  }

  /**
   * How well a column serves to look up another's values; or 0. Numbers must be backed by their
   * headings.
   */
  private static double fit(SheetUse.Link link) {
    double share = share(link.other().keys(), link.own().keys());
    double agreement =
        Math.max(agreement(link.own(), link.other()), agreement(link.other(), link.own()));
    boolean isSubset = agreement > 0 && share(link.own().keys(), link.other().keys()) > SHARED;
    return share < SHARED && !isSubset
            || agreement == 0 && link.own().holds(ColumnProfile.Kind.NUMBER)
        ? 0
        : share + agreement + (link.own().is(Topic.SHOWN) ? 0 : SAME_TOPIC);
  }

  /**
   * The likeliest key between those of a sheet's columns that pass a test, and the sheets before
   * it.
   */
  static Optional<SheetUse.Link> link(
      SheetProfile sheet, Predicate<ColumnProfile> test, List<SheetUse> earlier) {
    List<ColumnProfile> own =
        sheet.columns.stream().filter(column -> canName(column) && test.test(column)).toList();
    return earlier.stream()
        .flatMap(
            use ->
                use.columns().stream()
                    .filter(column -> canName(column) && !use.all("machine").contains(column)))
        .flatMap(other -> own.stream().map(column -> new SheetUse.Link(column, other)))
        .filter(link -> fit(link) > 0)
        .max(Comparator.comparingDouble(Keys::fit));
  }

  /** The column that has the greatest share of its values among some labels, if that is enough. */
  static Optional<ColumnProfile> labelled(Stream<ColumnProfile> columns, Set<String> labels) {
    return columns
        .filter(
            column ->
                (canName(column)
                        || !column.holdsDates()
                            && Stream.of(
                                    Topic.QUANTITY,
                                    Topic.TIME,
                                    Topic.PRIORITY,
                                    Topic.DUE,
                                    Topic.RELEASE,
                                    Topic.SETUP,
                                    Topic.RATE)
                                .noneMatch(column::is))
                    && meet(column.keys(), labels))
        .max(
            Comparator.<ColumnProfile>comparingDouble(column -> share(column.keys(), labels))
                .thenComparingInt(column -> column.strength(Topic.FAMILY)));
  }

  /**
   * Whether a table's labels are the names of the orders, and not their families. The chain starts
   * with the orders.
   */
  static boolean areOfJobs(Set<String> labels, List<SheetUse> chain) {
    double families =
        chain.stream().mapToDouble(use -> share(use.keys("family"), labels)).max().orElse(0);
    double jobs = share(chain.get(0).keys("job"), labels);
    return chain.get(0).all("job").size() == 1
        && jobs > families
        && meet(chain.get(0).keys("job"), labels);
  }

  /**
   * Whether some machines' names are of different kinds, as Saw and Paint are, and Line 1 and Line
   * 2 are not.
   */
  static boolean areUnlike(Collection<String> machines) {
    return machines.stream()
            .map(name -> Phrase.of(name).words().replaceFirst("[ \\d].*", ""))
            .distinct()
            .count()
        > 1;
  }
}
