package org.rmsched.dsl.columns;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rows.Column;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.model.Rate;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Settles the unit of a column's lengths, or the time of its rates, by its mapping, its cells'
 * number formats and its heading.
 */
final class ColumnUnits {
  private final Context context;
  private final OpenSheet open;
  private final Column column;
  private final Heading heading;
  private final List<SheetCell> cells;
  private Optional<Unit> unit = Optional.empty();

  /** The units that cells have shown so far. */
  private final Set<Unit> shownUnits = EnumSet.noneOf(Unit.class);

  ColumnUnits(Context context, Column column, Heading heading, List<SheetCell> cells) {
    this.context = context;
    open = column.open;
    this.column = column;
    this.heading = heading;
    this.cells = cells;
  }

  /**
   * What a column's heading says. A formula's result has no unit of any one heading, but a warning
   * if that may be meant.
   */
  static Heading heading(Context context, ListSheet list, Column column) {
    if (!column.isComputed()) {
      return list.headings(column).get(0);
    }
    Unit own = context.shop.getUnit();
    Stream.concat(
            list.headings(column).stream().map(Heading::unit),
            list.rows().stream()
                .limit(1)
                .flatMap(row -> column.fields.stream().map(field -> field.in(row).format().unit())))
        .filter(
            unit ->
                unit != Unit.NONE
                    && unit != own
                    && own != Unit.NONE
                    && column.notation.unit() == Unit.NONE
                    && !column.hasNumbers())
        .findFirst()
        .ifPresent(
            unit -> {
              String line =
                  column.written()
                      + (column.key.equals("rate")
                          ? " per " + Units.singular(unit)
                          : " in " + unit.getLiteral());
              column
                  .place()
                  .report(
                      Code.LIKELY_MAPPING,
                      "The formula counts in "
                          + own.getLiteral()
                          + ", the model's unit, though the sheet speaks of "
                          + unit.getLiteral()
                          + ". To change that, map it: { "
                          + line
                          + " }",
                      Optional.of(line));
            });
    return Heading.of("");
  }

  /** A cell's number format says more than its heading, and less than the mapping. */
  Unit of(SheetCell cell) {
    Unit shown = cell.format().unit();
    if (shown == Unit.NONE) {
      return unit();
    }
    Unit mapped = column.notation.unit();
    Unit read = mapped == Unit.NONE ? context.conversions.ofHeading(shown, open.at(cell)) : mapped;
    Unit other = mapped == Unit.NONE ? heading.unit() : mapped;
    if (shownUnits.add(shown)) {
      if (other != Unit.NONE && other != shown) {
        open.report(
            Code.DOUBTFUL_READING,
            cell,
            "This cell shows "
                + shown.getLiteral()
                + ", but its "
                + (mapped == Unit.NONE ? "heading" : "mapping")
                + " says "
                + other.getLiteral()
                + ". It is read as "
                + (mapped == Unit.NONE ? shown : mapped).getLiteral()
                + ".");
      } else if (other == Unit.NONE && read != Unit.NONE && read != context.shop.getUnit()) {
        open.report(
            Code.READ_AS,
            cell,
            "Numbers that are shown with "
                + Words.quote(cell.format().caption())
                + " are read as "
                + shown.getLiteral()
                + ".");
      }
    }
    return read;
  }

  /** What the plain numbers are in: as the mapping says, or else the heading. */
  private Unit unit() {
    if (unit.isEmpty()) {
      unit =
          Optional.of(
              column.notation.unit() != Unit.NONE
                  ? column.notation.unit()
                  : context.conversions.ofHeading(heading.unit(), column.place()));
      if (column.notation.unit() == Unit.NONE
          && unit.get() != Unit.NONE
          && unit.get() != context.shop.getUnit()) {
        column
            .place()
            .report(
                Code.READ_AS,
                "These numbers are read as " + unit.get().getLiteral() + ", as the sheet says.");
      }
    }
    return unit.get();
  }

  /**
   * The rate of a quantity of 1 in the time of the column's rates. Where only the heading gives
   * that, it gets a warning.
   */
  Rate period(boolean isGuessed) {
    long periods = column.notation.periods();
    return new Rate(
        BigDecimal.ONE, periods == 1 ? periodUnit(isGuessed) : column.notation.unit(), periods);
  }

  private Unit periodUnit(boolean isGuessed) {
    Unit own = context.shop.getUnit();
    Optional<SheetCell> shown =
        cells.stream().filter(cell -> cell.format().per() != Unit.NONE).findFirst();
    if (shown.isPresent() && own != Unit.NONE) {
      Unit per = shown.get().format().per();
      Unit said = column.notation.unit() == Unit.NONE ? heading.per() : column.notation.unit();
      Unit read = column.notation.unit() == Unit.NONE ? per : column.notation.unit();
      open.report(
          said == Unit.NONE || said == per ? Code.READ_AS : Code.DOUBTFUL_READING,
          shown.get(),
          "The cell shows "
              + Words.quote(shown.get().format().caption())
              + ". These rates are read as per "
              + Units.singular(read)
              + ".");
      return read;
    }
    if (column.notation.unit() != Unit.NONE
        || heading.per() == Unit.NONE
        || heading.per() == own
        || own == Unit.NONE) {
      return column.notation.unit();
    }
    if (isGuessed) {
      column
          .place()
          .report(
              Code.READ_AS,
              "These rates are read as per "
                  + Units.singular(heading.per())
                  + ", as the sheet says.");
      return heading.per();
    }
    String line = column.written() + " per " + Units.singular(heading.per());
    column
        .place()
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
}
