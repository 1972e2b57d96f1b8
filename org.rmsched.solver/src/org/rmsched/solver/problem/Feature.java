package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.rmsched.model.Goal;

/**
 * What a problem can have beyond times, setups and the makespan. Families, speeds and eligibility
 * are not among them: they only shape those. A method takes a problem only if it lists all of its
 * features, so a new one is refused until a method is taught it.
 */
public enum Feature {
  READY("ready times", (timing, goals) -> anyPositive(timing.ready())),
  RELEASE(
      "releases",
      (timing, goals) -> anyPositive(timing.releases()) || anyPositive(timing.machineReleases())),
  DOWN(
      "down windows",
      (timing, goals) -> Arrays.stream(timing.downs()).anyMatch(windows -> windows.length > 0)),
  CALENDAR("calendars", (timing, goals) -> timing.shifts().hasCalendars()),
  DEADLINE("deadlines", (timing, goals) -> timing.jobsWithDeadlines().length > 0),
  GOAL("goals other than makespan", (timing, goals) -> !goals.equals(List.of(Goal.MAKESPAN)));

  /** Those under which each machine's sequence can still be timed on its own. */
  public static final Set<Feature> OF_LANES =
      Set.of(READY, RELEASE, DOWN, CALENDAR, DEADLINE, GOAL);

  private final String words;
  private final BiPredicate<Timing, List<Goal>> isIn;

  Feature(String words, BiPredicate<Timing, List<Goal>> isIn) {
    this.words = words;
    this.isIn = isIn;
  }

  /** As a message names it in a problem. */
  public String describe(Problem problem) {
    return this == GOAL
        ? "the goal "
            + problem.goals().stream().map(Goal::toString).collect(Collectors.joining(" then "))
        : words;
  }

  static Set<Feature> of(Timing timing, List<Goal> goals) {
    return Arrays.stream(values())
        .filter(feature -> feature.isIn.test(timing, goals))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
  }

  private static boolean anyPositive(long[] times) {
    return Arrays.stream(times).anyMatch(time -> time > 0);
  }
}
