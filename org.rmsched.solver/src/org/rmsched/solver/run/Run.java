package org.rmsched.solver.run;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;

/**
 * One run of a method: its problem and limits, and the best schedule and bounds so far, which all
 * its threads share. It is over when time is up, when it is stopped, or when the bounds meet the
 * schedule. Goals are numbered from 0, and where no number is given the first is meant.
 */
public final class Run {
  /** The value of {@link #best} without a schedule, and the bound that proves there is none. */
  public static final long NONE = Long.MAX_VALUE;

  private static final long UNKNOWN = Long.MIN_VALUE;

  private final Problem problem;
  private final String method;
  private final Limits limits;
  private final Optional<Run> parent;

  /** How what is found here carries over to the parent, if it does. */
  private final Optional<Reduction> reduction;

  private final long began = System.nanoTime();
  private final long nanos;
  private final Set<String> notes = new LinkedHashSet<>();
  private final AtomicLongArray bounds;
  private volatile Optional<Schedule> schedule = Optional.empty();
  private volatile long[] values;

  /** For the first so many goals, the values beyond which a search need not go. */
  private volatile long[] enough = {};

  private volatile boolean proven;
  private volatile boolean stopped;
  private volatile Optional<Decisions> warmStart = Optional.empty();

  public Run(Problem problem, String method, Limits limits) {
    this(problem, method, limits, Optional.empty(), Optional.empty());
  }

  private Run(
      Problem problem,
      String method,
      Limits limits,
      Optional<Run> parent,
      Optional<Reduction> reduction) {
    this.problem = problem;
    this.method = method;
    this.limits = limits;
    this.parent = parent;
    this.reduction = reduction;
    nanos = (long) (limits.seconds() * 1e9);
    values = problem.goals().stream().mapToLong(goal -> NONE).toArray();
    bounds = new AtomicLongArray(problem.goals().stream().mapToLong(goal -> UNKNOWN).toArray());
  }

  /**
   * A run on {@link Relaxations#plain}, for a share of what is left. It passes on its schedules,
   * notes and bounds, so this run's first goal must be the makespan.
   */
  public Run plain(double share) {
    return problem.features().isEmpty() && share == 1 ? this : reduced(new Loads(problem), share);
  }

  /** A run on a reduction, for a share of what is left. It passes on all that it finds. */
  public Run reduced(Reduction other, double share) {
    Run reduced =
        new Run(other.problem(), method, shared(share), Optional.of(this), Optional.of(other));
    warmStart.map(other::reduce).ifPresent(reduced::startFrom);
    return reduced;
  }

  /**
   * A run on the same problem, or on one with further goals, for at most some of what is left, in a
   * {@link Budget}'s nominal seconds. It starts with this one's schedule and bounds. It passes on
   * all that it finds, and its schedules win ties here.
   */
  public Run continued(Problem same, double seconds) {
    Limits own =
        new Limits(
            isReproducible() ? secondsLeft() : Math.min(seconds, secondsLeft()),
            limits.threads(),
            limits.seed(),
            limits.iterations().stream()
                .map(
                    count -> Math.max(1, Math.min(count, Math.round(Budget.iterationsIn(seconds)))))
                .findAny(),
            limits.tuning());
    Run next = new Run(same, method, own, Optional.of(this), Optional.of(new Continuation(same)));
    next.warmStart = warmStart;
    schedule.ifPresent(next::offer);
    for (int goal = 0; goal < values.length; goal++) {
      next.raiseBound(goal, bounds.get(goal));
    }
    return next;
  }

  private record Continuation(Problem problem) implements Reduction {}

  /** Tells the searches not to pursue the first goals beyond some values. It proves nothing. */
  public void contentWith(long[] firstValues) {
    enough = firstValues;
  }

  /** Those of {@link #contentWith}. The array must not be changed. */
  public long[] enough() {
    return enough;
  }

  /**
   * Takes decisions on every job that are nearly as they should be, though they may break rules.
   */
  public void startFrom(Decisions decisions) {
    warmStart = Optional.of(decisions);
    offer(decisions);
  }

  /** For machines that are not tied: the best schedule's sequences, or else these. */
  public int[][] bestOr(int[][] start) {
    return schedule.map(Schedule::sequences).orElse(start);
  }

  /** What a search should keep the shape of, if anything. */
  public Optional<Decisions> warmStart() {
    return warmStart;
  }

  /** A run on another problem, for a share of what is left. It passes nothing on. */
  public Run aside(Problem other, double share) {
    return new Run(other, method, shared(share), Optional.of(this), Optional.empty());
  }

  private Limits shared(double share) {
    return new Limits(
        isReproducible() ? secondsLeft() : share * secondsLeft(),
        limits.threads(),
        limits.seed(),
        limits.iterations().stream().map(count -> Math.max(1, (long) (share * count))).findAny(),
        limits.tuning());
  }

  public Problem problem() {
    return problem;
  }

  public Limits limits() {
    return limits;
  }

  public Tuning tuning() {
    return limits.tuning().suitedTo(problem);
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
    return stopped
        || System.nanoTime() - began >= nanos
        || parent.isPresent() && parent.get().isCutOff();
  }

  /** Whether the schedule is proven best for every goal, or it is proven that there is none. */
  public boolean isProven() {
    return proven;
  }

  /** Whether the bounds meet the schedule for this goal and those before it. */
  public boolean isProven(int goal) {
    long[] known = values;
    return IntStream.rangeClosed(0, goal).allMatch(level -> bounds.get(level) >= known[level]);
  }

  public boolean isOver() {
    return proven || isCutOff();
  }

  public void stop() {
    stopped = true;
  }

  /** The best schedule's value, or {@link #NONE}. */
  public long best() {
    return values[0];
  }

  public long best(int goal) {
    return values[goal];
  }

  public Optional<Schedule> schedule() {
    return schedule;
  }

  /** The proven bound, or 0. Only for a goal that is never negative. */
  public long bound() {
    return Math.max(0, bounds.get(0));
  }

  /** Whether there is nothing to gain beyond this value of a goal. */
  public boolean isUnbeatable(int goal, long value) {
    return value <= bounds.get(goal)
        || goal < enough.length && value <= enough[goal]
        || value == 0 && !canBeNegative(goal);
  }

  private boolean canBeNegative(int goal) {
    return problem.criteria().get(goal).has(Goal::canBeNegative);
  }

  /** A goal's proven bound, or the least long. */
  public long bound(int goal) {
    return bounds.get(goal);
  }

  /** Whether a schedule with these values of the goals would be the best so far. */
  public boolean wouldKeep(long[] goalValues) {
    return Arrays.compare(goalValues, values) < 0;
  }

  /** Times these decisions, and keeps them if they break no rule and are the best so far. */
  public boolean offer(Decisions decisions) {
    return offer(Timetable.decode(problem, decisions));
  }

  /** Offers each machine's jobs, which is all that there is to decide where none are tied. */
  public boolean offer(int[][] sequences) {
    return offer(Decisions.of(problem, sequences));
  }

  /** Offers a schedule with times of its own. */
  public boolean offer(Schedule candidate) {
    return keep(candidate, false);
  }

  /**
   * Offers a schedule that wins a tie, so that the outcome does not depend on which thread came
   * first.
   */
  public void settle(Schedule candidate) {
    keep(candidate, true);
  }

  private void takeOver(Decisions decisions, boolean winsTie) {
    keep(Timetable.decode(problem, decisions), winsTie);
  }

  private boolean keep(Schedule candidate, boolean winsTie) {
    boolean kept = store(candidate, winsTie);
    if (kept) {
      reduction.ifPresent(
          link ->
              parent
                  .orElseThrow()
                  .takeOver(
                      link.restore(Decisions.of(problem, candidate)),
                      winsTie || link instanceof Continuation));
      for (int goal = 0; goal < values.length; goal++) {
        if (values[goal] == 0 && !canBeNegative(goal)) {
          raiseBound(goal, 0);
        }
      }
    }
    return kept;
  }

  private synchronized boolean store(Schedule candidate, boolean winsTie) {
    long[] found = candidate.values(problem);
    int order = Arrays.compare(found, values);
    if (!candidate.breaches().isEmpty() || order > 0 || order == 0 && !winsTie) {
      return false;
    }
    requireConsistent(found[0], bounds.get(0));
    schedule = Optional.of(candidate);
    values = found;

    proven = isProven(found.length - 1);
    return true;
  }

  /** Takes a proof that no schedule is better than this; {@link #NONE} if there is no schedule. */
  public void raiseBound(long bound) {
    raiseBound(0, bound);
  }

  /**
   * Takes such a proof from a model that holds only the schedules up to a horizon. That must be at
   * least one below the best value, or without a schedule beyond all of them.
   */
  public void raiseBoundWithin(long horizon, long bound) {
    raiseBound(bound > horizon && best() != NONE ? Math.min(best(), horizon + 1) : bound);
  }

  /** Takes a proof for any goal, among the schedules that are best for the goals before it. */
  public void raiseBound(int goal, long bound) {
    synchronized (this) {
      if (isProven(goal - 1)) {
        requireConsistent(values[goal], bound);
      }
      bounds.accumulateAndGet(goal, bound, Math::max);
      proven = bounds.get(0) == NONE || isProven(values.length - 1);
    }
    reduction
        .filter(
            link -> goal == 0 || link.keepsOptima() && goal < parent.orElseThrow().values.length)
        .ifPresent(
            link ->
                parent
                    .orElseThrow()
                    .raiseBound(goal, bound == NONE ? NONE : link.restore(goal, bound)));
  }

  private static void requireConsistent(long value, long bound) {
    if (bound > value) {
      throw new IllegalStateException(
          "A bound of " + bound + " ticks contradicts a schedule of " + value);
    }
  }

  public void note(String note) {
    if (reduction.filter(Reduction::keepsOptima).isPresent()) {
      parent.orElseThrow().note(note);
    }
    synchronized (this) {
      notes.add(note);
    }
  }

  /** Where the run stands now. */
  public synchronized Result result() {
    long bound = bounds.get(0);
    Status status =
        schedule.isPresent()
            ? proven ? Status.OPTIMAL : Status.FEASIBLE
            : bound == NONE ? Status.INFEASIBLE : Status.UNKNOWN;
    return new Result(
        problem,
        method,
        status,
        schedule,
        bound == UNKNOWN || bound == NONE ? OptionalLong.empty() : OptionalLong.of(bound),
        seconds(),
        List.copyOf(notes));
  }
}
