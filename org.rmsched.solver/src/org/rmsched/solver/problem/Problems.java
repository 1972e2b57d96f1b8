package org.rmsched.solver.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Grain;
import org.rmsched.model.Micros;
import org.rmsched.model.Need;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Precedence;
import org.rmsched.model.ShopCalendars;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.Times;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShownCell;

/** Compiles a valid shop into the solver's problem. */
public final class Problems {
  private final Shop shop;
  private final ShopTimes times;
  private final Magnitudes magnitudes;
  private final ShopCalendars calendars;
  private final Grain tick;
  private final long weightTick;
  private final OrderBook book;
  private final Map<Calendar, Hours> hours = new HashMap<>();

  private Problems(Shop shop, long[] instants) {
    this.shop = shop;
    times = new ShopTimes(shop);
    magnitudes = new Magnitudes(shop, times, instants);
    tick = magnitudes.tick();
    weightTick = magnitudes.weightTick();
    calendars = magnitudes.calendars();
    // The stretch that never ends begins well after the closing time, so no job in it ends by that.
    long endless = 2 * tick.ticks(calendars.closing());
    calendars
        .stretches()
        .forEach(
            (calendar, edges) ->
                hours.put(
                    calendar,
                    new Hours(
                        LongStream.concat(Arrays.stream(ticks(edges)), LongStream.of(endless))
                            .toArray())));
    book =
        OrderBook.of(
            names(shop.getJobs()),
            names(shop.getOrders()),
            Shops.steps(shop),
            shop.getJobs().stream().map(Job::getStep).toList());
  }

  public static Problem of(Shop shop) {
    return of(shop, new long[0]);
  }

  /**
   * With ticks that some more instants are whole numbers of. Those are in {@link Micros}, from 0
   * on.
   */
  public static Problem of(Shop shop, long[] instants) {
    Problems compiler = new Problems(shop, instants);
    return compiler.problem().tiedBy(compiler.ties());
  }

  private Goals goals() {
    long costTick = magnitudes.costTick();
    return new Goals(
        magnitudes.criteria(),
        shop.getMachines().stream()
            .mapToLong(machine -> Micros.of(machine.getCost(), 0) / costTick)
            .toArray(),
        Micros.decimal(costTick));
  }

  private Ties ties() {
    Map<Resource, Integer> numbers = new IdentityHashMap<>();
    shop.getResources().forEach(resource -> numbers.put(resource, numbers.size()));
    Function<Named, Demand[]> demands =
        part ->
            Need.of(part).stream()
                .map(need -> demand(numbers.getOrDefault(need.resource(), 0), need))
                .toArray(Demand[]::new);
    return new Ties(
        names(shop.getResources()),
        shop.getResources().stream().map(this::supply).toArray(Supply[]::new),
        shop.getMachines().stream().map(demands).toArray(Demand[][]::new),
        shop.getJobs().stream().map(demands).toArray(Demand[][]::new),
        Precedence.of(shop),
        instants(shop.getJobs(), Job::getLag, 0),
        instants(shop.getJobs(), Job::getMaxLag, Problem.NEVER),
        instants(shop.getJobs(), Job::getAt, Ties.LOOSE),
        0);
  }

  private Demand demand(int resource, Need need) {
    int amount = need.count().intValue();
    return switch (need.phase()) {
      case NEEDS -> Demand.ofWhole(resource, amount);
      case RUN_NEEDS -> Demand.ofRun(resource, amount);
      case SETUP_NEEDS -> Demand.ofSetup(resource, amount, tick.ticks(Micros.of(need.above(), 0)));
    };
  }

  private Supply supply(Resource resource) {
    return new Supply(
        resource.getCount().intValue(),
        resource.getShares().stream()
            .map(
                share ->
                    new Supply.Share(
                        share.getCount().intValue(),
                        hours.getOrDefault(share.getCalendar(), Hours.ALWAYS)))
            .toList());
  }

  private Problem problem() {
    Optional<PlanClock> clock = PlanClock.of(shop);
    return new Problem(
        new Labels(
            shop.getTitle(),
            shop.getUnit(),
            clock.isPresent() ? clock.get().start() : null,
            names(shop.getMachines()),
            names(shop.getJobs()),
            quantities(),
            book,
            columns(),
            duesAsDays()),
        tick.length(),
        ticks(times.processingMicros()),
        new SetupTables(shop, times, tick).all(),
        timing(),
        orders(),
        goals());
  }

  private static List<String> names(List<? extends Named> parts) {
    return parts.stream().map(Named::getName).toList();
  }

  private List<String> quantities() {
    List<String> all =
        shop.getJobs().stream()
            .map(job -> job.getQuantity() == null ? "" : job.getQuantity().toPlainString())
            .toList();
    return all.stream().allMatch(String::isEmpty) ? List.of() : all;
  }

  private List<Labels.Column> columns() {
    Stream<Labels.Column> attributes =
        shop.getAttributes().stream()
            .map(attribute -> column(attribute, job -> ChangeoverRules.valueOf(job, attribute)));
    Stream<Labels.Column> shown =
        shop.getShownColumns().stream()
            .map(
                column ->
                    column(
                        column,
                        job ->
                            job.getShown().stream()
                                .filter(cell -> cell.getColumn() == column)
                                .map(ShownCell::getText)
                                .findAny()));
    return Stream.concat(shown, attributes).toList();
  }

  private Labels.Column column(Named heading, Function<Job, Optional<String>> cell) {
    return new Labels.Column(
        heading.getName(), shop.getJobs().stream().map(job -> cell.apply(job).orElse("")).toList());
  }

  private BitSet duesAsDays() {
    BitSet jobs = new BitSet();
    IntStream.range(0, shop.getJobs().size())
        .filter(job -> shop.getJobs().get(job).isDueAsDay())
        .forEach(jobs::set);
    return jobs;
  }

  private Shifts shifts() {
    long closing = tick.ticks(calendars.closing());
    return new Shifts(
        shop.getMachines().stream()
            .map(machine -> hours.getOrDefault(machine.getCalendar(), Hours.ALWAYS))
            .toArray(Hours[]::new),
        flags(shop.getMachines(), machine -> !machine.isPauses()),
        flags(shop.getJobs(), job -> !job.isPauses()),
        hours.isEmpty() ? Problem.NEVER : closing);
  }

  private static <T> boolean[] flags(List<T> parts, Predicate<T> test) {
    boolean[] flags = new boolean[parts.size()];
    IntStream.range(0, flags.length).forEach(at -> flags[at] = test.test(parts.get(at)));
    return flags;
  }

  private Timing timing() {
    Shifts shifts = shifts();
    long[] deadlines = instants(shop.getJobs(), Job::getDeadline, Problem.NEVER);
    Arrays.setAll(
        deadlines,
        job ->
            calendars.mayNotFit(job) ? Math.min(deadlines[job], shifts.closing()) : deadlines[job]);
    long[] own = instants(shop.getJobs(), Job::getRelease, 0);
    // An order's flow time counts at its last step, from its first one's release.
    long[] releases = own.clone();
    IntStream.range(0, book.size())
        .forEach(order -> releases[book.last(order)] = own[book.first(order)]);
    return new Timing(
        instants(shop.getMachines(), Machine::getReady, 0),
        shop.getMachines().stream()
            .map(machine -> ticks(ShopTimes.joined(Times.microsOf(machine.getDown()))))
            .toArray(long[][]::new),
        releases,
        machineReleases(own, releases),
        deadlines,
        shifts);
  }

  /** They also keep the release of a last step that is later than its order's. */
  private long[] machineReleases(long[] own, long[] releases) {
    if (shop.getMachines().stream().allMatch(machine -> machine.getReleases() == null)
        && IntStream.range(0, own.length).allMatch(job -> own[job] <= releases[job])) {
      return new long[0];
    }
    return shop.getMachines().stream()
        .map(
            machine ->
                Arrays.copyOf(ticks(Times.microsOf(machine.getReleases())), shop.getJobs().size()))
        .flatMapToLong(
            row ->
                IntStream.range(0, row.length)
                    .mapToLong(job -> Math.max(own[job] > releases[job] ? own[job] : 0, row[job])))
        .toArray();
  }

  /** The goals count an order once, at its last step. */
  private Orders orders() {
    long[] dues = instants(shop.getJobs(), Job::getDue, Problem.NEVER);
    Arrays.setAll(dues, job -> book.isLast(job) ? dues[job] : Problem.NEVER);
    return new Orders(
        names(shop.getFamilies()),
        shop.getJobs().stream().mapToInt(job -> times.numberOf(job.getFamily())).toArray(),
        dues,
        IntStream.range(0, dues.length)
            .mapToLong(
                job ->
                    book.isLast(job)
                        ? Micros.of(shop.getJobs().get(job).getWeight(), Micros.ONE) / weightTick
                        : 0)
            .toArray(),
        BigDecimal.valueOf(weightTick, Micros.DECIMALS));
  }

  private long[] ticks(long[] micros) {
    return ticks(micros, tick);
  }

  /** A table's cells in ticks. */
  static long[] ticks(long[] micros, Grain tick) {
    long[] ticks = new long[micros.length];
    Arrays.setAll(
        ticks, at -> micros[at] == Micros.FORBIDDEN ? Problem.FORBIDDEN : tick.ticks(micros[at]));
    return ticks;
  }

  /** A property of each machine or job, in ticks. */
  private <T> long[] instants(List<T> parts, Function<T, BigDecimal> property, long absent) {
    return parts.stream()
        .map(property)
        .mapToLong(time -> time == null ? absent : tick.ticks(Micros.of(time, 0)))
        .toArray();
  }
}
