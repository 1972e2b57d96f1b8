package org.rmsched.solver.makespan.search;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.run.Rng;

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
  private static final int SAMPLES = 256;

  /** The side of a square of pairs that stays in the cache while it is read by columns. */
  private static final int TILE = 32;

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

  /** The dearest packed setup within a batch. */
  final int cheap;

  private boolean barred;

  PackedSetups(SetupTable table) {
    depot = table.kinds();
    int width = depot + 1;
    long[] sample = sample(table);
    int zeros = 0;
    while (zeros < sample.length && sample[zeros] == 0) {
      zeros++;
    }
    int usual = zeros + sample.length / 8;
    long outlier = 50 * (usual < sample.length ? sample[usual] : DEAREST);
    typical = meanUpTo(outlier, sample);
    long top = sample.length == 0 ? 0 : Math.min(outlier, sample[sample.length - 1]);
    double scale = Math.min(1, (double) DEAREST / Math.max(1, top));
    unit = 1 / scale;
    cheap = (int) (typical * scale / 3);
    pairs = new int[width * width];
    offset = table.leastInitial();
    long most = 0;
    for (int before = 0; before < width; before++) {
      most = Math.max(most, packRow(table, before, scale));
    }
    for (int row = 0; row < width; row += TILE) {
      for (int column = row; column < width; column += TILE) {
        mirror(row, column);
      }
    }
    longest = most + offset;
    exact = !barred && most <= DEAREST;
  }

  /** Whether one kind can follow another within a batch. */
  boolean isCheap(int before, int after) {
    return (pairs[before * (depot + 1) + after] & 0xffff) <= cheap;
  }

  /** Fills the low halves of a kind's row, and returns its dearest setup. */
  private long packRow(SetupTable table, int before, double scale) {
    int kind = before == depot ? Problem.START : before;
    long common = before == depot ? offset : 0;
    long most = 0;
    for (int after = 0, at = before * (depot + 1); after < depot; after++, at++) {
      long setup = table.between(kind, after);
      if (setup == Problem.FORBIDDEN) {
        pairs[at] = BARRED;
        barred = true;
      } else {
        setup -= common;
        most = setup > most ? setup : most;
        long scaled = scale == 1 ? setup : (long) (setup * scale + 0.5);
        pairs[at] = (int) (scaled < DEAREST ? scaled : DEAREST);
      }
    }
    return most;
  }

  /** Fills the high halves of a tile and of its mirror image, from each other's low halves. */
  private void mirror(int firstRow, int firstColumn) {
    int width = depot + 1;
    int lastColumn = Math.min(width, firstColumn + TILE);
    for (int row = firstRow; row < Math.min(width, firstRow + TILE); row++) {
      for (int column = Math.max(row, firstColumn); column < lastColumn; column++) {
        int out = pairs[row * width + column];
        int in = pairs[column * width + row];
        pairs[row * width + column] = in << 16 | out;
        pairs[column * width + row] = out << 16 | in;
      }
    }
  }

  /**
   * In rising order. Loops, as streams are slow until they are compiled, and a run may be short.
   */
  private static long[] sample(SetupTable table) {
    Rng random = new Rng(0, 0);
    int kinds = table.kinds();
    long[] sample = new long[(int) Math.min(SAMPLES, 8L * kinds * kinds)];
    int count = 0;
    for (int draw = 0; draw < sample.length; draw++) {
      sample[count] = table.between(random.below(kinds), random.below(kinds));
      count += sample[count] == Problem.FORBIDDEN ? 0 : 1;
    }
    Arrays.sort(sample, 0, count);
    return Arrays.copyOf(sample, count);
  }

  private static double meanUpTo(long most, long[] sorted) {
    double sum = 0;
    int count = 0;
    for (; count < sorted.length && sorted[count] <= most; count++) {
      sum += sorted[count];
    }
    return sum / Math.max(1, count);
  }
}
