package org.rmsched.solver.problem;

import java.math.BigDecimal;

/**
 * Shows how long something takes.
 *
 * @param tick in the model's unit
 */
public record Lengths(BigDecimal tick) {
  /** In the model's unit, exactly. */
  public BigDecimal number(long ticks) {
    return tick.multiply(BigDecimal.valueOf(ticks));
  }

  /** As a model writes it: "12" or "12.5". */
  public String format(long ticks) {
    return number(ticks).stripTrailingZeros().toPlainString();
  }
}
