package org.rmsched.solver.timed.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.run.Run;

/**
 * Judges the values of a {@link Solution}. Level 0 says how far it is from keeping the rules, and
 * each further level is a goal.
 */
public final class Levels {
  private Levels() {}

  public static boolean keepTheRules(long[] values) {
    return values[0] == 0;
  }

  public static long[] ofGoals(long[] values) {
    return Arrays.copyOfRange(values, 1, values.length);
  }

  /** Whether they keep the rules, and cannot be beaten for the goals up to one. */
  public static boolean areSettled(Run run, long[] values, int goal) {
    return keepTheRules(values)
        && IntStream.rangeClosed(0, goal)
            .allMatch(level -> run.isUnbeatable(level, values[level + 1]));
  }

  /** Whether their schedule would be the run's best. */
  public static boolean wouldBeKept(Run run, long[] values) {
    return keepTheRules(values) && run.wouldKeep(ofGoals(values));
  }
}
