package org.rmsched.model.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** How fine and how large a shop's numbers are, in {@link Micros}. */
public final class Magnitudes {
  /** A weighted sum of ticks must stay below this, so that two of them fit in a long. */
  private static final double LARGEST_SUM = 4e18;

  private final Shop shop;
  private final ShopTimes times;

  public Magnitudes(Shop shop, ShopTimes times) {
    this.shop = shop;
    this.times = times;
  }

  /** The largest amount that divides every time. */
  public long tick() {
    return divisor(
        Stream.of(
                Stream.of(times.processingMicros()),
                instants(),
                matrices().flatMap(Magnitudes::cells))
            .flatMap(arrays -> arrays));
  }

  /** The same for the weights. */
  public long weightTick() {
    return divisor(Stream.of(weights()));
  }

  private long[] weights() {
    return shop.getJobs().stream()
        .mapToLong(job -> Micros.of(job.getWeight(), Micros.ONE))
        .toArray();
  }

  /** Those that some machine has. */
  private Stream<SetupMatrix> matrices() {
    return shop.getMachines().stream().map(Machine::getSetups).filter(Objects::nonNull).distinct();
  }

  private static Stream<long[]> cells(SetupMatrix matrix) {
    return Stream.of(Times.microsOf(matrix.getBetween()), Times.microsOf(matrix.getInitial()));
  }

  /** Every point in time that the shop names. */
  private Stream<long[]> instants() {
    List<long[]> instants = new ArrayList<>();
    shop.getMachines().forEach(machine -> instants.add(Times.microsOf(machine.getReleases())));
    addInstants(shop.getMachines(), ShopProperty.of("machine"), instants);
    addInstants(shop.getJobs(), ShopProperty.of("job"), instants);
    return instants.stream();
  }

  private static void addInstants(
      List<? extends Named> parts, List<ShopProperty> properties, List<long[]> instants) {
    for (ShopProperty property : properties) {
      if (property.type() == ShopProperty.Type.INSTANT) {
        instants.add(
            parts.stream()
                .mapToLong(part -> Micros.of((BigDecimal) part.eGet(property.feature()), 0))
                .toArray());
      } else if (property.type() == ShopProperty.Type.WINDOWS) {
        parts.forEach(part -> instants.add(Times.microsOf((Times) part.eGet(property.feature()))));
      }
    }
  }

  private static long divisor(Stream<long[]> arrays) {
    long divisor = 0;
    for (long[] cells : arrays.toList()) {
      for (long time : cells) {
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

  /** Why a shop's times together are refused, if they are. */
  public static Optional<String> refusal(Shop shop) {
    return new Magnitudes(shop, new ShopTimes(shop)).refusal();
  }

  Optional<String> refusal() {
    double horizon = longestWork();
    if (horizon > SizeLimits.HORIZON * Micros.ONE) {
      return Optional.of(
          "The jobs' longest times and setups add up to more than the limit of "
              + Words.number(SizeLimits.HORIZON)
              + ". Use a larger unit, and '-' for what cannot happen.");
    }
    horizon += instants().flatMapToLong(Arrays::stream).max().orElse(0);
    double sum = horizon * Arrays.stream(weights()).asDoubleStream().sum() / weightTick();
    return sum > LARGEST_SUM && sum / tick() > LARGEST_SUM
        ? Optional.of(
            "The weighted sum of the jobs' ends could pass the limit of 18 digits."
                + " Use a larger unit, or fewer decimals in times and weights.")
        : Optional.empty();
  }

  /** The sum over the jobs of their longest run and their longest setup. */
  private double longestWork() {
    long[] longestRun = new long[shop.getJobs().size()];
    long[] longestSetup = new long[longestRun.length];
    long[] longestChange = new long[shop.getFamilies().size()];
    raise(longestRun, times.processingMicros());
    matrices()
        .forEach(
            matrix ->
                cells(matrix)
                    .forEach(
                        table -> raise(matrix.isByFamily() ? longestChange : longestSetup, table)));
    double work = 0;
    for (int job = 0; job < longestRun.length; job++) {
      int family = times.numberOf(shop.getJobs().get(job).getFamily());
      work += longestRun[job] + Math.max(longestSetup[job], family < 0 ? 0 : longestChange[family]);
    }
    return work;
  }

  private static void raise(long[] columns, long[] table) {
    for (int row = 0; row < table.length; row += columns.length) {
      for (int column = 0; column < columns.length; column++) {
        columns[column] = Math.max(columns[column], table[row + column]);
      }
    }
  }
}
