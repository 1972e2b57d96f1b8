package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;

/**
 * The resources that the jobs placed so far have taken, and where the next job fits among them. It
 * may fit into any gap. The bookings are a stack, so the last ones can be taken back. Hardly
 * anything is allocated once the arrays have grown.
 */
public final class Bookings {
  private static final int NONE = -1;
  private static final int FIRST_ROOM = 16;

  /** After so many places that did not do, a job may be one that its crew's hours never suit. */
  private static final int MANY_TRIES = 16;

  private final Timing timing;
  private final Ties ties;
  private final Supply[] supplies;
  private final Demand[][] machineDemands;
  private final Demand[][] jobDemands;

  private final boolean hasCrewHours;

  /** Whether a job can take one resource by two demands. */
  private final boolean addsUp;

  /** By resource: the period of its supply that was last looked at. */
  private final int[] periods;

  /**
   * Long searches for a place in an empty shop, by machine, job and setup: from where they began to
   * what they found.
   */
  private final Map<List<Long>, long[]> searches = new HashMap<>();

  /** By resource: its last booking. */
  private final int[] lasts;

  /**
   * By booking: its resource, amount and times, that resource's booking before, and the latest end
   * of those up to it.
   */
  private int[] resources = new int[FIRST_ROOM];

  private int[] amounts = new int[FIRST_ROOM];
  private long[] froms = new long[FIRST_ROOM];
  private long[] tos = new long[FIRST_ROOM];
  private int[] earlier = new int[FIRST_ROOM];
  private long[] latestTos = new long[FIRST_ROOM];
  private int[] overlapping = new int[FIRST_ROOM];
  private int size;

  private boolean ignoresBookings;

  /** How many bookings have been looked at. */
  private long looks;

  public Bookings(Problem problem) {
    timing = problem.timing();
    ties = problem.ties();
    supplies = ties.supplies();
    machineDemands = ties.machineDemands();
    jobDemands = ties.jobDemands();
    addsUp =
        problem.features().contains(Feature.AMOUNT) || sharesResources(machineDemands, jobDemands);
    hasCrewHours = problem.features().contains(Feature.CREW_HOURS);
    periods = new int[supplies.length];
    lasts = new int[supplies.length];
    Arrays.fill(lasts, NONE);
  }

  private static boolean sharesResources(Demand[][] some, Demand[][] others) {
    BitSet taken = new BitSet();
    Arrays.stream(some).flatMap(Arrays::stream).forEach(demand -> taken.set(demand.resource()));
    return !taken.isEmpty()
        && Arrays.stream(others)
            .flatMap(Arrays::stream)
            .anyMatch(demand -> taken.get(demand.resource()));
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

  /** Whether a job may take anything there. */
  public boolean isNeeded(int machine, int job, long setup) {
    for (Demand demand : machineDemands[machine]) {
      if (demand.length(setup, 1) > 0) {
        return true;
      }
    }
    return jobDemands[job].length > 0;
  }

  /** Whether it needs more of a resource than there ever is. */
  public boolean isHopeless(int machine, int job, long setup, long run) {
    return exceeds(machineDemands[machine], machine, job, setup, run)
        || exceeds(jobDemands[job], machine, job, setup, run);
  }

  private boolean exceeds(Demand[] demands, int machine, int job, long setup, long run) {
    for (Demand demand : demands) {
      if (demand.length(setup, run) > 0
          && wanted(demand, machine, job, setup) > supplies[demand.resource()].most()) {
        return true;
      }
    }
    return false;
  }

  private int wanted(Demand demand, int machine, int job, long setup) {
    return addsUp ? ties.amountWith(demand, machine, job, setup) : demand.amount();
  }

  /** As {@link Timing#fitWork}, with its resources free too. The job must not be hopeless there. */
  public long fit(int machine, int job, long earliest, long setup, long run) {
    long begin = earliest;
    for (int tries = 1; ; tries++) {
      begin = timing.fitWork(machine, job, begin, setup, run);
      long next = nextTry(machine, job, begin, setup, run);
      if (next == begin) {
        return begin;
      }
      begin =
          tries % MANY_TRIES == 0 && hasCrewHours ? fitAlone(machine, job, next, setup, run) : next;
    }
  }

  /** The same if nothing were booked. That can lie at the calendars' end, so it is remembered. */
  private long fitAlone(int machine, int job, long earliest, long setup, long run) {
    List<Long> key = List.of((long) machine, (long) job, setup);
    long[] known = searches.get(key);
    if (known != null && known[0] <= earliest && earliest <= known[1]) {
      return known[1];
    }
    ignoresBookings = true;
    long begin;
    long next = earliest;
    do {
      begin = timing.fitWork(machine, job, next, setup, run);
      next = nextTry(machine, job, begin, setup, run);
    } while (next != begin);
    ignoresBookings = false;
    if (begin > earliest) {
      searches.put(key, new long[] {earliest, begin});
    }
    return begin;
  }

  /**
   * The worked time itself, if the job's setup can begin then; else a later one before which it
   * cannot.
   */
  private long nextTry(int machine, int job, long begin, long setup, long run) {
    long next = begin;
    for (Demand demand : machineDemands[machine]) {
      next = Math.max(next, nextTry(demand, machine, job, begin, setup, run));
    }
    for (Demand demand : jobDemands[job]) {
      next = Math.max(next, nextTry(demand, machine, job, begin, setup, run));
    }
    return next;
  }

  private long nextTry(Demand demand, int machine, int job, long begin, long setup, long run) {
    long length = demand.length(setup, run);
    if (length == 0) {
      return begin;
    }
    Hours hours = timing.hours(machine);
    int resource = demand.resource();
    int wanted = wanted(demand, machine, job, setup);
    long offset = demand.offset(setup);
    long from = hours.startOf(begin + offset);
    long until =
        supplies[resource].hasHours()
            ? shortWhileOpen(resource, wanted, hours, from, begin + offset + length)
            : shortUntil(
                resource,
                from,
                demand.end(hours, begin, setup, run),
                supplies[resource].most() - wanted);
    return until == NONE ? begin : hours.worked(until) - offset;
  }

  /**
   * As {@link #shortUntil}, over the open time from a clock time until so much has been worked. It
   * goes backwards, as the last shortage says most.
   */
  private long shortWhileOpen(int resource, int wanted, Hours hours, long from, long done) {
    Supply supply = supplies[resource];
    long left = done;
    for (long to = hours.endOf(left); to > from; to = hours.endOf(left)) {
      int period = periodAt(resource, to - 1);
      long since =
          Math.max(Math.max(from, supply.begins(period)), hours.opens(hours.stretchAt(left - 1)));
      int spare = supply.count(period) - wanted;
      long until = spare < 0 ? Problem.NEVER : shortUntil(resource, since, to, spare);
      looks++;
      if (until != NONE) {
        return Math.min(until, supply.ends(period));
      }
      left -= to - since;
    }
    return NONE;
  }

  private int periodAt(int resource, long time) {
    Supply supply = supplies[resource];
    int period = periods[resource];
    while (supply.begins(period) > time) {
      period--;
    }
    while (supply.ends(period) <= time) {
      period++;
    }
    periods[resource] = period;
    return period;
  }

  /**
   * The end of the last shortage between two times, in which more of a resource are booked than can
   * be spared; or {@link #NONE}.
   */
  private long shortUntil(int resource, long from, long to, int spare) {
    int count = 0;
    long total = 0;
    for (int booking = ignoresBookings ? NONE : lasts[resource];
        booking != NONE && latestTos[booking] > from;
        booking = earlier[booking]) {
      looks++;
      if (froms[booking] < to && tos[booking] > from) {
        overlapping[count++] = booking;
        total += amounts[booking];
      }
    }
    if (total <= spare) {
      return NONE;
    }
    // The most are taken at the first time, or when one of the bookings begins.
    long until = shortFrom(from, count, spare);
    for (int one = 0; one < count; one++) {
      long moment = froms[overlapping[one]];
      if (moment > from && moment >= until) {
        until = Math.max(until, shortFrom(moment, count, spare));
      }
    }
    return until;
  }

  /**
   * When the first of the overlapping bookings at a moment ends, if they are too many; or {@link
   * #NONE}.
   */
  private long shortFrom(long moment, int count, int spare) {
    long firstFree = Long.MAX_VALUE;
    long taken = 0;
    for (int index = 0; index < count; index++) {
      int booking = overlapping[index];
      if (froms[booking] <= moment && moment < tos[booking]) {
        taken += amounts[booking];
        firstFree = Math.min(firstFree, tos[booking]);
      }
    }
    looks += count;
    return taken > spare ? firstFree : NONE;
  }

  /** Takes the resources of a job whose setup begins at a worked time. */
  public void book(int machine, int job, long begin, long setup, long run) {
    Hours hours = timing.hours(machine);
    for (Demand demand : machineDemands[machine]) {
      book(demand, hours, begin, setup, run);
    }
    for (Demand demand : jobDemands[job]) {
      book(demand, hours, begin, setup, run);
    }
  }

  private void book(Demand demand, Hours hours, long begin, long setup, long run) {
    long left = demand.length(setup, run);
    long at = begin + demand.offset(setup);
    if (left > 0 && !supplies[demand.resource()].hasHours()) {
      push(demand, hours.startOf(at), demand.end(hours, begin, setup, run));
      return;
    }
    while (left > 0) {
      long from = hours.startOf(at);
      long length = Math.min(left, hours.closes(hours.stretchAt(at)) - from);
      push(demand, from, from + length);
      at += length;
      left -= length;
    }
  }

  private void push(Demand demand, long from, long to) {
    int resource = demand.resource();
    if (size == resources.length) {
      amounts = Arrays.copyOf(amounts, 2 * size);
      resources = Arrays.copyOf(resources, 2 * size);
      froms = Arrays.copyOf(froms, 2 * size);
      tos = Arrays.copyOf(tos, 2 * size);
      earlier = Arrays.copyOf(earlier, 2 * size);
      latestTos = Arrays.copyOf(latestTos, 2 * size);
      overlapping = new int[2 * size];
    }
    int last = lasts[resource];
    resources[size] = resource;
    amounts[size] = demand.amount();
    froms[size] = from;
    tos[size] = to;
    earlier[size] = last;
    latestTos[size] = last == NONE ? to : Math.max(to, latestTos[last]);
    lasts[resource] = size++;
  }
}
