package org.rmsched.solver.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.shop.Shop.Setups;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.SetupTable;

/** Makes the solver's problem of a valid shop. */
public final class Problems {
  private Problems() {}

  public static Problem of(Shop shop) {
    long tick = tick(shop);
    int jobs = shop.jobs().size();
    int[] ownKinds = IntStream.range(0, jobs).toArray();
    Map<Setups, SetupTable> tables = new HashMap<>();
    for (Setups setups : shop.distinctSetups()) {
      tables.put(
          setups,
          setups.between().length == 0
              ? new SetupTable(new int[jobs], new long[1], new long[1])
              : new SetupTable(
                  ownKinds,
                  ticks(setups.between(), tick),
                  Arrays.copyOf(ticks(setups.initial(), tick), jobs)));
    }
    return new Problem(
        shop.title(),
        shop.machines(),
        shop.jobs(),
        BigDecimal.valueOf(tick, Micros.DECIMALS),
        ticks(shop.processing(), tick),
        shop.setups().stream().map(tables::get).toList());
  }

  private static long tick(Shop shop) {
    long tick = divisor(0, shop.processing());
    for (Setups setups : shop.distinctSetups()) {
      tick = divisor(divisor(tick, setups.between()), setups.initial());
    }
    return tick == 0 ? Micros.ONE : tick;
  }

  private static long divisor(long known, long[] times) {
    long divisor = known;
    for (long time : times) {
      long other = time;
      if (divisor > 0 && quotient(time, divisor) * divisor == time) {
        continue;
      }
      while (other > 0) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return divisor;
  }

  private static long[] ticks(long[] times, long tick) {
    long[] ticks = new long[times.length];
    Arrays.setAll(
        ticks, at -> times[at] == Micros.FORBIDDEN ? Problem.FORBIDDEN : quotient(times[at], tick));
    return ticks;
  }

  /** Exact, as times are below 2^53, and several times quicker than dividing longs. */
  private static long quotient(long time, long divisor) {
    return (long) ((double) time / divisor);
  }
}
