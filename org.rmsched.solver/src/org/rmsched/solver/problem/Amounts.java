package org.rmsched.solver.problem;

import java.math.BigDecimal;
import java.math.MathContext;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;

/**
 * Shows a goal's values in the model's own terms. They are exact, unless a tick is, say, a third of
 * the unit.
 */
public record Amounts(Lengths lengths, BigDecimal weightTick, BigDecimal costTick) {
  public BigDecimal number(Goal goal, long value) {
    return number(Criterion.of(goal), value);
  }

  public BigDecimal number(Criterion criterion, long value) {
    Criterion.Part part = criterion.leading();
    BigDecimal exact =
        part.goal()
            .tick(lengths.tick(), weightTick, costTick)
            .multiply(part.factor())
            .multiply(BigDecimal.valueOf(value));
    return lengths
        .rounded(
            part.multiplier() > 1
                ? exact.divide(BigDecimal.valueOf(part.multiplier()), MathContext.DECIMAL128)
                : exact)
        .stripTrailingZeros();
  }

  public String format(Criterion criterion, long value) {
    return number(criterion, value).toPlainString();
  }

  public String format(Goal goal, long value) {
    return number(goal, value).toPlainString();
  }
}
