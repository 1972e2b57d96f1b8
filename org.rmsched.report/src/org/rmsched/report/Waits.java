package org.rmsched.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Precedence;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

/** Says what a job waited for, where its machine was free sooner. */
public final class Waits {
  private static final long LONGEST_BREAK_HOURS = 4;
  private static final long LONGEST_NIGHT_HOURS = 24;

  private final Problem problem;
  private final long[] ends;
  private final long[] starts;
  private final int[][] successors;

  /** By resource: its uses by their ends. */
  private final List<NavigableMap<Long, Use>> freed = new ArrayList<>();

  public Waits(Problem problem, Schedule schedule) {
    this.problem = problem;
    ends = schedule.byJob(problem, Slot::end);
    starts = schedule.byJob(problem, Slot::start);
    successors = Precedence.reversed(problem.ties().after());
    for (List<Use> uses : Use.byResource(problem, schedule.rows())) {
      NavigableMap<Long, Use> byEnd = new TreeMap<>();
      uses.forEach(use -> byEnd.put(use.to(), use));
      freed.add(byEnd);
    }
  }

  /**
   * As in "waited for its release"; or nothing, if it began when its machine was free, at some
   * time.
   */
  public Optional<String> of(Slot slot, long free) {
    if (slot.setupStart() <= free) {
      return Optional.empty();
    }
    Hours hours = problem.timing().hours(slot.machine());
    LongPredicate heldStart =
        time -> time > free && hours.worked(time) == hours.worked(slot.start());
    Ties ties = problem.ties();
    int job = slot.job();
    Stream<Optional<String>> reasons =
        Stream.of(
            Optional.of("its fixed start").filter(reason -> ties.isFixed(job)),
            Optional.of("the opening")
                .filter(reason -> hours.worked(free) == hours.worked(slot.setupStart()))
                .map(reason -> closedTime(slot.setupStart() - free)),
            Optional.of("its release")
                .filter(reason -> heldStart.test(problem.timing().release(slot.machine(), job))),
            Arrays.stream(ties.after()[job])
                .filter(before -> heldStart.test(ends[before] + ties.lags()[job]))
                .mapToObj(before -> "job " + problem.jobName(before))
                .findFirst(),
            Optional.of("the end of the freeze").filter(reason -> heldStart.test(ties.freeze())),
            Use.of(problem, slot).stream()
                .flatMap(use -> holder(use, hours, free).stream())
                .findFirst(),
            stop(slot, hours),
            Use.of(problem, slot).stream()
                .flatMap(use -> shift(use, hours, free).stream())
                .findFirst());
    Optional<String> obstacle = reasons.flatMap(Optional::stream).findFirst();
    if (obstacle.isEmpty() && onPurpose(slot, hours).isPresent()) {
      return onPurpose(slot, hours);
    }
    return obstacle
        .or(
            () ->
                Optional.of("an open stretch that is long enough")
                    .filter(
                        reason ->
                            !hours.isAlwaysOpen()
                                && problem.timing().shifts().isUnbroken(slot.machine(), job)))
        .map(reason -> "waited for " + reason);
  }

  /** If it ended a tick of work sooner, a job after it would wait too long. */
  private Optional<String> onPurpose(Slot slot, Hours hours) {
    long sooner = hours.endOf(hours.worked(slot.end()) - 1, slot.run());
    Ties ties = problem.ties();
    return Arrays.stream(successors[slot.job()])
        .filter(next -> ties.hasMaxLag(next) && starts[next] - sooner > ties.maxLags()[next])
        .mapToObj(
            next ->
                "waits on purpose: "
                    + problem.jobName(next)
                    + " starts at "
                    + problem.instants().format(starts[next])
                    + ", and may wait only "
                    + problem.lengths().describe(ties.maxLags()[next])
                    + " after it")
        .findFirst();
  }

  /** The resource, if more of it came on duty just then. */
  private Optional<String> shift(Use use, Hours hours, long free) {
    Supply supply = problem.ties().supplies()[use.resource()];
    int period = supply.periodAt(use.from());
    return Optional.of("the hours of " + problem.ties().resources().get(use.resource()))
        .filter(
            reason ->
                period > 0
                    && supply.count(period) > supply.count(period - 1)
                    && supply.begins(period) > free
                    && hours.worked(supply.begins(period)) == hours.worked(use.from()));
  }

  private String closedTime(long length) {
    double hours =
        problem.lengths().number(length).doubleValue()
            * Units.seconds(problem.labels().unit())
            / Units.seconds(Unit.HOURS);
    return hours < LONGEST_BREAK_HOURS
        ? "the break to end"
        : hours < LONGEST_NIGHT_HOURS ? "the night to pass" : "the days off to pass";
  }

  /** The resource, if another job gave it back just before. */
  private Optional<String> holder(Use use, Hours hours, long free) {
    return Optional.ofNullable(freed.get(use.resource()).floorEntry(use.from()))
        .filter(
            last -> last.getKey() > free && hours.worked(last.getKey()) == hours.worked(use.from()))
        .map(
            last ->
                problem.ties().resources().get(use.resource())
                    + ", busy with "
                    + problem.jobName(last.getValue().slot().job()));
  }

  private Optional<String> stop(Slot slot, Hours hours) {
    long[] windows = problem.timing().downs()[slot.machine()];
    return IntStream.range(0, windows.length / 2)
        .filter(
            window ->
                windows[2 * window + 1] <= slot.setupStart()
                    && hours.worked(windows[2 * window + 1]) == hours.worked(slot.setupStart()))
        .mapToObj(window -> "the end of a stop")
        .findAny();
  }
}
