package org.rmsched.solver.timed.tied;

import java.util.stream.IntStream;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Bookings;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.lanes.Cursor;
import org.rmsched.solver.timed.search.Costs;

/**
 * Times and prices one job of an {@link ActivityList}. It places as a {@link Timetable} does, but
 * allocates nothing.
 */
final class Pricer {
  private final Problem problem;
  private final Timing timing;
  private final Ties ties;
  private final Costs costs;
  private final Cursor[] cursors;
  private final Bookings bookings;
  private final boolean hasResources;
  private final long forbiddenMiss;

  /** It reads the bookings, and changes none. */
  Pricer(Problem problem, Scales scales, Costs costs, Bookings bookings) {
    this.problem = problem;
    this.costs = costs;
    this.bookings = bookings;
    timing = problem.timing();
    ties = problem.ties();
    double[] speeds = Speeds.of(problem);
    cursors =
        IntStream.range(0, problem.machines())
            .mapToObj(machine -> new Cursor(problem, costs, machine, speeds[machine]))
            .toArray(Cursor[]::new);
    hasResources = ties.hasResources();
    forbiddenMiss = Costs.forbiddenMiss(scales);
  }

  /**
   * Fills in a job's place after another on a machine.
   *
   * @param before or {@link Problem#START}
   * @param placings by job; and their ends likewise
   */
  void place(int machine, int before, int job, Placing[] placings, long[] ends, Placing now) {
    Cursor tables = cursors[machine];
    Hours hours = tables.hours;
    long given =
        before == Problem.START
            ? tables.initialSetup(tables.kindOf[job])
            : tables.changeovers[tables.kindOf[before] * tables.kinds + tables.kindOf[job]];
    long setup = Math.max(0, given);
    long run = tables.runs[job];
    long waited = ties.earliestStart(job, ends);
    long release =
        Math.max(tables.releases[job], tables.hasCalendar ? hours.worked(waited) : waited);
    long begin =
        Math.max(
            before == Problem.START ? problem.readyAfter(machine) : placings[before].done,
            release - setup);
    now.takes = hasResources && bookings.isNeeded(machine, job, setup);
    boolean isHopeless = now.takes && bookings.isHopeless(machine, job, setup, run);
    now.wanted = tables.hasCalendar ? hours.startOf(begin) : begin;
    if (now.takes && !isHopeless) {
      begin = bookings.fit(machine, job, begin, setup, run);
    } else if (tables.hasWindows()) {
      begin = timing.fitWork(machine, job, begin, setup, run);
    }
    now.setup = setup;
    now.begin = begin;
    now.done = begin + setup + run;
    now.end = tables.clock(now.done, run);
    now.miss = given < 0 || isHopeless ? forbiddenMiss : 0;
    if (ties.isFixed(job)) {
      long late = hours.startOf(begin + setup) - ties.notBefore(job);
      now.miss += late > 0 ? late + forbiddenMiss / 2 : 0;
    }
    now.cost =
        tables.perSetupTick() * setup
            + tables.perRunTick() * run
            + costs.ofEnd(job, now.end)
            + (now.miss == 0 ? 0 : costs.perForbidden * now.miss / forbiddenMiss);
  }
}
