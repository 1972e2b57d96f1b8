package org.rmsched.api.generate;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.rmsched.model.Micros;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/**
 * Makes random shops. The same arguments give the same shop on every platform and in every release.
 */
public final class RandomShops {
  /** The ranges of the Vallada-Ruiz benchmark's middle class. */
  public static final Range PROCESSING = new Range(1, 99);

  public static final Range SETUP = new Range(1, 49);

  /** The range of every time in the thesis. */
  public static final Range THESIS = new Range(1, 10);

  public static final long THESIS_SEED = 12;

  private RandomShops() {}

  /** Whole numbers from low to high, both included. */
  public record Range(int low, int high) {
    public Range {
      if (low < 0 || low > high || high > SizeLimits.TIME) {
        throw new IllegalArgumentException(
            "A range of times must rise, from 0 at the least to "
                + Words.number(SizeLimits.TIME)
                + " at the most.");
      }
    }

    int size() {
      return high - low + 1;
    }
  }

  /**
   * Uniform times.
   *
   * @throws IllegalArgumentException if the shop would be past a limit
   */
  public static Shop uniform(int machines, int jobs, long seed, Range processing, Range setup) {
    Random random = new Random(seed);
    return fill(machines, jobs, processing, setup, () -> random::nextInt);
  }

  /**
   * As the thesis drew its instances: the Microsoft C runtime's rand(), seeded anew for the setups.
   *
   * @throws IllegalArgumentException if the shop would be past a limit
   */
  public static Shop thesis(int machines, int jobs, long seed, Range processing, Range setup) {
    return fill(
        machines,
        jobs,
        processing,
        setup,
        () -> {
          int[] state = {(int) seed};
          return size -> {
            state[0] = state[0] * 214013 + 2531011;
            return (state[0] >> 16 & 32767) % size;
          };
        });
  }

  private static Shop fill(
      int machines, int jobs, Range processing, Range setup, Supplier<IntUnaryOperator> generator) {
    if (machines < 1 || jobs < 1) {
      throw new IllegalArgumentException("A model needs at least one machine and one job.");
    }
    boolean hasSetups = setup.high() > 0;
    refuse(
        SizeLimits.refusal(machines, jobs, (long) machines * jobs * (hasSetups ? jobs + 1L : 1)));
    long[] times = draw(machines * jobs, processing, generator.get());
    IntUnaryOperator random = generator.get();
    Shop shop = Shops.numbered(machines, jobs, times);
    for (int machine = 0; machine < machines && hasSetups; machine++) {
      long[] between = draw(jobs * jobs, setup, random);
      for (int diagonal = 0; diagonal < between.length; diagonal += jobs + 1) {
        between[diagonal] = 0;
      }
      shop.getMachines().get(machine).setSetups(Shops.addSetups(shop, false, between, new long[0]));
    }
    refuse(Magnitudes.refusal(shop));
    return shop;
  }

  static void refuse(Optional<String> refusal) {
    if (refusal.isPresent()) {
      throw new IllegalArgumentException(refusal.get());
    }
  }

  static long[] draw(int count, Range range, IntUnaryOperator random) {
    long[] times = new long[count];
    for (int at = 0; at < count; at++) {
      times[at] = (range.low() + random.applyAsInt(range.size())) * Micros.ONE;
    }
    return times;
  }
}
