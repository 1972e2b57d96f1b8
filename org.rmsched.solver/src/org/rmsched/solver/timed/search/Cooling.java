package org.rmsched.solver.timed.search;

import org.rmsched.solver.run.Budget;

/**
 * One cooling. Temperatures are multiples of the {@link Heat}. They fall geometrically from hot to
 * cold, where schedules take their shape, and then quickly much lower, where they are polished.
 *
 * @param from how far it has come already, from 0 to 1
 * @param emphasised a job that counts far more for the first part, or {@link Penalties#NO_EMPHASIS}
 * @param wanders whether its result is the best after the first part, and not of all. Otherwise a
 *     good start would nearly always be its own result
 */
public record Cooling(double hot, double cold, double from, int emphasised, boolean wanders) {

  /** Below this, machines with setups keep their jobs for good. */
  public static final double SET = 0.017;

  /** Below this, even the order of jobs with short setups is fixed. */
  public static final double FROZEN = 0.004;

  private static final double FIRST_PART = 0.45;

  /** The last so much of a cooling lowers the temperature by this factor more. */
  private static final double QUENCH_SHARE = 0.12;

  private static final double QUENCH = 0.1;

  /** Each goal gets this much of what is left of a cooling's time, and the last goal all of it. */
  private static final double GOAL_SHARE = 0.65;

  /** What one goal gets of a cooling's budget, when its turn has come. */
  public static Budget forGoal(Budget budget, int goal, int lastGoal) {
    return budget.rest(goal < lastGoal ? GOAL_SHARE : 1);
  }

  /**
   * The share of its usual temperatures at which a cooling runs that has less time than melting
   * needs.
   */
  public static double coolness(double seconds, double secondsToMelt) {
    return Math.min(1, Math.sqrt(seconds / secondsToMelt));
  }

  public static Cooling between(double hot, double cold) {
    return new Cooling(hot, cold, 0, Penalties.NO_EMPHASIS, false);
  }

  public Cooling wandering() {
    return new Cooling(hot, cold, from, emphasised, true);
  }

  public Cooling resumedAt(double progress) {
    return new Cooling(hot, cold, progress, emphasised, wanders);
  }

  public double progress(Budget budget) {
    return from + (1 - from) * budget.progress();
  }

  public boolean isInFirstPart(double progress) {
    return progress < FIRST_PART;
  }

  public double temperature(double progress) {
    double quenched = (progress - 1) / QUENCH_SHARE + 1;
    return quenched < 0
        ? hot * StrictMath.pow(cold / hot, progress / (1 - QUENCH_SHARE))
        : cold * StrictMath.pow(QUENCH, quenched);
  }
}
