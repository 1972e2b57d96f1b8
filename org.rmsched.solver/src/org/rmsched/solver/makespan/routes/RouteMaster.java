package org.rmsched.solver.makespan.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.makespan.bound.ArcPrices;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;

/**
 * Column generation for one target: it prices each machine's best routes into a pool, and moves the
 * jobs' duals to make the {@link Cover}'s slack small.
 */
final class RouteMaster {
  private static final double FIRST_SOFTNESS = 0.08;
  private static final double LAST_SOFTNESS = 0.008;
  private static final int SWEEPS = 20;

  /** A long route's profit moves with the duals of many jobs, so those must move more gently. */
  private static final double FIRST_SOFTNESS_OF_LONG_ROUTES = 0.02;

  /** The softness falls by this factor when the pool suffices, and after so many rounds anyway. */
  private static final double SHARPENING = 0.7;

  private static final int MOST_ROUNDS_AT_A_SOFTNESS = 8;

  /** A slack above so many softnesses for each machine will not turn negative. */
  private static final double HOPELESS = 1.5;

  /** But with long routes it goes on while the slack falls by this share within so many rounds. */
  private static final double FALL = 0.1;

  private static final int FALL_ROUNDS = 3;

  /**
   * In softnesses: how far a dual may move between two pricings, and the routes that this could
   * bring to the top.
   */
  private static final double TRUST_REGION = 2.5;

  private static final double NEAR = 20;
  private static final int MOST_POOLED = 20_000;

  final double[] dual;

  private final Problem problem;
  private final boolean longRoutes;
  private final Cover cover;
  private final int[] jobs;
  private final double[] tops;
  private Routes pool = new Routes();
  private List<Network> networks = List.of();
  private long target = -1;
  private double slack;

  /** Starts from the arc relaxation's duals. */
  RouteMaster(Problem problem, ArcPrices prices) {
    this.problem = problem;
    longRoutes = RouteProver.hasLongRoutes(problem);
    cover = new Cover(problem);
    jobs = IntStream.range(0, problem.jobs()).toArray();
    dual = Arrays.stream(jobs).mapToDouble(prices::dual).toArray();
    Cover.normalize(jobs, dual);
    tops = new double[problem.machines()];
  }

  /** As of the last pricing. */
  double slack() {
    return slack;
  }

  /**
   * Returns true if it finds duals that refute the target. It lowers the softness step by step, and
   * gives up when the slack is clearly positive. Unless the budget ends, the networks are left
   * priced at the duals.
   */
  boolean refute(long newTarget, Budget budget) {
    if (!aim(newTarget, budget)) {
      return false;
    }
    double softness = longRoutes ? FIRST_SOFTNESS_OF_LONG_ROUTES : FIRST_SOFTNESS;
    double[] earlier = new double[FALL_ROUNDS];
    Arrays.fill(earlier, Double.POSITIVE_INFINITY);
    for (int round = 0; ; round++) {
      double known = cover.slack(pool, pool.all(), jobs, dual);
      if (!price(budget)) {
        return false;
      }
      if (slack < -Cover.TOLERANCE) {
        return true;
      }
      double blur = softness * tops.length;
      boolean poolSuffices = cover.slack(pool, pool.all(), jobs, dual) - known < blur / 2;
      boolean falling = longRoutes && slack < (1 - FALL) * earlier[round % FALL_ROUNDS];
      earlier[round % FALL_ROUNDS] = slack;
      if (!falling && (poolSuffices && round > 0 || (round + 1) % MOST_ROUNDS_AT_A_SOFTNESS == 0)) {
        if (softness <= LAST_SOFTNESS || known > HOPELESS * blur) {
          return false;
        }
        softness *= SHARPENING;
      }
      int[] near = cover.within(pool, pool.all(), NEAR * softness);
      cover.tighten(pool, near, jobs, dual, softness, TRUST_REGION * softness, SWEEPS);
      budget.spend(8L * SWEEPS * (near.length + jobs.length));
    }
  }

  private boolean aim(long newTarget, Budget budget) {
    if (newTarget != target) {
      target = -1;
      networks = new ArrayList<>();
      for (int machine = 0; machine < tops.length; machine++) {
        Network network = new Network(problem, machine, newTarget);
        networks.add(network);
        if (!budget.spend(4L * network.start * network.start + 20L * network.heads.length)) {
          return false;
        }
      }
      target = newTarget;
      Routes all = pool;
      pool =
          all.only(
              IntStream.range(Math.max(0, all.count - MOST_POOLED), all.count)
                  .filter(route -> all.loads[route] <= newTarget)
                  .toArray());
    }
    return true;
  }

  private boolean price(Budget budget) {
    slack = -Arrays.stream(dual).sum();
    for (Network network : networks) {
      RoutePricer pricer = new RoutePricer(network, dual, longRoutes);
      tops[network.machine] = pricer.search(cover.tops[network.machine] + 1e-11, pool);
      slack += tops[network.machine];
      if (!budget.spend(pricer.steps())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Every route within a margin of its machine's best, unless they are more than the most or the
   * budget ends.
   */
  Optional<Routes> list(double margin, int most, Budget budget) {
    Routes routes = new Routes();
    for (Network network : networks) {
      if (!RouteLister.list(
          network, dual, tops[network.machine] - margin - Cover.TOLERANCE, routes, most, budget)) {
        return Optional.empty();
      }
    }
    return Optional.of(routes);
  }
}
