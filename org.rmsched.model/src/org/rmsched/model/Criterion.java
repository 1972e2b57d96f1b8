package org.rmsched.model;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.shop.Objective;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Term;
import org.rmsched.model.shop.Unit;

/**
 * One goal of a shop: a measure, or a sum of measures with factors. Its value is a whole number,
 * the sum of each measure's own ticks times a multiplier.
 *
 * @param text as a model writes it
 * @param parts one for each measure, and at least one
 */
public record Criterion(String text, List<Part> parts) implements Serializable {
  /** Makes a whole number of any product of a factor, a weight and a tick. */
  private static final BigDecimal COMMON =
      BigDecimal.valueOf(Units.seconds(Unit.DAYS)).scaleByPowerOfTen(3 * Micros.DECIMALS);

  /** A measure, with its factor in the model and its multiplier in the value. */
  public record Part(Goal goal, BigDecimal factor, long multiplier) implements Serializable {}

  public Criterion {
    parts = List.copyOf(parts);
  }

  public static Criterion of(Goal goal) {
    return new Criterion(goal.toString(), List.of(new Part(goal, BigDecimal.ONE, 1)));
  }

  /**
   * A shop's goals. Each only breaks ties in those before it. A multiplier that would pass 64 bits
   * is the largest long.
   *
   * @param ticks what a measure's own tick is in the model's terms
   */
  public static List<Criterion> of(Shop shop, Function<Goal, BigDecimal> ticks) {
    return shop.getObjectives().isEmpty()
        ? List.of(of(Goal.MAKESPAN))
        : shop.getObjectives().stream().map(objective -> of(objective, ticks)).toList();
  }

  private static Criterion of(Objective objective, Function<Goal, BigDecimal> ticks) {
    Map<Goal, BigDecimal> factors = new LinkedHashMap<>();
    terms(objective).stream()
        .filter(term -> term.getFactor().signum() > 0)
        .forEach(term -> factors.merge(term.getMeasure(), term.getFactor(), BigDecimal::add));
    if (factors.isEmpty()) {
      return zero(written(objective));
    }
    Map<Goal, BigInteger> worths = new LinkedHashMap<>();
    factors.forEach(
        (goal, factor) ->
            worths.put(
                goal,
                factor
                    .multiply(factors.size() == 1 ? BigDecimal.ONE : ticks.apply(goal))
                    .multiply(COMMON)
                    .setScale(0, RoundingMode.HALF_UP)
                    .toBigInteger()));
    BigInteger divisor = worths.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    return new Criterion(
        written(objective),
        worths.entrySet().stream()
            .map(
                worth ->
                    new Part(
                        worth.getKey(),
                        factors.getOrDefault(worth.getKey(), BigDecimal.ONE),
                        worth
                            .getValue()
                            .divide(divisor)
                            .min(BigInteger.valueOf(Long.MAX_VALUE))
                            .longValue()))
            .toList());
  }

  private static Criterion zero(String text) {
    return new Criterion(text, List.of(new Part(Goal.SETUPS, BigDecimal.ZERO, 0)));
  }

  /** The same goal where one of its measures is always 0. */
  public Criterion without(Goal absent) {
    List<Part> others = parts.stream().filter(part -> part.goal() != absent).toList();
    if (others.size() == parts.size()) {
      return this;
    }
    long divisor =
        others.stream()
            .map(part -> BigInteger.valueOf(part.multiplier()))
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    return others.isEmpty()
        ? zero(text)
        : new Criterion(
            text,
            others.stream()
                .map(part -> new Part(part.goal(), part.factor(), part.multiplier() / divisor))
                .toList());
  }

  public static List<Term> terms(Objective objective) {
    return Stream.concat(Stream.of(objective), objective.getPlus().stream()).toList();
  }

  /** As in "10 * tardiness + setups". */
  public static String written(Objective objective) {
    return terms(objective).stream()
        .map(
            term ->
                (term.getFactor().compareTo(BigDecimal.ONE) == 0
                        ? ""
                        : term.getFactor().toPlainString() + " * ")
                    + term.getMeasure())
        .collect(Collectors.joining(" + "));
  }

  /** Whether its value is that of one measure. */
  public boolean isSingle() {
    return parts.size() == 1 && parts.get(0).multiplier() == 1;
  }

  /** The part that says most about a search for it: the first that depends on when jobs end. */
  public Part leading() {
    return parts.stream()
        .filter(part -> part.goal().dependsOnEnds())
        .findFirst()
        .orElse(parts.get(0));
  }

  public boolean has(Predicate<Goal> test) {
    return parts.stream().map(Part::goal).anyMatch(test);
  }

  /** Its value, given each measure's. */
  public long value(ToLongFunction<Goal> measures) {
    long value = 0;
    for (Part part : parts) {
      value += part.multiplier() * measures.applyAsLong(part.goal());
    }
    return value;
  }

  @Override
  public String toString() {
    return text;
  }
}
