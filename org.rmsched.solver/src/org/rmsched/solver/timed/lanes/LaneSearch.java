package org.rmsched.solver.timed.lanes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.NearestMiss;
import org.rmsched.solver.timed.search.Population;
import org.rmsched.solver.timed.search.Solution;

/**
 * The search on every thread. Where the limit allows many coolings they feed an {@link Evolution},
 * and where it allows few there is one long one. In a timed run the threads share the population,
 * or cool as {@link Team}s. In a reproducible run each is on its own.
 */
public final class LaneSearch {
  /** The features that it keeps to. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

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
  private final Optional<Population<Solution>> population;
  private final List<Team> teams;

  private LaneSearch(Run run, int[][] start, int threads, double seconds) {
    this.run = run;
    this.seconds = seconds;
    problem = run.problem().requireWithin(FEATURES);
    shares = threads > 1 && !run.isReproducible();

    population =
        Evolution.populationFor(problem, run.tuning(), shares ? threads * seconds : seconds);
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
    LaneSearch search =
        new LaneSearch(
            run,
            run.bestOr(start),
            run.limits().threads(),
            NearestMiss.budgetBefore(run).nominalSeconds());
    return Threads.search(
        run,
        start,
        firstTask,
        (first, thread) -> search.onThread(first, thread, NearestMiss.budgetBefore(run)));
  }

  /** Searches on this thread alone, from the run's best schedule or else from the start. */
  public static void searchAlone(Run run, int[][] start, Budget budget) {
    int[][] first = run.bestOr(start);
    new LaneSearch(run, first, 1, budget.nominalSeconds()).onThread(first, -1, budget);
  }

  private int[][] onThread(int[][] start, int thread, Budget budget) {
    Rng random = new Rng(run.limits().seed(), thread);
    Annealer annealer = new Annealer(run, start, random);
    Evolution evolution = new Evolution(problem, run.tuning(), annealer, random);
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
    return Cooling.between(
        coolness * run.tuning().of(Knob.LANE_HOT), coolness * run.tuning().of(Knob.LANE_COLD));
  }
}
