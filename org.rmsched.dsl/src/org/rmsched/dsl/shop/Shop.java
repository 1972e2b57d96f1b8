package org.rmsched.dsl.shop;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.dsl.text.Words;

/**
 * What a model says, in {@link Micros}. The arrays are shared for their size: do not change them.
 *
 * @param processing at [machine * jobs + job], with speeds and eligibility worked in
 * @param setups a table per machine; machines may share one
 */
public record Shop(
    String title,
    List<String> machines,
    List<String> jobs,
    long[] processing,
    List<Setups> setups,
    Floor floor) {
  /** A weighted sum of ticks must stay below this, so that two of them fit in a long. */
  private static final double LARGEST_SUM = 4e18;

  /**
   * A setup table, over jobs or over families. An empty array stands for zeros.
   *
   * @param between at [before * width + after], with 0 on the diagonal of a job table
   */
  public record Setups(long[] between, long[] initial, boolean byFamily) {
    public static final Setups NONE = new Setups(new long[0], new long[0]);

    /** A job table. */
    public Setups(long[] between, long[] initial) {
      this(between, initial, false);
    }
  }

  /** A shop of the core language. */
  public Shop(
      String title,
      List<String> machines,
      List<String> jobs,
      long[] processing,
      List<Setups> setups) {
    this(title, machines, jobs, processing, setups, Floor.bare(machines.size(), jobs.size()));
  }

  /** Each table once. */
  public List<Setups> distinctSetups() {
    return setups.stream().distinct().toList();
  }

  /** The largest amount that divides every time. */
  public long tick() {
    return divisor(
        Stream.of(
                Stream.of(processing),
                floor.instants(),
                distinctSetups().stream()
                    .flatMap(table -> Stream.of(table.between(), table.initial())))
            .flatMap(arrays -> arrays)
            .distinct());
  }

  /** The same for the weights. */
  public long weightTick() {
    return divisor(Stream.of(floor.weights()));
  }

  private static long divisor(Stream<long[]> arrays) {
    long divisor = 0;
    for (long[] times : arrays.toList()) {
      for (long time : times) {
        for (long other = divisor > 0 && quotient(time, divisor) * divisor == time ? 0 : time;
            other > 0; ) {
          long rest = divisor % other;
          divisor = other;
          other = rest;
        }
      }
    }
    return divisor == 0 ? Micros.ONE : divisor;
  }

  /**
   * Exact for a divisor of the time, as times are below 2^53, and several times quicker than
   * dividing longs.
   */
  public static long quotient(long time, long divisor) {
    return (long) ((double) time / divisor);
  }

  /** Why the times together are refused, if they are. */
  public Optional<String> horizonRefusal() {
    long[] longestRun = new long[jobs.size()];
    long[] longestSetup = new long[jobs.size()];
    long[] longestChange = new long[floor.families().size()];
    raise(longestRun, processing);
    for (Setups table : distinctSetups()) {
      raise(table.byFamily() ? longestChange : longestSetup, table.between());
      raise(table.byFamily() ? longestChange : longestSetup, table.initial());
    }
    double horizon = 0;
    for (int job = 0; job < longestRun.length; job++) {
      horizon +=
          longestRun[job]
              + Math.max(
                  longestSetup[job],
                  floor.familyOf()[job] < 0 ? 0 : longestChange[floor.familyOf()[job]]);
    }
    if (horizon > SizeLimits.HORIZON * Micros.ONE) {
      return Optional.of(
          "The jobs' longest times and setups add up to more than the limit of "
              + Words.number(SizeLimits.HORIZON)
              + ". Use a larger unit, and '-' for what cannot happen.");
    }
    horizon += floor.instants().flatMapToLong(Arrays::stream).max().orElse(0);
    double sum = horizon * Arrays.stream(floor.weights()).asDoubleStream().sum() / weightTick();
    return sum > LARGEST_SUM && sum / tick() > LARGEST_SUM
        ? Optional.of(
            "The weighted sum of the jobs' ends could pass the limit of 18 digits."
                + " Use a larger unit, or fewer decimals in times and weights.")
        : Optional.empty();
  }

  private static void raise(long[] columns, long[] table) {
    for (int row = 0; row < table.length; row += columns.length) {
      for (int column = 0; column < columns.length; column++) {
        columns[column] = Math.max(columns[column], table[row + column]);
      }
    }
  }
}
