package org.rmsched.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;

/**
 * What a shop's tables and properties come to: how long each job takes on each machine, and each
 * setup. Machines and jobs are numbered from 0 in the shop's order. The shop's tables must have the
 * right sizes, and it must not change while this is used.
 */
public final class ShopTimes {
  /** In place of the job before a machine's first. */
  public static final int FIRST = -1;

  /** What a time that is past the limit at some speed counts as. */
  public static final long TOO_LONG = (SizeLimits.TIME + 1) * Micros.ONE;

  private final Shop shop;
  private final int jobs;
  private final Map<Named, Integer> numbers = new IdentityHashMap<>();
  private final long[] processing;
  private final Map<Machine, ChangeoverRules> rules = new IdentityHashMap<>();
  private final ValueRanks ranks;
  private final OwnSetups ownSetups;
  private final RunTimes[] runTimes;

  /** By job. */
  private final WorkContent[] contents;

  /** By job: the first machine that it may run on but has no time for, or -1. */
  private final int[] timeless;

  /** Of a job that is partly done, it has the time that is left. */
  public ShopTimes(Shop shop) {
    this(shop, true);
  }

  /** With the times of whole jobs, however much of them is done. */
  public static ShopTimes ofWholeJobs(Shop shop) {
    return new ShopTimes(shop, false);
  }

  private ShopTimes(Shop shop, boolean countsProgress) {
    this.shop = shop;
    jobs = shop.getJobs().size();
    number(shop.getFamilies());
    number(shop.getMachines());
    processing = new long[shop.getMachines().size() * jobs];
    ranks = new ValueRanks(shop);
    ownSetups = new OwnSetups(shop);
    contents =
        shop.getJobs().stream()
            .map(
                job ->
                    WorkContent.of(job, numberOf(job.getFamily()), shop.getUnit(), countsProgress))
            .toArray(WorkContent[]::new);
    RunTimes.RateSource source = RunTimes.RateSource.of(shop);
    runTimes =
        shop.getMachines().stream()
            .map(machine -> new RunTimes(shop, machine, source, this::numberOf))
            .toArray(RunTimes[]::new);
    timeless = new int[jobs];
    Arrays.fill(timeless, -1);
    Arrays.fill(processing, Micros.FORBIDDEN);
    int[] unlimited =
        IntStream.range(0, jobs).filter(job -> shop.getJobs().get(job).getOn().isEmpty()).toArray();
    for (int machine = 0; machine < runTimes.length; machine++) {
      for (int job : unlimited) {
        fill(machine, job, contents[job]);
      }
    }
    IntStream.range(0, jobs).forEach(this::fillWhereItIsOn);
    IntStream.range(0, jobs)
        .filter(job -> !shop.getJobs().get(job).getStep().isEmpty())
        .forEach(this::keepTimeWithoutRates);
  }

  /**
   * A step has its order's quantity, which must not bar it from machines of which none has a rate.
   */
  private void keepTimeWithoutRates(int job) {
    List<Machine> on = shop.getJobs().get(job).getOn();
    if (contents[job].time() >= 0
        && !on.isEmpty()
        && on.stream().noneMatch(machine -> canRun(numberOf(machine), job))) {
      contents[job] = contents[job].withFirmTime();
      fillWhereItIsOn(job);
    }
  }

  private void number(List<? extends Named> parts) {
    for (int index = 0; index < parts.size(); index++) {
      numbers.put(parts.get(index), index);
    }
  }

  private void fillWhereItIsOn(int job) {
    Job owner = shop.getJobs().get(job);
    Map<Machine, WorkContent> special = new HashMap<>();
    for (Alternative alternative : Shops.alternatives(owner)) {
      WorkContent there = contents[job].on(alternative, shop.getUnit());
      alternative.getOn().forEach(machine -> special.put(machine, there));
    }
    owner
        .getOn()
        .forEach(
            machine -> fill(numberOf(machine), job, special.getOrDefault(machine, contents[job])));
  }

  /** A job cannot run where it has no time. */
  private void fill(int machine, int job, WorkContent work) {
    long time = runTimes[machine].of(job, work);
    if (time != RunTimes.NO_TIME) {
      processing[machine * jobs + job] = time;
    } else if (timeless[job] < 0 || machine < timeless[job]) {
      timeless[job] = machine;
    }
  }

  /** The number of a family or a machine, or -1 for none. */
  public int numberOf(@Nullable Named part) {
    return part == null ? -1 : numbers.getOrDefault(part, -1);
  }

  public boolean canRun(int machine, int job) {
    return processing[machine * jobs + job] != Micros.FORBIDDEN;
  }

  /** A job's time on a machine, or nothing if it cannot run there. */
  public Optional<BigDecimal> processing(int machine, int job) {
    return Micros.ifAllowed(processing[machine * jobs + job]);
  }

  /**
   * The setup between two jobs, the first of which may be {@link #FIRST}; or nothing if that is
   * forbidden.
   */
  public Optional<BigDecimal> setup(int machine, int before, int after) {
    Machine owner = shop.getMachines().get(machine);
    long setup = ofMatrix(owner, before, after);
    ChangeoverRules own = rules.computeIfAbsent(owner, key -> rulesOf(key, time -> time));
    return Micros.ifAllowed(
        before == FIRST
            ? own.first(setup, numberOf(owner.getHolds()), after)
            : own.between(setup, before, after));
  }

  /**
   * All that a machine adds to the setups of its matrix. The scale turns {@link Micros} into what
   * those are counted in.
   */
  public ChangeoverRules rulesOf(Machine machine, LongUnaryOperator scale) {
    return new ChangeoverRules(machine, ranks, ownSetups.on(machine), scale);
  }

  /** The same in {@link Micros}, without the machine's changeover rules. */
  public long ofMatrix(Machine machine, int before, int after) {
    SetupMatrix matrix = machine.getSetups();
    if (matrix == null) {
      return 0;
    }
    if (before == FIRST && !(matrix.isByFamily() && machine.getHolds() != null)) {
      return matrix.getInitial() == null
          ? 0
          : Times.microsOf(matrix.getInitial())[kindOf(matrix, after)];
    }
    int row = before == FIRST ? numberOf(machine.getHolds()) : kindOf(matrix, before);
    return Times.microsOf(matrix.getBetween())[row * width(shop, matrix) + kindOf(matrix, after)];
  }

  /** A job's row and column. One without a family cannot run where that counts, so any will do. */
  public int kindOf(SetupMatrix matrix, int job) {
    return matrix.isByFamily() ? Math.max(0, contents[job].family()) : job;
  }

  /** The rows of a matrix, and its columns. */
  public static int width(Shop shop, SetupMatrix matrix) {
    return matrix.isByFamily() ? shop.getFamilies().size() : shop.getJobs().size();
  }

  private long[] row(SetupMatrix matrix, int kind) {
    int width = width(shop, matrix);
    return Arrays.copyOfRange(
        Times.microsOf(matrix.getBetween()), kind * width, (kind + 1) * width);
  }

  /** In {@link Micros}, by column of the machine's matrix; or none, if they are all 0. */
  public long[] initialSetups(Machine machine) {
    SetupMatrix matrix = machine.getSetups();
    if (matrix == null) {
      return new long[0];
    }
    return matrix.isByFamily() && machine.getHolds() != null
        ? row(matrix, numberOf(machine.getHolds()))
        : Times.microsOf(matrix.getInitial());
  }

  /** All processing times in {@link Micros}, at [machine * jobs + job]. Do not change the array. */
  public long[] processingMicros() {
    return processing;
  }

  /** The first machine that a job may run on, but that has no row while the job has no time. */
  public OptionalInt machineWithoutTime(int job) {
    return timeless[job] < 0 ? OptionalInt.empty() : OptionalInt.of(timeless[job]);
  }

  /** The first machine on which a job's time in {@link Micros} passes a test. */
  public OptionalInt firstMachine(int job, LongPredicate test) {
    for (int machine = 0, at = job; at < processing.length; machine++, at += jobs) {
      if (test.test(processing[at])) {
        return OptionalInt.of(machine);
      }
    }
    return OptionalInt.empty();
  }

  /** The first machine whose setups go by family, and that can run a job without a family. */
  public OptionalInt machineNeedingFamily(int job) {
    if (shop.getJobs().get(job).getFamily() == null && !Progress.isDone(shop.getJobs().get(job))) {
      for (int machine = 0, at = job; at < processing.length; machine++, at += jobs) {
        SetupMatrix matrix = shop.getMachines().get(machine).getSetups();
        if (matrix != null && matrix.isByFamily() && processing[at] != Micros.FORBIDDEN) {
          return OptionalInt.of(machine);
        }
      }
    }
    return OptionalInt.empty();
  }

  /** A computed time in {@link Micros}, rounded up as a shop asks. */
  public static long rounded(Shop shop, long time) {
    return new RunTimes(
            shop, ShopFactory.eINSTANCE.createMachine(), RunTimes.RateSource.NONE, family -> -1)
        .of(0, new WorkContent(-1, -1, 0, time, -1, 1, true));
  }

  /** Windows in rising order, with those that overlap joined. */
  public static long[] joined(long[] windows) {
    List<long[]> sorted =
        IntStream.range(0, windows.length / 2)
            .mapToObj(index -> new long[] {windows[2 * index], windows[2 * index + 1]})
            .sorted(Comparator.comparingLong(window -> window[0]))
            .toList();
    Deque<long[]> joined = new ArrayDeque<>();
    for (long[] window : sorted) {
      if (!joined.isEmpty() && window[0] < joined.getLast()[1]) {
        joined.getLast()[1] = Math.max(joined.getLast()[1], window[1]);
      } else {
        joined.add(window);
      }
    }
    return joined.stream().flatMapToLong(Arrays::stream).toArray();
  }
}
