package org.rmsched.solver.run;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;

/**
 * The usual sizes in a problem. Temperatures and penalties are multiples of these, so that the
 * search behaves alike in any unit.
 *
 * @param time of the median job on its fastest machine, with a share of a setup, in ticks
 * @param setup the mean of a sample
 * @param weight the jobs' mean
 * @param cost the machines' mean
 */
public record Scales(double time, double setup, double weight, double cost) {
  /** A good schedule pays about this share of the mean setup for each job. */
  private static final double SETUP_SHARE = 0.25;

  private static final int SAMPLES = 512;

  public static Scales of(Problem problem) {
    long[] runs =
        IntStream.range(0, problem.jobs()).mapToLong(problem::shortestRun).sorted().toArray();
    double setup = meanSetup(problem);
    return new Scales(
        Math.max(1, runs[runs.length / 2] + SETUP_SHARE * setup),
        setup,
        Math.max(1, Arrays.stream(problem.orders().weights()).average().orElse(1)),
        Math.max(1, Arrays.stream(problem.aims().costs()).average().orElse(1)));
  }

  private static double meanSetup(Problem problem) {
    Rng random = new Rng(0, 0);
    double sum = 0;
    int count = 0;
    for (int draw = 0; draw < SAMPLES; draw++) {
      int machine = random.below(problem.machines());
      int before = random.below(problem.jobs());
      int after = random.below(problem.jobs());
      if (problem.canRun(machine, before)
          && problem.cost(machine, before, after) != Problem.FORBIDDEN) {
        sum += problem.setup(machine, before, after);
        count++;
      }
    }
    return sum / Math.max(1, count);
  }

  /** What a goal's value changes by when one usual job moves by one place. */
  public double of(Criterion criterion) {
    return Math.max(
        1,
        criterion.parts().stream().mapToDouble(part -> part.multiplier() * of(part.goal())).sum());
  }

  /** The same for a measure. */
  public double of(Goal goal) {
    if (goal.curve() == Goal.Curve.BUSY) {
      return time * cost;
    }
    if (goal.curve() == Goal.Curve.SETUP) {
      return Math.max(1, setup);
    }
    return (goal.measuresTime() ? time : 1) * (goal.isWeighted() ? weight : 1);
  }
}
