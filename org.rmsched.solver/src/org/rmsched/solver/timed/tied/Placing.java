package org.rmsched.solver.timed.tied;

/** Where a job stands in an {@link ActivityList}. Worked times are its machine's. */
final class Placing {
  long setup;
  long begin;
  long done;

  /** By the clock: when it could begin if its resources were free, and when it ends. */
  long wanted;

  long end;

  /** By how much it breaks rules other than its deadline, in ticks. */
  long miss;

  double cost;

  /** Whether it takes any resource. */
  boolean takes;

  long run() {
    return done - begin - setup;
  }
}
