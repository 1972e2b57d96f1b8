package org.rmsched.solver.schedule;

import java.util.Arrays;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;

/**
 * The resources that the jobs placed so far have taken, and where the next job fits among them. It
 * may fit into any gap. The bookings are a stack, so the last ones can be taken back. Nothing is
 * allocated once the arrays have grown.
 */
public final class Bookings {
  private static final int NONE = -1;
  private static final int FIRST_ROOM = 16;

  private final Timing timing;
  private final Ties ties;
  private final int[] counts;

  /** By resource: its last booking. */
  private final int[] lasts;

  /**
   * By booking: its resource and times, that resource's booking before, and the latest end of those
   * up to it.
   */
  private int[] resources = new int[FIRST_ROOM];

  private long[] froms = new long[FIRST_ROOM];
  private long[] tos = new long[FIRST_ROOM];
  private int[] earlier = new int[FIRST_ROOM];
  private long[] latestTos = new long[FIRST_ROOM];
  private int[] overlapping = new int[FIRST_ROOM];
  private int size;

  /** How many bookings have been looked at. */
  private long looks;

  public Bookings(Problem problem) {
    timing = problem.timing();
    ties = problem.ties();
    counts = ties.counts();
    lasts = new int[counts.length];
    Arrays.fill(lasts, NONE);
  }

  public int size() {
    return size;
  }

  /** The looks since the last call. */
  public long takeLooks() {
    long taken = looks;
    looks = 0;
    return taken;
  }

  /** Takes back all but the first so many. */
  public void truncate(int kept) {
    while (size > kept) {
      size--;
      lasts[resources[size]] = earlier[size];
    }
  }

  /** Whether a job takes anything there. */
  public boolean isNeeded(int machine, int job, long setup) {
    return ties.needs()[job].length > 0 || setup > 0 && ties.setupNeeds()[machine].length > 0;
  }

  /** Whether it needs more of a resource than there is, whenever it runs. */
  public boolean isHopeless(int machine, int job, long setup, long run) {
    for (int resource : ties.needs()[job]) {
      if (setup + run > 0
          && counts[resource] < (setup > 0 && ties.isCrewOf(machine, resource) ? 2 : 1)) {
        return true;
      }
    }
    for (int resource : ties.setupNeeds()[machine]) {
      if (setup > 0 && counts[resource] == 0) {
        return true;
      }
    }
    return false;
  }

  /** As {@link Timing#fitWork}, with its resources free too. The job must not be hopeless there. */
  public long fit(int machine, int job, long earliest, long setup, long run) {
    Hours hours = timing.hours(machine);
    for (long begin = earliest; ; ) {
      begin = timing.fitWork(machine, job, begin, setup, run);
      long from = hours.startOf(begin);
      long retry = from;
      for (int index = 0; setup > 0 && index < ties.setupNeeds()[machine].length; index++) {
        int resource = ties.setupNeeds()[machine][index];
        retry =
            Math.max(
                retry,
                retry(
                    resource,
                    from,
                    hours.endOf(begin + setup),
                    ties.isToolOf(job, resource) ? 2 : 1));
      }
      for (int resource : ties.needs()[job]) {
        retry = Math.max(retry, retry(resource, from, hours.endOf(begin + setup + run, run), 1));
      }
      if (retry == from) {
        return begin;
      }
      begin = hours.worked(retry);
    }
  }

  /**
   * The first time, if so many of a resource are free up to the second; else a later one before
   * which they are not.
   */
  private long retry(int resource, long from, long to, int wanted) {
    int count = 0;
    for (int booking = lasts[resource];
        booking != NONE && latestTos[booking] > from;
        booking = earlier[booking]) {
      looks++;
      if (froms[booking] < to && tos[booking] > from && from < to) {
        overlapping[count++] = booking;
      }
    }
    int spare = counts[resource] - wanted;
    long retry = from;
    // The most are taken at the moment when one of them is.
    for (int one = 0; one < count && count > spare; one++) {
      long moment = Math.max(from, froms[overlapping[one]]);
      long firstFree = Long.MAX_VALUE;
      int taken = 0;
      for (int other = 0; other < count; other++) {
        int booking = overlapping[other];
        if (froms[booking] <= moment && moment < tos[booking]) {
          taken++;
          firstFree = Math.min(firstFree, tos[booking]);
        }
      }
      looks += count;
      retry = taken > spare ? Math.max(retry, firstFree) : retry;
    }
    return retry;
  }

  /** Takes the resources of a job whose setup begins at a worked time. */
  public void book(int machine, int job, long begin, long setup, long run) {
    Hours hours = timing.hours(machine);
    long from = hours.startOf(begin);
    for (int index = 0; setup > 0 && index < ties.setupNeeds()[machine].length; index++) {
      push(ties.setupNeeds()[machine][index], from, hours.endOf(begin + setup));
    }
    for (int index = 0; setup + run > 0 && index < ties.needs()[job].length; index++) {
      push(ties.needs()[job][index], from, hours.endOf(begin + setup + run, run));
    }
  }

  private void push(int resource, long from, long to) {
    if (size == resources.length) {
      resources = Arrays.copyOf(resources, 2 * size);
      froms = Arrays.copyOf(froms, 2 * size);
      tos = Arrays.copyOf(tos, 2 * size);
      earlier = Arrays.copyOf(earlier, 2 * size);
      latestTos = Arrays.copyOf(latestTos, 2 * size);
      overlapping = new int[2 * size];
    }
    int last = lasts[resource];
    resources[size] = resource;
    froms[size] = from;
    tos[size] = to;
    earlier[size] = last;
    latestTos[size] = last == NONE ? to : Math.max(to, latestTos[last]);
    lasts[resource] = size++;
  }
}
