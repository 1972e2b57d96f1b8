package org.rmsched.report.explain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.rmsched.solver.problem.Problem;

/**
 * The causes that have been found so far, going back in time. They have no gap or overlap, whatever
 * is asked.
 */
final class Trail {
  private final Problem problem;

  /** The earliest first. */
  private final Deque<Cause> causes = new ArrayDeque<>();

  private long time;

  Trail(Problem problem, long end) {
    this.problem = problem;
    time = end;
  }

  /** How far back it has come. */
  long time() {
    return time;
  }

  List<Cause> causes() {
    return List.copyOf(causes);
  }

  /** Goes back to a time for one reason, unless it is there already. */
  void backTo(long earlier, Reason reason) {
    if (earlier < time) {
      boolean goesOn = !causes.isEmpty() && causes.getFirst().reason().equals(reason);
      causes.addFirst(new Cause(earlier, goesOn ? causes.removeFirst().to() : time, reason));
      time = earlier;
    }
  }

  /** Goes back to a time for a reason that only holds while a machine is open. */
  void backTo(long earlier, Reason reason, int machine) {
    if (earlier >= time) {
      return;
    }
    String name = problem.machineName(machine);
    Reason closed = new Reason(Reason.Kind.CLOSED, name + " is closed", "closed hours");
    long[] open = problem.timing().hours(machine).openBetween(earlier, time);
    for (int at = open.length - 2; at >= 0; at -= 2) {
      backTo(open[at + 1], closed);
      backTo(open[at], reason);
    }
    backTo(earlier, closed);
  }

  /**
   * Takes back what lies before a time, as a setup does that was done while its job waited for
   * something else.
   */
  void forwardTo(long later) {
    while (time < later) {
      Cause first = causes.removeFirst();
      time = Math.min(later, first.to());
      if (time < first.to()) {
        causes.addFirst(new Cause(time, first.to(), first.reason()));
      }
    }
  }
}
