package org.rmsched.solver.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.rmsched.dsl.shop.Floor;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.shop.Shop.Setups;
import org.rmsched.dsl.shop.SizeLimits;
import org.rmsched.dsl.text.Words;
import org.rmsched.solver.input.RandomShops.Range;

/**
 * Makes a random order book: families, machines of different speeds, releases, due dates and
 * weights.
 */
public final class RandomOrders {
  private static final double[] SPEEDS = {1, 1.25, 0.8, 2};
  private static final int HEAVIEST = 5;

  private RandomOrders() {}

  /**
   * A shop that minimises tardiness. Orders arrive faster than it could do them with a setup before
   * every second one, and are due up to three typical jobs after they could first end.
   *
   * @throws IllegalArgumentException if the shop would be past a limit
   */
  public static Shop of(
      int machines, int jobs, int families, long seed, Range processing, Range setup) {
    if (machines < 1 || jobs < 1 || families < 1 || families > SizeLimits.FAMILIES) {
      throw new IllegalArgumentException(
          "A shop needs at least one machine and one job, and from 1 to "
              + Words.number(SizeLimits.FAMILIES)
              + " families.");
    }
    RandomShops.refuse(
        SizeLimits.refusal(machines, jobs, (long) machines * jobs + (long) families * families));
    Random random = new Random(seed);
    long[] times = RandomShops.draw(jobs, processing, random::nextInt);
    long[] runs = new long[machines * jobs];
    Arrays.setAll(
        runs,
        at ->
            Math.min(
                SizeLimits.TIME * Micros.ONE,
                Math.round(times[at % jobs] / SPEEDS[at / jobs % SPEEDS.length])));
    long[] changes = RandomShops.draw(families * families, setup, random::nextInt);
    IntStream.range(0, families).forEach(family -> changes[family * families + family] = 0);
    double speed =
        IntStream.range(0, machines)
            .mapToDouble(machine -> SPEEDS[machine % SPEEDS.length])
            .average()
            .orElse(1);
    double typical =
        (processing.low() + processing.high()) / 2.0 / speed + (setup.low() + setup.high()) / 4.0;
    Floor bare = Floor.bare(machines, jobs);
    for (int job = 0; job < jobs; job++) {
      bare.familyOf()[job] = random.nextInt(families);
      bare.releases()[job] = whole(0.7 * random.nextDouble() * typical * jobs / machines);
      bare.dues()[job] =
          whole(
              (bare.releases()[job] + times[job]) / (double) Micros.ONE
                  + 3 * random.nextDouble() * typical);
      bare.weights()[job] = (1 + random.nextInt(HEAVIEST)) * Micros.ONE;
    }
    Floor floor =
        new Floor(
            "minutes",
            List.of("tardiness"),
            RandomShops.numbered("F", families),
            bare.familyOf(),
            bare.ready(),
            bare.downs(),
            bare.releases(),
            bare.machineReleases(),
            bare.dues(),
            bare.deadlines(),
            bare.weights());
    Shop shop =
        new Shop(
            "",
            RandomShops.numbered("M", machines),
            RandomShops.numbered("J", jobs),
            runs,
            Collections.nCopies(machines, new Setups(changes, new long[0], true)),
            floor);
    RandomShops.refuse(shop.horizonRefusal());
    return shop;
  }

  private static long whole(double time) {
    return Math.min(SizeLimits.TIME, Math.round(time)) * Micros.ONE;
  }
}
