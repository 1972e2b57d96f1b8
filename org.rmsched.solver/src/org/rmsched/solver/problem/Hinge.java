package org.rmsched.solver.problem;

import org.rmsched.model.Goal;

/**
 * What a job's end costs: nothing up to a time, and after it a jump and a rate for each tick.
 *
 * @param from {@link Problem#NEVER} if no end costs anything
 */
public record Hinge(long from, long rate, long jump) {
  public static final Hinge FREE = new Hinge(Problem.NEVER, 0, 0);

  /**
   * How a job's end counts in a goal. For a sum that is the job's term. For a largest value it is
   * positive just where the term passes a target, which a sum ignores.
   */
  public static Hinge of(Problem problem, Goal goal, int job, long target) {
    long origin = problem.origin(goal, job);
    long weight = problem.weight(goal, job);
    if (origin == Problem.NEVER || !goal.dependsOnEnds() || goal.isLargest() && weight == 0) {
      return FREE;
    }
    if (goal.isLargest()) {
      return new Hinge(origin + Math.floorDiv(target, weight), weight, 0);
    }
    return goal.curve() == Goal.Curve.STEP
        ? new Hinge(origin, 0, weight)
        : new Hinge(origin, weight, 0);
  }
}
