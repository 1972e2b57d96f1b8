package org.rmsched.solver.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;

/** Compiles a valid shop into the solver's problem. */
public final class Problems {
  private final Shop shop;
  private final ShopTimes times;
  private final long tick;
  private final long weightTick;

  /** Machines that differ only in the family that they hold share the rest of their table. */
  private final Map<SetupMatrix, SetupTable> changeovers = new HashMap<>();

  private final Map<List<Object>, SetupTable> tables = new HashMap<>();
  private final SetupTable noSetups;

  private Problems(Shop shop) {
    this.shop = shop;
    times = new ShopTimes(shop);
    Magnitudes magnitudes = new Magnitudes(shop, times);
    tick = magnitudes.tick();
    weightTick = magnitudes.weightTick();
    noSetups = new SetupTable(new int[shop.getJobs().size()], new long[1], new long[1]);
  }

  public static Problem of(Shop shop) {
    return new Problems(shop).problem();
  }

  private Problem problem() {
    return new Problem(
        new Labels(
            shop.getTitle(), Units.of(shop), names(shop.getMachines()), names(shop.getJobs())),
        BigDecimal.valueOf(tick, Micros.DECIMALS),
        ticks(times.processingMicros()),
        shop.getMachines().stream().map(this::setups).toList(),
        timing(),
        orders(),
        Goal.of(shop));
  }

  private static List<String> names(List<? extends Named> parts) {
    return parts.stream().map(Named::getName).toList();
  }

  private SetupTable setups(Machine machine) {
    SetupMatrix matrix = machine.getSetups();
    if (matrix == null) {
      return noSetups;
    }
    SetupTable shared = changeovers.computeIfAbsent(matrix, this::changeovers);
    int held = matrix.isByFamily() ? times.numberOf(machine.getHolds()) : -1;
    return tables.computeIfAbsent(
        List.of(matrix, held),
        key ->
            shared.withInitial(Arrays.copyOf(ticks(times.initialSetups(machine)), shared.kinds())));
  }

  private SetupTable changeovers(SetupMatrix matrix) {
    return new SetupTable(
        IntStream.range(0, shop.getJobs().size()).map(job -> times.kindOf(matrix, job)).toArray(),
        ticks(Times.microsOf(matrix.getBetween())),
        new long[ShopTimes.width(shop, matrix)]);
  }

  private Timing timing() {
    return new Timing(
        instants(shop.getMachines(), Machine::getReady, 0),
        shop.getMachines().stream()
            .map(machine -> ticks(ShopTimes.joined(Times.microsOf(machine.getDown()))))
            .toArray(long[][]::new),
        instants(shop.getJobs(), Job::getRelease, 0),
        machineReleases(),
        instants(shop.getJobs(), Job::getDeadline, Problem.NEVER));
  }

  private long[] machineReleases() {
    if (shop.getMachines().stream().allMatch(machine -> machine.getReleases() == null)) {
      return new long[0];
    }
    return shop.getMachines().stream()
        .map(
            machine ->
                Arrays.copyOf(ticks(Times.microsOf(machine.getReleases())), shop.getJobs().size()))
        .flatMapToLong(Arrays::stream)
        .map(release -> Math.max(0, release))
        .toArray();
  }

  private Orders orders() {
    return new Orders(
        names(shop.getFamilies()),
        shop.getJobs().stream().mapToInt(job -> times.numberOf(job.getFamily())).toArray(),
        instants(shop.getJobs(), Job::getDue, Problem.NEVER),
        shop.getJobs().stream()
            .mapToLong(job -> Micros.of(job.getWeight(), Micros.ONE) / weightTick)
            .toArray(),
        BigDecimal.valueOf(weightTick, Micros.DECIMALS));
  }

  private long[] ticks(long[] micros) {
    long[] ticks = new long[micros.length];
    Arrays.setAll(
        ticks,
        at ->
            micros[at] == Micros.FORBIDDEN
                ? Problem.FORBIDDEN
                : Magnitudes.quotient(micros[at], tick));
    return ticks;
  }

  /** A property of each machine or job, in ticks. */
  private <T> long[] instants(List<T> parts, Function<T, BigDecimal> property, long absent) {
    return parts.stream()
        .map(property)
        .mapToLong(time -> time == null ? absent : Micros.of(time, 0) / tick)
        .toArray();
  }
}
