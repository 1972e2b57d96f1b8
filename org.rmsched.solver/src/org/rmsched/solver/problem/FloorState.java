package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * What has happened on the floor before a problem's start.
 *
 * @param done the names of the jobs that are left out, as nothing is left of them
 * @param running the jobs that are under way. Each has one machine and a fixed start. It must not
 *     be changed
 */
public record FloorState(List<String> done, BitSet running, List<LapsedWait> lapsed)
    implements Serializable {
  /**
   * A longest wait that is not enforced, as the job before is done or running.
   *
   * @param end of that job, which may be before the start
   */
  public record LapsedWait(int job, String before, long end, long maxLag) implements Serializable {}

  public FloorState {
    done = List.copyOf(done);
    lapsed = List.copyOf(lapsed);
  }

  static FloorState none() {
    return new FloorState(List.of(), new BitSet(), List.of());
  }

  public boolean isRunning(int job) {
    return running.get(job);
  }
}
