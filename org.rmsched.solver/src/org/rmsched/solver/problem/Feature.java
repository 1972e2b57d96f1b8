package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What a problem can have beyond times, setups and the makespan. Families, speeds and eligibility
 * are not among them: they only shape those.
 */
public enum Feature {
  READY("ready times"),
  RELEASE("releases"),
  DOWN("down windows"),
  DEADLINE("deadlines"),
  GOAL("goals other than makespan");

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  /** As a message names it in a problem. */
  public String describe(Problem problem) {
    return this == GOAL
        ? "the goal "
            + problem.goals().stream().map(Goal::toString).collect(Collectors.joining(" then "))
        : words;
  }

  static Set<Feature> of(Timing timing, List<Goal> goals) {
    Map<Feature, Boolean> has =
        Map.of(
            READY,
            anyPositive(timing.ready()),
            RELEASE,
            anyPositive(timing.releases()) || anyPositive(timing.machineReleases()),
            DOWN,
            Arrays.stream(timing.downs()).anyMatch(windows -> windows.length > 0),
            DEADLINE,
            timing.jobsWithDeadlines().length > 0,
            GOAL,
            !goals.equals(List.of(Goal.MAKESPAN)));
    return Arrays.stream(values())
        .filter(has::get)
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
  }

  private static boolean anyPositive(long[] times) {
    return Arrays.stream(times).anyMatch(time -> time > 0);
  }
}
