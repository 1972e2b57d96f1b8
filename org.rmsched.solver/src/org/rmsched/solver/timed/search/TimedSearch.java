package org.rmsched.solver.timed.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;
import org.rmsched.solver.schedule.Breach;
import org.rmsched.solver.schedule.Schedule;

/**
 * The search on every thread. Where the limit allows many coolings they feed an {@link Evolution},
 * and where it allows few there is one long one. In a timed run the threads share the population,
 * or cool as {@link Team}s. In a reproducible run each is on its own.
 */
public final class TimedSearch {
  /** A note names so many broken rules. */
  private static final int NAMED = 3;

  /** The search ends this early, so that the nearest miss can still be told. */
  static final double SPARE_SECONDS = 0.02;

  /**
   * With less time than this for each job, a cooling starts cooler. It could not form batches as
   * good as those of the first schedule again.
   */
  private static final double SECONDS_PER_JOB_TO_MELT = 0.016;

  /** A warm start is heated to this share of that, so that its batches last. */
  private static final double WARM_SHARE = 0.5;

  private final Run run;
  private final Problem problem;
  private final double seconds;
  private final boolean shares;
  private final Optional<Population> population;
  private final List<Team> teams;

  private TimedSearch(Run run, int[][] start, int threads, double seconds) {
    this.run = run;
    this.seconds = seconds;
    problem = run.problem();
    shares = threads > 1 && !run.isReproducible();
    population = Evolution.populationFor(problem, shares ? threads * seconds : seconds);
    int largest = problem.machines() / Team.LEAST_LANES;
    boolean teamsUp = shares && largest > 1 && problem.goals().size() == 1;
    teams =
        Stream.generate(() -> new Team(start))
            .limit(teamsUp ? (threads + largest - 1) / largest : 0)
            .toList();
  }

  /**
   * Searches for what is left of the run, and returns each thread's best sequences, which break a
   * rule if it has found no others. Each thread begins with its first task.
   */
  public static List<int[][]> search(Run run, int[][] start, IntConsumer firstTask) {
    TimedSearch search =
        new TimedSearch(run, run.bestOr(start), run.limits().threads(), rest(run).nominalSeconds());
    return Threads.search(
        run, start, firstTask, (first, thread) -> search.onThread(first, thread, rest(run)));
  }

  /** Searches on this thread alone, from the run's best schedule or else from the start. */
  public static void searchAlone(Run run, int[][] start, Budget budget) {
    int[][] first = run.bestOr(start);
    new TimedSearch(run, first, 1, budget.nominalSeconds()).onThread(first, -1, budget);
  }

  private static Budget rest(Run run) {
    return Budget.share(run, 1, Math.max(0, run.secondsLeft() - SPARE_SECONDS));
  }

  private int[][] onThread(int[][] start, int thread, Budget budget) {
    Rng random = new Rng(run.limits().seed(), thread);
    Annealer annealer = new Annealer(run, start, random);
    Evolution evolution = new Evolution(problem, annealer, random);
    if (population.isPresent()) {
      evolution.evolve(shares ? population.get() : population.get().emptyCopy(), budget);
    } else if (teams.isEmpty()) {
      evolution.coolEachGoal(start, longCooling(), budget);
    } else {
      teams.get(thread % teams.size()).work(annealer, longCooling(), random, budget);
    }
    return annealer.best().sequences();
  }

  private Cooling longCooling() {
    double coolness = Cooling.coolness(seconds, SECONDS_PER_JOB_TO_MELT * problem.jobs());
    coolness *= run.warmStart().isPresent() ? WARM_SHARE : 1;
    return Cooling.between(coolness * Cooling.MELTING, coolness * Cooling.SETTING);
  }

  /** Where the run has no schedule, it gets a note on the one that breaks the fewest rules. */
  public static void noteNearestMiss(Run run, Stream<Schedule> found) {
    if (run.schedule().isEmpty() && !run.isProven()) {
      found
          .map(Schedule::breaches)
          .filter(breaches -> !breaches.isEmpty())
          .min(Comparator.comparingInt(List::size))
          .ifPresent(
              breaches ->
                  run.note(
                      "The nearest that the search came breaks "
                          + breaches.size()
                          + (breaches.size() == 1 ? " rule: " : " rules: ")
                          + breaches.stream()
                              .limit(NAMED)
                              .map(Breach::message)
                              .collect(Collectors.joining(" "))));
    }
  }
}
