package org.rmsched.solver.auto;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.bound.ArcBound;
import org.rmsched.solver.bound.ArcPrices;
import org.rmsched.solver.bound.BatchBound;
import org.rmsched.solver.bound.BatchPrices;
import org.rmsched.solver.bound.Batches;
import org.rmsched.solver.bound.CheapArcs;
import org.rmsched.solver.bound.SimpleBound;
import org.rmsched.solver.circuit.CircuitModel;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.Schedule;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.routes.RouteProver;
import org.rmsched.solver.search.Annealer;
import org.rmsched.solver.search.SearchTables;

/** The bounds and exact methods that suit a problem's shape, each within its share of the run. */
final class Proofs {
  /** With more jobs per machine than this, routes are too many, and add little to the arc bound. */
  private static final double FEW_JOBS = 11;

  /** What CP-SAT has a chance to finish, for each second of the limit. */
  private static final double ARCS_PER_SECOND = 300;

  private static final double MOST_ARCS = 20_000;

  private final Run run;
  private final Problem problem;
  private final SearchTables tables;

  /** With one thread, whatever the proofs take is lost to the search. */
  private final double scale;

  Proofs(Run run, SearchTables tables) {
    this.run = run;
    this.tables = tables;
    problem = run.problem();
    scale = run.limits().threads() == 1 ? 0.6 : 1;
  }

  void attempt() {
    run.raiseBound(SimpleBound.of(problem));
    if (run.isOver()) {
      return;
    }
    Optional<BatchPrices> batches = byBatches();
    batches.filter(BatchPrices::seemExact).ifPresent(this::byAssignments);
    Optional<ArcPrices> prices =
        run.isOver() ? Optional.empty() : ArcBound.raise(run, tables.weights(), share(0.25));
    if (prices.isEmpty() || run.isOver()) {
      return;
    }
    boolean batchesLead = batches.isPresent() && batches.get().value() > prices.get().value();
    if (!batchesLead) {
      adopt(prices.get()::weight);
    }
    if (problem.jobs() <= FEW_JOBS * problem.machines() && RouteProver.accepts(problem)) {
      search(Budget.share(run, 0.01, 0.05));
      byRoutes(new RouteProver(run, prices.get()));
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
        Batches.of(problem, share(0.4))
            .map(batches -> BatchBound.raise(run, batches, tables.weights(), share(0.15)));
    prices.ifPresent(found -> adopt(found::weight));
    return prices;
  }

  /** CP-SAT, on the assignments that a better schedule could have, if they are few. */
  private void byAssignments(BatchPrices prices) {
    search(Budget.share(run, 0.05, 0.5));
    BatchModel model = new BatchModel(run, prices, horizon());
    if (model.size() <= MOST_ARCS && !run.isOver() && hasCpSat(run)) {
      model.solve(share(0.7));
    }
  }

  private Budget share(double share) {
    return Budget.share(run, scale * share, scale * share * 3600);
  }

  private void search(Budget budget) {
    new Annealer(run, tables, run.schedule().map(Schedule::sequences).orElse(tables.start()), -1)
        .anneal(budget);
  }

  private long horizon() {
    return run.best() == Run.NONE ? Horizon.of(problem, Optional.empty()) : run.best() - 1;
  }

  private void byRoutes(RouteProver prover) {
    if (run.best() == Run.NONE) {
      return;
    }
    Budget budget = share(0.6);
    prover.raiseBound(run.best(), budget.part(0.25));
    // From below, where few routes are possible and each answer is a proof.
    boolean decided = prover.isSettled();
    while (decided && !run.isOver()) {
      decided = prover.decide(run.bound() + (horizon() - run.bound()) / 4, budget.part(0.15));
    }
    // From above, among the likeliest routes.
    boolean found = prover.isSettled() && problem.jobs() <= 160;
    while (found && !run.isOver()) {
      found = prover.probe(horizon() - (horizon() - run.bound()) / 3, budget.part(0.25));
    }
    if (run.bound() == horizon() && prover.isSettled()) {
      prover.decide(run.bound(), budget);
    }
  }

  /** CP-SAT, on the arcs that a better schedule could have, if they are few. */
  private void byCircuits(ArcPrices prices) {
    double most =
        Math.min(
            MOST_ARCS, ARCS_PER_SECOND * Math.max(10, Math.min(share(1).nominalSeconds(), 1e6)));
    if (problem.jobs() > most / 10) {
      return;
    }
    search(share(0.1));
    long horizon = horizon();
    CheapArcs arcs = new CheapArcs(prices, prices.slack(horizon));
    if (arcs.count() <= most && !run.isOver() && hasCpSat(run)) {
      CircuitModel.solve(run, horizon, arcs, 1, share(0.5));
    }
  }

  /** Loads it, or says that it cannot. */
  static boolean hasCpSat(Run run) {
    Natives.failure()
        .ifPresent(why -> run.note(why + " The search goes on without CP-SAT's proofs."));
    return Natives.failure().isEmpty();
  }
}
