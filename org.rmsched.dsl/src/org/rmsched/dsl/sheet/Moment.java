package org.rmsched.dsl.sheet;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * A date as it was written.
 *
 * @param local at midnight for a bare date
 */
public record Moment(LocalDateTime local, boolean hasTime, Optional<ZoneOffset> offset) {
  /** A bare date is its day's beginning, or else its end. */
  public LocalDateTime at(boolean endOfDay) {
    return endOfDay && !hasTime ? local.plusDays(1) : local;
  }

  /** As a model writes it: "2026-03-02" or "2026-03-02 06:00". */
  @Override
  public String toString() {
    return local.toLocalDate()
        + (hasTime ? " " + local.toLocalTime() : "")
        + offset.map(ZoneOffset::getId).orElse("");
  }
}
