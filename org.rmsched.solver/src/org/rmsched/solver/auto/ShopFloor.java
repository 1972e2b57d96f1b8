package org.rmsched.solver.auto;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Untied;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.cpsat.TimedModel;
import org.rmsched.solver.timed.lanes.LaneSearch;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.solver.timed.tied.TiedSearch;

/**
 * What auto and search do with a problem that has no normal form: one with ties, costs, sums, moves
 * or kept jobs.
 *
 * <p>Unless many jobs are in chains, a problem with ties is first solved briefly without them. If
 * that schedule is nearly as good with them, the quicker search for untied machines gets most of
 * the run, and its result is polished. If not, that search still forms the batches, unless there is
 * precedence, and the search that times the whole shop gets the rest.
 */
final class ShopFloor {
  /**
   * Shares of what is left of the run: for the first look without ties, and for more if they are
   * loose, or tight.
   */
  private static final double FIRST_LOOK = 0.08;

  private static final double LOOSE_SHARE = 0.8;
  private static final double TIGHT_SHARE = 0.4;

  /** Ties are loose if they add no more than this share to the first goal. */
  private static final double LOOSE = 0.25;

  /** With a larger share of the jobs in chains, the shop without ties says little about it. */
  private static final double FEW_TIED = 0.2;

  /**
   * Shares of the run, on one thread: for the bounds of resources, and for those of measures too.
   */
  private static final double RESOURCE_BOUNDS = 0.05;

  private static final double MEASURE_BOUNDS = 0.3;

  /** For the bounds of stages: this share and so much more for each job, up to the most. */
  private static final double STAGE_BOUNDS = 0.2;

  private static final double STAGE_BOUNDS_PER_JOB = 2e-4;
  private static final double MOST_STAGE_BOUNDS = 0.5;

  /** For finding any schedule before the bounds, where CP-SAT cannot tell whether there is one. */
  private static final double FIRST_SCHEDULE = 0.7;

  private final Run run;
  private final Problem problem;
  private final Consumer<Run> method;
  private final Optional<TieBounds> bounds;

  /**
   * Prepares a run.
   *
   * @param method solves any untied problem
   * @param proves whether bounds and exact methods take part
   */
  ShopFloor(Run run, Consumer<Run> method, boolean proves) {
    this.run = run;
    this.method = method;
    problem = run.problem();
    bounds =
        proves && problem.isWithin(TieBounds.FEATURES)
            ? Optional.of(new TieBounds(run))
            : Optional.empty();
  }

  /** Returns each thread's best schedule, if it came to a search. */
  Stream<Schedule> solve() {
    Decisions first = Dispatch.start(run);
    bounds.ifPresent(TieBounds::raiseQuickly);
    if (run.isOver()) {
      return Stream.empty();
    }
    if (problem.isWithin(LaneSearch.FEATURES)) {
      int[][] start = first.sequences(problem);
      IntConsumer firstTask =
          AutoMethod.proofsFirst(
              run, () -> prove(budget -> LaneSearch.searchAlone(run, start, budget), true));
      return run.isOver()
          ? Stream.empty()
          : LaneSearch.search(run, start, firstTask).stream()
              .map(sequences -> Timetable.decode(problem, sequences));
    }
    if (Relaxations.untiesExactly(problem)) {
      return withoutTies(1, Optional.empty()).schedule().stream();
    }
    return tied(Timetable.decode(problem, first));
  }

  private Run withoutTies(double share, Optional<Schedule> start) {
    Run relaxed = run.reduced(new Untied(problem), share);
    relaxed.contentWith(run.enough());
    start.ifPresent(known -> relaxed.offer(known.sequences()));
    method.accept(relaxed);
    if (relaxed.isProven() && relaxed.schedule().isPresent()) {
      // A later goal's bound holds here too, as long as the goals before it come out the same.
      for (int level = 1;
          level < problem.goals().size() && run.best(level - 1) == relaxed.best(level - 1);
          level++) {
        run.raiseBound(level, relaxed.best(level));
      }
    }
    return relaxed;
  }

  private Stream<Schedule> tied(Schedule start) {
    boolean hasChains = problem.features().contains(Feature.PRECEDENCE);
    boolean isNearlyRight =
        run.warmStart().isPresent() || problem.ties().tiedShare() <= FEW_TIED && solveWithoutTies();
    if (run.isOver()) {
      return Stream.empty();
    }
    boolean lacksBound = hasChains || !problem.criteria().get(0).isSingle() || run.bound(0) <= 0;
    TiedSearch search = new TiedSearch(run, start, isNearlyRight);
    IntConsumer firstTask =
        AutoMethod.proofsFirst(
            run,
            () -> {
              bounds.ifPresent(TieBounds::raiseByStages);
              if (bounds.isPresent()
                  && !run.isOver()
                  && run.schedule().isEmpty()
                  && !TimedProofs.isSmall(problem)) {
                search.findAny(Budget.share(run, FIRST_SCHEDULE));
              }
              prove(search::searchAlone, lacksBound);
            });
    return run.isOver() ? Stream.empty() : search.search(firstTask).stream();
  }

  /** Returns whether that schedule is nearly as good with the ties. */
  private boolean solveWithoutTies() {
    Run first = withoutTies(FIRST_LOOK * Math.min(1, TimedProofs.tinyShare(run)), Optional.empty());
    if (problem.jobs() <= TimedProofs.MOST_FOR_CP_SAT || run.schedule().isEmpty()) {
      return false;
    }
    boolean isNearlyRight =
        first.schedule().isPresent() && run.best() - first.best() <= LOOSE * Math.abs(first.best());
    boolean formsBatches = !problem.features().contains(Feature.PRECEDENCE);
    if ((isNearlyRight || formsBatches) && !first.isProven() && !run.isOver()) {
      withoutTies(isNearlyRight ? LOOSE_SHARE : TIGHT_SHARE, first.schedule());
    }
    return isNearlyRight;
  }

  private double shareOfBounds(boolean boundsMeasures) {
    if (problem.features().contains(Feature.PRECEDENCE)) {
      return run.tuning().of(Knob.STAGE_BOUNDS_FACTOR)
          * Math.min(MOST_STAGE_BOUNDS, STAGE_BOUNDS + STAGE_BOUNDS_PER_JOB * problem.jobs());
    }
    return boundsMeasures ? MEASURE_BOUNDS : RESOURCE_BOUNDS;
  }

  private void prove(Consumer<Budget> search, boolean boundsMeasures) {
    bounds.ifPresent(
        known -> {
          if (TimedProofs.isSmall(problem) && !run.isOver()) {
            search.accept(TimedProofs.firstSearch(run));
          }
          known.raise(
              Budget.forProofs(
                  run, shareOfBounds(boundsMeasures) * Math.min(1, TimedProofs.tinyShare(run))),
              boundsMeasures);
          if (problem.jobs() <= TimedProofs.MOST_FOR_CP_SAT
              || run.schedule().isEmpty()
              || TimedModel.hasIntervals(problem)) {
            TimedProofs.byCpSat(run);
          }
        });
  }
}
