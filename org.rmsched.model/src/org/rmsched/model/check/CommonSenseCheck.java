package org.rmsched.model.check;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.Micros;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.Workload;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * Warns of a shop that keeps every rule, but that no plant would mean. A wrong unit or column
 * usually shows so.
 */
final class CommonSenseCheck extends Topic {
  /** Fewer orders are an experiment, and may well be out of all proportion to their due dates. */
  private static final int FEW_ORDERS = 3;

  /** So many are a plant's, however long each takes. */
  private static final int MANY_ORDERS = 10;

  /** Work is too little if it would fit so often before the typical due date. */
  private static final double TIMES_TOO_EARLY = 100;

  /** Work is too much if it takes so many times as long as the last due date allows. */
  private static final double TIMES_TOO_LATE = 10;

  /** A setup is too long if it is over a day, and takes so many typical jobs. */
  private static final double JOBS_A_SETUP = 10;

  private static final Duration SHORT_JOB = Duration.ofMinutes(10);
  private static final Duration DAY = Duration.ofDays(1);

  /** Up to so much work may be a backlog, whatever its due dates. */
  private static final Duration BACKLOG = Duration.ofDays(14);

  private static final Duration YEAR = Duration.ofDays(365);

  /** The typical setup is taken from about so many of a table's cells. */
  private static final int SAMPLED_CELLS = 10_007;

  CommonSenseCheck(Shop shop) {
    super(shop);
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    Workload work = new Workload(shop, times);
    idleMachines(work);
    machinesWithoutShifts(work);
    unusedCalendars();
    emptyTables();
    if (shop.getJobs().size() > 1
        && shop.getMachines().stream().allMatch(machine -> machine.getProcessing() == null)
        && Arrays.stream(times.processingMicros()).allMatch(run -> run <= 0)) {
      add(
          Flaw.Kind.NO_EFFECT,
          shop,
          null,
          "No job takes any time. Check where the times come from.");
    } else if (shop.getUnit() != Unit.NONE && work.jobsLeft().findAny().isPresent()) {
      lengthOfPlan(work);
      shop.getSetups().forEach(table -> lengthOfSetups(table, table.getBetween(), work));
      shop.getAttributeTables().forEach(table -> lengthOfSetups(table, table.getBetween(), work));
    }
    if (shop.getStart() != null) {
      addTheyHave(
          Flaw.Kind.CANNOT_BE_MET,
          shop.getJobs().stream()
              .filter(job -> !Progress.isDone(job) && Micros.of(job.getDue(), 0) < -micros(YEAR)),
          ShopPackage.Literals.JOB__DUE,
          "a due date more than a year before the start. Check the start, and how the dates are written.");
    }
  }

  private Stream<Machine> machines(IntPredicate test) {
    return IntStream.range(0, shop.getMachines().size())
        .filter(test)
        .mapToObj(shop.getMachines()::get);
  }

  private void idleMachines(Workload work) {
    Map<String, List<Machine>> byCause =
        machines(machine -> work.jobs(machine) == 0)
            .collect(Collectors.groupingBy(this::whyIdle, LinkedHashMap::new, Collectors.toList()));
    byCause.forEach(
        (cause, idle) ->
            addForAll(
                Flaw.Kind.NO_EFFECT,
                idle.stream(),
                null,
                names -> "No job can run on " + names + ", which will stay idle: " + cause + "."));
  }

  private String whyIdle(Machine machine) {
    List<Job> allowed =
        shop.getJobs().stream()
            .filter(job -> job.getOn().isEmpty() || job.getOn().contains(machine))
            .toList();
    if (allowed.isEmpty()) {
      return "every job is limited to other machines";
    }
    Set<Family> runs = new HashSet<>(machine.getRuns());
    if (!runs.isEmpty() && allowed.stream().map(Job::getFamily).noneMatch(runs::contains)) {
      return "no job that may go there has a family that runs there";
    }
    return "no job has a time or a rate there";
  }

  /** Calendars that are named after their machines come from a sheet with rows for each machine. */
  private void machinesWithoutShifts(Workload work) {
    shop.getMachines().stream()
        .filter(
            machine ->
                machine.getCalendar() != null
                    && machine.getCalendar().getName().equals(machine.getName()))
        .findFirst()
        .ifPresent(
            other ->
                addTheyHave(
                    Flaw.Kind.NO_EFFECT,
                    machines(machine -> work.jobs(machine) > 0)
                        .filter(machine -> machine.getCalendar() == null),
                    null,
                    "no shifts, unlike "
                        + name(other)
                        + ", and so will be always open. Add the shifts, or for work round the clock one on Mon-Sun from 00:00 to 24:00."));
  }

  private void unusedCalendars() {
    boolean isAnyUsed =
        shop.getCalendars().isEmpty()
            || Stream.concat(shop.getMachines().stream(), shop.getResources().stream())
                .flatMap(part -> Stream.concat(Stream.of(part), part.eContents().stream()))
                .flatMap(part -> part.eCrossReferences().stream())
                .anyMatch(Calendar.class::isInstance);
    if (!isAnyUsed) {
      Calendar first = shop.getCalendars().get(0);
      add(
          Flaw.Kind.NO_EFFECT,
          first,
          null,
          "No machine has a calendar, so all are always open. Say which keeps which, as in: machine "
              + name(shop.getMachines().get(0))
              + " { calendar "
              + name(first)
              + " }");
    }
  }

  /**
   * Beside a table that has setups, one of zeros is how a machine is spared them. Zeros by job or
   * by family are a common placeholder in a model's text, so only a sheet's reader warns of those.
   */
  private void emptyTables() {
    Map<Attribute, List<AttributeTable>> byAttribute =
        shop.getAttributeTables().stream()
            .collect(
                Collectors.groupingBy(
                    AttributeTable::getAttribute, LinkedHashMap::new, Collectors.toList()));
    byAttribute.forEach(
        (attribute, own) -> {
          if (own.get(0).getLabels().size() > 1
              && own.stream().noneMatch(table -> hasAny(table.getBetween()))) {
            add(
                Flaw.Kind.NO_EFFECT,
                own.get(0),
                null,
                "This table gives no setup at all. Check its times, and that its labels are the jobs' values of "
                    + name(attribute)
                    + ".");
          }
        });
  }

  private static boolean hasAny(@Nullable Times cells) {
    return Arrays.stream(Times.microsOf(cells)).anyMatch(cell -> cell != 0);
  }

  private void lengthOfPlan(Workload work) {
    int machines = shop.getMachines().size();
    double total = work.shortestRuns().asDoubleStream().sum();
    double least =
        Math.max(
            total / machines, IntStream.range(0, machines).mapToDouble(work::sole).max().orElse(0));
    double likely =
        IntStream.range(0, machines)
            .mapToDouble(work::share)
            .reduce(work.shortestRuns().max().orElse(0), Math::max);
    long[] dues = Workload.targets(shop).sorted().toArray();
    long orders =
        shop.getOrders().size()
            + shop.getJobs().stream().filter(job -> job.getStep().isEmpty()).count();
    // Where most orders have no due date, those that have one say nothing of the plan's length.
    long last = 2L * dues.length >= orders ? dues[dues.length - 1] : 0;
    String advice = ". Check the units of the times, the quantities and the rates.";
    if (last > 0
        ? least > Math.max(micros(BACKLOG), TIMES_TOO_LATE * last)
        : shop.getStart() != null && least > micros(YEAR)) {
      add(
          Flaw.Kind.CANNOT_BE_MET,
          shop,
          null,
          "The work takes at least "
              + roughly(least)
              + (last > 0 ? ", though the last order is due after " + roughly(last) : "")
              + advice);
    } else if (last > 0 && dues.length >= FEW_ORDERS) {
      long typical = dues[dues.length / 2];
      if (typical > Math.max(micros(DAY), TIMES_TOO_EARLY * likely)
          && (dues.length >= MANY_ORDERS || median(work.shortestRuns()) < micros(SHORT_JOB))) {
        add(
            Flaw.Kind.NO_EFFECT,
            shop,
            null,
            "All the work takes only about "
                + roughly(likely)
                + ", though the typical order is due after "
                + roughly(typical)
                + advice);
      }
    }
  }

  private void lengthOfSetups(EObject table, @Nullable Times between, Workload work) {
    long[] cells = Times.microsOf(between);
    int stride = 1 + cells.length / SAMPLED_CELLS;
    long setup =
        median(
            IntStream.iterate(0, at -> at < cells.length, at -> at + stride)
                .mapToLong(at -> cells[at])
                .filter(cell -> cell > 0));
    if (setup > micros(DAY) && setup > JOBS_A_SETUP * median(work.shortestRuns())) {
      add(
          Flaw.Kind.NO_EFFECT,
          table,
          null,
          "A typical setup here takes "
              + roughly(setup)
              + ", and a typical job only "
              + roughly(median(work.shortestRuns()))
              + ". Check the units of both.");
    }
  }

  /** 0 if there are none. */
  private static long median(LongStream values) {
    long[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }

  private long micros(Duration length) {
    return Units.micros(length.toSeconds(), shop.getUnit());
  }

  /** In the largest unit of which it has two. */
  private String roughly(double micros) {
    double seconds = micros / Micros.ONE * Units.seconds(shop.getUnit());
    Unit unit =
        Stream.of(Unit.DAYS, Unit.HOURS, Unit.MINUTES)
            .filter(large -> seconds >= 2 * Units.seconds(large))
            .findFirst()
            .orElse(Unit.SECONDS);
    long count = Math.round(seconds / Units.seconds(unit));
    return Words.number(count) + " " + (count == 1 ? Units.singular(unit) : unit.getLiteral());
  }
}
