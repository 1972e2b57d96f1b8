package org.rmsched.solver.natives;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearConstraintProtoOrBuilder;

/** Tells the models whose numbers are too large for parts of {@link CpSat}. */
final class NumberRange {
  private static final long LARGE = 1L << 31;

  private NumberRange() {}

  static boolean hasLargeValues(CpModel model) {
    return model.getBuilder().getVariablesOrBuilderList().stream()
        .anyMatch(
            variable ->
                variable.getDomain(0) <= -LARGE
                    || variable.getDomain(variable.getDomainCount() - 1) >= LARGE);
  }

  /** Whether some linear constraint's coefficients add up to a large number. */
  static boolean hasLargeRows(CpModel model) {
    return model.getBuilder().getConstraintsOrBuilderList().stream()
        .anyMatch(row -> row.hasLinear() && size(row.getLinearOrBuilder()) >= LARGE);
  }

  private static double size(LinearConstraintProtoOrBuilder row) {
    double size = 0;
    for (int term = 0; term < row.getCoeffsCount(); term++) {
      size += Math.abs(row.getCoeffs(term));
    }
    return size;
  }
}
