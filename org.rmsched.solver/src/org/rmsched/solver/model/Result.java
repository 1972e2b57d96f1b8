package org.rmsched.solver.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * Where a run stands, or how it ended.
 *
 * @param lowerBound in ticks: no schedule is better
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
  /** The goal's value, in ticks. */
  public OptionalLong objective() {
    return schedule.isPresent() ? OptionalLong.of(schedule.get().makespan()) : OptionalLong.empty();
  }

  /** An objective or a bound in the model's own terms. */
  public BigDecimal value(long ticks) {
    return problem.time(ticks);
  }

  /** (objective - bound) / objective, in per cent. */
  public OptionalDouble gap() {
    if (schedule.isEmpty() || lowerBound.isEmpty()) {
      return OptionalDouble.empty();
    }
    long value = objective().getAsLong();
    return OptionalDouble.of(value == 0 ? 0 : 100.0 * (value - lowerBound.getAsLong()) / value);
  }
}
