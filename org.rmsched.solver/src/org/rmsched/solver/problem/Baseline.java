package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * An earlier plan, in a problem's numbers. The arrays must not be changed.
 *
 * @param sequences by machine. Jobs that are to be placed anew are in none
 * @param starts by job, as the plan gives them, or {@link Ties#LOOSE}
 * @param dropped the names of its jobs that the problem does not have
 * @param pinned the jobs that it marks so
 * @param freeze in ticks, or 0. The jobs that it starts earlier are frozen
 * @param lineup its order. That also has the jobs that it starts before the problem does, which the
 *     sequences lack
 */
public record Baseline(
    int[][] sequences,
    long[] starts,
    List<String> dropped,
    BitSet pinned,
    long freeze,
    Lineup lineup)
    implements Serializable {
  public Baseline {
    dropped = List.copyOf(dropped);
  }

  /** For a plan whose sequences have all its jobs, of which none is kept. */
  public Baseline(
      int[][] sequences, long[] starts, List<String> dropped, BitSet pinned, long freeze) {
    this(sequences, starts, dropped, pinned, freeze, new Lineup(sequences, starts, new BitSet()));
  }

  public boolean isFrozen(int job) {
    return starts[job] != Ties.LOOSE && starts[job] < freeze;
  }

  /** Whether a job keeps its machine and its start. */
  public boolean isHeld(int job) {
    return pinned.get(job) || isFrozen(job);
  }

  /** If not, it is a list of pins more than a plan, and has no shape that is worth keeping. */
  public boolean hasMostJobs() {
    return 2 * Arrays.stream(sequences).mapToInt(row -> row.length).sum() > starts.length;
  }

  /** By job, or -1 for one that is to be placed anew. */
  public int[] machines() {
    int[] machines = new int[starts.length];
    Arrays.fill(machines, -1);
    for (int machine = 0; machine < sequences.length; machine++) {
      for (int job : sequences[machine]) {
        machines[job] = machine;
      }
    }
    return machines;
  }
}
