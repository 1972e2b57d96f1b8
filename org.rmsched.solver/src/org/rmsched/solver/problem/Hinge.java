package org.rmsched.solver.problem;

/**
 * What a job's end costs: nothing up to a time, and after it a jump and a rate for each tick.
 *
 * @param from {@link Problem#NEVER} if no end costs anything
 */
public record Hinge(long from, long rate, long jump) {
  public static final Hinge FREE = new Hinge(Problem.NEVER, 0, 0);
}
