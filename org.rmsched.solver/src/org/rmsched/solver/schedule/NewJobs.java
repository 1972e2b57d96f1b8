package org.rmsched.solver.schedule;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Convoys;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Puts the jobs into a plan that it lacks. The plan's own jobs keep their order, their machines and
 * their holds. A new one comes as late in that order as lets it end in time, on the machine where
 * it ends first without pushing a fixed start. Its {@link Convoys convoy} comes with it, at a place
 * that none of the plan's longest waits spans.
 */
final class NewJobs {
  private final Problem problem;
  private final Ties ties;
  private final Decisions plan;
  private final Timetable table;
  private final Convoys convoys;

  /**
   * The plan's decisions in the order of their times, and the first position in them that has not
   * had its turn.
   */
  private final Decisions byTime;

  private int position;

  /** By job, as the plan has them without the new ones. */
  private final long[] setupStarts;

  private final long[] ends;

  /** By machine: its jobs with fixed starts that are still to come. */
  private final List<Deque<Integer>> fixed;

  /** By job: when it should end, for its own sake or for those after it. */
  private final long[] wanted;

  /** The new jobs that are still to come, in an order that keeps their precedence. */
  private final Deque<Integer> waiting = new ArrayDeque<>();

  /** The jobs that no new one may come before, and how many of them have not had their turn. */
  private final IntPredicate goesFirst;

  private long keptToCome;

  NewJobs(Problem problem, Decisions plan) {
    this.problem = problem;
    this.plan = plan;
    ties = problem.ties();
    goesFirst =
        problem
            .lineup()
            .filter(Lineup::keptGoFirst)
            .<IntPredicate>map(lineup -> lineup::isKept)
            .orElse(job -> false);
    keptToCome = Arrays.stream(plan.order()).filter(goesFirst).count();
    table = new Timetable(problem);
    Schedule alone = Timetable.decode(problem, plan);
    setupStarts = alone.byJob(problem, Slot::setupStart);
    ends = alone.byJob(problem, Slot::end);
    table.reserveFixed(alone.sequences());
    convoys = new Convoys(problem);
    byTime = Decisions.inOrderOf(problem, plan.sequences(problem), setupStarts);
    fixed =
        Arrays.stream(alone.sequences())
            .<Deque<Integer>>map(
                row -> new ArrayDeque<>(Arrays.stream(row).filter(ties::isFixed).boxed().toList()))
            .toList();
    long[] planned = new long[problem.jobs()];
    Arrays.fill(planned, Problem.NEVER);
    alone.slots().forEach(slot -> planned[slot.job()] = slot.end());
    wanted =
        new Chains(problem)
            .latestEnds(
                job ->
                    planned[job] == Problem.NEVER ? Chains.wantedEnd(problem, job) : planned[job]);
    Arrays.stream(convoys.order(Comparator.comparingLong(job -> wanted[job])))
        .filter(job -> planned[job] == Problem.NEVER)
        .forEach(waiting::add);
  }

  Decisions putIn() {
    for (; position < byTime.order().length; position++) {
      int job = byTime.order()[position];
      while (!table.isPlaced(job) && !waiting.isEmpty() && goesBefore(waiting.element(), job)) {
        placeConvoy();
      }
      placePlanned(position);
    }
    waiting.forEach(job -> table.add(place(job)));
    return table.decisions();
  }

  private void placePlanned(int at) {
    int job = byTime.order()[at];
    int machine = byTime.machines()[at];
    if (!table.isPlaced(job)) {
      placeThoseBefore(job);
      table.add(machine, job, plan.hold(job));
      fixed.get(machine).remove(job);
      keptToCome -= goesFirst.test(job) ? 1 : 0;
    }
  }

  /** Places the first new job, and those behind it that are of its convoy. */
  private void placeConvoy() {
    int convoy = convoys.of(waiting.element());
    if (problem.features().contains(Feature.MAX_LAG)) {
      endWaits();
    }
    while (!waiting.isEmpty()
        && convoys.of(waiting.element()) == convoy
        && isReady(waiting.element())) {
      table.add(place(waiting.remove()));
    }
  }

  /**
   * Places the planned jobs of the convoys that have begun, with all that must come before them. A
   * new job in between might make them wait too long.
   */
  private void endWaits() {
    int[] order = byTime.order();
    BitSet begun = new BitSet();
    BitSet needed = new BitSet();
    Arrays.stream(order).filter(table::isPlaced).forEach(job -> begun.set(convoys.of(job)));
    for (int known = -1; known < needed.cardinality(); ) {
      known = needed.cardinality();
      BitSet machines = new BitSet();
      for (int at = order.length - 1; at >= position; at--) {
        int job = order[at];
        if (!table.isPlaced(job)
            && (needed.get(job)
                || begun.get(convoys.of(job))
                || machines.get(byTime.machines()[at]))) {
          needed.set(job);
          begun.set(convoys.of(job));
          machines.set(byTime.machines()[at]);
          Arrays.stream(ties.after()[job]).forEach(needed::set);
        }
      }
    }
    IntStream.range(position, order.length)
        .filter(at -> needed.get(order[at]))
        .forEach(this::placePlanned);
  }

  private boolean isReady(int job) {
    return Arrays.stream(ties.after()[job]).allMatch(table::isPlaced);
  }

  private boolean goesBefore(int job, int planned) {
    return keptToCome == 0
        && ends[planned] > wanted[job] - problem.shortestRun(job)
        && isReady(job)
        && !pushesAFixedStart(place(job));
  }

  /** A planned job cannot come before the new ones that it is after, nor they before theirs. */
  private void placeThoseBefore(int planned) {
    BitSet needed = new BitSet();
    Arrays.stream(ties.after()[planned]).filter(job -> !table.isPlaced(job)).forEach(needed::set);
    if (needed.isEmpty()) {
      return;
    }
    waiting
        .descendingIterator()
        .forEachRemaining(
            job -> {
              if (needed.get(job)) {
                Arrays.stream(ties.after()[job]).forEach(needed::set);
              }
            });
    waiting.stream().filter(needed::get).forEach(job -> table.add(place(job)));
    waiting.removeIf(needed::get);
  }

  private Slot place(int job) {
    return table.cheapest(
        job,
        slot ->
            (ties.isFixed(job) ? slot.start() : slot.end())
                + (pushesAFixedStart(slot) ? Problem.NEVER : 0));
  }

  private boolean pushesAFixedStart(Slot slot) {
    Deque<Integer> coming = fixed.get(slot.machine());
    return !coming.isEmpty() && slot.end() > setupStarts[coming.element()];
  }
}
