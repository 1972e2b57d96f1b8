package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Heat;
import org.rmsched.solver.timed.search.NearestMiss;

/**
 * The search on every thread where rules tie the machines. A long limit is cut into several
 * coolings, each from the best so far.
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
          Feature.PRECEDENCE,
          Feature.PIN,
          Feature.GOAL,
          Feature.SUM,
          Feature.COST);

  /**
   * A cooling takes at most so many seconds for each pair of jobs, or for so many jobs if there are
   * fewer.
   */
  private static final double SECONDS_PER_PAIR = 2e-4;

  private static final int FEWEST_JOBS = 8;

  /** Where a cooling starts and ends, as multiples of the {@link Heat}. */
  private static final double HOT = 0.09;

  private static final double COLD = 0.02;

  /** The same for a start whose shape is to be kept. */
  private static final double WARM = 0.03;

  /** With less time than this for each job, a cooling starts cooler. */
  private static final double SECONDS_PER_JOB_TO_MELT = 0.03;

  private TiedSearch() {}

  /**
   * Searches for what is left of the run, and returns each thread's best schedule, which breaks a
   * rule if it has found no other. Each thread begins with its first task.
   *
   * @param start if the run has no schedule; with every job
   * @param isNearlyRight whether the start should only be polished
   */
  public static List<Schedule> search(
      Run run, Schedule start, boolean isNearlyRight, IntConsumer firstTask) {
    Schedule first = run.schedule().orElse(start);

    Schedule[] found = new Schedule[run.limits().threads()];
    Threads.inParallel(
        run,
        found.length,
        thread -> {
          firstTask.accept(thread);
          found[thread] =
              run.isCutOff()
                  ? first
                  : onThread(run, first, isNearlyRight, thread, NearestMiss.budgetBefore(run));
        });
    Arrays.stream(found).forEach(run::settle);
    return List.of(found);
  }

  /** Searches on this thread alone. */
  public static void searchAlone(Run run, Schedule start, Budget budget) {
    onThread(run, run.schedule().orElse(start), false, -1, budget);
  }

  private static Schedule onThread(
      Run run, Schedule start, boolean isNearlyRight, int thread, Budget budget) {
    int jobs = run.problem().jobs();
    int last = run.problem().goals().size() - 1;
    ListAnnealer annealer = new ListAnnealer(run, start, new Rng(run.limits().seed(), thread));
    for (int round = 0; budget.isLeft() && budget.spend(1) && !annealer.isSettled(last); round++) {
      Budget part = budget.evenPart(SECONDS_PER_PAIR * Math.pow(Math.max(FEWEST_JOBS, jobs), 2));
      double coolness = Cooling.coolness(part.nominalSeconds(), SECONDS_PER_JOB_TO_MELT * jobs);
      double scale =
          isNearlyRight && round == 0
              ? Math.min(coolness, WARM / HOT)
              : part.nominalSeconds() < budget.nominalSeconds() / 2 ? 1 : coolness;
      annealer.resume(!run.isReproducible());
      for (int goal = 0; goal <= last; goal++) {
        annealer.cool(
            goal, Cooling.between(scale * HOT, scale * COLD), Cooling.forGoal(part, goal, last));
      }
    }
    return annealer.best();
  }
}
