package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * All that is chosen in a schedule, and nothing that follows from it. The {@link Timetable} turns
 * decisions into times, holding jobs back further where longest waits ask for it, and any valid
 * schedule comes back from its own decisions unchanged. The arrays must not be changed.
 *
 * @param order of the jobs. It says what follows what on a machine, and who gets a resource first
 * @param machines by position in the order
 * @param holds by job, the time before which it is not to start, or 0. Empty if no job waits on
 *     purpose
 */
public record Decisions(int[] order, int[] machines, long[] holds) {
  private static final long[] NO_HOLDS = {};

  /** Decisions by which every job starts as early as it can. */
  public Decisions(int[] order, int[] machines) {
    this(order, machines, NO_HOLDS);
  }

  /**
   * For each machine's jobs, where nothing says who goes first across machines. Then whoever can
   * begin first does.
   */
  public static Decisions of(Problem problem, int[][] sequences) {
    if (!problem.linksMachines()) {
      return new Decisions(
          Arrays.stream(sequences).flatMapToInt(Arrays::stream).toArray(),
          IntStream.range(0, sequences.length)
              .flatMap(machine -> Arrays.stream(sequences[machine]).map(job -> machine))
              .toArray());
    }
    Timetable table = new Timetable(problem);
    table.reserveFixed(sequences);
    return Interleaving.of(
        problem, sequences, (machine, job) -> table.next(machine, job).setupStart(), table::add);
  }

  /** For each machine's jobs, with a time by job that says who goes first across machines. */
  public static Decisions inOrderOf(Problem problem, int[][] sequences, long[] times) {
    return Interleaving.of(problem, sequences, (machine, job) -> times[job], (machine, job) -> {});
  }

  /**
   * Those of a schedule. A job is held only if it starts later than it could. Without ties no job
   * ever does.
   */
  public static Decisions of(Problem problem, Schedule schedule) {
    if (!problem.isTied()) {
      return of(problem, schedule.sequences());
    }
    Decisions bare =
        inOrderOf(problem, schedule.sequences(), schedule.byJob(problem, Slot::setupStart));
    long[] starts = schedule.byJob(problem, Slot::start);

    Timetable table = new Timetable(problem);
    table.reserveFixed(schedule.sequences());
    for (int position = 0; position < bare.order.length; position++) {
      int job = bare.order[position];
      int machine = bare.machines[position];
      table.add(machine, job, table.next(machine, job).start() < starts[job] ? starts[job] : 0);
    }
    return table.decisions();
  }

  /** The time before which a job is not to start, or 0. */
  public long hold(int job) {
    return holds.length == 0 ? 0 : holds[job];
  }

  public Decisions withHolds(long[] others) {
    return new Decisions(order, machines, others);
  }

  public Decisions withoutHolds() {
    return withHolds(NO_HOLDS);
  }

  /** Each machine's jobs, in running order. */
  public int[][] sequences(Problem problem) {
    List<IntStream.Builder> rows =
        Stream.generate(IntStream::builder).limit(problem.machines()).toList();
    for (int position = 0; position < order.length; position++) {
      rows.get(machines[position]).add(order[position]);
    }
    return rows.stream().map(row -> row.build().toArray()).toArray(int[][]::new);
  }

  /** The same choices, without holds, for jobs and machines that have other numbers. */
  public Decisions renumbered(IntUnaryOperator job, IntUnaryOperator machine) {
    return new Decisions(
        Arrays.stream(order).map(job).toArray(), Arrays.stream(machines).map(machine).toArray());
  }
}
