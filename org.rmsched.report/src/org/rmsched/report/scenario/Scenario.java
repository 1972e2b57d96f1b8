package org.rmsched.report.scenario;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Goal;
import org.rmsched.model.Units;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule.Slot;

/** One of several models of a shop, with its result. */
public record Scenario(String name, Result result) {

  /**
   * An order that ends later or less late than in the base. Its lateness is in ticks of each, and
   * empty where it has no due date.
   */
  record Change(String order, OptionalLong before, OptionalLong after) {
    /** Whether it becomes late, or on time. */
    boolean turns() {
      return before.orElse(0) > 0 != after.orElse(0) > 0;
    }
  }

  Problem problem() {
    return result.problem();
  }

  /** A measure in the model's terms, if there is a schedule. */
  Optional<BigDecimal> measure(Goal goal) {
    return result
        .schedule()
        .map(schedule -> problem().amounts().number(goal, schedule.value(goal)));
  }

  /** The value of the model's own goal that is written so, if it has that and a schedule. */
  Optional<BigDecimal> goal(String text) {
    return problem().criteria().stream()
        .filter(goal -> goal.text().equals(text))
        .findFirst()
        .flatMap(
            goal ->
                result
                    .schedule()
                    .map(schedule -> problem().amounts().number(goal, schedule.value(goal))));
  }

  /** A figure of this less that of the base, where both have it in the same unit. */
  Optional<BigDecimal> difference(Scenario base, Function<Scenario, Optional<BigDecimal>> figure) {
    return figure
        .apply(this)
        .filter(own -> problem().unit().equals(base.problem().unit()))
        .flatMap(own -> figure.apply(base).map(other -> own.subtract(other).stripTrailingZeros()));
  }

  /**
   * Those that become late or on time come first, and then the largest changes. There are none
   * unless both have a schedule.
   */
  List<Change> changes(Scenario base) {
    if (result.schedule().isEmpty() || base.result.schedule().isEmpty()) {
      return List.of();
    }
    Map<String, OptionalLong> before = base.lateness();
    Map<String, OptionalLong> after = lateness();
    Function<Change, BigDecimal> size =
        change -> seconds(change.after).subtract(base.seconds(change.before)).abs();
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .map(
            order ->
                new Change(
                    order,
                    before.getOrDefault(order, OptionalLong.empty()),
                    after.getOrDefault(order, OptionalLong.empty())))
        .filter(change -> size.apply(change).signum() > 0)
        .sorted(Comparator.comparing(Change::turns).thenComparing(size).reversed())
        .toList();
  }

  private BigDecimal seconds(OptionalLong ticks) {
    return problem()
        .lengths()
        .number(ticks.orElse(0))
        .multiply(BigDecimal.valueOf(Units.seconds(problem().labels().unit())));
  }

  /** By the name of each order with a due date. */
  private Map<String, OptionalLong> lateness() {
    Problem problem = problem();
    long[] ends = result.schedule().orElseThrow().byJob(problem, Slot::end);
    Map<String, OptionalLong> lateness = new LinkedHashMap<>();
    IntStream.range(0, problem.jobs())
        .filter(problem.orders()::hasDue)
        .forEach(
            job ->
                lateness.put(
                    problem.labels().orders().nameOf(job),
                    OptionalLong.of(problem.orders().tardiness(job, ends[job]))));
    return lateness;
  }
}
