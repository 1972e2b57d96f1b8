package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;

/**
 * What a problem can have beyond times, setups and the makespan. Families, speeds and eligibility
 * are not among them: they only shape those. Each method, bound, reduction and engine lists the
 * features under which it is sound, and takes no problem with another. So a new one reaches none of
 * them until it has been taught it.
 */
public enum Feature {
  READY("ready times", problem -> anyPositive(problem.timing().ready())),
  RELEASE(
      "releases",
      problem ->
          anyPositive(problem.timing().releases())
              || anyPositive(problem.timing().machineReleases())),
  DOWN(
      "down windows",
      problem -> Arrays.stream(problem.timing().downs()).anyMatch(windows -> windows.length > 0)),
  CALENDAR("calendars", problem -> problem.timing().shifts().hasCalendars()),
  DEADLINE("deadlines", problem -> problem.timing().jobsWithDeadlines().length > 0),
  RESOURCE("resources", problem -> problem.ties().hasResources()),
  AMOUNT("amounts of resources", problem -> problem.ties().hasAmounts()),
  CREW_HOURS("resources with hours", problem -> problem.ties().hasCrewHours()),
  PRECEDENCE("jobs after others", problem -> problem.ties().hasPrecedence()),
  MAX_LAG("longest waits", problem -> problem.ties().hasMaxLags()),
  PIN("fixed starts", problem -> problem.ties().hasPins()),
  GOAL("goals other than makespan", problem -> !problem.goals().equals(List.of(Goal.MAKESPAN))),
  SUM("sums of measures", problem -> !problem.criteria().stream().allMatch(Criterion::isSingle)),
  COST("costs", problem -> problem.minimises(goal -> goal == Goal.COST)),
  MOVES("moves", problem -> problem.minimises(goal -> goal == Goal.MOVES)),
  KEEP(
      "jobs that keep their order",
      problem -> problem.lineup().filter(Lineup::keepsAny).isPresent());

  /** Those that {@link Ties} holds. */
  public static final Set<Feature> TIES =
      Set.of(RESOURCE, AMOUNT, CREW_HOURS, PRECEDENCE, MAX_LAG, PIN);

  /** Those under which a search must read the {@link Lineup}. */
  public static final Set<Feature> LINEUP = Set.of(MOVES, KEEP);

  private final String words;
  private final Predicate<Problem> isIn;

  Feature(String words, Predicate<Problem> isIn) {
    this.words = words;
    this.isIn = isIn;
  }

  /** As a message names it in a problem. */
  public String describe(Problem problem) {
    return this == GOAL ? "the goal " + problem.aims() : words;
  }

  static Set<Feature> of(Problem problem) {
    return Arrays.stream(values())
        .filter(feature -> feature.isIn.test(problem))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(Feature.class)));
  }

  private static boolean anyPositive(long[] times) {
    return Arrays.stream(times).anyMatch(time -> time > 0);
  }
}
