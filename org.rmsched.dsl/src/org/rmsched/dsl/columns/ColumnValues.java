package org.rmsched.dsl.columns;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Conversions;
import org.rmsched.dsl.sheet.DateText;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.sheet.SheetRow;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.Micros;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Reads a column's cells as numbers, lengths or instants, in {@link Micros}. After an error there
 * is nothing.
 */
public final class ColumnValues {
  private final Context context;
  private final OpenSheet open;
  private final Column column;
  private final Heading heading;
  private final List<SheetCell> cells;
  private final Optional<SheetNumbers> notation;
  private Optional<Unit> unit = Optional.empty();
  private Optional<ColumnDates> dates = Optional.empty();

  /** The cells are all of the column's, which settle how each is read. */
  ColumnValues(
      Context context, OpenSheet open, Column column, Heading heading, List<SheetCell> cells) {
    this.context = context;
    this.open = open;
    this.column = column;
    this.heading = heading;
    this.cells = cells;
    notation = column.format().filter(SheetNumbers::isNotation).map(SheetNumbers::new);
  }

  /** For a column of a list. Where it joins a date and a time, a space stands between them. */
  public static ColumnValues of(Context context, ListSheet list, String key, List<SheetRow> rows) {
    Column column = list.column(key);
    return new ColumnValues(
        context,
        list.open,
        column,
        list.heading(column),
        rows.stream().map(row -> column.in(row, " ")).toList());
  }

  /** The cells that show how the sheet writes its numbers. */
  public Stream<SheetCell> evidence() {
    return column.format().isPresent() || !column.codes().isEmpty()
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
   * error.
   */
  public SheetCell in(SheetRow row) {
    return decoded(raw(row));
  }

  public SheetCell raw(SheetRow row) {
    return column.in(row, " ");
  }

  SheetCell decoded(SheetCell cell) {
    SheetCell decoded = column.decoded(cell);
    if (decoded != cell || column.codes().isEmpty() || cell.isEmpty()) {
      return decoded;
    }
    open.report(
        Code.BAD_SHEET,
        cell,
        Words.quote(cell.text())
            + " is not among the codes of "
            + column.key()
            + ". Add it to them, with its value.");
    return cell.with("");
  }

  private Optional<BigDecimal> decimal(SheetCell cell) {
    try {
      return Optional.of(new BigDecimal(notation.orElse(open.numbers()).plain(cell)));
    } catch (SheetNumbers.NotANumber e) {
      String advice =
          column.key().equals("weight") && Character.isLetter(cell.text().codePointAt(0))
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
    if (number.get().scale() > Micros.DECIMALS
        && number.get().stripTrailingZeros().scale() > Micros.DECIMALS) {
      open.countRounded();
    }
    return Conversions.checked(number.get(), mayBeNegative, cell.text(), open.at(cell));
  }

  OptionalLong number(SheetCell cell, boolean mayBeNegative) {
    return checked(decimal(cell), mayBeNegative, cell);
  }

  public OptionalLong length(SheetCell cell) {
    return length(cell, false);
  }

  private OptionalLong length(SheetCell cell, boolean mayBeNegative) {
    List<LengthText.Part> parts =
        cell.kind() == SheetCell.Kind.ERROR ? List.of() : LengthText.parts(cell.name());
    if (parts.isEmpty() && (unit() == Unit.NONE || unit() == context.shop.getUnit())) {
      return number(cell, mayBeNegative);
    }
    Optional<BigDecimal> seconds =
        parts.isEmpty() ? seconds(cell, unit()) : Optional.of(BigDecimal.ZERO);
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

  /** What the plain numbers are in: as the mapping says, or else the heading. */
  private Unit unit() {
    if (unit.isEmpty()) {
      unit =
          Optional.of(
              column.unit() != Unit.NONE
                  ? column.unit()
                  : context.conversions.ofHeading(heading.unit(), open.at(column)));
      if (column.unit() == Unit.NONE
          && unit.get() != Unit.NONE
          && unit.get() != context.shop.getUnit()) {
        open.at(column)
            .report(
                Code.READ_AS,
                "These numbers are read as " + unit.get().getLiteral() + ", as the sheet says.");
      }
    }
    return unit.get();
  }

  /** The time of the column's rates. Where only the heading gives it, that gets a warning. */
  public Unit period(boolean isGuessed) {
    Unit own = context.shop.getUnit();
    if (column.unit() != Unit.NONE
        || heading.per() == Unit.NONE
        || heading.per() == own
        || own == Unit.NONE) {
      return column.unit();
    }
    if (isGuessed) {
      open.at(column)
          .report(
              Code.READ_AS,
              "These rates are read as per "
                  + Units.singular(heading.per())
                  + ", as the sheet says.");
      return heading.per();
    }
    String line = column.written() + " per " + Units.singular(heading.per());
    open.at(column)
        .report(
            Code.LIKELY_MAPPING,
            "These rates are read as per "
                + Units.singular(own)
                + ", the model's unit, though the sheet suggests otherwise. To change that, map them: { "
                + line
                + " }",
            Optional.of(line));
    return Unit.NONE;
  }

  /** It is negative before the start. A bare date is its day's beginning, or else its end. */
  public OptionalLong instant(SheetCell cell, boolean endOfDay) {
    if (dates.isEmpty()) {
      dates = Optional.of(new ColumnDates(context, open, column, heading, cells, endOfDay));
    }
    if (dates.get().isDate(cell)) {
      return dates.get().instant(cell, endOfDay);
    }
    if (DateText.timeOfDay(cell.name()).isPresent() && !cell.name().matches(".*\\d ?h.*")) {
      open.report(
          Code.BAD_DATE,
          cell,
          Words.quote(cell.text())
              + " is a time of day without a date. If another column has the date, map both: { "
              + column.key()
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

  /** A cell's number, for telling totals; or 0. Nothing is reported. */
  public long peek(SheetCell cell) {
    return notation
        .orElse(open.numbers())
        .read(cell)
        .map(plain -> Math.max(0, Micros.parse(plain, 0, plain.length())))
        .orElse(0L);
  }
}
