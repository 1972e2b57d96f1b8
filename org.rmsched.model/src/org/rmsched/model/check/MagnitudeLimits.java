package org.rmsched.model.check;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.SetupKinds;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** Refuses a shop whose numbers are each within their limits, but not together. */
final class MagnitudeLimits {
  /** A weighted sum of ticks must stay below this, so that two of them fit in a long. */
  private static final double LARGEST_SUM = 4e18;

  private final Shop shop;
  private final ShopTimes times;
  private final Magnitudes magnitudes;

  MagnitudeLimits(Shop shop, ShopTimes times, Magnitudes magnitudes) {
    this.shop = shop;
    this.times = times;
    this.magnitudes = magnitudes;
  }

  Optional<String> refusal() {
    return ruleTablesRefusal().or(this::yearsRefusal).or(this::sumsRefusal);
  }

  private Optional<String> ruleTablesRefusal() {
    long cells = 0;
    for (List<Integer> group : SetupKinds.groups(shop)) {
      ChangeoverRules rules = times.rulesOf(shop.getMachines().get(group.get(0)), time -> time);
      long kinds = SetupKinds.of(shop, times, group, rules).examples().length;
      cells += kinds * kinds;
      if (cells > SizeLimits.CELLS) {
        return Optional.of(
            "The changeover rules and the jobs' own setups tell  "
                + Words.count(kinds, "kind")
                + " of job apart. "
                + SizeLimits.past(cells, "table cell", SizeLimits.CELLS)
                + " Round the attributes' values and the setups, so that more jobs share them.");
      }
    }
    return Optional.empty();
  }

  /** With dates, every time that is shown must be one. */
  private Optional<String> yearsRefusal() {
    return PlanClock.of(shop)
        .filter(
            clock -> {
              long limit =
                  clock.micros(clock.start().plusYears(SizeLimits.YEARS).toOffsetDateTime());
              return Stream.concat(magnitudes.allInstants(), Stream.of(magnitudes.blocks()))
                  .flatMapToLong(Arrays::stream)
                  .anyMatch(time -> time > limit);
            })
        .map(
            clock ->
                "A time in "
                    + Units.of(shop)
                    + " is past the limit of "
                    + SizeLimits.YEARS
                    + " years from the start. Check the unit, and any column of dates that is read as numbers.");
  }

  private Optional<String> sumsRefusal() {
    double horizon = Arrays.stream(magnitudes.blocks()).asDoubleStream().sum();
    if (horizon > SizeLimits.HORIZON * Micros.ONE) {
      return Optional.of(
          "The jobs' longest times and setups add up to more than the limit of "
              + Words.number(SizeLimits.HORIZON)
              + ". Use a larger unit, and '-' for what cannot happen.");
    }
    horizon +=
        2.0 * magnitudes.calendars().closing()
            + magnitudes.allInstants().flatMapToLong(Arrays::stream).max().orElse(0);
    double weight =
        Arrays.stream(magnitudes.weights()).asDoubleStream().sum() / magnitudes.weightTick();
    double cost =
        (double) Arrays.stream(magnitudes.costs()).max().orElse(0) / magnitudes.costTick();
    // The moves are no more than the jobs, however long those take.
    double movesPerTick =
        shop.getJobs().size()
            * magnitudes.tick().length().doubleValue()
            * Micros.ONE
            / Math.max(1, horizon);
    ToDoubleFunction<Goal> factor =
        goal ->
            switch (goal.curve()) {
              case BUSY -> cost;
              case MOVE -> movesPerTick;
              default -> goal.isWeighted() ? weight : 1;
            };
    double largest =
        magnitudes.criteria().stream()
            .mapToDouble(
                criterion ->
                    criterion.parts().stream()
                        .mapToDouble(part -> part.multiplier() * factor.applyAsDouble(part.goal()))
                        .sum())
            .reduce(Math.max(weight, cost), Math::max);
    double sum = horizon * largest;
    return sum > LARGEST_SUM
            && sum / magnitudes.tick().length().doubleValue() / Micros.ONE > LARGEST_SUM
        ? Optional.of(
            "The weighted sum of the jobs' ends could pass the limit of 18 digits. Use a larger unit, or fewer decimals in times, weights, costs and factors.")
        : Optional.empty();
  }
}
