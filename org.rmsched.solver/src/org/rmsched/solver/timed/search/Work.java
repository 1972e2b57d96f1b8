package org.rmsched.solver.timed.search;

import org.rmsched.solver.run.Budget;

/** Counts what one thread's moves do, in a {@link Budget}'s steps. */
public final class Work {
  private static final int PER_ATTEMPT = 32;
  private static final int PER_TIMED_JOB = 3;
  private static final int PER_ESTIMATE = 2;

  /** A job's running sums take longer than its time. */
  private static final int PER_STORED_JOB = 5;

  private static final int PER_SORTED_JOB = 60;

  /** All the moves that have been tried. */
  public long attempts;

  private long steps;

  public void attempted(int moves) {
    attempts += moves;
    steps += (long) PER_ATTEMPT * moves;
  }

  public void timed(int jobs) {
    steps += (long) PER_TIMED_JOB * jobs;
  }

  public void estimated(int places) {
    steps += (long) PER_ESTIMATE * places;
  }

  public void stored(int jobs) {
    steps += (long) PER_STORED_JOB * jobs;
  }

  public void sorted(int jobs) {
    steps += (long) PER_SORTED_JOB * jobs;
  }

  /** The steps since the last call. */
  public long take() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
