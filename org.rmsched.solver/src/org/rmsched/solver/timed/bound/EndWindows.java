package org.rmsched.solver.timed.bound;

/**
 * When each job may end in a relaxation, in ticks: by its deadline, and within what a branch
 * allows. The arrays must not be changed.
 */
record EndWindows(long[] earliest, long[] latest) {
  static EndWindows of(EndCosts costs) {
    return new EndWindows(new long[costs.deadlines.length], costs.deadlines);
  }

  EndWindows upTo(int job, long end) {
    long[] narrower = latest.clone();
    narrower[job] = Math.min(latest[job], end);
    return new EndWindows(earliest, narrower);
  }

  EndWindows after(int job, long end) {
    long[] narrower = earliest.clone();
    narrower[job] = Math.max(earliest[job], end + 1);
    return new EndWindows(narrower, latest);
  }

  /** By how much an end misses the job's window, or 0. */
  long miss(int job, long end) {
    return Math.max(0, Math.max(earliest[job] - end, end - latest[job]));
  }

  /** The least cost of a job that ends no sooner than a time; infinite if it must. */
  double leastCost(EndCosts costs, int job, long end) {
    return end > latest[job]
        ? Double.POSITIVE_INFINITY
        : costs.of(job, Math.max(end, earliest[job]));
  }
}
