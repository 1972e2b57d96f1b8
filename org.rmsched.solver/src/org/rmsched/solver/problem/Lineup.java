package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;

/**
 * What follows what on each machine of an earlier plan, and how much of that must stay. A job's
 * <b>anchor</b> in a schedule is the last job of the plan before it on its machine, or {@link
 * Problem#START}. New jobs are no anchors, so one that comes between two others moves neither.
 */
public final class Lineup implements Serializable {
  /** In place of a machine. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1;

  private final int[][] rows;
  private final long[] starts;
  private final int[][] keptRows;
  private final boolean keptGoFirst;

  /** By job: whether the plan has it, its machine there, and the job before it. */
  private final boolean[] isListed;

  private final int[] homes;
  private final int[] befores;

  /** By job: the machine that it is kept on, and the kept job before it. */
  private final int[] keptOn;

  private final int[] keptBefores;

  /**
   * A plan in which every job may move. The arrays must not be changed.
   *
   * @param rows by machine, the plan's jobs that the problem has
   * @param starts by job, in ticks. They may lie before the problem's start
   * @param homeless its jobs on machines that are gone
   */
  public Lineup(int[][] rows, long[] starts, BitSet homeless) {
    this(rows, starts, homeless::get, new int[rows.length][0], false);
  }

  private Lineup(
      int[][] rows, long[] starts, IntPredicate isHomeless, int[][] keptRows, boolean keptGoFirst) {
    this.rows = rows;
    this.starts = starts;
    this.keptRows = keptRows;
    this.keptGoFirst = keptGoFirst;
    homes = byJob(rows, (machine, at) -> machine);
    befores = byJob(rows, (machine, at) -> at == 0 ? Problem.START : rows[machine][at - 1]);
    keptOn = byJob(keptRows, (machine, at) -> machine);
    keptBefores =
        byJob(keptRows, (machine, at) -> at == 0 ? Problem.START : keptRows[machine][at - 1]);
    isListed = new boolean[starts.length];
    for (int job = 0; job < isListed.length; job++) {
      isListed[job] = homes[job] != NONE || isHomeless.test(job);
    }
  }

  private int[] byJob(int[][] lists, IntBinaryOperator ofPlace) {
    int[] values = new int[starts.length];
    Arrays.fill(values, NONE);
    for (int machine = 0; machine < lists.length; machine++) {
      for (int at = 0; at < lists[machine].length; at++) {
        values[lists[machine][at]] = ofPlace.applyAsInt(machine, at);
      }
    }
    return values;
  }

  /**
   * The same where some jobs keep their machines and their order.
   *
   * @param kept by machine, in that order
   * @param goFirst whether no other job may come before one of them. If not, they must be just the
   *     plan's jobs
   */
  public Lineup keeping(int[][] kept, boolean goFirst) {
    return new Lineup(rows, starts, this::isListed, kept, goFirst);
  }

  /** Each machine's jobs in the plan. The arrays must not be changed. */
  public int[][] rows() {
    return rows;
  }

  /** When the plan starts a job, which may be before the problem's start. */
  public long start(int job) {
    return starts[job];
  }

  /** If not, the job is new. */
  public boolean isListed(int job) {
    return isListed[job];
  }

  /** A job's machine in the plan, or {@link #NONE} if it is new or that is gone. */
  public int home(int job) {
    return homes[job];
  }

  /** The anchor in the plan of a job that has a {@link #home}. */
  public int before(int job) {
    return befores[job];
  }

  /** The anchor of whatever comes next after a job. */
  public int anchorAfter(int anchor, int job) {
    return isListed[job] ? job : anchor;
  }

  /** Whether a job in some place counts in {@link Goal#MOVES}. */
  public boolean isMoved(int machine, int anchor, int job) {
    return isListed[job] && (machine != homes[job] || anchor != befores[job]);
  }

  /** The jobs of some sequences that have moved. */
  public IntStream moved(int[][] sequences) {
    return where(sequences, (machine, anchor, previous, job) -> isMoved(machine, anchor, job));
  }

  public boolean keepsAny() {
    return Arrays.stream(keptRows).anyMatch(row -> row.length > 0);
  }

  public boolean isKept(int job) {
    return keptOn[job] != NONE;
  }

  /** The machine that a job must stay on, or {@link #NONE}. */
  public int keptOn(int job) {
    return keptOn[job];
  }

  /** The kept job that a kept one must follow, or {@link Problem#START}. */
  public int keptBefore(int job) {
    return keptBefores[job];
  }

  /** Whether no other job may come before a kept one on its machine. */
  public boolean keptGoFirst() {
    return keptGoFirst;
  }

  /**
   * Whether a job is kept, and is not in its place. The previous job is the one directly before it,
   * or {@link Problem#START}.
   */
  public boolean strays(int machine, int anchor, int previous, int job) {
    return keptOn[job] != NONE
        && (machine != keptOn[job] || (keptGoFirst ? previous : anchor) != keptBefores[job]);
  }

  /** The jobs of some sequences that stray. */
  public IntStream straying(int[][] sequences) {
    return where(sequences, this::strays);
  }

  private interface PlaceTest {
    boolean test(int machine, int anchor, int previous, int job);
  }

  private IntStream where(int[][] sequences, PlaceTest test) {
    IntStream.Builder found = IntStream.builder();
    for (int machine = 0; machine < sequences.length; machine++) {
      int anchor = Problem.START;
      int previous = Problem.START;
      for (int job : sequences[machine]) {
        if (test.test(machine, anchor, previous, job)) {
          found.add(job);
        }
        anchor = anchorAfter(anchor, job);
        previous = job;
      }
    }
    return found.build();
  }
}
