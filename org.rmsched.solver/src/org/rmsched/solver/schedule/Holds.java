package org.rmsched.solver.schedule;

import java.util.Arrays;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/**
 * The rule of longest waits, for jobs that are placed in some order. Where a job would wait too
 * long, those that it is after are held back, and all from there on are timed again. Without
 * resources this finds the earliest times that keep the waits.
 *
 * <p>There may be none, as when holding a job back delays its own successor just as much. After
 * some tries that job is given up, and breaks the rule. Changes are logged, so that they can be
 * taken back.
 */
public final class Holds {
  /** The jobs that have been placed, in their order. */
  public interface Placed {
    int jobAt(int position);

    /** Of a job, or {@link #NOWHERE} if it is not placed. */
    int position(int job);

    int machine(int job);

    long start(int job);

    long end(int job);

    /** Times the job at a position again, under its hold, as if no later one had been placed. */
    void retime(int position);
  }

  /** In place of a position. */
  public static final int NOWHERE = Integer.MAX_VALUE;

  /** How often jobs are held back for the sake of one new job. */
  private static final int MOST_TRIES = 64;

  /** Once so many jobs have been timed in vain, each new job gets only a few tries. */
  private static final long MOST_WASTED = 200_000;

  private static final int FEWEST_TRIES = 2;
  private static final int FIRST_ROOM = 16;

  private final Problem problem;
  private final Ties ties;
  private final Placed placed;

  /** By job: the time before which it is not to end, or 0. That holds on any machine. */
  private final long[] ends;

  private final boolean[] isGivenUp;

  private int[] loggedJobs = new int[FIRST_ROOM];
  private long[] loggedEnds = new long[FIRST_ROOM];
  private int logged;
  private long wasted;

  /** Whether a job has been held back beyond its deadline, which only breaks another rule. */
  private boolean isTooLate;

  public Holds(Problem problem, Placed placed) {
    this.problem = problem;
    this.placed = placed;
    ties = problem.ties();
    ends = new long[problem.jobs()];
    isGivenUp = new boolean[problem.jobs()];
  }

  /** Starts again with the holds of some decisions, and with no job given up. */
  public void load(Decisions decisions) {
    for (int position = 0; position < decisions.order().length; position++) {
      int job = decisions.order()[position];
      int machine = decisions.machines()[position];
      Hours hours = problem.timing().hours(machine);
      long run = problem.processing(machine, job);
      reset(job);
      ends[job] =
          decisions.hold(job) == 0 ? 0 : hours.endOf(hours.worked(decisions.hold(job)) + run, run);
    }
    forgive();
  }

  /** Leaves a job neither held nor given up. That is not logged. */
  public void reset(int job) {
    ends[job] = 0;
    isGivenUp[job] = false;
  }

  /** The time before which a job is not to end, or 0. */
  public long end(int job) {
    return ends[job];
  }

  /** The time before which it is not to start on a machine, or 0. */
  public long start(int machine, int job) {
    return ends[job] == 0
        ? 0
        : problem
            .timing()
            .hours(machine)
            .startToReach(ends[job], Math.max(0, problem.processing(machine, job)));
  }

  /** Whether nothing is held back for a job's sake any more. */
  public boolean isGivenUp(int job) {
    return isGivenUp[job];
  }

  /** Lets jobs have all their tries again. */
  public void forgive() {
    wasted = 0;
  }

  /** Some decisions on the jobs that have been placed, with their holds. */
  public Decisions addedTo(Decisions decisions) {
    long[] starts = new long[ends.length];
    for (int position = 0; position < decisions.order().length; position++) {
      int job = decisions.order()[position];
      starts[job] = start(decisions.machines()[position], job);
    }
    return decisions.withHolds(starts);
  }

  /** Gives a job another hold on its end. */
  public void set(int job, long end) {
    if (logged == loggedJobs.length) {
      loggedJobs = Arrays.copyOf(loggedJobs, 2 * logged);
      loggedEnds = Arrays.copyOf(loggedEnds, 2 * logged);
    }
    loggedJobs[logged] = job;
    loggedEnds[logged++] = ends[job];
    ends[job] = end;
  }

  /** How many holds have been set since they were last kept or taken back. */
  public int changes() {
    return logged;
  }

  /** The job of one of those changes. */
  public int changed(int index) {
    return loggedJobs[index];
  }

  public void keep() {
    logged = 0;
  }

  public void takeBack() {
    while (logged > 0) {
      logged--;
      ends[loggedJobs[logged]] = loggedEnds[logged];
    }
  }

  /**
   * Keeps the waits of the job that has just been placed at a position, or gives it up. No job
   * before the floor is held back.
   */
  public void settle(int last, int floor) {
    isTooLate = false;
    int from = push(placed.jobAt(last), floor);
    int lowest = from;
    long timed = 0;
    for (int tries = wasted < MOST_WASTED ? MOST_TRIES : FEWEST_TRIES;
        from != NOWHERE && tries > 0 && !isTooLate;
        tries--) {
      int position = from;
      lowest = Math.min(lowest, from);
      for (from = NOWHERE; position <= last && from == NOWHERE; position++, timed++) {
        placed.retime(position);
        from = push(placed.jobAt(position), floor);
      }
    }
    if (from != NOWHERE) {
      takeBack();
      isGivenUp[placed.jobAt(last)] = true;
      wasted += timed;
      for (int position = lowest; position <= last; position++) {
        placed.retime(position);
      }
    }
    keep();
  }

  /**
   * Holds back the jobs that one waits too long after, and in turn those that they would. Returns
   * the first of their positions, or {@link #NOWHERE}.
   */
  public int push(int job, int floor) {
    if (ties.maxLags()[job] == Problem.NEVER) {
      return NOWHERE;
    }
    int first = NOWHERE;
    int next = logged;
    holdBefore(job, placed.start(job), floor);
    for (; next < logged; next++) {
      int held = loggedJobs[next];
      first = Math.min(first, placed.position(held));
      if (ties.maxLags()[held] != Problem.NEVER) {
        holdBefore(held, start(placed.machine(held), held), floor);
      }
    }
    return first;
  }

  private void holdBefore(int job, long start, int floor) {
    long end = start - ties.maxLags()[job];
    for (int before : ties.after()[job]) {
      if (end > placed.end(before)
          && end > ends[before]
          && !isGivenUp[job]
          && !ties.isFixed(before)
          && placed.position(before) >= floor
          && placed.position(before) < placed.position(job)) {
        set(before, end);
        isTooLate |= end > problem.timing().deadlines()[before];
      }
    }
  }
}
