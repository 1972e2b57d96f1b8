package org.rmsched.api.input;

import java.util.Comparator;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.rmsched.model.Micros;
import org.rmsched.model.OpenHours;
import org.rmsched.model.PlanClock;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Units;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;

/**
 * Finds the jobs that a plan has under way at the start of a model which reports no progress of its
 * own. They count as running.
 */
public final class UnderWay {
  private final Shop shop;
  private final PlanFile plan;
  private final PlanClock clock;
  private final PlanStarts starts;
  private final ShopTimes times;
  private final Consumer<String> notes;
  private Optional<Shop> changed = Optional.empty();

  /** A row of the plan, in the shop's numbers and in {@link Micros}. */
  private record Planned(PlanFile.Row row, int machine, int job, long start) {}

  private UnderWay(Shop shop, PlanFile plan, PlanClock clock, Consumer<String> notes) {
    this.shop = shop;
    this.plan = plan;
    this.clock = clock;
    this.notes = notes;
    starts = new PlanStarts(plan, shop.getUnit(), Optional.of(clock));
    times = new ShopTimes(shop);
  }

  /**
   * The shop itself, or a copy in which those jobs are running.
   *
   * @param freeze in {@link Micros}, or 0
   */
  public static Shop applied(Shop shop, PlanFile plan, long freeze, Consumer<String> notes) {
    return PlanClock.of(shop)
        .filter(clock -> !Progress.isReported(shop))
        .flatMap(clock -> new UnderWay(shop, plan, clock, notes).find(freeze))
        .orElse(shop);
  }

  private Optional<Shop> find(long freeze) {
    NameIndex machines =
        new NameIndex(shop.getMachines().stream().map(Named::getName).toList(), "machine");
    NameIndex jobs = new NameIndex(shop.getJobs().stream().map(Named::getName).toList(), "job");
    IntStream.range(0, plan.rows.size())
        .filter(index -> starts.of(index).length > 0)
        .mapToObj(
            index -> {
              PlanFile.Row row = plan.rows.get(index);
              return new Planned(
                  row,
                  machines.find(row.machine().text()),
                  jobs.find(row.job().text()),
                  starts.of(index)[0]);
            })
        .filter(planned -> planned.machine() >= 0)
        .sorted(Comparator.comparingLong(Planned::start))
        .collect(Collectors.groupingBy(Planned::machine, TreeMap::new, Collectors.toList()))
        .values()
        .forEach(
            row -> {
              boolean isBusy =
                  row.stream()
                      .filter(planned -> planned.start() < 0)
                      .reduce((earlier, later) -> later)
                      .filter(this::goesOn)
                      .isPresent();
              row.stream()
                  .filter(planned -> !isBusy && planned.start() >= 0)
                  .findFirst()
                  .filter(first -> first.row().isPinned() || first.start() < freeze)
                  .ifPresent(this::finishSetup);
            });
    return changed;
  }

  private boolean canRun(Planned planned) {
    return planned.job() >= 0 && times.canRun(planned.machine(), planned.job());
  }

  /**
   * Lets a job run on if the plan has not ended it. Without an end in the plan, the model's time
   * tells.
   */
  private boolean goesOn(Planned planned) {
    if (!canRun(planned)) {
      return false;
    }
    long time = Micros.of(times.processing(planned.machine(), planned.job()).orElseThrow(), 0);
    long end =
        starts
            .end(planned.row())
            .filter(known -> clock.reaches(known.toLocalDate()))
            .map(clock::micros)
            .orElse(planned.start() + time);
    if (end <= 0) {
      return false;
    }
    Machine machine = run(planned);
    long left = machine.getCalendar() == null ? end : openTime(machine.getCalendar(), end);
    // A date has whole seconds.
    boolean isLonger = time > left + Units.micros(1, shop.getUnit());
    say(
        planned,
        " is under way on "
            + machine.getName()
            + " at the model's start, so it goes on there first."
            + (isLonger
                ? " The model gives it "
                    + length(time)
                    + ", but the plan has only "
                    + length(left)
                    + " left. Say how much of it is done."
                : ""));
    return true;
  }

  private long openTime(Calendar calendar, long until) {
    long[] edges = OpenHours.of(calendar, clock, until);
    return IntStream.range(0, edges.length / 2)
        .mapToLong(at -> edges[2 * at + 1] - edges[2 * at])
        .sum();
  }

  /** A job that is held to a date too near for its setup had that begun before the start. */
  private void finishSetup(Planned planned) {
    if (canRun(planned)
        && !planned.row().dates().isEmpty()
        && shop.getMachines().get(planned.machine()).getReady().signum() == 0
        && times
            .setup(planned.machine(), ShopTimes.FIRST, planned.job())
            .filter(setup -> Micros.of(setup, 0) > planned.start())
            .isPresent()) {
      Machine machine = run(planned);
      machine.setReady(Micros.decimal(planned.start()));
      say(
          planned,
          " has its setup under way on "
              + machine.getName()
              + " at the model's start, so it keeps its start and needs no other.");
    }
  }

  /** Returns its machine in the copy. */
  private Machine run(Planned planned) {
    Shop copy = changed.orElseGet(() -> EcoreUtil.copy(shop));
    changed = Optional.of(copy);
    Machine machine = copy.getMachines().get(planned.machine());
    copy.getJobs().get(planned.job()).setRunning(machine);
    return machine;
  }

  private String length(long micros) {
    return Micros.format(micros) + " " + Units.symbol(shop.getUnit());
  }

  private void say(Planned planned, String rest) {
    notes.accept(
        Chars.printable(
                plan.label + ": note: " + shop.getJobs().get(planned.job()).getName() + rest)
            + "\n");
  }
}
