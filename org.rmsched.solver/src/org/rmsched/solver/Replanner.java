package org.rmsched.solver;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.TieBreaker;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.KeptJobs;
import org.rmsched.solver.schedule.Replanning;
import org.rmsched.solver.schedule.Schedule;

/**
 * Runs a method from an earlier plan. The model's own goals come first, so that they get the
 * quickest engines and their proofs stand. The rest of the run then looks for fewer moves among the
 * schedules that are no worse.
 */
final class Replanner {
  /** The last ties get at most this share of the limit, unless the goals are proven sooner. */
  private static final double TIES_SHARE = 0.15;

  /**
   * They never get more than so many seconds, or if that is more, so many for each pair of jobs.
   */
  private static final double TIES_SECONDS = 1.5;

  private static final double TIES_SECONDS_PER_PAIR = 1e-4;

  /**
   * Where most jobs are kept, the search needs so many seconds for each of the others, and at least
   * so many.
   */
  private static final double SECONDS_PER_FREE_JOB = 0.05;

  private static final double LEAST_KEPT_SECONDS = 0.6;

  /**
   * A shop of up to so many jobs gets the whole limit all the same, as that is likely to bring a
   * proof.
   */
  private static final int PROVABLE_JOBS = 24;

  private final Run run;
  private final Problem problem;

  private Replanner(Run run) {
    this.run = run;
    problem = run.problem();
  }

  static void solve(Run run, Method method, Baseline plan) {
    Problem problem = run.problem();
    Decisions start = Replanning.start(problem, plan);
    if (plan.hasMostJobs() || !Collections.disjoint(problem.features(), Feature.LINEUP)) {
      run.startFrom(start);
    } else {
      run.offer(start);
    }
    Optional<Schedule> only = KeptJobs.onlySchedule(problem);
    if (only.isPresent()) {
      run.offer(only.get());
      long[] values = only.get().values(problem);
      IntStream.range(0, values.length).forEach(goal -> run.raiseBound(goal, values[goal]));
    } else if (method instanceof TieBreaker breaker && problem.lineup().isPresent()) {
      new Replanner(run).solveInTurn(breaker);
    } else {
      method.solve(run);
    }
  }

  private void solveInTurn(TieBreaker method) {
    double seconds = Math.min(Budget.share(run, 1).nominalSeconds(), secondsUnderKeep());
    double most = Math.max(TIES_SECONDS, TIES_SECONDS_PER_PAIR * Math.pow(problem.jobs(), 2));
    double spared = mayLeaveTies() ? Math.min(TIES_SHARE * seconds, most) : 0;
    method.solve(run.continued(problem, seconds - spared));
    Optional<Schedule> best = run.schedule().filter(schedule -> schedule.value(Goal.MOVES) > 0);
    if (best.isPresent()
        && !run.isCutOff()
        && (spared > 0 || run.isProven())
        && !problem.criteria().contains(Criterion.of(Goal.MOVES))) {
      Run ties =
          run.continued(problem.thenMoves(), run.isProven() ? Math.min(most, seconds) : spared);
      ties.contentWith(best.get().values(problem));
      ties.startFrom(Decisions.of(problem, best.get()));
      method.breakTies(ties);
    }
  }

  /** Not where moves have a price, or all the plan's jobs are kept. */
  private boolean mayLeaveTies() {
    Lineup lineup = problem.lineup().orElseThrow();
    return !problem.features().contains(Feature.MOVES)
        && IntStream.range(0, problem.jobs())
            .anyMatch(job -> lineup.isListed(job) && !lineup.isKept(job));
  }

  /**
   * Only the jobs that are not kept can gain from a search, unless it must share out resources or
   * find a first schedule.
   */
  private double secondsUnderKeep() {
    return problem.features().contains(Feature.KEEP)
            && !problem.features().contains(Feature.RESOURCE)
            && !problem.lineup().orElseThrow().keptGoFirst()
            && problem.jobs() > PROVABLE_JOBS
            && run.schedule().isPresent()
        ? Math.max(LEAST_KEPT_SECONDS, SECONDS_PER_FREE_JOB * KeptJobs.free(problem))
        : Double.POSITIVE_INFINITY;
  }
}
