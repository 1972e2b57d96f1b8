package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.timed.search.Costs;

/**
 * Lets the last few late jobs count more for as long as they stay late. Getting one in time may
 * first make others later, on several stages at once, which is too long a way for the annealing
 * alone. The emphasis fades before a cooling ends, so that the goal itself wins.
 */
final class Emphasis {
  /** It fades between these two points of a cooling. */
  private static final double FADES_FROM = 0.6;

  private static final double FADED_AT = 0.85;

  private final Problem problem;
  private final Tuning tuning;
  private final int[] dated;

  /** By job: the logarithm of its factor. */
  private final double[] levels;

  private double lastProgress;

  /** For one cooling. It does nothing unless the goal, by its number, is a sum over due dates. */
  Emphasis(Problem problem, int goal, Tuning tuning) {
    Goal measure = problem.goals().get(goal);
    this.problem = problem;
    this.tuning = tuning;
    dated =
        IntStream.range(0, problem.jobs())
            .filter(
                job -> measure.readsDues() && !measure.isLargest() && problem.orders().hasDue(job))
            .toArray();
    levels = new double[problem.jobs()];
  }

  /** Adds it to costs that have just been set, given each job's end and the cooling's progress. */
  void apply(Costs costs, long[] ends, double progress) {
    long[] dues = problem.orders().dues();
    boolean areFew =
        Arrays.stream(dated).filter(job -> ends[job] > dues[job]).count()
            <= Math.min(
                tuning.of(Knob.EMPHASIS_LATE_JOBS),
                tuning.of(Knob.EMPHASIS_LATE_SHARE) * dated.length);
    double step = tuning.of(Knob.EMPHASIS_PACE) * (progress - lastProgress);
    lastProgress = progress;
    double most =
        StrictMath.log(tuning.of(Knob.EMPHASIS_MOST))
            * Math.min(1, (FADED_AT - progress) / (FADED_AT - FADES_FROM));
    for (int job : dated) {
      double change =
          areFew && ends[job] > dues[job] ? step : -step * tuning.of(Knob.EMPHASIS_DECAY);
      levels[job] = Math.max(0, Math.min(most, levels[job] + change));
      costs.emphasise(job, StrictMath.exp(levels[job]));
    }
  }
}
