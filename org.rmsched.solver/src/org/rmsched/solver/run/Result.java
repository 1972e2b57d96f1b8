package org.rmsched.solver.run;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;

/**
 * Where a run stands, or how it ended.
 *
 * @param lowerBound of the first goal, in its ticks: no schedule is better
 * @param notes what the user should know about the run
 */
public record Result(
    Problem problem,
    String method,
    Status status,
    Optional<Schedule> schedule,
    OptionalLong lowerBound,
    double seconds,
    List<String> notes) {
  public Result withNote(String note) {
    return withNotes(List.of(note));
  }

  public Result withNotes(List<String> more) {
    return new Result(
        problem,
        method,
        status,
        schedule,
        lowerBound,
        seconds,
        Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** The first goal. */
  public Criterion goal() {
    return problem.criteria().get(0);
  }

  /** The lower bound, if it is one on the makespan. */
  public OptionalLong makespanBound() {
    return goal().equals(Criterion.of(Goal.MAKESPAN)) ? lowerBound : OptionalLong.empty();
  }

  /** The first goal's value, in its ticks. */
  public OptionalLong objective() {
    return schedule.isPresent()
        ? OptionalLong.of(schedule.get().value(goal()))
        : OptionalLong.empty();
  }

  /** An objective or a bound in the model's own terms. */
  public BigDecimal value(long ticks) {
    return problem.amounts().number(goal(), ticks);
  }

  /** (objective - bound) / objective, in per cent. Below 0, the larger in size divides. */
  public OptionalDouble gap() {
    if (schedule.isEmpty() || lowerBound.isEmpty()) {
      return OptionalDouble.empty();
    }
    long value = objective().getAsLong();
    long bound = lowerBound.getAsLong();
    return OptionalDouble.of(
        value == bound ? 0 : 100.0 * (value - bound) / Math.max(Math.abs(value), Math.abs(bound)));
  }
}
