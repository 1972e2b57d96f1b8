package org.rmsched.dsl.rows;

import java.math.BigDecimal;
import java.math.MathContext;

/** An exact quotient. Its denominator is not 0. */
record Fraction(BigDecimal numerator, BigDecimal denominator) {
  /** Far more digits than any result keeps, so that it is rounded once, in effect. */
  private static final MathContext DIGITS = new MathContext(60);

  static Fraction of(BigDecimal number) {
    return new Fraction(number, BigDecimal.ONE);
  }

  /** The sign is one of + - * and /. A divisor must not be 0. */
  Fraction with(char sign, Fraction other) {
    BigDecimal left = numerator.multiply(other.denominator);
    BigDecimal right = other.numerator.multiply(denominator);
    BigDecimal below = denominator.multiply(other.denominator);
    return switch (sign) {
      case '+' -> new Fraction(left.add(right), below);
      case '-' -> new Fraction(left.subtract(right), below);
      case '*' -> new Fraction(numerator.multiply(other.numerator), below);
      default -> new Fraction(left, right);
    };
  }

  BigDecimal decimal() {
    return (denominator.equals(BigDecimal.ONE) ? numerator : numerator.divide(denominator, DIGITS))
        .stripTrailingZeros();
  }
}
