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
 * may fit into any gap. The bookings are a stack, so the last ones can be taken back.
 */
public final class Bookings {
  /** After so many places that did not do, a job may be one that its crew's hours never suit. */
  private static final int MANY_TRIES = 16;

  private final Timing timing;
  private final Ties ties;
  private final Supply[] supplies;
  private final Demand[][] machineDemands;
  private final Demand[][] jobDemands;
  private final boolean hasCrewHours;

  /** Whether a job can take one resource by two demands at once. */
  private final boolean addsUp;

  private final Skylines free;

  /** Nothing is ever taken from these. */
  private final Skylines untouched;

  /** By machine and resource: {@link Supply#fewestDuring}, or -1 until that is first asked for. */
  private final int[][] fewest;

  /**
   * Long searches for a place in an empty shop, by machine, job and setup: from where they began to
   * what they found.
   */
  private final Map<List<Long>, long[]> searches = new HashMap<>();

  public Bookings(Problem problem) {
    timing = problem.timing();
    ties = problem.ties();
    supplies = ties.supplies();
    machineDemands = ties.machineDemands();
    jobDemands = ties.jobDemands();
    hasCrewHours = problem.features().contains(Feature.CREW_HOURS);
    addsUp =
        problem.features().contains(Feature.RESOURCE)
            && (repeatsAResource(machineDemands)
                || repeatsAResource(jobDemands)
                || resourcesOf(machineDemands).intersects(resourcesOf(jobDemands)));
    free = new Skylines(supplies);
    fewest = new int[hasCrewHours ? problem.machines() : 0][supplies.length];
    Arrays.stream(fewest).forEach(row -> Arrays.fill(row, -1));
    untouched = hasCrewHours ? new Skylines(supplies) : free;
  }

  private static boolean repeatsAResource(Demand[][] lists) {
    return Arrays.stream(lists)
        .anyMatch(own -> own.length > 1 && resourcesOf(own).cardinality() < own.length);
  }

  private static BitSet resourcesOf(Demand[]... lists) {
    BitSet resources = new BitSet();
    Arrays.stream(lists)
        .flatMap(Arrays::stream)
        .forEach(demand -> resources.set(demand.resource()));
    return resources;
  }

  public int size() {
    return free.size();
  }

  /** How many steps of the resources' use have been looked at since the last call. */
  public long takeLooks() {
    long taken = free.looks;
    free.looks = 0;
    return taken;
  }

  /** Takes back all but the first so many. */
  public void truncate(int kept) {
    free.truncate(kept);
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

  /**
   * As {@link Timing#fitWork}, with its resources free too. The job must not be hopeless there.
   *
   * @param earliest a worked time that {@link Timing#fitWork} has given
   */
  public long fit(int machine, int job, long earliest, long setup, long run) {
    return fit(free, machine, job, earliest, setup, run);
  }

  /** The same if nothing were booked. */
  public long fitAlone(int machine, int job, long earliest, long setup, long run) {
    return hasCrewHours
            && (mayLack(machineDemands[machine], machine, job, setup, run)
                || mayLack(jobDemands[job], machine, job, setup, run))
        ? fit(untouched, machine, job, earliest, setup, run)
        : earliest;
  }

  /** Whether there are ever too few for one of some demands while the machine is open. */
  private boolean mayLack(Demand[] demands, int machine, int job, long setup, long run) {
    for (Demand demand : demands) {
      int resource = demand.resource();
      if (fewest[machine][resource] < 0) {
        fewest[machine][resource] = supplies[resource].fewestDuring(timing.hours(machine));
      }
      if (demand.length(setup, run) > 0
          && wanted(demand, machine, job, setup) > fewest[machine][resource]) {
        return true;
      }
    }
    return false;
  }

  private long fit(Skylines skylines, int machine, int job, long earliest, long setup, long run) {
    long begin = earliest;
    for (int tries = 1; ; tries++) {
      long next = nextTry(skylines, machine, job, begin, setup, run);
      if (next == begin) {
        return begin;
      }
      begin = timing.fitWork(machine, job, next, setup, run);
      if (hasCrewHours && tries % MANY_TRIES == 0) {
        begin = recall(machine, job, begin, setup, run);
      }
    }
  }

  /**
   * As {@link #fitAlone}, for a place that may lie at the calendars' end and so is worth
   * remembering.
   */
  private long recall(int machine, int job, long earliest, long setup, long run) {
    List<Long> key = List.of((long) machine, (long) job, setup);
    long[] known = searches.get(key);
    if (known != null && known[0] <= earliest && earliest <= known[1]) {
      return known[1];
    }
    long begin = earliest;
    for (long next; (next = nextTry(untouched, machine, job, begin, setup, run)) != begin; ) {
      begin = timing.fitWork(machine, job, next, setup, run);
    }
    if (begin > earliest) {
      searches.put(key, new long[] {earliest, begin});
    }
    return begin;
  }

  /**
   * The worked time itself, if the job's setup can begin then; else a later one before which it
   * cannot.
   */
  private long nextTry(Skylines skylines, int machine, int job, long begin, long setup, long run) {
    Hours hours = timing.hours(machine);
    long next = begin;
    for (Demand demand : machineDemands[machine]) {
      next =
          Math.max(
              next,
              nextTry(
                  skylines, demand, wanted(demand, machine, job, setup), hours, begin, setup, run));
    }
    for (Demand demand : jobDemands[job]) {
      next =
          Math.max(
              next,
              nextTry(
                  skylines, demand, wanted(demand, machine, job, setup), hours, begin, setup, run));
    }
    return next;
  }

  private long nextTry(
      Skylines skylines, Demand demand, int wanted, Hours hours, long begin, long setup, long run) {
    long left = demand.length(setup, run);
    long offset = demand.offset(setup);
    int resource = demand.resource();
    long until = Skylines.NONE;
    if (left > 0 && !supplies[resource].hasHours()) {
      until =
          skylines.shortUntil(
              resource,
              wanted,
              hours.startOf(begin + offset),
              demand.end(hours, begin, setup, run));
    } else {
      for (long at = begin + offset; left > 0 && until == Skylines.NONE; ) {
        int stretch = hours.stretchAt(at);
        long from = hours.startOf(at, stretch);
        long length = Math.min(left, hours.closes(stretch) - from);
        until = skylines.shortUntil(resource, wanted, from, from + length);
        at += length;
        left -= length;
      }
    }
    return until == Skylines.NONE ? begin : hours.worked(until) - offset;
  }

  /**
   * Takes the resources of a job whose setup begins at a worked time, and returns whether there
   * were enough.
   */
  public boolean book(int machine, int job, long begin, long setup, long run) {
    Hours hours = timing.hours(machine);
    boolean suffices = true;
    for (Demand demand : machineDemands[machine]) {
      suffices &= book(demand, hours, begin, setup, run);
    }
    for (Demand demand : jobDemands[job]) {
      suffices &= book(demand, hours, begin, setup, run);
    }
    return suffices;
  }

  private boolean book(Demand demand, Hours hours, long begin, long setup, long run) {
    long left = demand.length(setup, run);
    long at = begin + demand.offset(setup);
    if (left > 0 && !supplies[demand.resource()].hasHours()) {
      return free.take(
          demand.resource(),
          demand.amount(),
          hours.startOf(at),
          demand.end(hours, begin, setup, run));
    }
    boolean suffices = true;
    while (left > 0) {
      int stretch = hours.stretchAt(at);
      long from = hours.startOf(at, stretch);
      long length = Math.min(left, hours.closes(stretch) - from);
      suffices &= free.take(demand.resource(), demand.amount(), from, from + length);
      at += length;
      left -= length;
    }
    return suffices;
  }
}
