package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;

/**
 * Turns worked time into clock time in a model: it adds each closed time that has come before. A
 * literal for each of those says whether it has, and machines with the same hours share them.
 */
final class ClosedTimes {
  private record Key(IntVar worked, Hours hours, boolean isEnd) {}

  private final CpModel model;
  private final long horizon;
  private final Map<Key, LinearExpr> known = new HashMap<>();

  /** No time is later than the horizon. */
  ClosedTimes(CpModel model, long horizon) {
    this.model = model;
    this.horizon = horizon;
  }

  /** About how many literals a problem needs. */
  static double literals(Problem problem) {
    return (problem.isTied() ? 4.0 : 2.0)
        * problem.jobs()
        * Arrays.stream(problem.timing().shifts().hours())
            .distinct()
            .mapToLong(hours -> hours.stretches() - 1)
            .sum();
  }

  /**
   * The closed time before {@link Hours#endOf} a worked time, or else before {@link Hours#startOf}
   * it.
   */
  LinearExpr before(IntVar worked, Hours hours, boolean isEnd) {
    return known.computeIfAbsent(new Key(worked, hours, isEnd), this::sum);
  }

  private LinearExpr sum(Key key) {
    Hours hours = key.hours();
    LinearExprBuilder closed = LinearExpr.newBuilder().add(hours.opens(0));
    for (int stretch = 1;
        stretch < hours.stretches() && hours.closes(stretch - 1) <= horizon;
        stretch++) {
      long threshold = hours.worked(hours.opens(stretch)) + (key.isEnd() ? 1 : 0);
      BoolVar reached = model.newBoolVar("");
      model.addGreaterOrEqual(key.worked(), threshold).onlyEnforceIf(reached);
      model.addLessThan(key.worked(), threshold).onlyEnforceIf(reached.not());
      closed.addTerm(reached, hours.opens(stretch) - hours.closes(stretch - 1));
    }
    return closed.build();
  }
}
