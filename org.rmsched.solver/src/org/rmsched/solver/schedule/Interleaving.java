package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.BitSet;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Problem;

/**
 * Merges the machines' sequences into one order, in which each job follows those that it is after.
 */
final class Interleaving {
  /** When a job that is next on a machine would like to go. */
  interface Claim {
    long of(int machine, int job);
  }

  /** Hears of each job when its turn has come. */
  interface Turn {
    void take(int machine, int job);
  }

  private Interleaving() {}

  /**
   * The earliest claim goes first. Where every machine's next job waits for a later one, the
   * earliest of them goes ahead, and breaks that rule.
   */
  static Decisions of(Problem problem, int[][] sequences, Claim claim, Turn turn) {
    int[][] later = Precedence.reversed(problem.ties().after());
    BitSet open = new BitSet();
    Arrays.stream(sequences).flatMapToInt(Arrays::stream).forEach(open::set);
    int[] awaited = new int[problem.jobs()];
    open.stream().flatMap(job -> Arrays.stream(later[job])).forEach(next -> awaited[next]++);
    int[] order = new int[Arrays.stream(sequences).mapToInt(row -> row.length).sum()];
    int[] machines = new int[order.length];
    int[] taken = new int[sequences.length];
    for (int position = 0; position < order.length; position++) {
      int chosen = -1;
      long least = Long.MAX_VALUE;
      for (int machine = 0; machine < sequences.length; machine++) {
        if (taken[machine] < sequences[machine].length) {
          int job = sequences[machine][taken[machine]];
          long rank = claim.of(machine, job) + (awaited[job] > 0 ? Problem.NEVER : 0);
          if (chosen < 0 || rank < least) {
            chosen = machine;
            least = rank;
          }
        }
      }
      int job = sequences[chosen][taken[chosen]++];
      order[position] = job;
      machines[position] = chosen;
      turn.take(chosen, job);
      if (open.get(job)) {
        open.clear(job);
        Arrays.stream(later[job]).forEach(next -> awaited[next]--);
      }
    }
    return new Decisions(order, machines);
  }
}
