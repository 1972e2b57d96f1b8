package org.rmsched.solver.schedule;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * Puts the jobs into a plan that it lacks. The plan's own jobs keep their order, their machines and
 * their holds. A new one comes as late in that order as lets it end in time, on the machine where
 * it ends first without pushing a fixed start.
 */
final class NewJobs {
  private final Problem problem;
  private final Ties ties;
  private final Decisions plan;
  private final Timetable table;

  /** By job, as the plan has them without the new ones. */
  private final long[] setupStarts;

  private final long[] ends;

  /** By machine: its jobs with fixed starts that are still to come. */
  private final List<Deque<Integer>> fixed;

  /** By job: when it should end, for its own sake or for those after it. */
  private final long[] wanted;

  /** The new jobs that are still to come, in an order that keeps their precedence. */
  private final Deque<Integer> waiting = new ArrayDeque<>();

  NewJobs(Problem problem, Decisions plan) {
    this.problem = problem;
    this.plan = plan;
    ties = problem.ties();
    table = new Timetable(problem);
    Schedule alone = Timetable.decode(problem, plan);
    setupStarts = alone.byJob(problem, Slot::setupStart);
    ends = alone.byJob(problem, Slot::end);
    table.reserveFixed(alone.sequences());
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
    Arrays.stream(Precedence.order(ties.after(), Comparator.comparingLong(job -> wanted[job])))
        .filter(job -> planned[job] == Problem.NEVER)
        .forEach(waiting::add);
  }

  Decisions putIn() {
    Decisions byTime = Decisions.inOrderOf(problem, plan.sequences(problem), setupStarts);
    for (int position = 0; position < byTime.order().length; position++) {
      int job = byTime.order()[position];
      int machine = byTime.machines()[position];
      while (!waiting.isEmpty() && goesBefore(waiting.element(), job)) {
        table.add(place(waiting.remove()));
      }
      placeThoseBefore(job);
      table.add(table.next(machine, job, plan.hold(job)));
      fixed.get(machine).remove(job);
    }
    waiting.forEach(job -> table.add(place(job)));
    return table.decisions().withHolds(plan.holds());
  }

  private boolean goesBefore(int job, int planned) {
    return ends[planned] > wanted[job] - problem.shortestRun(job)
        && Arrays.stream(ties.after()[job]).allMatch(table::isPlaced)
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
