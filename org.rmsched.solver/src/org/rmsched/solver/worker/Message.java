package org.rmsched.solver.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.rmsched.solver.schedule.Evaluator;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.run.Status;

/**
 * What the child tells its parent: where a method's run stands, how it ended, or why it could not
 * run.
 */
record Message(
    String method,
    boolean last,
    Status status,
    int[][] sequences,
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
        result.schedule().map(Schedule::sequences).orElse(new int[0][]),
        result.lowerBound().isPresent(),
        result.lowerBound().orElse(0),
        result.seconds(),
        result.notes().toArray(String[]::new),
        "");
  }

  static Message failed(String method, String why) {
    return new Message(method, true, Status.UNKNOWN, new int[0][], false, 0, 0, new String[0], why);
  }

  /** The parent times the sequences itself. */
  Result result(Problem problem) {
    return new Result(
        problem,
        method,
        status,
        sequences.length == 0
            ? Optional.empty()
            : Optional.of(Evaluator.evaluate(problem, sequences)),
        bounded ? OptionalLong.of(bound) : OptionalLong.empty(),
        seconds,
        List.of(notes));
  }
}
