package org.rmsched.solver.timed.bound;

import java.util.Arrays;

/** The mean and the deviation of each job's end over the paths that hold it, in ticks. */
final class EndSpread {
  private final double[] flows;
  private final double[] sums;
  private final double[] squares;

  EndSpread(int jobs) {
    flows = new double[jobs];
    sums = new double[jobs];
    squares = new double[jobs];
  }

  void clear() {
    Arrays.fill(flows, Double.MIN_NORMAL);
    Arrays.fill(sums, 0);
    Arrays.fill(squares, 0);
  }

  void add(int job, double end, double flow) {
    flows[job] += flow;
    sums[job] += flow * end;
    squares[job] += flow * end * end;
  }

  double mean(int job) {
    return sums[job] / flows[job];
  }

  double deviation(int job) {
    return Math.sqrt(Math.max(0, squares[job] / flows[job] - mean(job) * mean(job)));
  }
}
