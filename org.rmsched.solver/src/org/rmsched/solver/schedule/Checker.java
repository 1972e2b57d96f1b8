package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Judges times by every rule, and scores them. Every schedule that anyone sees has been here. */
public final class Checker {
  private static final List<Rule> RULES =
      List.of(
          new EligibilityRule(),
          new SuccessionRule(),
          new DurationRule(),
          new OverlapRule(),
          new ReadyRule(),
          new ReleaseRule(),
          new DownRule(),
          new CalendarRule(),
          new DeadlineRule(),
          new PinRule(),
          new KeepRule(),
          new PrecedenceRule(),
          new MaxLagRule(),
          new ResourceRule(),
          new OnceRule());

  private Checker() {}

  /** Takes each machine's slots, in running order. The lists must not be changed afterwards. */
  public static Schedule check(Problem problem, List<List<Slot>> slots) {
    List<Breach> breaches = new ArrayList<>();
    RULES.forEach(rule -> rule.check(problem, slots, breaches::add));
    return new Schedule(
        slots,
        breaches,
        Arrays.stream(Goal.values()).mapToLong(goal -> value(problem, slots, goal)).toArray());
  }

  private static long value(Problem problem, List<List<Slot>> slots, Goal goal) {
    if (goal == Goal.MOVES) {
      return problem
          .lineup()
          .map(lineup -> lineup.moved(Schedule.sequences(slots)).count())
          .orElse(0L);
    }
    long total = goal.empty();
    for (List<Slot> row : slots) {
      for (Slot slot : row) {
        total =
            goal.combine(
                total,
                problem.term(
                    goal,
                    slot.job(),
                    slot.setup(),
                    problem.aims().cost(slot.machine()) * (slot.setup() + slot.run()),
                    slot.end()));
      }
    }
    return Goal.value(total);
  }
}
