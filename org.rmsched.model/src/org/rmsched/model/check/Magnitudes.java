package org.rmsched.model.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Grain;
import org.rmsched.model.Micros;
import org.rmsched.model.OwnSetups;
import org.rmsched.model.ShopCalendars;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Unit;

/** How fine and how large a shop's numbers are, in {@link Micros}. */
public final class Magnitudes {
  private final Shop shop;
  private final ShopTimes times;
  private final OwnSetups ownSetups;

  /** By job: its longest run and its longest setup together. */
  private final long[] blocks;

  private final long[] more;
  private final ShopCalendars calendars;

  public Magnitudes(Shop shop, ShopTimes times) {
    this(shop, times, new long[0]);
  }

  /** With some more instants from 0 on, such as a plan's, which must be whole ticks too. */
  public Magnitudes(Shop shop, ShopTimes times, long[] more) {
    this.more = more;
    this.shop = shop;
    this.times = times;
    ownSetups = new OwnSetups(shop);
    blocks = longestBlocks();
    long lastObstacle =
        instants(ShopProperty.Type.INSTANT).flatMapToLong(Arrays::stream).max().orElse(0);
    lastObstacle =
        shop.getJobs().stream()
            .mapToLong(job -> Micros.of(job.getEnded(), 0))
            .reduce(lastObstacle, Math::max);
    calendars = new ShopCalendars(shop, times, blocks, lastObstacle);
  }

  long[] blocks() {
    return blocks;
  }

  public ShopCalendars calendars() {
    return calendars;
  }

  /** The largest amount that divides every time. */
  public Grain tick() {
    long[] rules =
        shop.getMachines().stream()
            .flatMapToLong(
                machine ->
                    LongStream.concat(
                        ruleTimes(machine),
                        machine.getAmounts().stream()
                            .mapToLong(amount -> Micros.of(amount.getAbove(), 0))))
            .toArray();
    Stream<long[]> own =
        Stream.of(
            times.processingMicros(),
            rules,
            ownSetups.all(),
            lags(),
            maxLags(),
            new long[] {calendars.closing()});
    List<long[]> all =
        Stream.of(
                own,
                allInstants(),
                matrices().flatMap(Magnitudes::cells),
                shop.getAttributeTables().stream().map(table -> Times.microsOf(table.getBetween())),
                calendars.stretches().values().stream())
            .flatMap(arrays -> arrays)
            .toList();
    return Grain.of(all, shop.getUnit(), shop.getStart() != null);
  }

  /** The same for the weights, in {@link Micros}. */
  public long weightTick() {
    return Grain.of(List.of(weights()), Unit.NONE, false).size();
  }

  /** The same for the machines' costs. */
  public long costTick() {
    return Grain.of(List.of(costs()), Unit.NONE, false).size();
  }

  long[] costs() {
    return shop.getMachines().stream()
        .mapToLong(machine -> Micros.of(machine.getCost(), 0))
        .toArray();
  }

  private long[] maxLags() {
    return shop.getJobs().stream().mapToLong(job -> Micros.of(job.getMaxLag(), 0)).toArray();
  }

  private long[] lags() {
    return shop.getJobs().stream().mapToLong(job -> Micros.of(job.getLag(), 0)).toArray();
  }

  /** The shop's goals, in these ticks. */
  public List<Criterion> criteria() {
    return Criterion.of(
        shop,
        goal ->
            goal.tick(tick().length(), Micros.decimal(weightTick()), Micros.decimal(costTick())));
  }

  /** Those of a machine's block of rules, and its own changeover. */
  private static LongStream ruleTimes(Machine machine) {
    Stream<BigDecimal> ofBlock =
        machine.getChangeover() == null
            ? Stream.empty()
            : machine.getChangeover().getRules().stream().map(ChangeoverRule::getTime);
    return Stream.concat(ofBlock, Stream.of(machine.getChangeoverTime()))
        .mapToLong(time -> Micros.of(time, 0));
  }

  /** No machine's rules add more to a setup. */
  private long mostOfRules() {
    Map<AttributeTable, Long> longest = new HashMap<>();
    shop.getAttributeTables()
        .forEach(
            table ->
                longest.put(
                    table, Arrays.stream(Times.microsOf(table.getBetween())).reduce(0, Math::max)));
    return shop.getMachines().stream()
        .mapToLong(
            machine ->
                ruleTimes(machine).sum()
                    + machine.getAttributeTables().stream()
                        .mapToLong(table -> longest.getOrDefault(table, 0L))
                        .sum())
        .max()
        .orElse(0);
  }

  long[] weights() {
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

  /** How far from the start each point in time lies that the shop names. */
  Stream<long[]> allInstants() {
    return Stream.concat(instants(ShopProperty.Type.INSTANT), instants(ShopProperty.Type.TARGET));
  }

  /** Those of one type. Windows and the machines' own releases go with the plain instants. */
  private Stream<long[]> instants(ShopProperty.Type type) {
    List<long[]> instants = new ArrayList<>();
    for (ShopProperty property : ShopProperty.all()) {
      List<? extends Named> parts =
          property.feature().getEContainingClass() == ShopPackage.Literals.JOB
              ? shop.getJobs()
              : shop.getMachines();
      if (property.type() == type) {
        instants.add(
            parts.stream()
                .mapToLong(
                    part -> Math.abs(Micros.of((BigDecimal) part.eGet(property.feature()), 0)))
                .toArray());
      } else if (property.type() == ShopProperty.Type.WINDOWS
          && type == ShopProperty.Type.INSTANT) {
        parts.forEach(part -> instants.add(Times.microsOf((Times) part.eGet(property.feature()))));
      }
    }
    if (type == ShopProperty.Type.INSTANT) {
      shop.getMachines().forEach(machine -> instants.add(Times.microsOf(machine.getReleases())));
      instants.add(more);
    }
    return instants.stream();
  }

  /** Why a shop's times together are refused, if they are. */
  public static Optional<String> refusal(Shop shop) {
    return new Magnitudes(shop, new ShopTimes(shop)).refusal();
  }

  public Optional<String> refusal() {
    return new MagnitudeLimits(shop, times, this).refusal();
  }

  private long[] longestBlocks() {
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
    long ofRules = mostOfRules();
    long[] own = ownSetups.longest();
    for (int job = 0; job < longestRun.length; job++) {
      int family = times.numberOf(shop.getJobs().get(job).getFamily());
      longestRun[job] +=
          Micros.of(shop.getJobs().get(job).getLag(), 0)
              + ofRules
              + own[job]
              + Math.max(longestSetup[job], family < 0 ? 0 : longestChange[family]);
    }
    return longestRun;
  }

  private static void raise(long[] columns, long[] table) {
    for (int row = 0; row < table.length; row += columns.length) {
      for (int column = 0; column < columns.length; column++) {
        columns[column] = Math.max(columns[column], table[row + column]);
      }
    }
  }
}
