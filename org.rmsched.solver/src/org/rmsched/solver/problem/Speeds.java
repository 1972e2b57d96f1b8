package org.rmsched.solver.problem;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A first guess at what each machine's time is worth. */
public final class Speeds {
  private Speeds() {}

  /** How fast each machine is, compared with the others on the same jobs. The mean is 1. */
  public static double[] of(Problem problem) {
    double[] mean = new double[problem.jobs()];
    int[] machines = new int[mean.length];
    for (int machine = 0; machine < problem.machines(); machine++) {
      for (int job = 0; job < mean.length; job++) {
        if (problem.canRun(machine, job)) {
          mean[job] += (problem.processing(machine, job) - mean[job]) / ++machines[job];
        }
      }
    }
    double[] speeds = new double[problem.machines()];
    Arrays.setAll(speeds, machine -> speed(problem, machine, mean));
    double average = Arrays.stream(speeds).average().orElse(1);
    Arrays.setAll(speeds, machine -> speeds[machine] / average);
    return speeds;
  }

  /** A weight of 1 for each machine. */
  public static double[] even(Problem problem) {
    return DoubleStream.generate(() -> 1).limit(problem.machines()).toArray();
  }

  private static double speed(Problem problem, int machine, double[] mean) {
    double usual = 1;
    double own = 1;
    for (int job = 0; job < mean.length; job++) {
      if (problem.canRun(machine, job)) {
        usual += mean[job];
        own += problem.processing(machine, job);
      }
    }
    return usual / own;
  }
}
