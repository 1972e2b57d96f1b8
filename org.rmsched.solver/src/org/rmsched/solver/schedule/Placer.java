package org.rmsched.solver.schedule;

import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.problem.Timing;

/**
 * The rule of timing: where a job goes that comes next on a machine. It counts the machine's worked
 * time, and allocates nothing, so the {@link Timetable} and the searches' inner loops all use it.
 */
public final class Placer {
  private final Timing timing;
  private final Bookings bookings;
  private final boolean hasResources;

  /** By machine: whether it is always open and never down. */
  private final boolean[] isAlwaysThere;

  /** It reads the bookings, and changes none. */
  public Placer(Problem problem, Bookings bookings) {
    this.bookings = bookings;
    timing = problem.timing();
    hasResources = problem.features().contains(Feature.RESOURCE);
    isAlwaysThere = new boolean[problem.machines()];
    for (int machine = 0; machine < isAlwaysThere.length; machine++) {
      isAlwaysThere[machine] =
          timing.hours(machine).isAlwaysOpen() && timing.downs()[machine].length == 0;
    }
  }

  /**
   * The worked time at which a job's setup could begin if it needed no resource.
   *
   * @param free the worked time from which the machine is free
   * @param released the clock time from which the job itself may start
   */
  public long wanted(int machine, int job, long free, long released, long setup, long run) {
    return isAlwaysThere[machine]
        ? Ticks.later(free, released - setup)
        : timing.begin(machine, job, free, released, setup, run);
  }

  /**
   * The first worked time, from a {@link #wanted} one on, at which it has its resources too. A job
   * that can never have them does not wait, and breaks that rule.
   */
  public long granted(int machine, int job, long wanted, long setup, long run) {
    return takes(machine, job, setup) && !bookings.isHopeless(machine, job, setup, run)
        ? bookings.fit(machine, job, wanted, setup, run)
        : wanted;
  }

  /** Whether a job takes any resource there. */
  public boolean takes(int machine, int job, long setup) {
    return hasResources && bookings.isNeeded(machine, job, setup);
  }

  /** The clock time at which a job of some length ends, whose work is done at a worked time. */
  public long end(int machine, long done, long run) {
    return isAlwaysThere[machine] ? done : timing.hours(machine).endOf(done, run);
  }
}
