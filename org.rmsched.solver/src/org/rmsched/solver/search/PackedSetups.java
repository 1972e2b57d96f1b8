package org.rmsched.solver.search;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.rmsched.solver.method.Rng;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.SetupTable;

/**
 * A setup table laid out for finding a job's cheapest place. A kind's row holds, for every other
 * kind, the setup from it and the setup to it in one int, so a scan reads one short row. Setups
 * that 16 bits cannot hold are scaled, which blurs the choice of a place but not its price.
 */
final class PackedSetups {
  /**
   * The most that a setup counts for. Two of them stay below {@link #BARRED}, even with a third
   * taken off.
   */
  private static final int DEAREST = 20_000;

  private static final int BARRED = 0xffff;
  private static final int SAMPLES = 1024;

  /** The kind that stands for a machine's start and end. */
  final int depot;

  /** At [kind * (depot + 1) + other]: setup(other, kind) << 16 | setup(kind, other). */
  final int[] pairs;

  /** Whether every entry is the setup itself, and none is forbidden. */
  final boolean exact;

  /** The ticks that a packed 1 stands for. */
  final double unit;

  /** What every initial setup has in common, such as a ready time. It is left out of the pairs. */
  final long offset;

  /** The dearest setup. */
  final long longest;

  /** The mean of a sample of the setups, without outliers. */
  final double typical;

  PackedSetups(SetupTable table) {
    depot = table.kinds();
    int width = depot + 1;
    long[] sample = sample(table);
    long outlier =
        50
            * Arrays.stream(sample)
                .filter(setup -> setup > 0)
                .skip(sample.length / 8)
                .findFirst()
                .orElse(DEAREST);
    typical = Arrays.stream(sample).filter(setup -> setup <= outlier).average().orElse(0);
    long top = sample.length == 0 ? 0 : Math.min(outlier, sample[sample.length - 1]);
    double scale = Math.min(1, (double) DEAREST / Math.max(1, top));
    unit = 1 / scale;
    pairs = new int[width * width];
    offset = table.leastInitial();
    long most = 0;
    boolean barred = false;
    for (int before = 0; before < width; before++) {
      for (int after = 0; after < depot; after++) {
        long setup = table.between(before == depot ? Problem.START : before, after);
        setup -= before == depot && setup != Problem.FORBIDDEN ? offset : 0;
        most = Math.max(most, setup);
        barred |= setup == Problem.FORBIDDEN;
        int packed =
            setup == Problem.FORBIDDEN ? BARRED : (int) Math.min(DEAREST, setup * scale + 0.5);
        pairs[after * width + before] |= packed << 16;
        pairs[before * width + after] |= packed;
      }
    }
    longest = most + offset;
    exact = !barred && most <= DEAREST;
  }

  private static long[] sample(SetupTable table) {
    Rng random = new Rng(0, 0);
    return LongStream.range(0, Math.min(SAMPLES, 8L * table.kinds() * table.kinds()))
        .map(draw -> table.between(random.below(table.kinds()), random.below(table.kinds())))
        .filter(setup -> setup >= 0)
        .sorted()
        .toArray();
  }
}
