package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * When the machines are open, and what may not pause. The arrays must not be changed.
 *
 * @param hours by machine
 * @param closing the time up to which the calendars are written out, or {@link Problem#NEVER}. It
 *     is the deadline of each job that may fit nowhere
 */
public record Shifts(
    Hours[] hours, boolean[] unbrokenMachines, boolean[] unbrokenJobs, long closing)
    implements Serializable {
  /** For machines that are always open. */
  public static Shifts none(int machines, int jobs) {
    Hours[] hours = new Hours[machines];
    Arrays.fill(hours, Hours.ALWAYS);
    return new Shifts(hours, new boolean[machines], new boolean[jobs], Problem.NEVER);
  }

  public boolean hasCalendars() {
    return Arrays.stream(hours).anyMatch(own -> !own.isAlwaysOpen());
  }

  /** How much clock time passes on average for each tick that a machine is open. */
  public double clockPerWorked(int machine) {
    return (double) closing / Math.max(1, hours[machine].worked(closing));
  }

  /** Whether a job and its setup must lie in one open stretch of a machine. */
  public boolean isUnbroken(int machine, int job) {
    return unbrokenMachines[machine] || unbrokenJobs[job];
  }

  /** Whether that can hold any job back on a machine. */
  public boolean hasUnbroken(int machine) {
    return !hours[machine].isAlwaysOpen()
        && IntStream.range(0, unbrokenJobs.length).anyMatch(job -> isUnbroken(machine, job));
  }

  /** The same on a clock that starts at another time, and ticks so many times more slowly. */
  public Shifts rescaled(long origin, long tick) {
    Map<Hours, Hours> known = new HashMap<>();
    Hours[] others =
        Arrays.stream(hours)
            .map(own -> known.computeIfAbsent(own, key -> key.rescaled(origin, tick)))
            .toArray(Hours[]::new);
    return new Shifts(
        others,
        unbrokenMachines,
        unbrokenJobs,
        closing == Problem.NEVER ? closing : (closing - origin) / tick);
  }

  /** The same for some of the machines and jobs, in another order. */
  public Shifts reordered(int[] machines, int[] jobs) {
    return new Shifts(
        Arrays.stream(machines).mapToObj(machine -> hours[machine]).toArray(Hours[]::new),
        picked(unbrokenMachines, machines),
        picked(unbrokenJobs, jobs),
        closing);
  }

  private static boolean[] picked(boolean[] flags, int[] order) {
    boolean[] picked = new boolean[order.length];
    IntStream.range(0, order.length).forEach(at -> picked[at] = flags[order[at]]);
    return picked;
  }
}
