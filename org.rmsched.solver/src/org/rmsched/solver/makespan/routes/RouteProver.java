package org.rmsched.solver.makespan.routes;

import java.util.Optional;
import org.rmsched.solver.makespan.bound.ArcPrices;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;

/**
 * Decides targets for the makespan by set partitioning. Column generation refutes the targets whose
 * linear relaxation has no solution. For the others, the routes that its duals leave possible are
 * listed and searched, which finds a schedule or refutes the target too.
 */
public final class RouteProver {
  /** Also keeps a time and a job's number within one long. */
  static final int MOST_JOBS = 1 << 10;

  /** In jobs for each machine. */
  private static final double LONGEST_ROUTES = 11;

  private static final int MOST_LISTED = 300_000;

  /** With more routes than this, a search of them will not end in time. */
  private static final int LISTED_PER_SECOND = 40_000;

  private static final int PROBED = 10_000;
  private static final int PROBE_NODES = 300;
  private static final int MOST_PROBED = 8 * PROBED;

  /** A probe starts a little below the last one's margin, and widens it step by step. */
  private static final double FIRST_MARGIN = 0.3;

  private static final double NARROWING = 0.75;
  private static final double WIDENING = 1.2;

  /** In bytes: a network's arc, its limits for one job, and the pool with the listed routes. */
  private static final double ARC_BYTES = 16;

  private static final double JOB_BYTES = 10_000;
  private static final double ROUTES_BYTES = 200e6;

  private final Run run;
  private final Rng random;

  /** The shortfall within which a probe last found enough routes. */
  private double margin = FIRST_MARGIN;

  private final RouteMaster master;

  /** The least target that column generation could not refute. */
  private long unrefuted = Run.NONE;

  /** Starts from the arc relaxation's duals. */
  public RouteProver(Run run, ArcPrices prices) {
    this.run = run;
    random = new Rng(run.limits().seed(), -2);
    master = new RouteMaster(run.problem(), prices);
  }

  /** Whether routes are too long to be searched or listed, so that they can only give a bound. */
  public static boolean hasLongRoutes(Problem problem) {
    return problem.jobs() > LONGEST_ROUTES * problem.machines();
  }

  /** Whether a problem's networks fit in memory. */
  public static boolean accepts(Problem problem) {
    return problem.jobs() <= MOST_JOBS
        && Memory.fits(
            problem.machines() * (double) problem.jobs() * (ARC_BYTES * problem.jobs() + JOB_BYTES)
                + ROUTES_BYTES);
  }

  /** Refutes targets below the given one by column generation, as far as it and the budget go. */
  public void raiseBound(long ceiling, Budget budget) {
    unrefuted = Math.min(unrefuted, ceiling);
    while (run.bound() < unrefuted && budget.isLeft()) {
      long target = run.bound() + (unrefuted - run.bound()) / 3;
      boolean refuted = refute(target, budget);
      if (!refuted && budget.isLeft()) {
        unrefuted = target;
      }
    }
  }

  /** Whether {@link #raiseBound} went as far as it can. */
  public boolean isSettled() {
    return run.bound() >= unrefuted;
  }

  /**
   * Searches for a schedule within the target. Returns whether it found one, or proved that there
   * is none.
   */
  public boolean decide(long target, Budget budget) {
    if (refute(target, budget)) {
      return true;
    }
    Optional<Routes> routes =
        budget.isLeft()
            ? master.list(
                master.slack(),
                (int) Math.min(MOST_LISTED, LISTED_PER_SECOND * (1 + budget.nominalSeconds())),
                budget)
            : Optional.empty();
    if (routes.isEmpty()) {
      return false;
    }
    Partitioner.Outcome outcome = partition(routes.get(), Long.MAX_VALUE, budget);
    if (outcome == Partitioner.Outcome.NONE) {
      run.raiseBound(target + 1);
    }
    return outcome != Partitioner.Outcome.UNDECIDED;
  }

  /**
   * Looks for a schedule within the target among the likeliest routes alone. Returns whether the
   * run has one now.
   */
  public boolean probe(long target, Budget budget) {
    if (refute(target, budget)) {
      return true;
    }
    Routes routes = new Routes();
    for (margin *= NARROWING;
        budget.isLeft() && routes.count < PROBED && margin < 2 * master.slack();
        margin *= WIDENING) {
      Optional<Routes> more = master.list(margin, MOST_PROBED, budget);
      if (more.isEmpty()) {
        break;
      }
      routes = more.get();
    }
    Partitioner.Outcome outcome = Partitioner.Outcome.UNDECIDED;
    // Many short searches, because one wrong choice near the root is never undone.
    while (outcome == Partitioner.Outcome.UNDECIDED && budget.isLeft() && run.best() > target) {
      outcome = partition(routes, PROBE_NODES, budget);
    }
    return run.best() <= target;
  }

  private Partitioner.Outcome partition(Routes routes, long mostNodes, Budget budget) {
    Partitioner partitioner = new Partitioner(run.problem(), routes, mostNodes, random, budget);
    Partitioner.Outcome outcome = partitioner.search(master.dual);
    if (outcome == Partitioner.Outcome.FOUND) {
      run.offer(partitioner.sequences());
    }
    return outcome;
  }

  private boolean refute(long target, Budget budget) {
    boolean refuted = master.refute(target, budget);
    if (refuted) {
      run.raiseBound(target + 1);
    }
    return refuted;
  }
}
