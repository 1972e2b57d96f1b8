package org.rmsched.dsl.importer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.resolve.Doubts;
import org.rmsched.dsl.sheet.Sheet;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.text.Words;

/**
 * Names the sheets and columns that a model does not read. Those that could change the plan are
 * doubts.
 */
final class LeftOut {
  private static final List<Topic> BINDING =
      List.of(
          Topic.CONSTRAINT,
          Topic.CREW,
          Topic.MACHINE,
          Topic.PREDECESSOR,
          Topic.STEP,
          Topic.CALENDAR,
          Topic.HOLDS,
          Topic.RUNS,
          Topic.STATUS,
          Topic.PRIORITY,
          Topic.SETUP,
          Topic.DUE,
          Topic.RELEASE);

  private static final Pattern STOCK =
      Phrase.cue(
          "stocks?|inventory|on hand|available|receipts?|\\w*bestand|inventario|existencias");

  private static final Pattern OPEN =
      Pattern.compile("^(available|working|production|shift|overtime|open|running|up)$");

  private LeftOut() {}

  /** The comments on a sheet's unread columns. */
  static List<String> columns(Draft draft, SheetUse use, boolean withLabel) {
    List<ColumnProfile> unasked =
        use.columns().stream()
            .filter(
                column ->
                    !column.cells.isEmpty()
                        && isReadUnasked(use, column)
                        && draft.readColumns.add(column))
            .toList();
    Map<Boolean, List<String>> unread =
        use.columns().stream()
            .filter(column -> !column.cells.isEmpty() && !draft.readColumns.contains(column))
            .collect(
                Collectors.partitioningBy(
                    column -> couldMatter(draft, use, column),
                    Collectors.mapping(ColumnProfile::quoted, Collectors.toList())));
    draft.readColumns.addAll(use.columns());
    String where = withLabel ? " in " + use.shortLabel() : "";
    List<String> harmless = unread.getOrDefault(false, List.of());
    List<String> doubtful = unread.getOrDefault(true, List.of());
    return Stream.of(
            new Line("")
                .doubting(
                    !unasked.isEmpty(),
                    Words.list(unasked.stream().map(ColumnProfile::quoted).toList())
                        + " in "
                        + use.shortLabel()
                        + " may be read by the heading alone. Rename a column that means something else.")
                .toString(),
            harmless.isEmpty()
                ? ""
                : Statement.comment("Not read" + where + ": " + String.join(", ", harmless) + "."),
            new Line("")
                .doubting(
                    !doubtful.isEmpty(),
                    String.join(", ", doubtful)
                        + " in "
                        + use.shortLabel()
                        + (doubtful.size() == 1 ? " is" : " are")
                        + " not read, and could change the plan.")
                .toString())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  /**
   * A column that is headed as a property is read without a mapping. What a machine costs or holds
   * changes no plan then.
   */
  private static boolean isReadUnasked(SheetUse use, ColumnProfile column) {
    return (use.contents() == Contents.LINES || use.contents() == Contents.ORDERS)
        && !column.is(Topic.MONEY)
        && !column.is(Topic.HOLDS)
        && !column.is(Topic.FAMILY)
        && ShopProperty.named(
                use.contents() == Contents.LINES ? "machine" : "job", column.cell.heading())
            .filter(ShopProperty::isColumn)
            .isPresent();
  }

  /**
   * Amounts, dates and answers could, unless they are known not to. Names could if their heading
   * speaks of a rule.
   */
  private static boolean couldMatter(Draft draft, SheetUse use, ColumnProfile column) {
    Optional<String> key = use.keyOf(column);
    boolean isIdle =
        key.filter(
                    word ->
                        word.equals("quantity") && use.contents() == Contents.ORDERS
                            || word.equals("holds")
                            || word.equals("show"))
                .isPresent()
            || repeatsWindow(use, column);
    if (isIdle
        || column.is(Topic.MONEY)
        || column.is(Topic.SHOWN)
        || column.holds(Kind.NUMBER) && column.numbers().length == 0) {
      return false;
    }
    if (!column.holdsWords() || column.holds(Kind.ANSWER)) {
      boolean isLabel =
          Stream.of(Topic.INCIDENTAL, Topic.JOB, Topic.FAMILY).anyMatch(column::is)
              && Stream.of(Topic.QUANTITY, Topic.TIME, Topic.RATE).noneMatch(column::is)
              && !(column.is(Topic.JOB) && column.holdsDates() && !column.is(Topic.INCIDENTAL));
      boolean marksAlternative =
          column.holds(Kind.ANSWER)
              && use.has("machine")
              && column.phrase.words().startsWith("alternat");
      return !marksAlternative
          && (!isLabel || BINDING.stream().anyMatch(column::is) && !namesItsRow(use, column));
    }
    if (column.is(Topic.UNIT)) {
      return column.keys().size() > 1;
    }
    boolean namesMachines =
        Keys.share(column.listedKeys(), Keys.of(draft.plant.machines)) >= Keys.SHARED;
    boolean hasAmounts =
        column.names().stream()
            .limit(Sheet.HEADING_ROWS)
            .allMatch(
                name -> name.matches("(?s).*\\d:\\d\\d.*|\\d[\\d.,]* ?(%|\\p{L}+ ?/.*| \\p{L}+)"));
    boolean isOfWorkToo =
        use.contents() == Contents.LINES
            && !column.is(Topic.INCIDENTAL)
            && draft.plant.workColumns().anyMatch(other -> other.phrase.equals(column.phrase));
    boolean mayBeOpen =
        use.contents() == Contents.STOPS
            && column.names().stream().anyMatch(name -> Phrase.of(name).has(OPEN));
    return hasAmounts
        || isOfWorkToo
        || mayBeOpen
        || !namesItsRow(use, column)
            && (namesMachines
                || key.isPresent() && !key.get().equals("family")
                || BINDING.stream().anyMatch(column::is)
                || column.is(Topic.FAMILY)
                    && (use.contents() == Contents.LINES || use.contents() == Contents.CHANGEOVERS)
                || column.holds(Kind.WEEKDAYS)
                    && !use.has("day")
                    && use.contents() != Contents.HOLIDAYS);
  }

  /** Whether it is the length or the day of a stop or a shift whose beginning and end are read. */
  private static boolean repeatsWindow(SheetUse use, ColumnProfile column) {
    return (use.contents() == Contents.STOPS || use.contents() == Contents.SHIFTS)
        && use.has("to")
        && (column.strength(Topic.TIME) > Topic.HINTED
            || column.phrase.words().equals("date") && use.all("from").get(0).holdsDates());
  }

  /**
   * Whether it is another name for what its row is about, as a shift's is, or a machine's beside
   * its code.
   */
  private static boolean namesItsRow(SheetUse use, ColumnProfile column) {
    return use.contents() == Contents.SHIFTS
            && Contents.SHIFTS.isNamedIn(column.phrase)
            && !column.is(Topic.CALENDAR)
        || use.contents() == Contents.LINES && column.is(Topic.MACHINE) && column.isUnique()
        || column.is(Topic.STEP) && use.has("step")
        || column.is(Topic.MACHINE)
            && use.column("machine")
                .filter(machine -> machine != column && machine.determines(column))
                .isPresent()
        || use.contents() == Contents.CHANGEOVERS && column.is(Topic.SETUP);
  }

  /**
   * A bill of materials holds nothing up by itself, unless it has stocks or dates, or a component
   * is one of the products.
   */
  private static boolean isPlainBill(Draft draft, SheetUse use) {
    Set<String> products = draft.plant.work("family").map(ColumnProfile::keys).orElse(Set.of());
    return use.columns().stream().filter(column -> Keys.share(column.keys(), products) > 0).count()
            == 1
        && !use.profile.title.has(STOCK)
        && use.columns().stream()
            .noneMatch(
                column -> column.holdsDates() || column.phrase.has(STOCK) || column.is(Topic.TIME));
  }

  /** The comment on a sheet that no statement reads. */
  static String sheet(Draft draft, SheetUse use) {
    String reason =
        Optional.ofNullable(draft.reasons.get(use.profile))
            .orElseGet(
                () ->
                    switch (use.contents()) {
                      case UNKNOWN -> "it is not clear what it holds";
                      case MATERIALS -> "it holds materials or stock, and no order waits for those";
                      case CREWS ->
                          "it holds crews, so no work waits for people. Declare each crew as a resource, and say what needs it";
                      case COSTS -> "it holds money, and no times";
                      default ->
                          draft.plant.chain.contains(use)
                              ? "it adds nothing that is read"
                              : "no key joins it to the orders";
                    });
    boolean isHarmless =
        use.contents() == Contents.MATERIALS && isPlainBill(draft, use)
            || use.contents() == Contents.COSTS && !draft.plant.of(Contents.CHANGEOVERS).isEmpty()
            || draft.plant.chain.contains(use)
                && use.columns().stream()
                    .noneMatch(
                        column ->
                            use.links().stream().noneMatch(link -> link.own() == column)
                                && !column.cells.isEmpty()
                                && couldMatter(draft, use, column));
    String text = use.shortLabel() + " is left out: " + reason + ".";
    return (isHarmless ? Statement.comment(text) : Doubts.mark("", text)) + "\n";
  }
}
