package org.rmsched.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.model.Units;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * A figure of a schedule, worded for people.
 *
 * @param number in the model's terms
 * @param isGoal whether the model minimises it
 */
public record Measure(String title, String text, BigDecimal number, boolean isGoal) {
  /**
   * Every goal's value. Where weights make one differ from the plain figure that people expect,
   * that is there too.
   */
  public static List<Measure> all(Problem problem, Schedule schedule) {
    Orders orders = problem.orders();
    boolean hasWeights = hasWeights(problem);
    List<Measure> all = new ArrayList<>();
    problem.criteria().stream()
        .filter(criterion -> !criterion.text().equals(criterion.leading().goal().toString()))
        .forEach(
            criterion ->
                all.add(
                    new Measure(
                        criterion.text(),
                        problem.amounts().format(criterion, schedule.value(criterion)),
                        problem.amounts().number(criterion, schedule.value(criterion)),
                        true)));
    for (Goal goal : shown(problem)) {
      if (!goal.readsDues() || orders.hasDues() || problem.minimises(own -> own == goal)) {
        all.add(of(problem, goal, schedule.value(goal), hasWeights && goal.isWeighted()));
      }
    }
    if (hasWeights && orders.hasDues()) {
      List<Slot> late = Work.late(problem, schedule);
      long longest = late.isEmpty() ? 0 : orders.tardiness(late.get(0).job(), late.get(0).end());
      all.add(
          new Measure(
              title(problem, Goal.LATE_JOBS),
              late.size() + " of " + problem.labels().orders().size(),
              BigDecimal.valueOf(late.size()),
              false));
      all.add(
          new Measure(
              "Largest tardiness",
              problem.lengths().describe(longest),
              problem.lengths().number(longest),
              false));
    }
    return all;
  }

  static boolean hasWeights(Problem problem) {
    Orders orders = problem.orders();
    return orders.weightTick().compareTo(BigDecimal.ONE) != 0
        || IntStream.range(0, problem.jobs())
            .filter(problem.labels().orders()::isLast)
            .anyMatch(job -> orders.weights()[job] != 1);
  }

  private static String title(Problem problem, Goal goal) {
    return goal.title().replace("job", problem.labels().orders().noun());
  }

  /**
   * All measures, but the cost only in a model that speaks of it, and the moves only against an
   * earlier plan.
   */
  public static List<Goal> shown(Problem problem) {
    boolean hasCosts =
        problem.features().contains(Feature.COST)
            || Arrays.stream(problem.aims().costs()).anyMatch(cost -> cost > 0);
    return Arrays.stream(Goal.values())
        .filter(goal -> goal != Goal.COST || hasCosts)
        .filter(goal -> goal != Goal.MOVES || problem.lineup().isPresent())
        .toList();
  }

  private static Measure of(Problem problem, Goal goal, long value, boolean isWeighted) {
    String text = problem.amounts().format(goal, value);
    if (goal == Goal.COST) {
      return new Measure(
          goal.title(),
          text,
          problem.amounts().number(goal, value),
          problem.criteria().contains(Criterion.of(goal)));
    } else if (goal.isInstant()) {
      text = problem.instants().formatEnd(value);
    } else if (goal.measuresTime() && !isWeighted) {
      text = problem.lengths().describe(value);
    } else if (goal.measuresTime()) {
      text = (text + " " + Units.symbol(problem.labels().unit())).strip();
    }
    return new Measure(
        title(problem, goal) + (isWeighted ? " × weight" : ""),
        text,
        problem.amounts().number(goal, value),
        problem.criteria().contains(Criterion.of(goal)));
  }
}
