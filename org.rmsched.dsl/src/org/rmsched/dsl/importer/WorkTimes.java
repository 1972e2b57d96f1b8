package org.rmsched.dsl.importer;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Units;
import org.rmsched.model.text.Words;

/**
 * Writes how long the jobs take: by a time, a time for each piece or batch, or a quantity and a
 * rate whose units agree.
 */
final class WorkTimes {
  /**
   * Beside a quantity, jobs that mostly take fewer seconds than this have their times by the piece.
   */
  private static final long BRIEF_SECONDS = 300;

  private static final Pattern WORK =
      Phrase.cue(
          "proc\\w*|prod\\w*|run\\w*|machin\\w+|work|job|task|op|operat\\w+|est|estimat\\w+|planned|required|total|std|standard|nominal|duration|batch|maschinen\\w+|lavorazione|execucao|vorgabe\\w*");

  private static final Pattern BASE_QUANTITY = Phrase.cue("base|basismenge");

  /**
   * Quantities in these are seldom meant where a quantity or a rate does not say what it counts.
   */
  private static final Set<String> BULK = Set.of("tonnes", "hectolitres", "pallets", "batches");

  /** What turns the first measure into the second. */
  private static final Map<List<String>, String> FACTORS =
      Map.of(
          List.of("tonnes", "kg"),
          " * 1000",
          List.of("kg", "tonnes"),
          " / 1000",
          List.of("hectolitres", "litres"),
          " * 100",
          List.of("litres", "hectolitres"),
          " / 100");

  private final Statement statement;
  private final PlantSheets plant;
  private final Mappings mappings;
  private final Optional<ColumnProfile> quantity;

  WorkTimes(Statement statement, PlantSheets plant) {
    this.statement = statement;
    this.plant = plant;
    mappings = new Mappings(statement);
    quantity = plant.work("quantity");
  }

  /** Returns whether the jobs have a time by these lines, or by a table. */
  boolean write() {
    Optional<ColumnProfile> time =
        plant.work("time").filter(any -> plant.of(Contents.TIMES).isEmpty() && !plant.goesByRates);
    // A rate beside a time is only used where the time is not surely the job's.
    Optional<ColumnProfile> rate =
        plant
            .work("rate")
            .filter(
                known ->
                    quantity.isPresent()
                        && plant.of(Contents.TIMES).isEmpty()
                        && time.filter(
                                own ->
                                    plant.isByOrder(own.sheet) && known.sheet == own.sheet
                                        || Mappings.described(own).pieces().isPresent())
                            .filter(WorkTimes::isSurelyWork)
                            .isEmpty());
    if (rate.isPresent() || plant.goesByRates) {
      statement.add(
          quantity(
              quantity.orElseThrow(),
              rate.map(Mappings::rateUnits).orElseGet(this::unitsOfTables)));
      rate.ifPresent(column -> statement.add(mappings.rate(column)));
      return true;
    }
    quantity
        .filter(
            any ->
                plant.work("done").isPresent()
                    || time.isEmpty() && plant.of(Contents.TIMES).isEmpty())
        .ifPresent(column -> statement.add(mappings.number("quantity", column)));
    time.ifPresent(
        column ->
            statement.add(
                time(column)
                    .doubting(
                        !isSurelyWork(column),
                        "The heading does not say that this is the time on the machine.")));
    return time.isPresent() || !plant.of(Contents.TIMES).isEmpty();
  }

  /** Whether a heading has only words for the time of work, unlike "Cure time". */
  static boolean isSurelyWork(ColumnProfile time) {
    return time.strength(Topic.TIME) > Topic.HINTED
        || time.phrase.pieces().isPresent()
        || time.phrase.has(WORK)
        || Arrays.stream(time.phrase.words().split(" "))
            .allMatch(
                word -> Topic.TIME.isIn(new Phrase(word)) || new Phrase(word).unit().isPresent());
  }

  private List<Phrase> unitsOfTables() {
    return plant.of(Contents.RATES).isEmpty()
        ? Stream.of("rate", "speed")
            .flatMap(key -> plant.columns(Contents.LINES, key))
            .limit(1)
            .flatMap(column -> Mappings.rateUnits(column).stream())
            .toList()
        : plant.of(Contents.RATES).stream()
            .flatMap(
                use ->
                    use
                        .column("rate")
                        .map(Mappings::rateUnits)
                        .orElseGet(() -> List.of(use.profile.caption()))
                        .stream())
            .toList();
  }

  /** What the quantities count, by their heading or a column of units. */
  private List<String> measures(ColumnProfile column) {
    Optional<ColumnProfile> units =
        Mappings.unitColumn(column, unit -> unit.period().isEmpty() && unit.unit().isEmpty());
    units.ifPresent(statement.draft.readColumns::add);
    return units
        .map(
            known ->
                known.names().stream()
                    .map(name -> Phrase.of(name).measure().orElse(Words.quote(name)))
                    .distinct()
                    .toList())
        .orElseGet(() -> column.phrase.measure().stream().toList());
  }

  /** The quantity in the measure of some rates or times. */
  private Line converted(ColumnProfile column, List<String> wanted) {
    List<String> own = measures(column);
    Line plain = new Line(statement.name(column));
    if (own.size() == 1 && wanted.size() == 1 && !own.equals(wanted)) {
      return Optional.ofNullable(FACTORS.get(List.of(own.get(0), wanted.get(0))))
          .or(() -> factor(wanted.get(0), own.get(0)).map(name -> " * " + name))
          .or(() -> factor(own.get(0), wanted.get(0)).map(name -> " / " + name))
          .map(factor -> plain.and(new Line(factor)))
          .orElseGet(
              () ->
                  plain.doubting(
                      true,
                      "The quantities are in "
                          + own.get(0)
                          + ", but the work is timed in "
                          + wanted.get(0)
                          + ". Multiply by what converts them."));
    }
    return plain
        .doubting(
            own.isEmpty()
                && wanted.size() == 1
                && (BULK.containsAll(wanted) || wanted.contains("metres")),
            "The work is timed in "
                + Words.list(wanted)
                + ", and the quantities are taken to be in the same.")
        .doubting(
            wanted.isEmpty() && own.size() == 1 && BULK.containsAll(own),
            "The quantities are in "
                + Words.list(own)
                + ", and the work is taken to be timed in the same.")
        .doubting(
            own.size() > 1 || wanted.size() > 1,
            "Quantities or rates are in "
                + Words.list(Stream.concat(own.stream(), wanted.stream()).distinct().toList())
                + ", and none is converted.");
  }

  /** A column such as "kg per case". */
  private Optional<String> factor(String measure, String per) {
    return plant
        .workColumns()
        .filter(
            column ->
                column.holds(Kind.NUMBER)
                    && column.phrase.numerator().measure().equals(Optional.of(measure))
                    && column.phrase.denominator().measure().equals(Optional.of(per)))
        .findFirst()
        .map(statement::name);
  }

  private Line quantity(ColumnProfile column, List<Phrase> rateUnits) {
    return converted(
            column,
            rateUnits.stream()
                .flatMap(unit -> unit.numerator().measure().stream())
                .distinct()
                .toList())
        .after("quantity ")
        .and(Mappings.notation(column.sheet, column.cells));
  }

  private Optional<ColumnProfile> spare(Topic topic) {
    return plant
        .workColumns()
        .filter(
            column ->
                column.is(topic)
                    && column.holds(Kind.NUMBER)
                    && !quantity.equals(Optional.of(column)))
        .findFirst();
  }

  private Line time(ColumnProfile time) {
    Phrase phrase = Mappings.described(time);
    OptionalInt pieces = phrase.pieces();
    if (quantity.isEmpty()) {
      return mappings
          .length("time", time)
          .doubting(
              pieces.isPresent(),
              "This looks like the time of one piece, but no column is read as a quantity.");
    }
    boolean isOfProduct = !plant.isByOrder(time.sheet);
    Optional<ColumnProfile> batch =
        spare(Topic.BATCH_SIZE)
            .filter(
                size ->
                    size.phrase.has(BASE_QUANTITY)
                        || pieces.isEmpty() && (isOfProduct || phrase.isOfBatch()));
    if (pieces.isEmpty()
        && batch.isEmpty()
        && (!isOfProduct
            || phrase.isOfWholeJob()
            || phrase.isOfBatch()
            || !time.holds(Kind.NUMBER)
            || !isBrief(time, true))) {
      return mappings
          .length("time", time)
          .doubting(
              !phrase.isOfWholeJob()
                  && (isOfProduct || isBrief(time, false) || ignoresQuantity(time)),
              "This is read as the time of a whole job. If it is for each piece, multiply it by "
                  + Spelling.quote(quantity.get().name())
                  + ".");
    }
    Optional<ColumnProfile> cavities =
        spare(Topic.CAVITIES).filter(any -> phrase.denominator().measure().isEmpty());
    Line formula =
        converted(quantity.get(), phrase.denominator().measure().stream().toList())
            .after("time ")
            .and(
                new Line(
                    " * "
                        + statement.name(time)
                        + (pieces.orElse(1) > 1 ? " / " + pieces.getAsInt() : "")
                        + Stream.of(batch, cavities)
                            .flatMap(Optional::stream)
                            .map(column -> " / " + statement.name(column))
                            .collect(Collectors.joining())));
    Line notation = Mappings.notation(quantity.get().sheet, quantity.get().cells);
    return formula
        .and(notation.code().isEmpty() ? Mappings.notation(time.sheet, time.cells) : notation)
        .and(mappings.unit(time))
        .doubting(
            pieces.isEmpty() && batch.isEmpty(),
            "The heading does not say that this time is for each piece.")
        .doubting(
            batch.filter(size -> !size.phrase.has(BASE_QUANTITY)).isPresent(),
            "The time is read as that of a batch, and part of a batch takes part of it.");
  }

  /** Whether its lengths are mostly too short for whole jobs. */
  private static boolean isBrief(ColumnProfile time, boolean withoutUnit) {
    double[] numbers = time.numbers();
    return numbers.length > 0
        && Mappings.statedUnit(time)
            .map(unit -> numbers[numbers.length / 2] * Units.seconds(unit) < BRIEF_SECONDS)
            .orElse(withoutUnit);
  }

  /** Whether orders of one product have one time, though their quantities differ. */
  private boolean ignoresQuantity(ColumnProfile time) {
    return plant
        .work("family")
        .filter(family -> family.sheet == time.sheet && quantity.orElseThrow().sheet == time.sheet)
        .filter(family -> family.determines(time) && !family.determines(quantity.orElseThrow()))
        .isPresent();
  }
}
