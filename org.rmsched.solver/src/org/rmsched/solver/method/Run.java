package org.rmsched.solver.method;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.rmsched.solver.model.Evaluator;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Result;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.model.Status;

/**
 * One run of a method: its problem and limits, and the best schedule and bound so far, which all
 * its threads share. It is over when time is up, when it is stopped, or when the two meet.
 */
public final class Run {
  /** The value of {@link #best} without a schedule, and the bound that proves there is none. */
  public static final long NONE = Long.MAX_VALUE;

  private final Problem problem;
  private final String method;
  private final Limits limits;
  private final long began = System.nanoTime();
  private final long nanos;
  private final Set<String> notes = new LinkedHashSet<>();
  private volatile Optional<Schedule> schedule = Optional.empty();
  private volatile long best = NONE;
  private volatile long bound = -1;
  private volatile boolean stopped;

  public Run(Problem problem, String method, Limits limits) {
    this.problem = problem;
    this.method = method;
    this.limits = limits;
    nanos = (long) (limits.seconds() * 1e9);
  }

  public Problem problem() {
    return problem;
  }

  public Limits limits() {
    return limits;
  }

  /** Whether work is counted and not timed. Threads must then not depend on each other's pace. */
  public boolean isReproducible() {
    return limits.iterations().isPresent();
  }

  public double seconds() {
    return (System.nanoTime() - began) / 1e9;
  }

  public double secondsLeft() {
    return Math.max(0, limits.seconds() - seconds());
  }

  /** Whether it was stopped or time is up. */
  public boolean isCutOff() {
    return stopped || System.nanoTime() - began >= nanos;
  }

  public boolean isProven() {
    return bound >= best;
  }

  public boolean isOver() {
    return isProven() || isCutOff();
  }

  public void stop() {
    stopped = true;
  }

  /** The best schedule's value, or {@link #NONE}. */
  public long best() {
    return best;
  }

  public Optional<Schedule> schedule() {
    return schedule;
  }

  /** The proven bound, or 0. */
  public long bound() {
    return Math.max(0, bound);
  }

  /** Times these sequences, and keeps them if they break no rule and are the best so far. */
  public boolean offer(int[][] sequences) {
    return keep(Evaluator.evaluate(problem, sequences), false);
  }

  /**
   * As {@link #offer}, but it wins a tie, so that the outcome does not depend on which thread came
   * first.
   */
  public void settle(int[][] sequences) {
    keep(Evaluator.evaluate(problem, sequences), true);
  }

  private synchronized boolean keep(Schedule candidate, boolean winsTie) {
    long value = candidate.makespan();
    if (!candidate.breaches().isEmpty() || value > best || value == best && !winsTie) {
      return false;
    }
    requireConsistent(value, bound);
    schedule = Optional.of(candidate);
    best = value;
    return true;
  }

  /** Takes a proof that no schedule is better than this; {@link #NONE} if there is no schedule. */
  public synchronized void raiseBound(long proven) {
    requireConsistent(best, proven);
    bound = Math.max(bound, proven);
  }

  private static void requireConsistent(long value, long proven) {
    if (proven > value) {
      throw new IllegalStateException(
          "A bound of " + proven + " ticks contradicts a schedule of " + value);
    }
  }

  public synchronized void note(String note) {
    notes.add(note);
  }

  /** Where the run stands now. */
  public synchronized Result result() {
    Status status =
        schedule.isPresent()
            ? isProven() ? Status.OPTIMAL : Status.FEASIBLE
            : bound == NONE ? Status.INFEASIBLE : Status.UNKNOWN;
    OptionalLong lowerBound =
        bound < 0 || bound == NONE ? OptionalLong.empty() : OptionalLong.of(bound);
    return new Result(problem, method, status, schedule, lowerBound, seconds(), List.copyOf(notes));
  }
}
