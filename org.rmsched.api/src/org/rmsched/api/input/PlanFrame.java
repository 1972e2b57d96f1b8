package org.rmsched.api.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.rmsched.model.Micros;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Unit;

/**
 * What a plan's numbers count from, and in which unit. The model's start may have moved since the
 * plan was made, so this is found from the rows that have both a number and a date: it is what most
 * of them agree on.
 *
 * @param origin in seconds since the model's start
 * @param votes how many rows agree
 */
record PlanFrame(long origin, Unit unit, long votes) {
  private static final long MINUTE = Units.seconds(Unit.MINUTES);

  /** A date is rounded to the second, and a number to six decimals. */
  private static final double ROUNDING_SECONDS = 1;

  /**
   * One start, given twice.
   *
   * @param seconds what its date can mean
   * @param lacksSeconds whether a spreadsheet may have cut them off
   */
  record Pair(BigDecimal number, long[] seconds, boolean lacksSeconds) {
    private double origin(long second, Unit unit) {
      return second - number.doubleValue() * Units.seconds(unit);
    }
  }

  /** Of equals it takes the model's own start, and then the earlier unit. */
  static Optional<PlanFrame> of(List<Pair> pairs, List<Unit> units) {
    return units.stream()
        .flatMap(
            unit ->
                LongStream.concat(LongStream.of(0), commonestOrigin(pairs, unit).stream())
                    .mapToObj(
                        origin ->
                            new PlanFrame(
                                origin,
                                unit,
                                pairs.stream()
                                    .filter(new PlanFrame(origin, unit, 0)::fits)
                                    .count())))
        // A single row fits any unit.
        .filter(frame -> frame.votes > (frame.unit == units.get(0) ? 0 : 1))
        .reduce((best, other) -> other.votes > best.votes ? other : best);
  }

  private static OptionalLong commonestOrigin(List<Pair> pairs, Unit unit) {
    Map<Long, Integer> counts = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      if (pair.seconds.length == 1) {
        long origin = Math.round(pair.origin(pair.seconds[0], unit));
        counts.merge(
            pair.lacksSeconds ? origin + Math.floorMod(-origin, MINUTE) : origin, 1, Integer::sum);
      }
    }
    return counts.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
        .mapToLong(Map.Entry::getKey)
        .findAny();
  }

  /** Whether a row's number and date say the same. */
  boolean fits(Pair pair) {
    return Arrays.stream(pair.seconds)
        .mapToDouble(second -> origin - pair.origin(second, unit))
        .anyMatch(
            cut ->
                cut >= -ROUNDING_SECONDS
                    && (pair.lacksSeconds ? cut < MINUTE : cut <= ROUNDING_SECONDS));
  }

  /** More is better: the votes, and then whether it counts from the model's own start. */
  long rank() {
    return 2 * votes + (origin == 0 ? 1 : 0);
  }

  /** About so many of a model's unit, for a check of the limits. */
  double roughly(BigDecimal number, Unit target) {
    return (origin + number.doubleValue() * Units.seconds(unit)) / Units.seconds(target);
  }

  /** One of the plan's numbers in {@link Micros} of a model's unit, since that model's start. */
  long micros(BigDecimal number, Unit target) {
    long own = Micros.of(number, 0);
    if (origin == 0 && unit == target) {
      return own;
    }
    return Units.isWholeSeconds(own, unit)
        ? Units.micros(origin + Units.nearestSecond(own, unit), target)
        : Units.micros(origin, target)
            + Math.round((double) own * Units.seconds(unit) / Units.seconds(target));
  }
}
