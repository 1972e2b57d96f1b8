package org.rmsched.dsl.columns;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.JoinedRow;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Conversions;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.Moment;
import org.rmsched.dsl.sheet.Placeholders;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Rate;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads a column's cells as numbers, lengths or instants, in {@link Micros}. After an error there
 * is nothing.
 */
public final class ColumnValues {
  private static final Set<String> LIMITS = Set.of("due", "deadline");
  private static final Set<String> BEGINNINGS = Set.of("release", "ready", "at", "ended");

  private final Context context;
  public final OpenSheet open;
  public final Column column;
  private final Heading heading;
  private final List<SheetCell> cells;
  private final Optional<SheetNumbers> notation;
  private boolean hasReadNumbers;
  private boolean hasPlaceholders;
  private final ColumnUnits units;
  private Optional<ColumnDates> dates = Optional.empty();

  /** The cells are all of the column's, which settle how each is read. */
  ColumnValues(Context context, Column column, Heading heading, List<SheetCell> cells) {
    this.context = context;
    open = column.open;
    this.column = column;
    this.heading = heading;
    this.cells = cells;
    units = new ColumnUnits(context, column, heading, cells);
    notation = column.notation.format().filter(SheetNumbers::isNotation).map(SheetNumbers::new);
  }

  /** For a column of a list. Where it joins a date and a time, a space stands between them. */
  public static ColumnValues of(Context context, ListSheet list, String key) {
    Column column = list.column(key);
    return new ColumnValues(
        context,
        column,
        ColumnUnits.heading(context, list, column),
        list.rows().stream().map(row -> column.in(row, " ")).toList());
  }

  /**
   * Shows each sheet the cells of some columns that will be read as numbers, from which it learns
   * how it writes those.
   */
  public static void learn(Stream<ColumnValues> columns) {
    columns
        .collect(Collectors.groupingBy(values -> values.open))
        .forEach((sheet, own) -> sheet.learn(own.stream().flatMap(ColumnValues::evidence)));
  }

  /** The cells that show how the sheet writes its numbers. */
  private Stream<SheetCell> evidence() {
    return column.notation.format().isPresent() || !column.notation.codes().isEmpty()
        ? Stream.empty()
        : cells.stream()
            .flatMap(
                cell -> {
                  List<LengthText.Part> parts = LengthText.parts(cell.text());
                  return parts.isEmpty()
                      ? Stream.of(cell)
                      : parts.stream().map(part -> cell.with(part.amount()));
                });
  }

  /**
   * A row's cell, with what its code stands for. One whose code is not listed is empty, after an
   * error, and so is a date that stands for none.
   */
  public SheetCell in(JoinedRow row) {
    SheetCell cell = decoded(raw(row));
    if (!standsForNone(cell)) {
      return cell;
    }
    if (!hasPlaceholders) {
      hasPlaceholders = true;
      open.report(
          Code.READ_AS,
          cell,
          Words.quote(cell.text()) + " stands for no date, so such a cell counts as empty.");
    }
    return cell.with("");
  }

  /**
   * A date such as 31 December 9999 is no limit. In a model without dates, 99991231 is a number.
   */
  private boolean standsForNone(SheetCell cell) {
    boolean isLimit = LIMITS.contains(column.key);
    return (isLimit && Placeholders.isNever(cell)
            || (isLimit || BEGINNINGS.contains(column.key)) && Placeholders.isBlank(cell))
        && (context.shop.getStart() != null || !SheetNumbers.couldBeNumber(cell));
  }

  public SheetCell raw(JoinedRow row) {
    return column.in(row, " ");
  }

  SheetCell decoded(SheetCell cell) {
    SheetCell decoded = column.decoded(cell);
    if (decoded != cell || column.notation.codes().isEmpty() || cell.isEmpty()) {
      return decoded;
    }
    open.report(
        Code.BAD_SHEET,
        cell,
        Words.quote(cell.text())
            + " is not among the codes of "
            + column.key
            + ". Add it to them, with its value.");
    return cell.with("");
  }

  private Optional<BigDecimal> decimal(SheetCell cell) {
    try {
      return Optional.of(new BigDecimal(notation.orElse(open.numbers()).plain(cell)));
    } catch (SheetNumbers.NotANumber e) {
      String advice =
          column.key.equals("weight") && Character.isLetter(cell.text().codePointAt(0))
              ? " Or give each code its weight: { "
                  + column.written()
                  + " ("
                  + Spelling.write(cell.name())
                  + " 5) }"
              : "";
      open.report(Code.BAD_TIME, cell, e.getMessage() + advice);
      return Optional.empty();
    }
  }

  private OptionalLong checked(Optional<BigDecimal> number, boolean mayBeNegative, SheetCell cell) {
    if (number.isEmpty()) {
      return OptionalLong.empty();
    }
    if (!column.isComputed()
        && number.get().scale() > Micros.DECIMALS
        && number.get().stripTrailingZeros().scale() > Micros.DECIMALS) {
      open.countRounded();
    }
    return Conversions.checked(number.get(), mayBeNegative, cell.text(), open.at(cell));
  }

  public OptionalLong number(SheetCell cell, boolean mayBeNegative) {
    if (!hasReadNumbers) {
      hasReadNumbers = true;
      NumberDoubts.check(column, heading, cells);
    }
    return explained(
        cell,
        checked(decimal(cell), mayBeNegative, cell),
        micros -> Micros.decimal(micros).toPlainString());
  }

  private OptionalLong explained(
      SheetCell cell, OptionalLong micros, LongFunction<String> meaning) {
    micros.ifPresent(known -> column.preview.explain(cell, () -> meaning.apply(known)));
    return micros;
  }

  public OptionalLong length(SheetCell cell) {
    return explained(
        cell,
        length(cell, false),
        micros -> (Micros.format(micros) + " " + Units.symbol(context.shop.getUnit())).strip());
  }

  private OptionalLong length(SheetCell cell, boolean mayBeNegative) {
    List<LengthText.Part> parts =
        cell.kind() == SheetCell.Kind.ERROR ? List.of() : LengthText.parts(cell.name());
    Unit plain = parts.isEmpty() ? units.of(cell) : Unit.NONE;
    if (parts.isEmpty() && (plain == Unit.NONE || plain == context.shop.getUnit())) {
      return checked(decimal(cell), mayBeNegative, cell);
    }
    Optional<BigDecimal> seconds =
        parts.isEmpty() ? seconds(cell, plain) : Optional.of(BigDecimal.ZERO);
    for (LengthText.Part part : parts) {
      seconds =
          seconds.flatMap(sum -> seconds(cell.with(part.amount()), part.unit()).map(sum::add));
    }
    Unit likely = parts.size() == 1 ? parts.get(0).unit() : Unit.MINUTES;
    return checked(
        seconds.flatMap(
            known -> context.conversions.ofSeconds(known, cell.text(), likely, open.at(cell))),
        mayBeNegative,
        cell);
  }

  private Optional<BigDecimal> seconds(SheetCell amount, Unit of) {
    return decimal(amount).map(number -> number.multiply(BigDecimal.valueOf(Units.seconds(of))));
  }

  /**
   * The rate of a quantity of 1 in the time of the column's rates. Where only the heading gives
   * that, it gets a warning.
   */
  public Rate period(boolean isGuessed) {
    return units.period(isGuessed);
  }

  /** It is negative before the start. A bare date is its day's beginning, or else its end. */
  public OptionalLong instant(SheetCell cell, boolean endOfDay) {
    if (dates(endOfDay).isDate(cell)) {
      return explained(
          cell,
          dates(endOfDay).instant(cell, endOfDay),
          micros -> meaning(micros, endOfDay && isDay(cell)));
    }
    if (DateText.timeOfDay(cell.name()).isPresent() && !cell.name().matches(".*\\d ?h.*")) {
      open.report(
          Code.BAD_DATE,
          cell,
          Words.quote(cell.text())
              + " is a time of day without a date. If another column has the date, map both: { "
              + column.key
              + " \"Date\", \"Time\" }");
      return OptionalLong.empty();
    }
    if (cell.kind() == SheetCell.Kind.TEXT
        && !SheetNumbers.couldBeNumber(cell)
        && LengthText.parts(cell.name()).isEmpty()
        && context.shop.getStart() != null) {
      open.report(
          Code.BAD_DATE, cell, Words.quote(cell.text()) + " is neither a date nor a number.");
      return OptionalLong.empty();
    }
    return length(cell, true);
  }

  private String meaning(long micros, boolean isEndOfDay) {
    LocalDateTime time = PlanClock.of(context.shop).orElseThrow().at(micros);
    return isEndOfDay
        ? "the end of " + time.minusSeconds(1).toLocalDate()
        : time.toString().replace('T', ' ');
  }

  private ColumnDates dates(boolean endOfDay) {
    dates =
        Optional.of(
            dates.orElseGet(() -> new ColumnDates(context, column, heading, cells, endOfDay)));
    return dates.orElseThrow();
  }

  /** The date in a cell, with its time if it has one; or nothing, after an error. */
  public Optional<Moment> moment(SheetCell cell) {
    if (!dates(false).isDate(cell)) {
      open.report(
          Code.BAD_DATE,
          cell,
          cell.isEmpty() ? "A date is missing." : Words.quote(cell.text()) + " is not a date.");
      return Optional.empty();
    }
    return dates(false).instant(cell, false).isEmpty() ? Optional.empty() : dates(false).read(cell);
  }

  /** Whether a cell is meant as a date. */
  public boolean isDate(SheetCell cell) {
    return dates(false).isDate(cell);
  }

  /** Whether a cell holds a date without a time. */
  public boolean isDay(SheetCell cell) {
    return dates(true).isDay(cell);
  }

  /** A cell's number, for telling totals; or 0. Nothing is reported. */
  public long peek(SheetCell cell) {
    return notation
        .orElse(open.numbers())
        .read(cell)
        .map(plain -> Math.max(0, Micros.parse(plain, 0, plain.length())))
        .orElse(0L);
  }
}
