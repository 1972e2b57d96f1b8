package org.rmsched.solver.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.StringJoiner;
import org.rmsched.model.Micros;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;

/**
 * Shows how long something takes.
 *
 * @param tick in the model's unit
 * @param hasDates whether the model has a start, so that people think in hours and minutes
 */
public record Lengths(BigDecimal tick, Unit unit, boolean hasDates) {
  private static final long MINUTE = Units.seconds(Unit.MINUTES);
  private static final long HOUR = Units.seconds(Unit.HOURS);

  /** In the model's unit: exactly, or to six decimals where a tick is, say, a third of it. */
  public BigDecimal number(long ticks) {
    return rounded(tick.multiply(BigDecimal.valueOf(ticks)));
  }

  /** The nearest tick to a number in the model's unit. */
  public long ticks(BigDecimal number) {
    return number.divide(tick, 0, RoundingMode.HALF_UP).longValue();
  }

  BigDecimal rounded(BigDecimal product) {
    return tick.scale() > Micros.DECIMALS
        ? product.setScale(Micros.DECIMALS, RoundingMode.HALF_UP)
        : product;
  }

  /** As a model writes it: "12" or "12.5". */
  public String format(long ticks) {
    return number(ticks).stripTrailingZeros().toPlainString();
  }

  /** The same with the unit, if there is one: "12.5 min". */
  public String withUnit(long ticks) {
    return (format(ticks) + " " + Units.symbol(unit)).strip();
  }

  /** To the nearest second. */
  long seconds(long ticks) {
    return Math.round(tick.doubleValue() * ticks * Units.seconds(unit));
  }

  /** For people: "1 h 30 min" in a model with dates, and else the number with the unit. */
  public String describe(long ticks) {
    if (!hasDates) {
      return withUnit(ticks);
    }
    long seconds = Math.abs(seconds(ticks));
    StringJoiner parts = new StringJoiner(" ", ticks < 0 ? "-" : "", "").setEmptyValue("0 min");
    if (seconds >= HOUR) {
      parts.add(seconds / HOUR + " h");
    }
    if (seconds % HOUR >= MINUTE) {
      parts.add(seconds % HOUR / MINUTE + " min");
    }
    if (seconds % MINUTE > 0) {
      parts.add(seconds % MINUTE + " s");
    }
    return parts.toString();
  }

  /** For a table, whose heading or title gives the unit of a plain number. */
  public String cell(long ticks) {
    return hasDates ? describe(ticks) : format(ticks);
  }
}
