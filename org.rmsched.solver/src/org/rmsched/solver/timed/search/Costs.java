package org.rmsched.solver.timed.search;

import java.util.Collections;
import java.util.Optional;
import java.util.function.IntFunction;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Hinge;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Scales;

/**
 * What the search charges for a job in its place. Goals and broken rules are folded into one cost,
 * which is never negative and never falls when the job ends later: a price for the machine's time,
 * and a few {@link Hinge}s on the job's end. A cost of 1 is about one usual job's delay by another.
 */
public final class Costs {
  /** Smaller changes of the cost are rounding. */
  public static final double NOISE = 1e-9;

  /** A forbidden succession counts as a deadline missed by so many usual jobs. */
  private static final double FORBIDDEN_AS_JOBS = 4;

  /** A missed deadline counts as at least this share of a usual job, however near the miss. */
  private static final double LEAST_MISS = 0.25;

  /**
   * For a kept job that strays. No gain makes up for it, so a walk that keeps their order never
   * leaves it.
   */
  private static final double STRAY = 1e5;

  /** For a tick of a machine of mean speed, whether it sets up or runs. */
  public double perBusyTick;

  /** On top of that, for a tick of setup. */
  public double perSetupTick;

  /** And for a tick of a machine whose cost is 1. */
  public double perCostTick;

  public double perForbidden;

  /** For a job that has left its place in the earlier plan. */
  public double perMove;

  /** The earlier plan's order, if the goals or the rules read it. */
  public final Optional<Lineup> lineup;

  /** What putting a usual job in between delays the later ones by. */
  public final long usualDelay;

  /** In ticks: what a deadline or a fixed start counts as more than it is missed by. */
  public final long leastMiss;

  private final Problem problem;
  private final Scales scales;
  private final int jobs;
  private final boolean hasDeadlines;

  /** At [layer * jobs + job]. A layer holds one hinge for each job. */
  private final long[] froms;

  private final double[] rates;
  private final double[] jumps;

  /** How much of the arrays is in use. */
  private int used;

  private boolean convex;

  /** Whether the first layer is all there is, and has no jumps. Most problems are so. */
  private boolean simple;

  public Costs(Problem problem, Scales scales) {
    this.problem = problem;
    this.scales = scales;
    jobs = problem.jobs();
    lineup =
        problem.lineup().filter(any -> !Collections.disjoint(problem.features(), Feature.LINEUP));
    usualDelay = (long) scales.time();
    leastMiss = (long) (LEAST_MISS * scales.time());
    hasDeadlines = problem.features().contains(Feature.DEADLINE);
    froms =
        new long
            [(problem.criteria().stream().mapToInt(criterion -> criterion.parts().size()).sum() + 2)
                * jobs];
    rates = new double[froms.length];
    jumps = new double[froms.length];
  }

  /** In ticks: the miss that a forbidden succession counts as. */
  public static long forbiddenMiss(Scales scales) {
    return (long) (FORBIDDEN_AS_JOBS * scales.time());
  }

  /** For each tick by which a fixed start is missed. */
  public double perMissedTick() {
    return perForbidden / FORBIDDEN_AS_JOBS / scales.time();
  }

  /** Starts again with the rules alone, under a penalty weight. */
  public void reset(double penalty) {
    used = 0;
    convex = true;
    simple = false;
    perBusyTick = 0;
    perSetupTick = 0;
    perCostTick = 0;
    perMove = 0;
    perForbidden = penalty * FORBIDDEN_AS_JOBS;
    if (hasDeadlines) {
      long[] deadlines = problem.timing().deadlines();

      addLayer(job -> new Hinge(deadlines[job], 1, leastMiss), penalty / scales.time());
    }
  }

  /** Charges for a goal; if it is a largest value, for each job's excess over the target. */
  public void add(Goal goal, double weight, long target) {
    if (goal.curve() == Goal.Curve.SETUP) {
      perSetupTick += weight / scales.of(goal);
    } else if (goal.curve() == Goal.Curve.BUSY) {
      perCostTick += weight / scales.of(goal);
    } else if (goal.curve() == Goal.Curve.MOVE) {
      perMove += weight / scales.of(goal);
    } else {
      addLayer(job -> Hinge.of(problem, goal, job, target), weight / scales.of(goal));
    }
  }

  private void addLayer(IntFunction<Hinge> hinges, double factor) {

    for (int job = 0; job < jobs; job++, used++) {
      Hinge hinge = hinges.apply(job);
      froms[used] = hinge.from();
      rates[used] = factor * hinge.rate();
      jumps[used] = factor * hinge.jump();
      convex &= hinge.jump() == 0;
    }
    simple = convex && used == jobs;
  }

  /** Multiplies what a job's end costs so far. */
  public void emphasise(int job, double factor) {
    for (int at = job; at < used; at += jobs) {
      rates[at] *= factor;
      jumps[at] *= factor;
    }
  }

  /** For a tick that a machine sets up or runs. The speed is its own, as a multiple of the mean. */
  public double perRunTick(double speed, long machineCost) {
    return perBusyTick * speed + perCostTick * machineCost;
  }

  /**
   * For a job's place against the {@link #lineup}, which must be present. The arguments are those
   * of {@link Lineup#strays}.
   */
  public double ofPlace(int machine, int anchor, int previous, int job) {
    Lineup plan = lineup.get();
    return (plan.isMoved(machine, anchor, job) ? perMove : 0)
        + (plan.strays(machine, anchor, previous, job) ? STRAY : 0);
  }

  public boolean isConvex() {
    return convex;
  }

  public double ofEnd(int job, long end) {
    if (simple) {
      return rates[job] * Ticks.positive(end - froms[job]);
    }
    double cost = 0;
    for (int at = job; at < used; at += jobs) {
      cost += end > froms[at] ? jumps[at] + rates[at] * (end - froms[at]) : 0;
    }
    return cost;
  }

  /** Each tick later costs at least this. */
  public double lossRate(int job, long end) {
    if (simple) {
      return rates[job] * (froms[job] - end - 1 >>> 63);
    }
    double rate = 0;
    for (int at = job; at < used; at += jobs) {
      rate += end >= froms[at] ? rates[at] : 0;
    }
    return rate;
  }

  /** Each tick earlier saves at most this. */
  public double gainRate(int job, long end) {
    if (simple) {
      return rates[job] * (froms[job] - end >>> 63);
    }
    double rate = 0;
    for (int at = job; at < used; at += jobs) {
      rate += end > froms[at] ? rates[at] + jumps[at] / (end - froms[at]) : 0;
    }
    return rate;
  }
}
