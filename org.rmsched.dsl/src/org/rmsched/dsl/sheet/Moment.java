package org.rmsched.dsl.sheet;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;

/**
 * A date as it was written.
 *
 * @param local at midnight for a bare date
 * @param days how many a bare date stands for: 1, or those of a week or a month that it begins
 */
public record Moment(LocalDateTime local, boolean hasTime, Optional<ZoneOffset> offset, int days) {
  /** A day, or a time on it. */
  public Moment(LocalDateTime local, boolean hasTime, Optional<ZoneOffset> offset) {
    this(local, hasTime, offset, 1);
  }

  /** A bare date is its first day's beginning, or else its last day's end. */
  public LocalDateTime at(boolean endOfDay) {
    return endOfDay && !hasTime ? local.plusDays(days) : local;
  }

  /** As a model writes it: "2026-03-02" or "2026-03-02 06:00". */
  @Override
  public String toString() {
    return local.toLocalDate()
        + (hasTime ? " " + local.toLocalTime() : "")
        + offset.map(ZoneOffset::getId).orElse("");
  }
}
