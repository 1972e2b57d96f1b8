package org.rmsched.solver.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An immutable scheduling problem. Machines and jobs are numbered from 0 in declared order. Times
 * are whole ticks, and a tick is the largest amount that divides them all, so a model in seconds
 * and the same model in minutes are the same problem to every method.
 */
public final class Problem implements Serializable {
  /** In place of a time: this cannot happen. */
  public static final long FORBIDDEN = -1;

  /** In place of the job before a machine's first. */
  public static final int START = -1;

  private static final long serialVersionUID = 1;

  private final String title;
  private final String[] machines;
  private final String[] jobs;
  private final BigDecimal tick;
  private final long[] processing;
  private final SetupTable[] setups;

  /**
   * Takes the array over: the caller must not change it afterwards.
   *
   * @param tick in the model's unit
   * @param processing at [machine * jobs + job]
   */
  public Problem(
      String title,
      List<String> machines,
      List<String> jobs,
      BigDecimal tick,
      long[] processing,
      List<SetupTable> setups) {
    this.title = title;
    this.machines = machines.toArray(String[]::new);
    this.jobs = jobs.toArray(String[]::new);
    this.tick = tick;
    this.processing = processing;
    this.setups = setups.toArray(SetupTable[]::new);
  }

  /** Empty if the model has none. */
  public String title() {
    return title;
  }

  public int machines() {
    return machines.length;
  }

  public int jobs() {
    return jobs.length;
  }

  public String machineName(int machine) {
    return machines[machine];
  }

  public String jobName(int job) {
    return jobs[job];
  }

  public long processing(int machine, int job) {
    return processing[machine * jobs.length + job];
  }

  public boolean canRun(int machine, int job) {
    return processing(machine, job) != FORBIDDEN;
  }

  /** The jobs that a machine can run, in order. */
  public int[] jobsFor(int machine) {
    return IntStream.range(0, jobs.length).filter(job -> canRun(machine, job)).toArray();
  }

  /** No more jobs fit on a machine within a time than its shortest ones do without setups. */
  public int mostJobsWithin(int machine, long time) {
    long[] runs =
        Arrays.stream(jobsFor(machine))
            .mapToLong(job -> processing(machine, job))
            .sorted()
            .toArray();
    int count = 0;
    for (long left = time; count < runs.length && runs[count] <= left; count++) {
      left -= runs[count];
    }
    return count;
  }

  public SetupTable setups(int machine) {
    return setups[machine];
  }

  /** The setup between two jobs, the first of which may be {@link #START}. */
  public long setup(int machine, int before, int after) {
    SetupTable table = setups[machine];
    return table.between(before == START ? START : table.kindOf(before), table.kindOf(after));
  }

  /** Setup plus processing of a job after another, or {@link #FORBIDDEN} if either is. */
  public long cost(int machine, int before, int after) {
    long run = processing(machine, after);
    long setup = setup(machine, before, after);
    return run == FORBIDDEN || setup == FORBIDDEN || before == after ? FORBIDDEN : run + setup;
  }

  /** Ticks in the model's unit, exactly. */
  public BigDecimal time(long ticks) {
    return tick.multiply(BigDecimal.valueOf(ticks));
  }

  /** Ticks as a model writes them: "12" or "12.5". */
  public String format(long ticks) {
    return time(ticks).stripTrailingZeros().toPlainString();
  }
}
