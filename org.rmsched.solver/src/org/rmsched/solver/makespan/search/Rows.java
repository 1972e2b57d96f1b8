package org.rmsched.solver.makespan.search;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;

/**
 * One thread's working schedule, which can take back every change since the last {@link #commit}.
 * Its score is the sum of the loads, plus a charge on each load's excess over a target: the
 * makespan alone is a plateau, and guides nothing.
 */
final class Rows {
  /** The machine of a job that has been taken out. */
  static final int OUT = -1;

  final SearchTables tables;

  /**
   * Per machine and position: job << 32 | kind << 16 | the packed setup before it. The depot ends
   * each row.
   */
  final long[][] rows;

  final int[] sizes;
  final double[] loads;
  final int[] machineOf;
  final Score score;

  private final Problem problem;
  private final long[][] savedRows;
  private final int[] savedSizes;
  private final double[] savedLoads;
  private final int[] touched;
  private int touchedCount;

  private double change;

  Rows(SearchTables tables, Score score) {
    this.tables = tables;
    problem = tables.problem;
    int machines = problem.machines();
    int room = Math.min(problem.jobs(), 4 * problem.jobs() / machines + 16) + 1;
    rows = new long[machines][room];
    savedRows = new long[machines][room];
    sizes = new int[machines];
    savedSizes = new int[machines];
    loads = new double[machines];
    savedLoads = new double[machines];
    touched = new int[machines];
    machineOf = new int[problem.jobs()];
    Arrays.fill(savedSizes, -1);
    this.score = score;
  }

  static int job(long entry) {
    return (int) (entry >> 32);
  }

  static int kind(long entry) {
    return (int) entry >>> 16;
  }

  static int setup(long entry) {
    return (int) entry & 0xffff;
  }

  /** Starts again from these sequences. */
  void load(int[][] sequences) {
    for (int machine = 0; machine < rows.length; machine++) {
      sizes[machine] = 0;
      loads[machine] = 0;
      rows[machine][0] = -1L << 32 | tables.setups[machine].depot << 16;
      for (int job : sequences[machine]) {
        insert(machine, sizes[machine], job);
      }
    }
    commit();
  }

  int[][] sequences() {
    int[][] sequences = new int[rows.length][];
    Arrays.setAll(
        sequences,
        machine -> Arrays.stream(rows[machine], 0, sizes[machine]).mapToInt(Rows::job).toArray());
    return sequences;
  }

  double makespan() {
    double makespan = 0;
    for (double load : loads) {
      makespan = load > makespan ? load : makespan;
    }
    return makespan;
  }

  /** The change in the score since the last commit. */
  double change() {
    return change;
  }

  /** What adding to a machine's load would add to the score. */
  double price(int machine, double added) {
    return score.of(machine, loads[machine] + added) - score.of(machine, loads[machine]);
  }

  int positionOf(int job) {
    long[] row = rows[machineOf[job]];
    int position = 0;
    while (job(row[position]) != job) {
      position++;
    }
    return position;
  }

  /** Where this job's row starts in the machine's packed table. */
  int rowOf(int machine, int job) {
    return problem.setups(machine).kindOf(job) * (tables.setups[machine].depot + 1);
  }

  /** The true change in setups if a job were put before the one at this position. */
  double addedSetups(int machine, int position, int job) {
    int before = position == 0 ? Problem.START : job(rows[machine][position - 1]);
    int after = job(rows[machine][position]);
    return trueSetup(machine, before, job)
        + trueSetup(machine, job, after)
        - trueSetup(machine, before, after);
  }

  /** What a job costs on top of its packed setups for being the only one on a machine. */
  long opening(int machine) {
    return sizes[machine] == 0 ? tables.setups[machine].offset : 0;
  }

  private double trueSetup(int machine, int before, int after) {
    long setup = after < 0 ? 0 : problem.setup(machine, before, after);
    return setup == Problem.FORBIDDEN ? tables.breach : setup;
  }

  void insert(int machine, int position, int job) {
    touch(machine);
    if (sizes[machine] + 1 == rows[machine].length) {
      rows[machine] = Arrays.copyOf(rows[machine], 2 * rows[machine].length);
      savedRows[machine] = Arrays.copyOf(savedRows[machine], rows[machine].length);
    }
    long[] row = rows[machine];
    PackedSetups setups = tables.setups[machine];
    int kind = problem.setups(machine).kindOf(job);
    int base = kind * (setups.depot + 1);
    long next = row[position];
    int into = setups.pairs[base + (position == 0 ? setups.depot : kind(row[position - 1]))] >>> 16;
    int outOf = setups.pairs[base + kind(next)] & 0xffff;
    add(
        machine,
        problem.processing(machine, job)
            + (setups.exact
                ? into + outOf - setup(next) + opening(machine)
                : addedSetups(machine, position, job)));
    for (int at = ++sizes[machine]; at > position + 1; at--) {
      row[at] = row[at - 1];
    }
    row[position] = (long) job << 32 | kind << 16 | into;
    row[position + 1] = next & ~0xffffL | outOf;
    machineOf[job] = machine;
  }

  /** Takes out the job at a position, and returns it. */
  int remove(int machine, int position) {
    touch(machine);
    long[] row = rows[machine];
    PackedSetups setups = tables.setups[machine];
    long gone = row[position];
    long next = row[position + 1];
    int bridge =
        setups
                .pairs[
                kind(next) * (setups.depot + 1)
                    + (position == 0 ? setups.depot : kind(row[position - 1]))]
            >>> 16;
    row[position] = next & ~0xffffL | bridge;
    for (int at = position + 1, size = sizes[machine]--; at < size; at++) {
      row[at] = row[at + 1];
    }
    int job = job(gone);
    machineOf[job] = OUT;
    add(
        machine,
        -problem.processing(machine, job)
            - (setups.exact
                ? setup(gone) + setup(next) - bridge + opening(machine)
                : addedSetups(machine, position, job)));
    return job;
  }

  private void add(int machine, double added) {
    change += price(machine, added);
    loads[machine] += added;
  }

  private void touch(int machine) {
    if (savedSizes[machine] < 0) {
      touched[touchedCount++] = machine;
      savedSizes[machine] = sizes[machine];
      savedLoads[machine] = loads[machine];
      System.arraycopy(rows[machine], 0, savedRows[machine], 0, sizes[machine] + 1);
    }
  }

  void commit() {
    while (touchedCount > 0) {
      savedSizes[touched[--touchedCount]] = -1;
    }
    change = 0;
  }

  void undo() {
    for (int index = 0; index < touchedCount; index++) {
      int machine = touched[index];
      long[] row = savedRows[machine];
      savedRows[machine] = rows[machine];
      rows[machine] = row;
      sizes[machine] = savedSizes[machine];
      loads[machine] = savedLoads[machine];
      for (int position = 0; position < sizes[machine]; position++) {
        machineOf[job(row[position])] = machine;
      }
    }
    commit();
  }
}
