package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Places jobs one after another, each last on a machine and as early as all the rules but those for
 * its end allow.
 */
public final class Timetable {
  private final Problem problem;
  private final Bookings bookings;
  private final List<List<Slot>> rows;
  private final long[] ends;

  /** The jobs whose resources were taken before their turn. */
  private final BitSet reserved = new BitSet();

  public Timetable(Problem problem) {
    this.problem = problem;
    bookings = new Bookings(problem);
    rows = Stream.<List<Slot>>generate(ArrayList::new).limit(problem.machines()).toList();
    ends = new long[problem.jobs()];
    Arrays.fill(ends, -Problem.NEVER);
  }

  /** The job that a machine has last, or {@link Problem#START}. */
  public int last(int machine) {
    List<Slot> row = rows.get(machine);
    return row.isEmpty() ? Problem.START : row.get(row.size() - 1).job();
  }

  /**
   * Keeps the resources of a job with a fixed start free for it. It will follow another on a
   * machine.
   */
  void reserve(int machine, int before, int job) {
    long setup = Math.max(0, problem.setup(machine, before, job));
    long begin = problem.timing().hours(machine).worked(problem.ties().fixedStarts()[job]) - setup;
    if (begin >= 0 && !reserved.get(job)) {
      long run = Math.max(0, problem.processing(machine, job));
      if (!bookings.isHopeless(machine, job, setup, run)
          && bookings.fit(machine, job, begin, setup, run) == begin) {
        bookings.book(machine, job, begin, setup, run);
        reserved.set(job);
      }
    }
  }

  /** Where a job would go. What is forbidden takes no time. */
  public Slot next(int machine, int job) {
    Timing timing = problem.timing();
    Hours hours = timing.hours(machine);
    List<Slot> row = rows.get(machine);
    long setup = Math.max(0, problem.setup(machine, last(machine), job));
    long run = Math.max(0, problem.processing(machine, job));
    long free = row.isEmpty() ? timing.ready()[machine] : row.get(row.size() - 1).end();
    long release = Math.max(timing.release(machine, job), problem.ties().earliestStart(job, ends));
    long earliest = Math.max(hours.worked(free), hours.worked(release) - setup);
    boolean waits =
        bookings.isNeeded(machine, job, setup)
            && !reserved.get(job)
            && !bookings.isHopeless(machine, job, setup, run);
    return Slot.beginningAt(
        hours,
        machine,
        job,
        waits
            ? bookings.fit(machine, job, earliest, setup, run)
            : timing.fitWork(machine, job, earliest, setup, run),
        setup,
        run);
  }

  /** Takes what {@link #next} has just given. */
  public void add(Slot slot) {
    if (!reserved.get(slot.job()) && bookings.isNeeded(slot.machine(), slot.job(), slot.setup())) {
      bookings.book(
          slot.machine(),
          slot.job(),
          problem.timing().hours(slot.machine()).worked(slot.setupStart()),
          slot.setup(),
          slot.run());
    }
    rows.get(slot.machine()).add(slot);
    ends[slot.job()] = slot.end();
  }

  boolean isPlaced(int job) {
    return ends[job] >= 0;
  }

  /** Ends the placing. */
  public Schedule schedule() {
    return Checker.check(problem, rows);
  }
}
