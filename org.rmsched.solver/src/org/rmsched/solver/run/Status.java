package org.rmsched.solver.run;

import java.util.Locale;

/** What is known at the end of a run. */
public enum Status {
  /** No schedule is better: proven. */
  OPTIMAL,
  FEASIBLE,
  /** There is no schedule: proven. */
  INFEASIBLE,
  /** No schedule was found, and none was ruled out. */
  UNKNOWN;

  /** Whether more time could change nothing. */
  public boolean isProven() {
    return this == OPTIMAL || this == INFEASIBLE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
