package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.NearestMiss;
import org.rmsched.solver.timed.search.Population;
import org.rmsched.solver.timed.search.Solution;

/**
 * The search on every thread where rules tie the machines. Each thread is a {@link Searcher}. In a
 * timed run they share a population, and in a reproducible one each is on its own.
 */
public final class TiedSearch {
  /** The features that it keeps to. */
  public static final Set<Feature> FEATURES =
      Set.of(
          Feature.READY,
          Feature.RELEASE,
          Feature.DOWN,
          Feature.CALENDAR,
          Feature.DEADLINE,
          Feature.RESOURCE,
          Feature.AMOUNT,
          Feature.CREW_HOURS,
          Feature.PRECEDENCE,
          Feature.MAX_LAG,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST,
          Feature.MOVES,
          Feature.KEEP);

  private final Run run;
  private final ShopTables tables;
  private final Schedule start;
  private final boolean isNearlyRight;
  private final Population<Candidate> population;

  /**
   * Prepares searches, each of which starts from the run's best schedule.
   *
   * @param start for a run that has none; with every job
   * @param isNearlyRight whether that should only be polished
   */
  public TiedSearch(Run run, Schedule start, boolean isNearlyRight) {
    this.run = run;
    this.isNearlyRight = isNearlyRight;
    Problem problem = run.problem().requireWithin(FEATURES);
    tables = new ShopTables(problem);
    this.start = start;
    population =
        new Population<>(
            run.tuning().whole(Knob.TABU_POPULATION),
            run.tuning(),
            found -> new Solution(found.decisions().sequences(problem), found.values()));
  }

  /**
   * Searches for what is left of the run, and returns each thread's best schedule, which breaks a
   * rule if it has found no other. Each thread begins with its first task.
   */
  public List<Schedule> search(IntConsumer firstTask) {
    Decisions first = first();
    Schedule[] found = new Schedule[run.limits().threads()];
    Threads.inParallel(
        run,
        found.length,
        thread -> {
          firstTask.accept(thread);
          found[thread] =
              Timetable.decode(
                  run.problem(),
                  run.isCutOff()
                      ? first
                      : searcher(first, thread)
                          .search(isNearlyRight, NearestMiss.budgetBefore(run)));
        });
    Arrays.stream(found).forEach(run::settle);
    return List.of(found);
  }

  /** Searches on this thread alone. */
  public void searchAlone(Budget budget) {
    searcher(first(), -1).search(isNearlyRight, budget);
  }

  /** Searches on this thread alone, until the run has a schedule. */
  public void findAny(Budget budget) {
    searcher(first(), -1).keepTheRules(isNearlyRight, budget);
  }

  private Decisions first() {
    return tables.listOf(run.schedule().orElse(start));
  }

  private Searcher searcher(Decisions first, int thread) {
    Population<Candidate> own = run.isReproducible() ? population.emptyCopy() : population;
    return new Searcher(run, tables, first, own, new Rng(run.limits().seed(), thread));
  }
}
