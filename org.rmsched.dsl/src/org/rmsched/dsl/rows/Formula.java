package org.rmsched.dsl.rows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.SheetCell;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Computes a column's cell from others. It is exact until the result, and an empty cell gives an
 * empty result.
 */
final class Formula {
  private final ColumnMap.Expression expression;
  private final Map<ColumnMap.Title, Field> fields;
  private final Unit unit;
  private final Map<OpenSheet, SheetNumbers> notations = new HashMap<>();

  /**
   * Learns from the rows how each sheet writes its numbers, unless a format says so.
   *
   * @param fields for each title that is no number
   * @param unit in which a length such as 90min counts
   */
  Formula(
      ColumnMap.Expression expression,
      Map<ColumnMap.Title, Field> fields,
      Optional<String> format,
      Unit unit,
      List<JoinedRow> rows) {
    this.expression = expression;
    this.fields = fields;
    this.unit = unit;
    fields
        .values()
        .forEach(
            field ->
                notations.computeIfAbsent(
                    field.open(),
                    open ->
                        format
                            .filter(SheetNumbers::isNotation)
                            .map(SheetNumbers::new)
                            .orElseGet(
                                () ->
                                    new SheetNumbers(
                                        open.sheet,
                                        fields.values().stream()
                                            .filter(other -> other.open() == open)
                                            .flatMap(other -> rows.stream().map(other::in))))));
  }

  /** The result, in the place of a cell. After an error it is empty. */
  SheetCell in(JoinedRow row, SheetCell place) {
    return value(expression, row)
        .map(Fraction::decimal)
        .map(
            number ->
                new SheetCell(
                    place.row(),
                    place.column(),
                    SheetCell.Kind.NUMBER,
                    number.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString(),
                    number.toPlainString(),
                    0))
        .orElseGet(() -> place.with(""));
  }

  private Optional<Fraction> value(ColumnMap.Expression part, JoinedRow row) {
    if (part instanceof ColumnMap.Operation operation) {
      Optional<Fraction> left = value(operation.left(), row);
      Optional<Fraction> right = value(operation.right(), row);
      if (left.isPresent()
          && right.isPresent()
          && operation.sign() == '/'
          && right.get().numerator().signum() == 0) {
        place(operation.right().titles().findFirst().orElseThrow(), row)
            .report(Code.BAD_TIME, "The formula divides by 0 here.");
        notations.keySet().forEach(OpenSheet::markIncomplete);
        return Optional.empty();
      }
      return left.flatMap(known -> right.map(other -> known.with(operation.sign(), other)));
    }
    ColumnMap.Title title = (ColumnMap.Title) part;
    Field field = fields.get(title);
    SheetCell cell = field == null ? SheetCell.text(0, 0, title.text()) : field.in(row);
    try {
      return cell.isEmpty() || OpenSheet.isDash(cell)
          ? Optional.empty()
          : Optional.of(
              number(
                  cell,
                  field == null
                      ? SheetNumbers.WITH_POINTS
                      : notations.getOrDefault(field.open(), SheetNumbers.WITH_POINTS)));
    } catch (SheetNumbers.NotANumber e) {
      place(title, row).report(Code.BAD_TIME, String.valueOf(e.getMessage()));
      notations.keySet().forEach(OpenSheet::markIncomplete);
      return Optional.empty();
    }
  }

  private Fraction number(SheetCell cell, SheetNumbers notation) throws SheetNumbers.NotANumber {
    List<LengthText.Part> parts =
        unit == Unit.NONE || cell.kind() == SheetCell.Kind.ERROR
            ? List.of()
            : LengthText.parts(cell.name());
    if (parts.isEmpty()) {
      return Fraction.of(new BigDecimal(notation.plain(cell)));
    }
    BigDecimal seconds = BigDecimal.ZERO;
    for (LengthText.Part part : parts) {
      seconds =
          seconds.add(
              new BigDecimal(notation.plain(cell.with(part.amount())))
                  .multiply(BigDecimal.valueOf(Units.seconds(part.unit()))));
    }
    return new Fraction(seconds, BigDecimal.valueOf(Units.seconds(unit)));
  }

  private Place place(ColumnMap.Title title, JoinedRow row) {
    Field field = fields.get(title);
    return field == null ? title.place() : field.open().at(field.in(row));
  }

  /** For each sheet, of the first number that was read with little to go by. */
  void warnOfAssumptions(Column column) {
    notations.forEach(
        (open, numbers) ->
            numbers.assumed().ifPresent(cell -> open.warnOfAssumed(cell, Optional.of(column))));
  }

  /** Whether it has a number of its own, which may well convert a unit. */
  boolean hasNumbers() {
    return !expression.titles().allMatch(fields::containsKey);
  }

  /** With a row's cells in place of the headings. */
  String filledIn(JoinedRow row) {
    return written(
        expression,
        title ->
            Optional.ofNullable(fields.get(title))
                .map(field -> field.in(row).isEmpty() ? "(empty)" : field.in(row).text())
                .orElse(title.text()),
        false);
  }

  /** As a mapping writes it. */
  @Override
  public String toString() {
    return written(
        expression,
        title ->
            fields.containsKey(title)
                ? Words.inDoubleQuotes(title.text())
                    + title.file().map(file -> " of " + Words.inDoubleQuotes(file)).orElse("")
                : title.text(),
        false);
  }

  private static String written(
      ColumnMap.Expression part, Function<ColumnMap.Title, String> operand, boolean inBrackets) {
    if (!(part instanceof ColumnMap.Operation operation)) {
      return operand.apply((ColumnMap.Title) part);
    }
    boolean isProduct = isProduct(operation);
    String text =
        written(operation.left(), operand, isProduct && !isProduct(operation.left()))
            + " "
            + operation.sign()
            + " "
            + written(operation.right(), operand, isProduct || !isProduct(operation.right()));
    return inBrackets ? "(" + text + ")" : text;
  }

  private static boolean isProduct(ColumnMap.Expression part) {
    return part instanceof ColumnMap.Operation operation
        && (operation.sign() == '*' || operation.sign() == '/');
  }
}
