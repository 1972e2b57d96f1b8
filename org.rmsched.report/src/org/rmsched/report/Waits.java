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
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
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

  /** By resource: its uses by their ends. */
  private final List<NavigableMap<Long, Use>> freed = new ArrayList<>();

  public Waits(Problem problem, Schedule schedule) {
    this.problem = problem;
    ends = new long[problem.jobs()];
    schedule.slots().forEach(slot -> ends[slot.job()] = slot.end());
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
            stop(slot, hours));
    return reasons
        .flatMap(Optional::stream)
        .findFirst()
        .or(
            () ->
                Optional.of("an open stretch that is long enough")
                    .filter(
                        reason ->
                            !hours.isAlwaysOpen()
                                && problem.timing().shifts().isUnbroken(slot.machine(), job)))
        .map(reason -> "waited for " + reason);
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
