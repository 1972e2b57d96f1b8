package org.rmsched.report.explain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

/**
 * The chain of waits that leads to a job's end: a critical path, as in project planning, that also
 * knows calendars and resources. From a job's start it asks what would be in the way if the job
 * began a tick sooner. If that is another job, it goes on with that one, and so back to time 0.
 * Where two things end at once, it follows one.
 */
public final class Chain {

  /**
   * What a plan says about its starts beyond the times, which is why a job may wait where the model
   * has no reason.
   *
   * @param pinned by job
   * @param wasFrozen whether it was made under a freeze
   */
  public record Intent(BitSet pinned, boolean wasFrozen) {}

  /**
   * A job that is waited for.
   *
   * @param held the resource that it gives back, if that is what is waited for
   * @param isAwaited whether the order is after it
   */
  private record Link(Slot slot, Optional<Use> held, boolean isAwaited) {}

  private final Problem problem;
  private final Ties ties;
  private final Subject subject;
  private final Intent intent;
  private final Map<Integer, Slot> slots = new HashMap<>();

  /** By job, the one before it on its machine. */
  private final Map<Integer, Slot> previous = new HashMap<>();

  private final int[][] successors;
  private final List<List<Use>> uses;
  private final Trail trail;

  private Chain(Problem problem, Schedule schedule, Subject subject, Intent intent) {
    this.problem = problem;
    this.subject = subject;
    this.intent = intent;
    ties = problem.ties();
    for (List<Slot> row : schedule.rows()) {
      row.forEach(slot -> slots.put(slot.job(), slot));
      IntStream.range(1, row.size())
          .forEach(at -> previous.put(row.get(at).job(), row.get(at - 1)));
    }
    successors = Precedence.reversed(ties.after());
    uses = Use.byResource(problem, schedule.rows());
    trail = new Trail(problem, slotOf(subject.job()).orElseThrow().end());
  }

  /**
   * The causes from 0 to the subject's end, without gap or overlap. The schedule must have its job,
   * and may break rules.
   */
  public static List<Cause> of(Problem problem, Schedule schedule, Subject subject, Intent intent) {
    Chain chain = new Chain(problem, schedule, subject, intent);
    Optional<Link> link =
        chain.slotOf(subject.job()).map(slot -> new Link(slot, Optional.empty(), true));
    // Jobs that take no time, or that break rules, can wait for each other in a circle.
    Set<List<Long>> seen = new HashSet<>();
    while (link.isPresent()
        && seen.add(List.of((long) link.get().slot().job(), chain.trail.time()))) {
      link = chain.follow(link.get());
    }
    chain.trail.backTo(0, chain.idle(subject.job()));
    return chain.trail.causes();
  }

  private Optional<Slot> slotOf(int job) {
    return Optional.ofNullable(slots.get(job));
  }

  /** Goes back over a job and its waits, to the job before it in the chain. */
  private Optional<Link> follow(Link link) {
    Slot slot = link.slot();
    int job = slot.job();
    // The job's wait cannot reach past this, or it would hide what the job was waited for.
    long limit =
        Math.min(
            trail.time(),
            link.held().filter(Use::isSetup).isPresent() ? slot.setupStart() : slot.start());
    trail.backTo(slot.start(), run(link), slot.machine());
    trail.backTo(slot.setupStart(), setup(link), slot.machine());
    if (ties.isFixed(job)) {
      resumeAt(limit, slot);
      trail.backTo(
          0,
          new Reason(
              Reason.Kind.FIXED,
              "the model fixes the start of " + problem.jobName(job),
              "fixed starts"));
      return Optional.empty();
    }
    Hours hours = problem.timing().hours(slot.machine());
    Optional<Slot> before = Optional.ofNullable(previous.get(job));
    long free = before.map(Slot::end).orElse(problem.timing().ready()[slot.machine()]);
    Optional<Slot> awaited =
        Arrays.stream(ties.after()[job])
            .boxed()
            .flatMap(other -> slotOf(other).stream())
            .max(Comparator.comparingLong(Slot::end));
    long release = problem.timing().release(slot.machine(), job);
    long released =
        Math.max(release, awaited.map(other -> other.end() + ties.lags()[job]).orElse(0L));
    long byMachine = hours.worked(free);
    long byRelease = hours.worked(released) - slot.setup();
    Optional<Use> holder = passObstacles(slot, Math.max(byMachine, byRelease));
    if (holder.isPresent()) {
      resumeAt(Math.min(limit, holder.get().to()), slot);
      return Optional.of(new Link(holder.get().slot(), holder, false));
    }
    // Under a longest wait, the job before may have been held back for this very machine.
    if (byMachine > byRelease
        || byMachine == byRelease
            && (free > released || before.isPresent() && ties.hasMaxLag(job))) {
      resumeAt(Math.min(limit, free), slot);
      if (before.isEmpty()) {
        String machine = problem.machineName(slot.machine());
        trail.backTo(
            0,
            new Reason(
                Reason.Kind.READY,
                machine + " is not ready",
                "the wait for " + machine + " to be ready"));
      }
      return before.map(other -> new Link(other, Optional.empty(), false));
    }
    resumeAt(Math.min(limit, released), slot);
    String name = problem.jobName(job);
    if (awaited.isEmpty() || released == release) {
      trail.backTo(
          0, new Reason(Reason.Kind.RELEASE, name + " is not released", "the release of " + name));
      return Optional.empty();
    }
    trail.backTo(
        awaited.get().end(),
        new Reason(
            Reason.Kind.LAG,
            name + " keeps its lag after " + problem.jobName(awaited.get().job()),
            "lags"));
    return Optional.of(
        new Link(
            awaited.get(), Optional.empty(), link.isAwaited() || subject.steps().contains(job)));
  }

  /** Takes the trail to the time at which a job's wait ended. Only closed hours can lie between. */
  private void resumeAt(long time, Slot slot) {
    trail.forwardTo(time);
    trail.backTo(time, idle(slot.job()), slot.machine());
  }

  /**
   * Goes back from the beginning of a job's setup to the earliest that its machine and its release
   * allow, in worked time. It stops sooner where another job gives back a resource, and returns
   * that use.
   */
  private Optional<Use> passObstacles(Slot slot, long earliest) {
    Hours hours = problem.timing().hours(slot.machine());
    long begin = hours.worked(slot.setupStart());
    List<Obstacles.Obstacle> obstacles =
        begin <= earliest ? List.of() : Obstacles.of(problem, slot, hours.startOf(earliest), uses);
    while (begin > earliest) {
      long sooner = begin - 1;
      List<Obstacles.Obstacle> blocking =
          obstacles.stream().filter(obstacle -> obstacle.blocks(sooner)).toList();
      Optional<Use> holder =
          blocking.stream()
              .filter(obstacle -> obstacle.clear() == sooner + 1)
              .flatMap(obstacle -> obstacle.holder().stream())
              .findFirst();
      if (holder.isPresent()) {
        return holder;
      }
      Optional<Obstacles.Obstacle> nearest =
          blocking.stream().min(Comparator.comparingLong(Obstacles.Obstacle::core));
      begin =
          obstacles.stream()
              .mapToLong(Obstacles.Obstacle::clear)
              .filter(clear -> clear <= sooner)
              .reduce(earliest, Math::max);
      Reason reason =
          nearest
              .map(obstacle -> obstacle.core() <= sooner ? obstacle.during() : obstacle.before())
              .orElseGet(() -> onPurpose(slot, sooner));
      if (nearest.isPresent()) {
        begin =
            Math.max(
                begin,
                nearest.get().core() <= sooner ? nearest.get().core() : nearest.get().first());
      }
      trail.backTo(hours.startOf(begin), reason, slot.machine());
    }
    return Optional.empty();
  }

  /** Why a job's setup does not begin at a worked time at which nothing is in its way. */
  private Reason onPurpose(Slot slot, long begin) {
    long end =
        problem.timing().hours(slot.machine()).endOf(begin + slot.setup() + slot.run(), slot.run());
    return Arrays.stream(successors[slot.job()])
        .boxed()
        .flatMap(job -> slotOf(job).stream())
        .filter(next -> next.start() - end > ties.maxLags()[next.job()])
        .findFirst()
        .map(
            next ->
                new Reason(
                    Reason.Kind.MAX_LAG,
                    problem.jobName(slot.job())
                        + " is held back, as "
                        + problem.jobName(next.job())
                        + " starts at "
                        + problem.instants().format(next.start())
                        + " and may wait only "
                        + problem.lengths().describe(ties.maxLags()[next.job()]),
                    "longest waits"))
        .orElseGet(() -> idle(slot.job()));
  }

  private Reason idle(int job) {
    String name = problem.jobName(job);
    if (intent.pinned().get(job)) {
      return new Reason(Reason.Kind.FIXED, "the plan pins " + name, "pins");
    }
    return intent.wasFrozen()
        ? new Reason(
            Reason.Kind.FREEZE,
            "the plan, made under a freeze, holds " + name + " back",
            "the freeze")
        : new Reason(
            Reason.Kind.IDLE,
            "the plan starts " + name + " later than it could",
            "idle time in the plan");
  }

  private Reason run(Link link) {
    String machine = problem.machineName(link.slot().machine());
    String what = machine + " runs " + problem.jobName(link.slot().job());
    if (subject.steps().contains(link.slot().job())) {
      return new Reason(Reason.Kind.WORK, what, "its own work");
    }
    return link.held()
        .map(use -> holding(use, what))
        .orElseGet(
            () ->
                link.isAwaited()
                    ? new Reason(Reason.Kind.AFTER, what, "work that it is after")
                    : new Reason(Reason.Kind.MACHINE, what, "other orders on " + machine));
  }

  private Reason setup(Link link) {
    String machine = problem.machineName(link.slot().machine());
    String what = machine + " is set up for " + problem.jobName(link.slot().job());
    return link.held()
        .filter(use -> use.demand().phase() != Demand.Phase.RUN)
        .map(use -> holding(use, what))
        .orElseGet(() -> new Reason(Reason.Kind.SETUP, what, "setups on " + machine));
  }

  private Reason holding(Use use, String what) {
    String resource = ties.resources().get(use.resource());
    return new Reason(
        Reason.Kind.RESOURCE, what + ", which takes " + resource, Obstacles.busy(resource));
  }
}
