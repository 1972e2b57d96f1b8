package org.rmsched.solver.schedule;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.function.ToLongFunction;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;

/** Each job with its machine and its times, in ticks, as the {@link Checker} has judged them. */
public final class Schedule {
  /**
   * A job in its place.
   *
   * @param setup how long its setup takes
   * @param run how long the job itself takes, without its pauses
   * @param setupStart when the setup begins; the job's own start if there is none
   */
  public record Slot(
      int machine, int job, long setup, long run, long setupStart, long start, long end)
      implements Serializable {
    /** A job whose setup begins at a worked time of its machine. */
    public static Slot beginningAt(
        Hours hours, int machine, int job, long begin, long setup, long run) {
      return new Slot(
          machine,
          job,
          setup,
          run,
          hours.startOf(begin),
          hours.startOf(begin + setup),
          hours.endOf(begin + setup + run, run));
    }

    /**
     * When its setup's work is done, which is before its start if the machine closes in between.
     */
    public long setupDone(Problem problem) {
      Hours hours = problem.timing().hours(machine);
      return setup == 0 ? setupStart : hours.endOf(hours.worked(setupStart) + setup);
    }
  }

  private final List<List<Slot>> slots;
  private final List<Breach> breaches;
  private final long[] values;

  Schedule(List<List<Slot>> slots, List<Breach> breaches, long[] values) {
    this.slots = slots;
    this.breaches = List.copyOf(breaches);
    this.values = values;
  }

  /** A machine's jobs in running order. */
  public List<Slot> on(int machine) {
    return Collections.unmodifiableList(slots.get(machine));
  }

  /** Each machine's jobs in running order. */
  public List<List<Slot>> rows() {
    return Collections.unmodifiableList(slots);
  }

  /** Every job, machine by machine. */
  public List<Slot> slots() {
    return slots.stream().flatMap(List::stream).toList();
  }

  /** The rules that it breaks. A method's result never has any. */
  public List<Breach> breaches() {
    return breaches;
  }

  /** In the goal's own ticks. */
  public long value(Goal goal) {
    return values[goal.ordinal()];
  }

  public long value(Criterion criterion) {
    return criterion.value(this::value);
  }

  /** Those of a problem's goals. */
  public long[] values(Problem problem) {
    return problem.criteria().stream().mapToLong(this::value).toArray();
  }

  public long makespan() {
    return value(Goal.MAKESPAN);
  }

  /** When a machine's last job ends, or 0. */
  public long end(int machine) {
    List<Slot> row = slots.get(machine);
    return row.isEmpty() ? 0 : row.get(row.size() - 1).end();
  }

  /** Whether this machine's last job ends at the makespan. */
  public boolean isCritical(int machine) {
    return !slots.get(machine).isEmpty() && end(machine) == makespan();
  }

  public long setupTime(int machine) {
    return slots.get(machine).stream().mapToLong(Slot::setup).sum();
  }

  public long processingTime(int machine) {
    return slots.get(machine).stream().mapToLong(Slot::run).sum();
  }

  /** A fresh copy of each machine's jobs. */
  public int[][] sequences() {
    return sequences(slots);
  }

  static int[][] sequences(List<List<Slot>> slots) {
    return slots.stream()
        .map(row -> row.stream().mapToInt(Slot::job).toArray())
        .toArray(int[][]::new);
  }

  /** A time of each job's slot, or 0 for a job that has none. */
  public long[] byJob(Problem problem, ToLongFunction<Slot> time) {
    long[] times = new long[problem.jobs()];
    slots.forEach(row -> row.forEach(slot -> times[slot.job()] = time.applyAsLong(slot)));
    return times;
  }
}
