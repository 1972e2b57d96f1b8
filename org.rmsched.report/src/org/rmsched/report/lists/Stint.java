package org.rmsched.report.lists;

import java.time.LocalDate;
import java.util.Optional;
import org.rmsched.model.Micros;

/**
 * The time that one work list covers: a day, a shift, or a whole plan without dates.
 *
 * @param from in {@link Micros}, since a problem's ticks may be longer than a shift
 * @param to likewise, and not a part of it
 * @param day on which it begins
 * @param title as in "Mon 2 Mar, 06:00 to 14:00"; empty for a whole plan
 */
public record Stint(long from, long to, Optional<LocalDate> day, String title) {
  public static final Stint WHOLE_PLAN = new Stint(0, Long.MAX_VALUE, Optional.empty(), "");
}
