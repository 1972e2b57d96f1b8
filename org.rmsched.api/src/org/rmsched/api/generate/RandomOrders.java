package org.rmsched.api.generate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.rmsched.api.generate.RandomShops.Range;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.text.Words;

/**
 * Makes a random order book: families, machines of different speeds, releases, due dates and
 * weights.
 */
public final class RandomOrders {
  private static final double[] SPEEDS = {1, 1.25, 0.8, 2};
  private static final int HEAVIEST = 5;

  /** The orders arrive within this share of the time that they take. */
  private static final double ARRIVALS = 0.7;

  /** In typical jobs. */
  private static final double MOST_SLACK = 3;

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
    Shop shop = Shops.numbered(machines, jobs, runs);
    shop.setUnit(org.rmsched.model.shop.Unit.MINUTES);
    Goal.TARDINESS.addTo(shop);
    Shops.addNumbered(shop.getFamilies(), "F", families, ShopFactory.eINSTANCE::createFamily);
    SetupMatrix matrix = Shops.addSetups(shop, true, changes, new long[0]);
    shop.getMachines().forEach(machine -> machine.setSetups(matrix));
    for (int index = 0; index < jobs; index++) {
      Job job = shop.getJobs().get(index);
      job.setFamily(shop.getFamilies().get(random.nextInt(families)));
      long release = whole(ARRIVALS * random.nextDouble() * typical * jobs / machines);
      job.setRelease(Micros.decimal(release));
      job.setDue(
          Micros.decimal(
              whole(
                  (release + times[index]) / (double) Micros.ONE
                      + MOST_SLACK * random.nextDouble() * typical)));
      job.setWeight(BigDecimal.valueOf(1 + random.nextInt(HEAVIEST)));
    }
    RandomShops.refuse(Magnitudes.refusal(shop));
    return shop;
  }

  private static long whole(double time) {
    return Math.min(SizeLimits.TIME, Math.round(time)) * Micros.ONE;
  }
}
