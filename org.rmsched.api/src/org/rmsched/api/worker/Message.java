package org.rmsched.api.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Checker;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * What the child tells its parent: where a method's run stands, how it ended, or why it could not
 * run.
 */
record Message(
    String method,
    boolean last,
    Status status,
    List<List<Slot>> slots,
    boolean bounded,
    long bound,
    double seconds,
    String[] notes,
    String failure)
    implements Serializable {
  static Message of(Result result, boolean last) {
    return new Message(
        result.method(),
        last,
        result.status(),
        result.schedule().map(Schedule::rows).orElse(List.of()),
        result.lowerBound().isPresent(),
        result.lowerBound().orElse(0),
        result.seconds(),
        result.notes().toArray(String[]::new),
        "");
  }

  static Message failed(String method, String why) {
    return new Message(method, true, Status.UNKNOWN, List.of(), false, 0, 0, new String[0], why);
  }

  /** The parent judges the times itself. */
  Result result(Problem problem) {
    return new Result(
        problem,
        method,
        status,
        slots.isEmpty() ? Optional.empty() : Optional.of(Checker.check(problem, slots)),
        bounded ? OptionalLong.of(bound) : OptionalLong.empty(),
        seconds,
        List.of(notes));
  }
}
