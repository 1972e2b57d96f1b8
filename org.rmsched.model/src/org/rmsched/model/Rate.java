package org.rmsched.model;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;

/**
 * A quantity in a time.
 *
 * @param per {@link Unit#NONE} for the shop's own unit
 * @param periods how many of that unit the time has
 */
public record Rate(BigDecimal amount, Unit per, long periods) {
  private static final Pattern LENGTH = Pattern.compile("([1-9]\\d{0,8})(\\p{L}*)");

  /** A quantity in one unit of time. */
  public Rate(BigDecimal amount, Unit per) {
    this(amount, per, 1);
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws IllegalArgumentException if it is no rate
   */
  public static Rate parse(String text) {
    String[] parts = text.split(" per ", 2);
    BigDecimal amount = Micros.readDecimal(parts[0]);
    if (parts.length == 1) {
      return new Rate(amount, Unit.NONE);
    }
    Matcher length = LENGTH.matcher(parts[1]);
    return (length.matches()
            ? Unit.VALUES.stream()
                .filter(unit -> Units.symbol(unit).equals(length.group(2)))
                .findAny()
                .map(unit -> new Rate(amount, unit, Long.parseLong(length.group(1))))
            : Units.named(parts[1]).map(unit -> new Rate(amount, unit)))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "A rate is per second, minute, hour or day, or per a length such as 8h."));
  }

  /** The rate of a quantity of 1 in the time of a shop's table of rates. */
  public static Rate ofTable(Shop shop) {
    return new Rate(BigDecimal.ONE, shop.getRatesPer(), shop.getRatesPeriods().longValue());
  }

  /** Another quantity in the same time. */
  public Rate withAmount(BigDecimal other) {
    return new Rate(other, per, periods);
  }

  /** Its time, in a shop of some unit. No unit counts as a second. */
  long seconds(Unit own) {
    return periods * Units.seconds(per == Unit.NONE ? own : per);
  }

  /** Its time as a model writes it after a quantity: " per hour", " per 8h", or nothing. */
  public String writtenPer() {
    return periods != 1
        ? " per " + periods + Units.symbol(per)
        : per == Unit.NONE ? "" : " per " + Units.singular(per);
  }

  /** As a model writes it: "700 per hour". */
  @Override
  public String toString() {
    return amount.toPlainString() + writtenPer();
  }
}
