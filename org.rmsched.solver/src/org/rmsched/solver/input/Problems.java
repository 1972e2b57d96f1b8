package org.rmsched.solver.input;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.rmsched.dsl.shop.Floor;
import org.rmsched.dsl.shop.Micros;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.shop.Shop.Setups;
import org.rmsched.solver.problem.Goal;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Timing;

/** Makes the solver's problem of a valid shop. */
public final class Problems {
  private final Shop shop;
  private final long tick;

  /** Tables that differ only in their initial row share the rest. */
  private final Map<long[], long[]> converted = new IdentityHashMap<>();

  private Problems(Shop shop) {
    this.shop = shop;
    tick = shop.tick();
  }

  public static Problem of(Shop shop) {
    return new Problems(shop).problem();
  }

  private Problem problem() {
    Floor floor = shop.floor();
    int[] ownKinds = IntStream.range(0, shop.jobs().size()).toArray();
    // A job without a family cannot run where setups go by family, so any kind will do for it.
    int[] families = Arrays.stream(floor.familyOf()).map(family -> Math.max(0, family)).toArray();
    Map<Setups, SetupTable> tables = new HashMap<>();
    for (Setups setups : shop.distinctSetups()) {
      int kinds = setups.byFamily() ? floor.families().size() : ownKinds.length;
      tables.put(
          setups,
          setups.between().length == 0
              ? new SetupTable(new int[ownKinds.length], new long[1], new long[1])
              : new SetupTable(
                  setups.byFamily() ? families : ownKinds,
                  converted.computeIfAbsent(setups.between(), this::ticks),
                  Arrays.copyOf(ticks(setups.initial()), kinds)));
    }
    long weightTick = shop.weightTick();
    Timing timing =
        new Timing(
            ticks(floor.ready()),
            Arrays.stream(floor.downs()).map(this::ticks).toArray(long[][]::new),
            ticks(floor.releases()),
            ticks(floor.machineReleases()),
            dates(floor.deadlines()));
    Orders orders =
        new Orders(
            floor.families(),
            floor.familyOf(),
            dates(floor.dues()),
            Arrays.stream(floor.weights()).map(weight -> weight / weightTick).toArray(),
            BigDecimal.valueOf(weightTick, Micros.DECIMALS));
    return new Problem(
        new Labels(shop.title(), floor.unit(), shop.machines(), shop.jobs()),
        BigDecimal.valueOf(tick, Micros.DECIMALS),
        ticks(shop.processing()),
        shop.setups().stream().map(tables::get).toList(),
        timing,
        orders,
        floor.goals().stream().map(goal -> Goal.valueOf(goal.toUpperCase(Locale.ROOT))).toList());
  }

  private long[] ticks(long[] times) {
    long[] ticks = new long[times.length];
    Arrays.setAll(
        ticks,
        at -> times[at] == Micros.FORBIDDEN ? Problem.FORBIDDEN : Shop.quotient(times[at], tick));
    return ticks;
  }

  private long[] dates(long[] times) {
    return Arrays.stream(times)
        .map(time -> time == Floor.NONE ? Problem.NEVER : time / tick)
        .toArray();
  }
}
