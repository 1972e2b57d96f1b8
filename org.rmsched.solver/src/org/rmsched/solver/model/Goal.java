package org.rmsched.solver.model;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * What can be minimised. Each is the sum or the largest of a term per job, which never falls when
 * the job ends later.
 */
public enum Goal {
  MAKESPAN("Makespan"),
  COMPLETION("Weighted completion"),
  FLOW("Weighted flow time"),
  SETUPS("Setup time"),
  TARDINESS("Weighted tardiness"),
  MAX_TARDINESS("Largest tardiness"),
  MAX_LATENESS("Largest lateness"),
  LATE_JOBS("Late jobs (weighted)");

  /** The total of no terms of a largest value. */
  public static final long NO_TERM = Long.MIN_VALUE;

  private final String title;

  Goal(String title) {
    this.title = title;
  }

  /** For reports. */
  public String title() {
    return title;
  }

  /** As a model writes it. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isLargest() {
    return this == MAKESPAN || this == MAX_TARDINESS || this == MAX_LATENESS;
  }

  /** The total before any job. */
  public long empty() {
    return isLargest() ? NO_TERM : 0;
  }

  public long combine(long total, long term) {
    return isLargest() ? Math.max(total, term) : total + term;
  }

  /** The value of a total. */
  public static long value(long total) {
    return total == NO_TERM ? 0 : total;
  }

  /** One job's term, in ticks of time, of weight, or of both. */
  public long term(Problem problem, int job, long setup, long end) {
    long weight = problem.orders().weights()[job];
    long due = problem.orders().dues()[job];
    boolean hasDue = due != Problem.NEVER;
    return switch (this) {
      case MAKESPAN -> end;
      case COMPLETION -> weight * end;
      case FLOW -> weight * (end - problem.timing().releases()[job]);
      case SETUPS -> setup;
      case TARDINESS, MAX_TARDINESS -> weight * Math.max(0, end - due);
      case MAX_LATENESS -> hasDue ? weight * (end - due) : NO_TERM;
      case LATE_JOBS -> end > due ? weight : 0;
    };
  }

  /** A value in the model's own terms, exactly. */
  public BigDecimal inUnits(Problem problem, long value) {
    BigDecimal plain = this == LATE_JOBS ? BigDecimal.valueOf(value) : problem.time(value);
    return (this == MAKESPAN || this == SETUPS
            ? plain
            : plain.multiply(problem.orders().weightTick()))
        .stripTrailingZeros();
  }

  public String format(Problem problem, long value) {
    return inUnits(problem, value).toPlainString();
  }
}
