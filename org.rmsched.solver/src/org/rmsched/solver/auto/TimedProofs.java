package org.rmsched.solver.auto;

import org.rmsched.model.Goal;
import org.rmsched.solver.makespan.bound.ArcBound;
import org.rmsched.solver.makespan.bound.BatchBound;
import org.rmsched.solver.makespan.bound.Batches;
import org.rmsched.solver.makespan.bound.SetupsBound;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.timed.bound.TimeIndexedBound;
import org.rmsched.solver.timed.cpsat.TimedModel;
import org.rmsched.solver.timed.lanes.LaneSearch;

/** The bounds and exact methods for a problem with times, each within its share of the run. */
final class TimedProofs {
  /**
   * Up to so many choices, CP-SAT has a chance to prove the optimum or that there is no schedule.
   */
  private static final double SMALL_SHOP_CHOICES = 3_000;

  /** And up to so many literals, with those of its calendars. */
  private static final double SMALL_SHOP_LITERALS = 50_000;

  /** Up to so many jobs it nearly always finishes, which is worth most of the limit. */
  private static final int TINY_SHOP_JOBS = 12;

  /** Past so many jobs, its bounds on sums are weak. */
  static final int MOST_FOR_CP_SAT = 2 * TINY_SHOP_JOBS;

  private static final double TINY_SHOP_SHARE = 0.9;
  private static final double CP_SAT_SHARE = 0.3;

  /** A short search comes first: this share of the limit, but so many seconds for each job pair. */
  private static final double FIRST_SEARCH_SHARE = 0.03;

  private static final double FIRST_SEARCH_SECONDS = 1e-4;

  /** For the bounds that take no notice of time. */
  private static final double UNTIMED_SHARE = 0.1;

  /** For the time-indexed bound: this share, and this much more of it for each hundred jobs. */
  private static final double TIME_INDEXED_SHARE = 0.15;

  private static final double SHARE_PER_HUNDRED_JOBS = 0.1;
  private static final double MOST_TIME_INDEXED_SHARE = 0.6;

  /** A tiny shop's bound gets at most so many seconds before CP-SAT. */
  private static final double TINY_SHOP_SECONDS = 0.05;

  /** Its other steps before CP-SAT get their shares of at most so many seconds. */
  private static final double TINY_SHOP_LIMIT = 0.3;

  private final Run run;
  private final Problem problem;
  private final int[][] start;

  /** The start may break rules. */
  TimedProofs(Run run, int[][] start) {
    this.run = run;
    this.start = start;
    problem = run.problem();
  }

  void attempt() {
    LaneSearch.searchAlone(run, start, firstSearch(run));
    boolean tiny = problem.jobs() <= TINY_SHOP_JOBS;
    if (!run.isOver()) {
      withoutTime();
    }
    if (!run.isOver() && !run.isProven(0)) {
      double share =
          Math.min(
              MOST_TIME_INDEXED_SHARE,
              TIME_INDEXED_SHARE + SHARE_PER_HUNDRED_JOBS * problem.jobs() / 100);
      TimeIndexedBound.raise(
          run, tiny ? Budget.share(run, share, TINY_SHOP_SECONDS) : Budget.forProofs(run, share));
    }
    if (suitsCpSat()) {
      byCpSat(run);
    }
  }

  /** For the search that gives the bounds and CP-SAT a schedule to beat. */
  static Budget firstSearch(Run run) {
    return Budget.share(
        run, FIRST_SEARCH_SHARE, FIRST_SEARCH_SECONDS * Math.pow(run.problem().jobs(), 2));
  }

  static boolean isSmall(Problem problem) {
    return problem.isWithin(TimedModel.FEATURES)
        && TimedModel.choices(problem) <= SMALL_SHOP_CHOICES
        && TimedModel.size(problem) <= SMALL_SHOP_LITERALS;
  }

  /**
   * What a step before CP-SAT keeps of its share: all of it, unless the shop is tiny and the limit
   * long.
   */
  static double tinyShare(Run run) {
    return run.problem().jobs() <= TINY_SHOP_JOBS
        ? TINY_SHOP_LIMIT / Budget.share(run, 1).nominalSeconds()
        : 1;
  }

  /** Tries a small problem's whole model. */
  static void byCpSat(Run run) {
    if (isSmall(run.problem()) && !run.isOver() && MakespanProofs.hasCpSat(run)) {
      TimedModel.solve(
          run,
          1,
          run.problem().jobs() <= TINY_SHOP_JOBS
              ? Budget.share(run, TINY_SHOP_SHARE)
              : Budget.forProofs(run, CP_SAT_SHARE));
    }
  }

  /** CP-SAT's bounds on sums are weak, so it is left out where the time-indexed one does better. */
  private boolean suitsCpSat() {
    Goal first = problem.goals().get(0);
    return problem.jobs() <= MOST_FOR_CP_SAT
        || first.isLargest()
        || run.schedule().isEmpty()
        || run.isProven(0);
  }

  /** The bounds on a plain problem that need no schedule. */
  static void boundLoads(Run plain, Budget budget) {
    plain.raiseBound(SimpleBound.of(plain.problem()));
    double[] speeds = Speeds.of(plain.problem());
    Batches.of(plain.problem(), budget.part(0.5))
        .ifPresent(batches -> BatchBound.raise(plain, batches, speeds, budget.part(0.5)));
    ArcBound.raise(plain, speeds, budget);
  }

  private void withoutTime() {
    if (problem.goals().get(0) == Goal.MAKESPAN && !problem.startsPlain()) {
      Run relaxed = run.plain(UNTIMED_SHARE);
      boundLoads(relaxed, Budget.share(relaxed, 1));
    }
    int level = problem.goals().indexOf(Goal.SETUPS);
    if (level >= 0) {
      run.raiseBound(level, SetupsBound.of(run, Budget.forProofs(run, UNTIMED_SHARE)));
    }
  }
}
