package org.rmsched.solver.compile;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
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
import org.rmsched.model.Progress;
import org.rmsched.model.ShopCalendars;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.check.Magnitudes;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShownCell;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.FloorState;
import org.rmsched.solver.problem.Goals;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.OrderBook;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Shifts;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Compiles a valid shop into the solver's problem. */
public final class Problems {
  private final Shop shop;
  private final ShopTimes times;
  private final Magnitudes magnitudes;
  private final ShopCalendars calendars;
  private final Grain tick;
  private final long weightTick;
  private final OpenJobs open;
  private final OrderBook book;

  /** By job: the one that has its order's due date and weight. */
  private final List<Job> lastSteps;

  /** The jobs that are under way, and once they have been placed, where. */
  private final BitSet running = new BitSet();

  private Map<Integer, Slot> placed = Map.of();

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
    open = new OpenJobs(shop);
    book = open.orders();
    lastSteps = open.speakers(false);
    IntStream.range(0, open.jobs.size())
        .filter(job -> Progress.isRunning(open.jobs.get(job)))
        .forEach(running::set);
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
    if (!compiler.running.isEmpty()) {
      compiler.placed = RunningJobs.place(compiler.compile(), compiler.running);
    }
    return compiler.compile();
  }

  private Problem compile() {
    return problem().tiedBy(ties());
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
        open.jobs.stream().map(demands).toArray(Demand[][]::new),
        after(),
        instants(open.jobs, Job::getLag, 0),
        instants(open.jobs, Job::getMaxLag, Problem.NEVER),
        fixedStarts(),
        0);
  }

  /** A longest wait after a running job is not enforced, so such a job only gives a release. */
  private int[][] after() {
    int[][] after = open.after();
    Arrays.setAll(
        after,
        job ->
            open.jobs.get(job).getMaxLag() == null
                ? after[job]
                : Arrays.stream(after[job]).filter(before -> !running.get(before)).toArray());
    return after;
  }

  private long[] fixedStarts() {
    long[] starts = instants(open.jobs, Job::getAt, Ties.LOOSE);
    running.stream().forEach(job -> starts[job] = Ties.LOOSE);
    placed.forEach((job, slot) -> starts[job] = slot.start());
    return starts;
  }

  /**
   * The ends of the jobs that one is after, and that are done or running, as far as they are known.
   */
  private Map<Job, Long> knownEnds(int job) {
    Map<Job, Long> ends = new LinkedHashMap<>();
    for (Job before : running.get(job) ? List.<Job>of() : open.jobs.get(job).getAfter()) {
      if (Progress.isDone(before) && before.getEnded() != null) {
        ends.put(before, tick.ticks(Micros.of(before.getEnded(), 0)));
      } else if (Progress.isRunning(before) && open.jobs.get(job).getMaxLag() != null) {
        placed.values().stream()
            .filter(slot -> open.jobs.get(slot.job()) == before)
            .forEach(slot -> ends.put(before, slot.end()));
      }
    }
    return ends;
  }

  private FloorState progress() {
    List<FloorState.LapsedWait> lapsed = new ArrayList<>();
    long[] maxLags = instants(open.jobs, Job::getMaxLag, Problem.NEVER);
    IntStream.range(0, maxLags.length)
        .filter(job -> maxLags[job] != Problem.NEVER)
        .forEach(
            job ->
                knownEnds(job)
                    .forEach(
                        (before, end) ->
                            lapsed.add(
                                new FloorState.LapsedWait(
                                    job, before.getName(), end, maxLags[job]))));
    return new FloorState(open.doneNames(), running, lapsed);
  }

  /** A running job has no other machine. */
  private long[] processing() {
    long[] runs = ticks(open.columns(times.processingMicros()));
    int jobs = open.jobs.size();
    running.stream()
        .forEach(
            job ->
                IntStream.range(0, shop.getMachines().size())
                    .filter(machine -> machine != machineOf(job))
                    .forEach(machine -> runs[machine * jobs + job] = Problem.FORBIDDEN));
    return runs;
  }

  private int machineOf(int runningJob) {
    return times.numberOf(open.jobs.get(runningJob).getRunning());
  }

  /** A running job is the first on its machine, and needs no setup. */
  private List<SetupTable> setups() {
    Map<SetupTable, SetupTable> ofOpenJobs = new IdentityHashMap<>();
    List<SetupTable> tables = new ArrayList<>(new SetupTables(shop, times, tick).all());
    tables.replaceAll(
        table ->
            open.areAll()
                ? table
                : ofOpenJobs.computeIfAbsent(table, whole -> whole.of(open.inShop)));
    running.stream()
        .map(this::machineOf)
        .forEach(
            machine ->
                tables.set(
                    machine,
                    tables.get(machine).withInitial(new long[tables.get(machine).kinds()])));
    return tables;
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
            names(open.jobs),
            quantities(),
            book,
            columns(),
            duesAsDays(),
            progress()),
        tick.length(),
        processing(),
        setups(),
        timing(),
        orders(),
        goals());
  }

  private static List<String> names(List<? extends Named> parts) {
    return parts.stream().map(Named::getName).toList();
  }

  private List<String> quantities() {
    List<String> all =
        open.jobs.stream()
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
        heading.getName(), open.jobs.stream().map(job -> cell.apply(job).orElse("")).toList());
  }

  private BitSet duesAsDays() {
    BitSet jobs = new BitSet();
    IntStream.range(0, open.jobs.size())
        .filter(job -> lastSteps.get(job).isDueAsDay())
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
        flags(open.jobs, job -> !job.isPauses()),
        hours.isEmpty() ? Problem.NEVER : closing);
  }

  private static <T> boolean[] flags(List<T> parts, Predicate<T> test) {
    boolean[] flags = new boolean[parts.size()];
    IntStream.range(0, flags.length).forEach(at -> flags[at] = test.test(parts.get(at)));
    return flags;
  }

  private Timing timing() {
    Shifts shifts = shifts();
    long[] deadlines = instants(open.jobs, Job::getDeadline, Problem.NEVER);
    Arrays.setAll(
        deadlines,
        job ->
            calendars.mayNotFit(open.inShop[job])
                ? Math.min(deadlines[job], shifts.closing())
                : deadlines[job]);
    long[] own = instants(open.jobs, Job::getRelease, 0);
    // An order's flow time counts at its last step, from its first one's release.
    long[] releases = instants(open.speakers(true), Job::getRelease, 0);
    long[] lags = instants(open.jobs, Job::getLag, 0);
    Arrays.setAll(
        own,
        job ->
            knownEnds(job).values().stream()
                .mapToLong(end -> end + lags[job])
                .reduce(own[job], Math::max));
    running.stream()
        .forEach(
            job -> {
              own[job] = 0;
              releases[job] = 0;
            });
    // Nothing comes before a running job.
    long[] ready = instants(shop.getMachines(), Machine::getReady, 0);
    placed.values().forEach(slot -> ready[slot.machine()] = slot.start());
    return new Timing(
        ready,
        shop.getMachines().stream()
            .map(machine -> ticks(ShopTimes.joined(Times.microsOf(machine.getDown()))))
            .toArray(long[][]::new),
        releases,
        machineReleases(own, releases),
        deadlines,
        shifts);
  }

  /**
   * They also keep when a job can start, where that is later than the release that its flow time
   * counts from.
   */
  private long[] machineReleases(long[] own, long[] releases) {
    if (shop.getMachines().stream().allMatch(machine -> machine.getReleases() == null)
        && IntStream.range(0, own.length).allMatch(job -> own[job] <= releases[job])) {
      return new long[0];
    }
    return shop.getMachines().stream()
        .map(
            machine ->
                Arrays.copyOf(
                    ticks(open.columns(Times.microsOf(machine.getReleases()))), open.jobs.size()))
        .flatMapToLong(
            row ->
                IntStream.range(0, row.length)
                    .mapToLong(
                        job ->
                            Math.max(
                                own[job] > releases[job] ? own[job] : 0,
                                running.get(job) ? 0 : row[job])))
        .toArray();
  }

  /** The goals count an order once, at its last step. */
  private Orders orders() {
    long[] dues = instants(lastSteps, Job::getDue, Problem.NEVER);
    Arrays.setAll(dues, job -> book.isLast(job) ? dues[job] : Problem.NEVER);
    return new Orders(
        names(shop.getFamilies()),
        open.jobs.stream().mapToInt(job -> times.numberOf(job.getFamily())).toArray(),
        dues,
        IntStream.range(0, dues.length)
            .mapToLong(
                job ->
                    book.isLast(job)
                        ? Micros.of(lastSteps.get(job).getWeight(), Micros.ONE) / weightTick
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
