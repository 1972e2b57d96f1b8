package org.rmsched.dsl.importer;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.dsl.importer.ColumnProfile.Kind;
import org.rmsched.dsl.importer.Statement.Line;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Priorities;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Says how a column's values are written: the unit of lengths, the time of rates, and the format of
 * numbers and dates.
 */
final class Mappings {
  /** Lengths without a unit that have decimals, and are mostly below this, are taken for hours. */
  private static final double FEW_HOURS = 12;

  /** Beside whole numbers that are mostly above this, 1,200 is no fraction. */
  private static final double MANY = 50;

  private static final Pattern PER_SHIFT = Phrase.cue("shifts?|turnos?|schicht\\w*|equipe");
  private static final Pattern DAYS = Phrase.cue("days?|dias?|tage?|jours?");

  /** Such numbers are weights as they stand, and no ranks. */
  private static final Pattern WEIGHTS = Phrase.cue("weight|penalty|score");

  private final Statement statement;
  private final Draft draft;

  Mappings(Statement statement) {
    this.statement = statement;
    draft = statement.draft;
  }

  /**
   * The column that has the units of another: one whose values pass a test, and the nearest to its
   * right.
   */
  static Optional<ColumnProfile> unitColumn(ColumnProfile column, Predicate<Phrase> test) {
    int own = column.cell.column();
    return column.sheet.columns.stream()
        .filter(
            other ->
                other.is(Topic.UNIT)
                    && !other.cells.isEmpty()
                    && !other.holds(Kind.NUMBER)
                    && other.names().stream().map(Phrase::of).allMatch(test))
        .min(
            Comparator.comparingInt(
                other ->
                    other.cell.column() > own
                        ? other.cell.column() - own
                        : own + own - other.cell.column()));
  }

  private static Optional<ColumnProfile> timeUnits(ColumnProfile column) {
    return unitColumn(column, unit -> unit.numerator().unit().isPresent())
        .filter(any -> column.unit().isEmpty());
  }

  /** A column of lengths' heading, with its unit from another column if all rows have the same. */
  static Phrase described(ColumnProfile column) {
    return timeUnits(column)
        .filter(units -> units.keys().size() == 1)
        .map(units -> column.phrase.and(Phrase.of(units.names().get(0))))
        .orElse(column.phrase);
  }

  /** By its heading, a column of units, or the sheet's name. */
  static Optional<Unit> statedUnit(ColumnProfile column) {
    return column
        .unit()
        .or(() -> described(column).unit())
        .or(() -> column.sheet.title.unit().filter(any -> timeUnits(column).isEmpty()));
  }

  /** A format, where a number such as 1.250 leaves doubt. */
  static Line notation(SheetProfile sheet, List<SheetCell> cells) {
    SheetNumbers numbers = new SheetNumbers(sheet.sheet, cells.stream());
    Optional<SheetCell> unclear =
        cells.stream()
            .filter(cell -> SheetNumbers.couldBeNumber(cell) && numbers.read(cell).isEmpty())
            .findFirst()
            .or(numbers::assumed);
    if (unclear.isEmpty()) {
      return new Line("");
    }
    double[] whole =
        sheet.numbers(cells.stream().filter(cell -> cell.text().matches("\\d+")).toList());
    boolean isThousands = whole.length > 0 && whole[whole.length / 2] > MANY;
    String format =
        !isThousands
            ? sheet.usualNotation()
            : unclear.get().text().contains(",") ? "1,234.5" : "1.234,5";
    return new Line(" as " + Spelling.quote(format))
        .doubting(
            !isThousands,
            Words.quote(unclear.get().text())
                + " is read as "
                + new SheetNumbers(format).read(unclear.get()).orElse("no number")
                + ".");
  }

  Line number(String key, ColumnProfile column) {
    return notation(column.sheet, column.cells).after(key + " " + statement.name(column));
  }

  Line length(String key, ColumnProfile column) {
    Optional<ColumnProfile> mixed = timeUnits(column).filter(units -> units.keys().size() > 1);
    return mixed.isPresent()
        ? new Line(key + " " + statement.names(List.of(column, mixed.get())))
        : number(key, column).and(unit(column));
  }

  /** What follows a column of lengths, or a formula with it. */
  Line unit(ColumnProfile column) {
    Optional<ColumnProfile> units = timeUnits(column);
    units.filter(known -> known.keys().size() == 1).ifPresent(draft.readColumns::add);
    return unit(statedUnit(column), column.sheet.numbers(column.cells))
        .doubting(
            units.filter(known -> known.keys().size() > 1).isPresent(),
            "Its rows have different units, and all are read in this one.");
  }

  /** The same for a unit that may be stated, and the plain numbers that it is for. */
  Line unit(Optional<Unit> stated, double[] numbers) {
    if (stated.isPresent()) {
      return new Line(" in " + stated.get().getLiteral())
          .doubting(
              stated.get() == Unit.DAYS && draft.hasShifts,
              "A day is read as 24 hours, and not as a working day.");
    }
    if (numbers.length == 0 || !draft.unitsMatter) {
      return new Line("");
    }
    boolean looksLikeHours =
        numbers[numbers.length / 2] < FEW_HOURS
            && Arrays.stream(numbers).anyMatch(number -> number != Math.rint(number));
    return new Line(
        " in " + (looksLikeHours ? Unit.HOURS : draft.unit).getLiteral(),
        List.of("The sheet gives no unit."));
  }

  /** What a column of rates is in: by its heading, or a column of units. */
  static List<Phrase> rateUnits(ColumnProfile column) {
    return unitColumn(column, unit -> unit.period().isPresent())
        .map(
            units ->
                units.names().stream().map(name -> Phrase.of(name).and(column.phrase)).toList())
        .orElseGet(
            () ->
                List.of(
                    column.phrase.period().isPresent() || column.phrase.has(PER_SHIFT)
                        ? column.phrase
                        : column.phrase.and(column.sheet.title)));
  }

  /** The rate of a machine that takes some time for each piece. */
  Line cycle(ColumnProfile column) {
    long perHour = Units.seconds(Unit.HOURS) * column.phrase.pieces().orElse(1);
    Optional<Unit> unit = column.unit().filter(known -> known != Unit.DAYS);
    return new Line(
            "rate "
                + perHour / Units.seconds(unit.orElse(Unit.SECONDS))
                + " / "
                + statement.name(column))
        .and(notation(column.sheet, column.cells))
        .and(new Line(" per hour"))
        .doubting(unit.isEmpty(), "These are read as seconds for each piece.");
  }

  Line rate(ColumnProfile column) {
    unitColumn(column, unit -> unit.period().isPresent()).ifPresent(draft.readColumns::add);
    return notation(column.sheet, column.cells)
        .and(period(rateUnits(column)))
        .after("rate " + statement.name(column));
  }

  /** What follows rates, by what a column or a grid says that they are in. */
  Line period(List<Phrase> units) {
    Optional<String> period = units.get(0).period();
    if (period.isEmpty()) {
      return units.get(0).has(PER_SHIFT)
          ? new Line(" per 8h", List.of("The sheet does not say how long a shift is."))
          : new Line(" per hour", List.of("The sheet does not say in what time this is made."));
    }
    return new Line(" per " + period.get())
        .doubting(
            period.get().equals("day"),
            "A day is read as 24 hours of work. For a working day, write its length: per 8h.")
        .doubting(
            units.stream().map(Phrase::period).distinct().count() > 1,
            "Its rows have different units, and all are read in this one.");
  }

  /** A date, perhaps with its time in a second column; or a number. */
  Line instant(String key, List<ColumnProfile> columns) {
    ColumnProfile first = columns.get(0);
    String start = key + " " + statement.names(columns);
    if (!first.holds(Kind.NUMBER) || first.holdsDates()) {
      return draft
          .dates
          .format(first)
          .map(
              format ->
                  new Line(start + " as " + Spelling.quote(format.pattern()))
                      .doubting(true, format.doubt()))
          .orElseGet(() -> new Line(start));
    }
    Optional<Unit> unit =
        first.unit().or(() -> Optional.of(Unit.DAYS).filter(any -> first.phrase.has(DAYS)));
    return notation(first.sheet, first.cells)
        .after(start)
        .and(new Line(unit.map(known -> " in " + known.getLiteral()).orElse("")))
        .doubting(
            first.unit().isEmpty()
                && (draft.unitsMatter || unit.isPresent())
                && first.numbers().length > 0,
            "These numbers are read as "
                + unit.orElse(draft.unit).getLiteral()
                + " from the start of the plan.");
  }

  /**
   * No sheet says what a priority weighs, so that is a doubt. Nothing, if there are too many to
   * give each a weight.
   */
  Optional<Line> weight(ColumnProfile column) {
    if (column.holds(Kind.NUMBER) && column.phrase.has(WEIGHTS)) {
      return Optional.of(
          number("weight", column)
              .doubting(
                  !column.is(Topic.PRIORITY) && draft.plant.work("quantity").isPresent(),
                  "This is read as how much an order's lateness counts, and not as a mass."));
    }
    String start = "weight " + Spelling.quote(column.name());
    String line = Priorities.mapping(start, Heading.of("priority"), column.cells);
    if (line.equals(start) && !column.holds(Kind.NUMBER)) {
      return Optional.empty();
    }
    boolean areAlike = column.keys().size() == 1 && column.cells.size() == column.sheet.rows.size();
    return Optional.of(
        new Line(
                line.replaceFirst(
                    Pattern.quote(Spelling.quote(column.name())),
                    Matcher.quoteReplacement(statement.name(column))))
            .doubting(
                !areAlike,
                column.holds(Kind.NUMBER) && !line.equals(start)
                    ? "The lowest number is taken for the most urgent."
                    : "No sheet says what each priority weighs."));
  }

  /** Maps those of some keys that a sheet has as instants. */
  void instants(SheetUse use, String... keys) {
    Arrays.stream(keys).filter(use::has).forEach(key -> statement.add(instant(key, use.all(key))));
  }
}
