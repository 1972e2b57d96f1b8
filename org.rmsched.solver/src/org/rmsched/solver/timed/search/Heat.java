package org.rmsched.solver.timed.search;

import java.util.function.IntToLongFunction;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.run.Tuning;

/**
 * The scale of a goal's temperatures, in the unit of the {@link Costs}: what it costs on average to
 * delay a job and all those after it by one usual job. Where many jobs are late, small changes cost
 * much, and a schedule sets at a far higher temperature than where few are.
 */
public final class Heat {
  /** What is left where no job is late. */
  private static final double LEAST = 0.2;

  /** For largest values, whose costs come from a target and not from the schedule. */
  private static final double OF_MAKESPAN = 0.5;

  private static final double OF_LARGEST_DELAY = 1;

  private static final double OF_SETUPS = 1;

  /** A count moves in whole jobs, and sets at this share of the temperature of a sum of times. */
  private static final double OF_COUNTS = 0.35;

  /**
   * Without setups there are no batches to form, and moves that keep the loads level cost little.
   */
  private static final double WITHOUT_SETUPS = 0.35;

  /** Where a move deals the jobs out anew and keeps the loads level, they cost less still. */
  private static final double OF_LISTS = 0.12;

  /** A shop counts as all chains if this share of its jobs are after others. */
  private static final double CHAINED = 0.7;

  private final Problem problem;
  private final Scales scales;
  private final Tuning tuning;

  /** For the sums, by what the problem's moves are like. */
  private final double factor;

  /** From 0 without precedence to 1 for a shop of chains. */
  private final double chaining;

  /** The flag says whether the moves deal the jobs out to identical machines anew. */
  public Heat(Problem problem, Scales scales, Tuning tuning, boolean redispatches) {
    this.tuning = tuning;
    this.problem = problem;
    this.scales = scales;
    chaining = Math.min(1, problem.ties().tiedShare() / CHAINED);
    if (redispatches) {
      factor = OF_LISTS;
    } else {
      factor = scales.setup() == 0 ? WITHOUT_SETUPS : 1;
    }
  }

  /**
   * Of a sum, the mean of its measures', by how much each counts. The rows are each machine's jobs.
   */
  public double of(Criterion criterion, int[][] rows, IntToLongFunction ends) {
    if (criterion.isSingle()) {
      return of(criterion.leading().goal(), rows, ends);
    }
    double sum =
        criterion.parts().stream()
            .mapToDouble(
                part -> part.multiplier() * scales.of(part.goal()) * of(part.goal(), rows, ends))
            .sum();
    return Math.max(LEAST, sum / scales.of(criterion));
  }

  private double of(Goal goal, int[][] rows, IntToLongFunction ends) {
    if (goal.isLargest()) {
      return ofChains(Knob.CHAIN_HEAT_OF_LARGEST)
          * (goal.readsDues() && chaining == 0 ? OF_LARGEST_DELAY : OF_MAKESPAN);
    }
    if (!goal.dependsOnEnds()) {
      return OF_SETUPS;
    }
    long delay = (long) scales.time();
    double sum = 0;
    for (int[] row : rows) {
      for (int position = 0; position < row.length; position++) {
        int job = row[position];
        long end = ends.applyAsLong(job);
        sum +=
            (position + 1.0)
                * (problem.term(goal, job, 0, end + delay) - problem.term(goal, job, 0, end));
      }
    }
    double heat =
        LEAST + sum / problem.jobs() / scales.of(goal) * (goal.measuresTime() ? 1 : OF_COUNTS);
    double roughness =
        problem.features().contains(Feature.CREW_HOURS) ? tuning.of(Knob.CREW_HOURS_HEAT) : 1;
    return ofChains(Knob.CHAIN_HEAT_OF_SUMS) * roughness * factor * heat;
  }

  /** Under precedence one move delays whole chains. */
  private double ofChains(Knob most) {
    return 1 + (tuning.of(most) - 1) * chaining * chaining;
  }
}
