package org.rmsched.report.explain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

/**
 * What keeps a job's setup from beginning sooner on its machine, while all other jobs stay where
 * they are.
 */
final class Obstacles {

  /**
   * One thing in the way. Its times are the machine's worked times at which the setup might begin.
   *
   * @param first the first at which the job would run into it
   * @param core the first at which it is in the way already
   * @param clear the first at which it is past
   * @param before the reason from the first to the core
   * @param holder what gives a resource back as it ends
   */
  record Obstacle(
      long first, long core, long clear, Reason before, Reason during, Optional<Use> holder) {
    boolean blocks(long begin) {
      return first <= begin && begin < clear;
    }
  }

  private final Problem problem;
  private final Slot slot;
  private final Hours hours;
  private final long since;
  private final String job;
  private final List<Obstacle> found = new ArrayList<>();

  private Obstacles(Problem problem, Slot slot, long since) {
    this.problem = problem;
    this.slot = slot;
    this.since = since;
    hours = problem.timing().hours(slot.machine());
    job = problem.jobName(slot.job());
  }

  /**
   * Those from a clock time to the job's end.
   *
   * @param uses by resource
   */
  static List<Obstacle> of(Problem problem, Slot slot, long since, List<List<Use>> uses) {
    Obstacles obstacles = new Obstacles(problem, slot, since);
    obstacles.addStops();
    obstacles.addClosings();
    problem
        .ties()
        .demands(slot.machine(), slot.job())
        .distinct()
        .filter(demand -> demand.length(slot.setup(), slot.run()) > 0)
        .forEach(demand -> obstacles.addShortages(demand, uses.get(demand.resource())));
    return obstacles.found;
  }

  private void addStops() {
    long[] windows = problem.timing().downs()[slot.machine()];
    String machine = problem.machineName(slot.machine());
    String group = "stops of " + machine;
    for (int at = 0; at < windows.length; at += 2) {
      if (windows[at + 1] > since && windows[at] < slot.end()) {
        long core = hours.worked(windows[at]);
        found.add(
            new Obstacle(
                core - slot.setup() - slot.run() + 1,
                core,
                hours.worked(windows[at + 1]),
                new Reason(
                    Reason.Kind.DOWN, job + " does not fit before the stop of " + machine, group),
                new Reason(Reason.Kind.DOWN, machine + " is down", group),
                Optional.empty()));
      }
    }
  }

  private void addClosings() {
    if (!problem.timing().shifts().isUnbroken(slot.machine(), slot.job())) {
      return;
    }
    String machine = problem.machineName(slot.machine());
    Reason reason =
        new Reason(
            Reason.Kind.NO_PAUSE,
            job + " may not pause, and does not fit before " + machine + " closes",
            "jobs that may not pause on " + machine);
    for (int stretch = hours.stretchAt(hours.worked(since));
        hours.closes(stretch) <= slot.setupStart();
        stretch++) {
      long closing = hours.worked(hours.closes(stretch));
      found.add(
          new Obstacle(
              closing - slot.setup() - Math.max(1, slot.run()) + 1,
              closing,
              closing,
              reason,
              reason,
              Optional.empty()));
    }
  }

  /** Goes through the times at which the resource's supply or the others' use of it changes. */
  private void addShortages(Demand demand, List<Use> uses) {
    Supply supply = problem.ties().supplies()[demand.resource()];
    NavigableMap<Long, Integer> changes = new TreeMap<>(Map.of(since, 0));
    changes.put(slot.end(), 0);
    Map<Long, Use> byEnd = new HashMap<>();
    for (Use use : uses) {
      if (use.slot().job() != slot.job() && use.to() > since && use.from() < slot.end()) {
        changes.merge(Math.max(since, use.from()), use.amount(), Integer::sum);
        changes.merge(use.to(), -use.amount(), Integer::sum);
        byEnd.put(use.to(), use);
      }
    }
    for (int period = supply.periodAt(since); supply.ends(period) < slot.end(); period++) {
      changes.putIfAbsent(supply.ends(period), 0);
    }
    int wanted = problem.ties().amountWith(demand, slot.machine(), slot.job(), slot.setup());
    int taken = 0;
    for (Map.Entry<Long, Integer> change : changes.headMap(slot.end()).entrySet()) {
      taken += change.getValue();
      long from = change.getKey();
      long to = changes.tailMap(from, false).firstKey();
      boolean isNeeded = !supply.hasHours() || hours.worked(from) < hours.worked(to);
      if (isNeeded && taken + wanted > supply.at(from)) {
        boolean isOffShift = wanted > supply.at(from);
        addShortage(
            demand, from, to, isOffShift, Optional.ofNullable(isOffShift ? null : byEnd.get(to)));
      }
    }
  }

  private void addShortage(
      Demand demand, long from, long to, boolean isOffShift, Optional<Use> holder) {
    String resource = problem.ties().resources().get(demand.resource());
    Reason.Kind kind = isOffShift ? Reason.Kind.CREW_HOURS : Reason.Kind.RESOURCE;
    String group = isOffShift ? "the hours of " + resource : busy(resource);
    long offset = demand.offset(slot.setup());
    long core = hours.worked(from) - offset;
    found.add(
        new Obstacle(
            core - demand.length(slot.setup(), slot.run()) + 1,
            core,
            hours.worked(to) - offset,
            new Reason(kind, job + " could not have " + resource + " for long enough", group),
            new Reason(
                kind,
                job
                    + " waits for "
                    + resource
                    + (isOffShift ? " to be on shift" : ", in use elsewhere"),
                group),
            holder));
  }

  /** The group of all waits for a resource that other jobs have. */
  static String busy(String resource) {
    return resource + " in use elsewhere";
  }
}
