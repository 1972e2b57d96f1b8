package org.rmsched.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.model.Appender;
import org.rmsched.solver.model.Problem;

/** A first schedule, in time proportional to the processing table. */
public final class Greedy {
  private Greedy() {}

  /** How fast each machine is, compared with the others on the same jobs. The mean is 1. */
  static double[] speeds(Problem problem) {
    double[] mean = new double[problem.jobs()];
    int[] machines = new int[mean.length];
    for (int machine = 0; machine < problem.machines(); machine++) {
      for (int job : problem.jobsFor(machine)) {
        mean[job] += (problem.processing(machine, job) - mean[job]) / ++machines[job];
      }
    }
    double[] speeds =
        IntStream.range(0, problem.machines())
            .mapToDouble(
                machine -> {
                  double usual = 1;
                  double own = 1;
                  for (int job : problem.jobsFor(machine)) {
                    usual += mean[job];
                    own += problem.processing(machine, job);
                  }
                  return usual / own;
                })
            .toArray();
    double average = Arrays.stream(speeds).average().orElse(1);
    return Arrays.stream(speeds).map(speed -> speed / average).toArray();
  }

  /**
   * Each job in turn goes where it ends soonest, its own cost counting most. The result may break a
   * rule.
   */
  public static int[][] sequences(Problem problem, double[] speeds) {
    Appender plan = new Appender(problem);
    IntStream.range(0, problem.jobs())
        .forEach(
            job ->
                plan.appendBest(
                    job,
                    machine -> plan.load(machine) + 4 * speeds[machine] * plan.cost(machine, job)));
    return plan.sequences();
  }
}
