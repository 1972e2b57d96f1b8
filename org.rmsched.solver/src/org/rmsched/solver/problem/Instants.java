package org.rmsched.solver.problem;

import java.math.BigDecimal;

/**
 * Shows when something happens. It is a type apart from {@link Lengths}, so that no length is ever
 * shown as a time of day.
 */
public record Instants(Lengths sinceStart) {
  /** The time since the start in the model's unit, exactly. Programs read this. */
  public BigDecimal number(long ticks) {
    return sinceStart.number(ticks);
  }

  /** For people. */
  public String format(long ticks) {
    return sinceStart.format(ticks);
  }
}
