package org.rmsched.solver.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.solver.bound.ArcPrices;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Memory;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Problem;

/**
 * Decides targets for the makespan by set partitioning. Column generation refutes the targets whose
 * linear relaxation has no solution. For the others, the routes that its worths leave possible are
 * listed and searched, which finds a schedule or refutes the target too.
 */
public final class RouteProver {
  /** Also keeps a time and a job's number within one long. */
  static final int MOST_JOBS = 1 << 10;

  private static final double FIRST_SOFTNESS = 0.08;
  private static final double LAST_SOFTNESS = 0.008;
  private static final int SWEEPS = 25;
  private static final int MOST_ROUTES = 300_000;

  private final Run run;
  private final Problem problem;
  private final Cover cover;
  private final int[] jobs;
  private final double[] worth;
  private final double[] tops;
  private Routes pool = new Routes();
  private List<Network> networks = List.of();
  private long pricingSteps;
  private double slack;

  /** The least target that column generation could not refute. */
  private long unrefuted = Run.NONE;

  int rounds;

  /** Starts from the arc relaxation's worths. */
  public RouteProver(Run run, ArcPrices prices) {
    this.run = run;
    problem = run.problem();
    cover = new Cover(problem);
    jobs = IntStream.range(0, problem.jobs()).toArray();
    double mean =
        Arrays.stream(jobs).mapToDouble(job -> Math.abs(prices.worth(job))).average().orElse(0);
    worth =
        Arrays.stream(jobs).mapToDouble(job -> mean > 0 ? prices.worth(job) / mean : 1).toArray();
    Cover.normalize(jobs, worth);
    tops = new double[problem.machines()];
  }

  /** Whether a problem's networks fit in memory. */
  public static boolean accepts(Problem problem) {
    return problem.jobs() <= MOST_JOBS
        && Memory.fits(
            problem.machines() * (double) problem.jobs() * (16.0 * problem.jobs() + 20 * 400)
                + 200e6);
  }

  /** Refutes targets below the given one by column generation, as far as it and the budget go. */
  public void raiseBound(long ceiling, Budget budget) {
    unrefuted = Math.min(unrefuted, ceiling);
    while (run.bound() < unrefuted && budget.isLeft()) {
      long target = run.bound() + (unrefuted - run.bound()) / 3;
      boolean refuted = refute(target, budget);
      if (refuted) {
        run.raiseBound(target + 1);
      } else if (budget.isLeft()) {
        unrefuted = target;
      }
    }
  }

  /**
   * Searches for a schedule within the target. Returns whether it found one, or proved that there
   * is none.
   */
  public boolean decide(long target, Budget budget) {
    if (refute(target, budget)) {
      run.raiseBound(target + 1);
      return true;
    }
    Routes routes = new Routes();
    for (Network network : networks) {
      double lowest = tops[network.machine] - slack - Cover.TOLERANCE;
      if (!budget.isLeft()
          || routes.count > MOST_ROUTES
          || !RouteLister.list(network, worth, lowest, routes, budget)) {
        return false;
      }
    }
    Partitioner partitioner = new Partitioner(problem, routes, budget);
    Partitioner.Outcome outcome = partitioner.search(worth);
    if (outcome == Partitioner.Outcome.FOUND) {
      run.offer(partitioner.sequences());
    } else if (outcome == Partitioner.Outcome.NONE) {
      run.raiseBound(target + 1);
    }
    return outcome != Partitioner.Outcome.UNDECIDED;
  }

  /**
   * Unless the budget ends, it leaves the networks, the tops and the slack priced at the worths.
   */
  private boolean refute(long target, Budget budget) {
    if (!aim(target, budget)) {
      return false;
    }
    double softness = FIRST_SOFTNESS;
    for (int round = 1; ; round++) {
      rounds++;
      int[] active = pool.all();
      double known = cover.slack(pool, active, jobs, worth);
      double[] floors = cover.tops.clone();
      pool = pool.only(cover.within(pool, active, Math.max(0.5, 8 * softness)));
      slack = -Arrays.stream(worth).sum();
      for (Network network : networks) {
        if (!budget.spend(pricingSteps / networks.size())) {
          return false;
        }
        RoutePricer pricer = new RoutePricer(network, worth);
        tops[network.machine] =
            pricer.search(floors[network.machine] + Cover.TOLERANCE / tops.length, pool);
        slack += tops[network.machine];
        budget.spend(2 * pricer.steps());
      }
      if (slack < -Cover.TOLERANCE) {
        return true;
      }
      // The pool is nearly complete at these worths.
      if (round % 8 == 0 || cover.slack(pool, pool.all(), jobs, worth) - known < 0.5 * softness * tops.length) {
        if (softness <= LAST_SOFTNESS || known > 1 * softness * tops.length) {
          return false;
        }
        softness *= 0.75;
      }
      cover.tighten(pool, pool.all(), jobs, worth, softness, SWEEPS);
      budget.spend(8L * SWEEPS * pool.count);
    }
  }

  private boolean aim(long target, Budget budget) {
    if (networks.isEmpty() || networks.get(0).target != target) {
      networks = List.of();
      List<Network> built = new ArrayList<>();
      for (int machine = 0; machine < problem.machines(); machine++) {
        if (!budget.spend(10L * jobs.length * jobs.length)) {
          return false;
        }
        built.add(new Network(problem, machine, target));
      }
      networks = built;
      pricingSteps = built.stream().mapToLong(Network::steps).sum();
      Routes all = pool;
      pool =
          all.only(Arrays.stream(all.all()).filter(route -> all.loads[route] <= target).toArray());
    }
    return true;
  }
}
