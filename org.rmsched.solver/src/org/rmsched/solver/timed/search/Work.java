package org.rmsched.solver.timed.search;

import org.rmsched.solver.run.Budget;

/** Counts what one thread's moves do, in a {@link Budget}'s steps. */
final class Work {
  private static final int PER_ATTEMPT = 32;
  private static final int PER_TIMED_JOB = 3;
  private static final int PER_ESTIMATE = 2;

  /** A job's running sums take longer than its time. */
  private static final int PER_STORED_JOB = 5;

  /** All the moves that have been tried. */
  long attempts;

  private long steps;

  void attempted(int moves) {
    attempts += moves;
    steps += (long) PER_ATTEMPT * moves;
  }

  void timed(int jobs) {
    steps += (long) PER_TIMED_JOB * jobs;
  }

  void estimated(int places) {
    steps += (long) PER_ESTIMATE * places;
  }

  void stored(int jobs) {
    steps += (long) PER_STORED_JOB * jobs;
  }

  /** The steps since the last call. */
  long take() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
