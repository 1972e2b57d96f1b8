package org.rmsched.solver.schedule;

import org.rmsched.solver.problem.Goal;
import java.util.Collections;
import java.util.List;

/** Sequences with their times, in ticks. Only the {@link Evaluator} makes one. */
public final class Schedule {
  /** A job in its place. Its setup fills [start - setup, start). */
  public record Slot(int machine, int job, long setup, long start, long end) {}

  private final List<List<Slot>> slots;
  private final List<String> breaches;
  private final long[] values;

  Schedule(List<List<Slot>> slots, List<String> breaches, long[] values) {
    this.slots = slots;
    this.breaches = List.copyOf(breaches);
    this.values = values;
  }

  /** A machine's jobs in running order. */
  public List<Slot> on(int machine) {
    return Collections.unmodifiableList(slots.get(machine));
  }

  /** Every job, machine by machine. */
  public List<Slot> slots() {
    return slots.stream().flatMap(List::stream).toList();
  }

  /** The rules that it breaks, in the shop's words. A method's result never has any. */
  public List<String> breaches() {
    return breaches;
  }

  /** In the goal's own ticks. */
  public long value(Goal goal) {
    return values[goal.ordinal()];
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
    return slots.get(machine).stream().mapToLong(slot -> slot.end() - slot.start()).sum();
  }

  /** A fresh copy of each machine's jobs. */
  public int[][] sequences() {
    return slots.stream()
        .map(row -> row.stream().mapToInt(Slot::job).toArray())
        .toArray(int[][]::new);
  }
}
