package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The setups of one or more machines, in ticks. Rows and columns are kinds of job, so a table of a
 * few product families stays small however many jobs there are. In a job table each job is a kind.
 */
public final class SetupTable implements Serializable {
  private static final long serialVersionUID = 1;

  private final int kinds;
  private final int[] kindOf;
  private final long[] between;
  private final long[] initial;

  /**
   * Takes the arrays over: the caller must not change them afterwards.
   *
   * @param between at [before * kinds + after]
   * @param initial by kind
   */
  public SetupTable(int[] kindOf, long[] between, long[] initial) {
    this.kinds = initial.length;
    this.kindOf = kindOf;
    this.between = between;
    this.initial = initial;
  }

  /** The same table, with every initial setup so much longer. */
  SetupTable delayed(long delay) {
    return delay == 0
        ? this
        : new SetupTable(
            kindOf,
            between,
            Arrays.stream(initial)
                .map(setup -> setup == Problem.FORBIDDEN ? setup : setup + delay)
                .toArray());
  }

  /** Whether another table is known to differ from this one in its initial setups at most. */
  public boolean sharesChangeovers(SetupTable other) {
    return between == other.between && Arrays.equals(kindOf, other.kindOf);
  }

  /** This table's setups between jobs, with other initial ones, by kind. */
  public SetupTable withInitial(long[] otherInitial) {
    return new SetupTable(kindOf, between, otherInitial);
  }

  /** The same setups, for some of the jobs. */
  public SetupTable of(int[] jobs) {
    return new SetupTable(Arrays.stream(jobs).map(job -> kindOf[job]).toArray(), between, initial);
  }

  /** Whether all its setups are 0. */
  boolean isEmpty() {
    return LongStream.concat(Arrays.stream(initial), Arrays.stream(between))
        .allMatch(setup -> setup == 0);
  }

  /** What every first job pays at least. */
  public long leastInitial() {
    return Arrays.stream(initial).filter(setup -> setup != Problem.FORBIDDEN).min().orElse(0);
  }

  /** Each job's kind, for inner loops. It must not be changed. */
  public int[] kindsOfJobs() {
    return kindOf;
  }

  /** The setups at [before * kinds + after], for inner loops. They must not be changed. */
  public long[] changeovers() {
    return between;
  }

  public int kinds() {
    return kinds;
  }

  public int kindOf(int job) {
    return kindOf[job];
  }

  /** The setup between two kinds, the first of which may be {@link Problem#START}. */
  public long between(int before, int after) {
    return before == Problem.START ? initial[after] : between[before * kinds + after];
  }
}
