package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.schedule.Bookings;
import org.rmsched.solver.schedule.Holds;
import org.rmsched.solver.schedule.Placer;
import org.rmsched.solver.timed.search.Costs;

/**
 * Each job's times and cost in an {@link ActivityList}, by the {@link Placer}'s rule. What a trial
 * changes is logged, so that it can be taken back.
 */
final class Placings {
  /** By node of the {@link Rows}: the worked time at which its machine is free again. */
  final long[] dones;

  /** By job, on the clock: its end, and when it would have begun if it needed no resource. */
  final long[] ends;

  final long[] wanted;

  /** By job: the worked time for which other jobs have kept it from its resources. */
  final long[] queued;

  /** Whether times are only guessed, without the bookings: each job queues as long as it did. */
  boolean guesses;

  /** By job: what follows from its machine and from the job before it. */
  final long[] setups;

  final long[] runs;
  private final long[] releases;

  /** By job: whether it has left its place in the earlier plan. */
  final boolean[] isMoved;

  /** By job: how much more than others its broken rules count. */
  final double[] pressures;

  /**
   * By job: whether it takes any resource, more than there ever is, and whether it cannot be where
   * it is.
   */
  private final boolean[] takes;

  private final boolean[] isHopeless;
  private final boolean[] isBarred;
  private final double[] placeCosts;
  private final double[] endCosts;

  private final ShopTables tables;
  private final Timing timing;

  private final Rows rows;
  private final Costs costs;
  private final Bookings bookings;
  private final Placer placer;
  private final Holds holds;
  private final boolean hasResources;
  private final boolean hasPins;
  private final boolean hasMaxLags;
  private final long forbiddenMiss;

  private final int[] loggedJobs;
  private final long[] loggedDones;
  private final long[] loggedEnds;
  private final long[] loggedWanted;
  private final long[] loggedQueued;
  private final double[] loggedCosts;
  private int logged;

  Placings(ShopTables tables, Rows rows, Costs costs, Bookings bookings, Holds holds) {
    this.holds = holds;
    this.tables = tables;
    this.rows = rows;
    this.costs = costs;
    this.bookings = bookings;
    Problem problem = tables.problem;
    timing = problem.timing();

    placer = new Placer(problem, bookings);
    hasResources = problem.features().contains(Feature.RESOURCE);
    hasMaxLags = tables.hasMaxLags;
    hasPins = problem.features().contains(Feature.PIN);
    forbiddenMiss = Costs.forbiddenMiss(tables.scales);
    int jobs = tables.jobs;
    dones = new long[jobs + tables.machines];
    IntStream.range(0, tables.machines)
        .forEach(machine -> dones[rows.depot(machine)] = problem.readyAfter(machine));
    ends = new long[jobs];
    wanted = new long[jobs];
    queued = new long[jobs];
    setups = new long[jobs];
    runs = new long[jobs];
    releases = new long[jobs];
    pressures = new double[jobs];
    Arrays.fill(pressures, 1);
    takes = new boolean[jobs];
    isMoved = new boolean[jobs];
    isHopeless = new boolean[jobs];
    isBarred = new boolean[jobs];
    placeCosts = new double[jobs];
    endCosts = new double[jobs];
    int room = hasMaxLags ? (WaitKeeper.MOST_ROUNDS + 1) * jobs : jobs;
    loggedJobs = new int[room];
    loggedDones = new long[room];
    loggedEnds = new long[room];
    loggedWanted = new long[room];
    loggedQueued = new long[room];
    loggedCosts = new double[room];
  }

  /**
   * Must follow a change of a job's machine, of the job before it or of its anchor. Returns the
   * cost's change.
   */
  double refit(int job) {
    int machine = rows.machineOf[job];
    long given = tables.setup(machine, rows.previous[job], job);
    long setup = Math.max(0, given);
    long run = tables.problem.processing(machine, job);
    setups[job] = setup;
    runs[job] = run;
    releases[job] = tables.release(machine, job);
    takes[job] = placer.takes(machine, job, setup);
    isHopeless[job] = takes[job] && bookings.isHopeless(machine, job, setup, run);
    isBarred[job] = given < 0 || isHopeless[job];
    double old = placeCosts[job];
    placeCosts[job] =
        tables.busyCost(costs, machine, setup, run)
            + (isBarred[job] ? pressures[job] * costs.perForbidden : 0);
    if (costs.lineup.isPresent()) {
      placeCosts[job] += refitPlace(costs.lineup.get(), machine, job);
    }
    return placeCosts[job] - old;
  }

  private double refitPlace(Lineup lineup, int machine, int job) {
    int node = rows.previous[job];
    int previous = rows.isJob(node) ? node : Problem.START;
    while (rows.isJob(node) && !lineup.isListed(node) && lineup.isListed(job)) {
      node = rows.previous[node];
    }
    int anchor = rows.isJob(node) ? node : Problem.START;
    isMoved[job] = lineup.isMoved(machine, anchor, job);
    isBarred[job] |= lineup.strays(machine, anchor, previous, job);
    return costs.ofPlace(machine, anchor, previous, job);
  }

  /** Times a job, which a trial may do once in each of its rounds. Returns the cost's change. */
  double time(int job) {
    loggedJobs[logged] = job;
    loggedDones[logged] = dones[job];
    loggedEnds[logged] = ends[job];
    double old = endCosts[job];
    loggedCosts[logged] = old;
    int machine = rows.machineOf[job];
    long setup = setups[job];
    long run = runs[job];
    long released = tables.released(job, release(job), ends);
    long begin = placer.wanted(machine, job, dones[rows.previous[job]], released, setup, run);
    if (hasResources) {
      loggedWanted[logged] = wanted[job];
      loggedQueued[logged] = queued[job];
      begin = withResources(machine, job, begin);
    }
    logged++;
    dones[job] = begin + setup + run;
    ends[job] = placer.end(machine, dones[job], run);
    double cost = costs.ofEnd(job, ends[job]);
    if (hasPins || hasMaxLags) {
      cost += perMissedTick(job) * startMiss(job);
    }
    endCosts[job] = cost;
    return cost - old;
  }

  private long withResources(int machine, int job, long earliest) {
    wanted[job] = timing.hours(machine).startOf(earliest);
    if (!takes[job] || isHopeless[job]) {
      queued[job] = 0;
      return earliest;
    }
    if (guesses) {
      return bookings.fitAlone(machine, job, earliest, setups[job], runs[job]) + queued[job];
    }
    long begin = bookings.fit(machine, job, earliest, setups[job], runs[job]);
    queued[job] =
        begin == earliest
            ? 0
            : begin - bookings.fitAlone(machine, job, earliest, setups[job], runs[job]);
    return begin;
  }

  /** The clock time before which its own rules or its hold do not let it start. */
  long release(int job) {
    return hasMaxLags
        ? Math.max(releases[job], holds.start(rows.machineOf[job], job))
        : releases[job];
  }

  /** How often the trial under way has timed a job. */
  int timings() {
    return logged;
  }

  /** The job of one of those times. */
  int timed(int index) {
    return loggedJobs[index];
  }

  /** Ends a trial, whose times stay. */
  void keep() {
    logged = 0;
  }

  /** Ends a trial, whose times are taken back. */
  void takeBack() {
    while (logged > 0) {
      int job = loggedJobs[--logged];
      dones[job] = loggedDones[logged];
      ends[job] = loggedEnds[logged];
      endCosts[job] = loggedCosts[logged];
      if (hasResources) {
        wanted[job] = loggedWanted[logged];
        queued[job] = loggedQueued[logged];
      }
    }
  }

  boolean takes(int job) {
    return takes[job];
  }

  /** Returns whether there were enough. */
  boolean book(int job) {
    return !takes(job)
        || bookings.book(rows.machineOf[job], job, begin(job), setups[job], runs[job]);
  }

  /** The worked time at which its setup begins. */
  long begin(int job) {
    return dones[job] - runs[job] - setups[job];
  }

  /** By the clock. */
  long start(int job) {
    return timing.hours(rows.machineOf[job]).startOf(dones[job] - runs[job]);
  }

  /** The worked time at which a job would be done behind a node, if it needed no resource. */
  long doneAfter(int node, int job, long released, long setup, long run) {
    return placer.wanted(rows.machineOf[node], job, dones[node], released, setup, run)
        + setup
        + run;
  }

  /** The clock time at which a job of some length ends, whose work is done at a worked time. */
  long clock(int machine, long done, long run) {
    return placer.end(machine, done, run);
  }

  /** In ticks: by how much it breaks rules other than its deadline. */
  long miss(int job) {
    return (isBarred[job] ? forbiddenMiss : 0) + startMiss(job);
  }

  /** By how much it misses its fixed start, and a longest wait that no hold can keep. */
  private long startMiss(int job) {
    long miss =
        hasPins ? tables.pinMiss(costs, rows.machineOf[job], job, dones[job] - runs[job]) : 0;
    return hasMaxLags && tables.maxLags[job] != Problem.NEVER && (hasPins || holds.isGivenUp(job))
        ? miss + tables.waitMiss(costs, job, start(job), ends, holds.isGivenUp(job))
        : miss;
  }

  private double perMissedTick(int job) {
    return pressures[job] * costs.perMissedTick();
  }

  /** Each tick by which it ends later costs at least this. */
  double lossRate(int job) {
    return costs.lossRate(job, ends[job]) + (startMiss(job) > 0 ? perMissedTick(job) : 0);
  }

  /** Each tick by which it ends earlier saves at most this. */
  double gainRate(int job) {
    long miss = startMiss(job);
    return costs.gainRate(job, ends[job])
        + (miss > 0 ? perMissedTick(job) * miss / (miss - costs.leastMiss) : 0);
  }

  double cost() {
    return Arrays.stream(placeCosts).sum() + Arrays.stream(endCosts).sum();
  }
}
