package org.rmsched.report;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;
import org.rmsched.solver.schedule.Schedule;

/** A result's figures as text, the same in every report and locale. What is unknown is empty. */
public final class Figures {
  private Figures() {}

  public static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f", seconds);
  }

  public static String percent(OptionalDouble percent) {
    return percent.isPresent() ? String.format(Locale.ROOT, "%.2f", percent.getAsDouble()) : "";
  }

  public static String value(Result result) {
    return time(result, result.objective());
  }

  public static String bound(Result result) {
    return time(result, result.lowerBound());
  }

  private static String time(Result result, OptionalLong ticks) {
    return ticks.isPresent() ? result.value(ticks.getAsLong()).toPlainString() : "";
  }

  /** "tardiness 30, then makespan 12", for a result that has a schedule. */
  public static String goals(Result result) {
    return goals(result.problem(), result.schedule().orElseThrow());
  }

  public static String goals(Problem problem, Schedule schedule) {
    return problem.criteria().stream()
        .map(goal -> goal(problem, schedule, goal))
        .collect(Collectors.joining(", then "));
  }

  /** As {@link #goals(Result)}, but a measure in which weights count says so. */
  public static String weightedGoals(Result result) {
    Problem problem = result.problem();
    return problem.criteria().stream()
        .map(
            goal ->
                (Measure.hasWeights(problem)
                            && goal.isSingle()
                            && goal.leading().goal().isWeighted()
                        ? "weighted "
                        : "")
                    + goal(problem, result.schedule().orElseThrow(), goal))
        .collect(Collectors.joining(", then "));
  }

  private static String goal(Problem problem, Schedule schedule, Criterion goal) {
    return goal
        + (goal.text().contains(" ") ? " = " : " ")
        + problem.amounts().format(goal, schedule.value(goal));
  }

  /**
   * As in "3 of 148 orders late, by 11 h in all; 7 h of changeovers", where there are due dates.
   */
  public static Optional<String> headline(Problem problem, Schedule schedule) {
    long setups = schedule.value(Goal.SETUPS);
    return problem.orders().hasDues()
        ? Optional.of(
            OrderRows.lateness(problem, schedule)
                + (setups == 0
                    ? ""
                    : "; " + problem.lengths().describe(setups) + " of changeovers"))
        : Optional.empty();
  }

  /** ", from Mon 2 Mar 2026 06:00, in minutes", with as much as the model says. */
  public static String timeFrame(Problem problem) {
    return (problem.instants().hasDates() ? ", from " + problem.instants().start() : "")
        + (problem.unit().isEmpty() ? "" : ", in " + problem.unit());
  }

  /** The status, in a sentence. */
  public static String meaning(Result result) {
    return switch (result.status()) {
      case OPTIMAL -> "It is proven that no schedule is better.";
      case FEASIBLE ->
          "This schedule keeps every rule. A better one may exist, but none below the lower bound.";
      case INFEASIBLE -> "It is proven that no schedule keeps all the model's rules.";
      case UNKNOWN -> "No schedule was found, but one may exist.";
    };
  }

  /** "makespan 12, lower bound 11, gap 8.33%", with as much as is known. */
  public static String summary(Result result) {
    return summary(result, Figures::goals);
  }

  /** The same with another wording of the goals. */
  public static String summary(Result result, Function<Result, String> goals) {
    StringJoiner parts = new StringJoiner(", ");
    parts.add(result.schedule().isPresent() ? goals.apply(result) : "no schedule");
    result.lowerBound().ifPresent(known -> parts.add("lower bound " + bound(result)));
    gap(result).ifPresent(parts::add);
    return parts.toString();
  }

  /** "gap 8.33%". The gap is the first goal's, so where that alone is proven, it says so. */
  public static Optional<String> gap(Result result) {
    if (result.status() == Status.FEASIBLE && result.objective().equals(result.lowerBound())) {
      return Optional.of("only " + result.goal() + " is proven");
    }
    return result.gap().isPresent()
        ? Optional.of("gap " + percent(result.gap()) + "%")
        : Optional.empty();
  }
}
