package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.timed.search.Levels;
import org.rmsched.solver.timed.search.Solution;

/**
 * Decisions that may break rules. The array must not be changed.
 *
 * @param values as those of a {@link Solution}
 */
record Candidate(Decisions decisions, long[] values) {
  boolean beats(Candidate other) {
    return Arrays.compare(values, other.values) < 0;
  }

  /** Gives them to a run, if they keep the rules and would be its best. */
  void offerTo(Run run) {
    if (Levels.wouldBeKept(run, values)) {
      run.offer(decisions);
    }
  }
}
