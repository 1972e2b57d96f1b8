package org.rmsched.solver.timed.bound;

import java.util.Arrays;

/** A value for each of some columns at evenly spaced times, with straight lines in between. */
final class Mesh {
  /** At [row * width + column]. The last row stands for the horizon and all later times. */
  final double[] values;

  /** How much of the machines' paths passes through each point. */
  final double[] flows;

  private final int lastRow;
  private int width;

  Mesh(int lastRow, int widest) {
    this.lastRow = lastRow;
    values = new double[(lastRow + 2) * widest];
    flows = new double[values.length];
  }

  /** Starts again without flows, and with one value from the horizon on. */
  void reset(int columns, double beyond) {
    width = columns;
    Arrays.fill(values, lastRow * width, (lastRow + 2) * width, beyond);
    Arrays.fill(flows, 0, (lastRow + 2) * width, 0);
  }

  /** The position counts rows, and may lie between two. */
  double value(double position, int column) {
    int row = Math.min(lastRow, (int) position);
    int at = row * width + column;
    return values[at] + (position - row) * (values[at + width] - values[at]);
  }

  void addFlow(double position, int column, double flow) {
    int row = (int) position;
    if (row < lastRow) {
      double later = (position - row) * flow;
      flows[row * width + column] += flow - later;
      flows[(row + 1) * width + column] += later;
    }
  }
}
