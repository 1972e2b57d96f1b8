package org.rmsched.solver.problem;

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

  public boolean canBeNegative() {
    return this == MAX_LATENESS;
  }

  /** Whether it leaves out the jobs without a due date. */
  public boolean readsDues() {
    return switch (this) {
      case TARDINESS, MAX_TARDINESS, MAX_LATENESS, LATE_JOBS -> true;
      case MAKESPAN, COMPLETION, FLOW, SETUPS -> false;
    };
  }

  public boolean isWeighted() {
    return this != MAKESPAN && this != SETUPS;
  }

  /** Whether its value grows with the unit of time. If not, it counts jobs. */
  public boolean measuresTime() {
    return this != LATE_JOBS;
  }

  /**
   * How a job's end counts. For a sum that is the job's term. For a largest value it is positive
   * just where the term passes a target, which a sum ignores.
   */
  public Hinge hinge(Problem problem, int job, long target) {
    long weight = isWeighted() ? problem.orders().weights()[job] : 1;
    long due = problem.orders().dues()[job];
    if (readsDues() && due == Problem.NEVER) {
      return Hinge.FREE;
    }
    return switch (this) {
      case MAKESPAN -> new Hinge(target, 1, 0);
      case COMPLETION -> new Hinge(0, weight, 0);
      case FLOW -> new Hinge(problem.timing().releases()[job], weight, 0);
      case SETUPS -> Hinge.FREE;
      case TARDINESS -> new Hinge(due, weight, 0);
      case LATE_JOBS -> new Hinge(due, 0, weight);
      case MAX_TARDINESS, MAX_LATENESS ->
          weight == 0 ? Hinge.FREE : new Hinge(due + Math.floorDiv(target, weight), weight, 0);
    };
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
    BigDecimal plain = measuresTime() ? problem.time(value) : BigDecimal.valueOf(value);
    return (isWeighted() ? plain.multiply(problem.orders().weightTick()) : plain)
        .stripTrailingZeros();
  }

  public String format(Problem problem, long value) {
    return inUnits(problem, value).toPlainString();
  }
}
