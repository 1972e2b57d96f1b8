package org.rmsched.solver.auto;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.makespan.bound.ArcBound;
import org.rmsched.solver.makespan.bound.ArcPrices;
import org.rmsched.solver.makespan.bound.BatchBound;
import org.rmsched.solver.makespan.bound.BatchPrices;
import org.rmsched.solver.makespan.bound.Batches;
import org.rmsched.solver.makespan.bound.CheapArcs;
import org.rmsched.solver.makespan.bound.SimpleBound;
import org.rmsched.solver.makespan.routes.RouteProver;
import org.rmsched.solver.makespan.search.LoadAnnealer;
import org.rmsched.solver.makespan.search.SearchTables;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.timed.bound.TimeIndexedBound;
import org.rmsched.solver.timed.cpsat.CircuitModel;

/** The bounds and exact methods that suit a plain problem's shape, each within its share. */
final class MakespanProofs {
  /** With more jobs per machine than this, routes add little to the arc bound. */
  private static final double MOST_JOBS_ON_ROUTES = 30;

  /** With more jobs than this, a probe among the likeliest routes seldom finds a schedule. */
  private static final int MOST_JOBS_PROBED = 160;

  /** What CP-SAT has a chance to finish: for each second of the limit, at least and at most. */
  private static final double ARCS_PER_SECOND = 300;

  private static final double FEWEST_ARCS = 3_000;
  private static final double MOST_ARCS = 20_000;

  /** Even the cheapest arcs are about so many for each job. */
  private static final double ARCS_PER_JOB = 10;

  /** Above this gap, a few jobs may be crowding a few machines, which CP-SAT sees at once. */
  private static final double BOTTLENECK_GAP = 0.05;

  /** The steps' shares of the limit. */
  private static final double FINDING_BATCHES = 0.4;

  private static final double BATCH_BOUND = 0.15;
  private static final double EXACT_ASSIGNMENTS = 0.7;
  private static final double BOTTLENECKS = 0.12;
  private static final double ARC_BOUND = 0.25;
  private static final double LONG_ROUTES = 0.4;
  private static final double SHORT_ROUTES = 0.6;
  private static final double TIME_INDEXED = 0.3;
  private static final double CIRCUITS = 0.5;

  /** Of the short routes' share: for their bound, for one decision, and for one probe. */
  private static final double ROUTE_BOUND = 0.25;

  private static final double DECISION = 0.15;
  private static final double PROBE = 0.25;

  /** The searches that give a step its target: as a share of the limit, and in seconds at most. */
  private static final double GLANCE = 0.01;

  private static final double GLANCE_SECONDS = 0.05;
  private static final double SHORT_SEARCH = 0.05;
  private static final double SHORT_SEARCH_SECONDS = 0.5;
  private static final double LONGER_SEARCH = 0.1;

  private final Run run;
  private final Problem problem;
  private final SearchTables tables;

  MakespanProofs(Run run, SearchTables tables) {
    this.run = run;
    this.tables = tables;
    problem = run.problem();
  }

  void attempt() {
    run.raiseBound(SimpleBound.of(problem));
    if (run.isOver()) {
      return;
    }
    Optional<BatchPrices> batches = byBatches();
    batches.ifPresent(this::byAssignments);
    Optional<ArcPrices> prices =
        run.isOver() ? Optional.empty() : ArcBound.raise(run, tables.weights(), share(ARC_BOUND));
    if (prices.isEmpty() || run.isOver()) {
      return;
    }
    boolean batchesLead = batches.isPresent() && batches.get().value() > prices.get().value();
    if (!batchesLead) {
      adopt(prices.get()::weight);
    }
    // Walks that may repeat jobs would stay within a batch, and never pay for a changeover.
    if (!(batches.isPresent() && RouteProver.hasLongRoutes(problem))
        && problem.jobs() <= MOST_JOBS_ON_ROUTES * problem.machines()
        && RouteProver.accepts(problem)) {
      search(Budget.share(run, GLANCE, GLANCE_SECONDS));
      byRoutes(new RouteProver(run, prices.get()));
    }
    if (!run.isOver() && batches.isPresent()) {
      TimeIndexedBound.raise(run, share(TIME_INDEXED));
    }
    if (!run.isOver()) {
      byCircuits(prices.get());
    }
  }

  private void adopt(IntToDoubleFunction weight) {
    tables.adopt(IntStream.range(0, problem.machines()).mapToDouble(weight).toArray());
  }

  private Optional<BatchPrices> byBatches() {
    // Where there are no batches, the first machine shows it, and little of this share is spent.
    Optional<BatchPrices> prices =
        Batches.of(problem, share(FINDING_BATCHES))
            .map(batches -> BatchBound.raise(run, batches, tables.weights(), share(BATCH_BOUND)));
    prices.ifPresent(found -> adopt(found::weight));
    return prices;
  }

  /** CP-SAT, on the assignments that a better schedule could have, if they are few. */
  private void byAssignments(BatchPrices prices) {
    search(Budget.share(run, SHORT_SEARCH, SHORT_SEARCH_SECONDS));
    boolean exact = prices.seemExact();
    if (!exact && run.bound() >= (1 - BOTTLENECK_GAP) * run.best()) {
      return;
    }
    BatchModel model = new BatchModel(run, prices, horizon());
    if (model.size() <= (exact ? MOST_ARCS : mostArcs()) && !run.isOver() && hasCpSat(run)) {
      model.solve(share(exact ? EXACT_ASSIGNMENTS : BOTTLENECKS));
    }
  }

  private Budget share(double share) {
    return Budget.forProofs(run, share);
  }

  private void search(Budget budget) {
    new LoadAnnealer(
            run, tables, run.schedule().map(Schedule::sequences).orElse(tables.start()), -1)
        .anneal(budget);
  }

  private long horizon() {
    return run.best() == Run.NONE ? Horizon.of(problem, Optional.empty()) : run.best() - 1;
  }

  private void byRoutes(RouteProver prover) {
    if (run.best() == Run.NONE) {
      return;
    }
    if (RouteProver.hasLongRoutes(problem)) {
      prover.raiseBound(run.best(), share(LONG_ROUTES));
      return;
    }
    Budget budget = share(SHORT_ROUTES);
    prover.raiseBound(run.best(), budget.part(ROUTE_BOUND));
    // From below, where few routes are possible and each answer is a proof.
    boolean decided = prover.isSettled();
    while (decided && !run.isOver()) {
      decided = prover.decide(run.bound() + (horizon() - run.bound()) / 4, budget.part(DECISION));
    }
    // From above, among the likeliest routes.
    boolean found = prover.isSettled() && problem.jobs() <= MOST_JOBS_PROBED;
    while (found && !run.isOver()) {
      found = prover.probe(horizon() - (horizon() - run.bound()) / 3, budget.part(PROBE));
    }
    if (run.bound() == horizon() && prover.isSettled()) {
      prover.decide(run.bound(), budget);
    }
  }

  private double mostArcs() {
    return Math.min(MOST_ARCS, Math.max(FEWEST_ARCS, ARCS_PER_SECOND * share(1).nominalSeconds()));
  }

  /** CP-SAT, on the arcs that a better schedule could have, if they are few. */
  private void byCircuits(ArcPrices prices) {
    double most = mostArcs();
    if (problem.jobs() > most / ARCS_PER_JOB) {
      return;
    }
    search(share(LONGER_SEARCH));
    long horizon = horizon();
    CheapArcs arcs = new CheapArcs(prices, prices.slack(horizon));
    if (arcs.count() <= most && !run.isOver() && hasCpSat(run)) {
      CircuitModel.solve(run, horizon, arcs, 1, share(CIRCUITS));
    }
  }

  /** Loads it, or says that it cannot. */
  static boolean hasCpSat(Run run) {
    Natives.failure()
        .ifPresent(why -> run.note(why + " The search goes on without CP-SAT's proofs."));
    return Natives.failure().isEmpty();
  }
}
