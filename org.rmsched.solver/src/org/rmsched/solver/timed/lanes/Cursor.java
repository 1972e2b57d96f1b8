package org.rmsched.solver.timed.lanes;

import java.util.Arrays;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.timed.search.Costs;

/** Times and prices jobs one after another on a machine. It counts the machine's worked time. */
public final class Cursor {
  /** When the last job ended. */
  public long free;

  /** The same by the clock. Only {@link #add} sets it. */
  public long end;

  /** Where the last job's row of setups starts, or {@link Problem#START}. */
  private int row;

  /** Of all jobs so far; infinite if the machine cannot run one. */
  public double cost;

  /** The last job's setup, and what that and its place cost. */
  public long setup;

  public double setupCost;

  /**
   * Whether places are priced against a {@link Lineup}. If so: the last job, and the anchor of the
   * next.
   */
  public final boolean hasLineup;

  private int last;
  public int anchor = Problem.START;

  private final Timing timing;
  private final Costs costs;
  private final int machine;
  private final SetupTable table;

  /** The machine's tables, at hand for inner loops. */
  public final int kinds;

  public final int[] kindOf;
  public final long[] changeovers;
  public final long[] runs;
  public final long[] releases;
  private final double speed;
  private final long machineCost;
  private final boolean hasWindows;
  public final Hours hours;
  public final boolean hasCalendar;

  /** The speed is the machine's, as a multiple of the mean. */
  public Cursor(Problem problem, Costs costs, int machine, double speed) {

    this.costs = costs;
    this.machine = machine;
    this.speed = speed;
    hasLineup = costs.lineup.isPresent();
    machineCost = problem.aims().cost(machine);
    timing = problem.timing();
    table = problem.setups(machine);
    kinds = table.kinds();
    kindOf = table.kindsOfJobs();
    changeovers = table.changeovers();
    runs = new long[problem.jobs()];
    Arrays.setAll(runs, job -> problem.processing(machine, job));
    hours = timing.hours(machine);
    hasCalendar = !hours.isAlwaysOpen();
    releases =
        hasCalendar
            ? Arrays.stream(timing.releasesOn(machine)).map(hours::worked).toArray()
            : timing.releasesOn(machine);
    hasWindows = timing.downs()[machine].length > 0 || timing.shifts().hasUnbroken(machine);
  }

  /** Goes on after a job, or after {@link Problem#START}. */
  public void resume(int job, long worked, double costSoFar) {
    row = job == Problem.START ? job : kindOf[job] * kinds;
    free = worked;
    cost = costSoFar;
  }

  /** The same in a lane, before the job at a position. */
  void resume(Lane lane, int position, long worked, double costSoFar) {
    resume(lane.jobBefore(position), worked, costSoFar);
    if (hasLineup) {
      last = lane.jobBefore(position);
      anchor = lane.anchors[position];
    }
  }

  /**
   * Whether a lane's jobs from a position on would pay for their places here what they do there.
   */
  boolean isAnchoredAs(Lane lane, int position) {
    return !hasLineup || anchor == lane.anchors[position];
  }

  public void add(int job) {
    int kind = kindOf[job];
    long run = runs[job];
    setup = row == Problem.START ? initialSetup(kind) : changeovers[row + kind];
    setupCost = perSetupTick() * setup;
    if ((setup | run) < 0) {
      setupCost = run == Problem.FORBIDDEN ? Double.POSITIVE_INFINITY : costs.perForbidden;
      setup = Math.max(0, setup);
      run = Math.max(0, run);
    }
    if (hasLineup) {
      setupCost += costs.ofPlace(machine, anchor, last, job);
      anchor = costs.lineup.get().anchorAfter(anchor, job);
      last = job;
    }
    row = kind * kinds;
    long begin = free + Ticks.positive(releases[job] - free - setup);
    free = (hasWindows ? timing.fitWork(machine, job, begin, setup, run) : begin) + setup + run;
    end = clock(free, run);
    cost += setupCost + perRunTick() * run + costs.ofEnd(job, end);
  }

  /** The clock time at which a job of some length ends. */
  public long clock(long worked, long run) {
    return hasCalendar ? hours.endOf(worked, run) : worked;
  }

  public long initialSetup(int kind) {
    return table.between(Problem.START, kind);
  }

  public double perRunTick() {
    return costs.perRunTick(speed, machineCost);
  }

  public double perSetupTick() {
    return perRunTick() + costs.perSetupTick;
  }

  public boolean canRun(int job) {
    return runs[job] != Problem.FORBIDDEN;
  }

  /** Whether a job can have to wait for a gap that is long enough. */
  public boolean hasWindows() {
    return hasWindows;
  }
}
