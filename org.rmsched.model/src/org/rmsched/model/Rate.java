package org.rmsched.model;

import java.math.BigDecimal;
import java.util.Optional;
import org.rmsched.model.shop.Unit;

/**
 * A quantity in a time.
 *
 * @param per {@link Unit#NONE} for the shop's own unit
 */
public record Rate(BigDecimal amount, Unit per) {
  /**
   * Reads what {@link #toString} writes.
   *
   * @throws IllegalArgumentException if it is no rate
   */
  public static Rate parse(String text) {
    String[] parts = text.split(" per ", 2);
    Optional<Unit> per = parts.length == 1 ? Optional.of(Unit.NONE) : Units.named(parts[1]);
    return new Rate(
        Micros.readDecimal(parts[0]),
        per.orElseThrow(
            () -> new IllegalArgumentException("A rate is per second, minute, hour or day.")));
  }

  /** As a model writes it: "700 per hour". */
  @Override
  public String toString() {
    return amount.toPlainString() + (per == Unit.NONE ? "" : " per " + Units.singular(per));
  }
}
