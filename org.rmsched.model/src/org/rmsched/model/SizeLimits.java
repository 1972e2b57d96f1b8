package org.rmsched.model;

import java.util.Optional;
import org.rmsched.model.text.Words;

/** The most that rmsched reads. Each is far above real use, and keeps sums within 64 bits. */
public final class SizeLimits {
  public static final int FILE_BYTES = 512 << 20;

  /** Each step of an order counts. */
  public static final int JOBS = 1_000_000;

  /** Of one order. */
  public static final int STEPS = 1_000;

  public static final int ROUTES = 100_000;
  public static final int SHOWN_COLUMNS = 100;
  public static final int MACHINES = 10_000;
  public static final int GROUPS = 10_000;
  public static final int FAMILIES = 10_000;

  public static final int RESOURCES = 10_000;

  /** Of one resource. */
  public static final int COUNT = 1_000_000;

  /** The names in all the jobs' "after" and "needs" together. */
  public static final long LINKS = 5_000_000;

  public static final int ATTRIBUTES = 100;
  public static final int CALENDARS = 10_000;

  /** In all calendars together: each weekday's shifts, ranges of closed days, and open windows. */
  public static final int CALENDAR_ENTRIES = 50_000;

  /** No date lies further from the start, and no calendar reaches further. */
  public static final int YEARS = 100;

  /** Of a start. With the years after it, every date still has four digits. */
  public static final int LAST_YEAR = 9_000;

  /** Calendars reach only as far as they have so many shifts together. */
  public static final long SHIFTS = 5_000_000;

  /** In all changeover blocks together. */
  public static final int RULES = 1_000;

  /** In the processing table and all setup tables together. */
  public static final long CELLS = 100_000_000;

  /** That are not empty, in one spreadsheet. */
  public static final long SHEET_CELLS = 5_000_000;

  /** The parts of an xlsx workbook together. */
  public static final long UNPACKED_BYTES = 200 << 20;

  /** In characters. */
  public static final int NAME = 200;

  /** One time, in the model's units. */
  public static final long TIME = 1_000_000_000;

  /** The sum over the jobs of their longest processing time and longest setup. */
  public static final long HORIZON = 1_000_000_000_000L;

  private SizeLimits() {}

  /** Why a problem of this size is refused, if it is. */
  public static Optional<String> refusal(long machines, long jobs, long cells) {
    if (machines > MACHINES) {
      return Optional.of(past(machines, "machine", MACHINES));
    }
    if (jobs > JOBS) {
      return Optional.of(past(jobs, "job", JOBS));
    }
    return cells > CELLS ? Optional.of(past(cells, "table cell", CELLS)) : Optional.empty();
  }

  public static String past(long count, String noun, long limit) {
    return "This makes "
        + Words.count(count, noun)
        + ", and the limit is "
        + Words.number(limit)
        + ".";
  }
}
