package org.rmsched.api.lists;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Share;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;
import org.rmsched.report.Work;
import org.rmsched.report.lists.Stint;
import org.rmsched.report.lists.WorkList;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Use;

/** Cuts a schedule into work lists. */
public final class WorkLists {
  /** What one list covers. */
  public enum By {
    DAY,
    SHIFT
  }

  /** A job that lasts for years would give more pages than anyone prints. */
  private static final int MOST_LISTS = 10_000;

  private final Shop shop;
  private final Problem problem;
  private final Schedule schedule;
  private final By by;

  /** In Micros. */
  private final long tick;

  private final Changeovers changeovers;

  /** The problem is the shop's, and the schedule has each job once. */
  public WorkLists(Shop shop, Problem problem, Schedule schedule, By by) {
    this.shop = shop;
    this.problem = problem;
    this.schedule = schedule;
    this.by = by;
    tick = Micros.of(problem.lengths().tick(), 1);
    changeovers = new Changeovers(shop, problem, schedule);
  }

  /**
   * Each machine's in the order of time, and then those of each resource that does setups.
   *
   * @throws IOException if they are too many to write
   */
  public List<WorkList> all() throws IOException {
    List<WorkList> all =
        Stream.concat(
                IntStream.range(0, problem.machines()).boxed().flatMap(this::ofMachine),
                Work.crews(problem, schedule).entrySet().stream()
                    .flatMap(
                        crew ->
                            ofCrew(
                                crew.getKey(), crew.getValue().stream().map(Use::slot).toList())))
            .limit(MOST_LISTS + 1)
            .toList();
    if (all.size() > MOST_LISTS) {
      throw new IOException("The plan has more than " + Words.count(MOST_LISTS, "work list") + ".");
    }
    return all;
  }

  private Stream<WorkList> ofMachine(int machine) {
    List<Work.Column> columns =
        columns(
            Work.readable(problem).stream()
                .filter(column -> !column.key().equals("machine"))
                .toList());
    Rota rota = rota(Stream.ofNullable(shop.getMachines().get(machine).getCalendar()));
    return byStint(rota, schedule.on(machine), Slot::end).entrySet().stream()
        .map(
            list ->
                new WorkList(
                    problem.machineName(machine),
                    list.getKey(),
                    list.getValue(),
                    within(list.getKey(), columns),
                    stops(machine, list.getKey())));
  }

  private Stream<WorkList> ofCrew(String name, List<Slot> setups) {
    List<Work.Column> columns = columns(Work.ofCrew(problem));
    List<Calendar> own =
        shop.getResources().stream()
            .filter(resource -> resource.getName().equals(name))
            .flatMap(resource -> resource.getShares().stream())
            .map(Share::getCalendar)
            .toList();
    // A crew without hours of its own works in the shifts of the machines that it sets up.
    Rota rota =
        rota(
            own.isEmpty()
                ? setups.stream()
                    .flatMap(
                        slot ->
                            Stream.ofNullable(shop.getMachines().get(slot.machine()).getCalendar()))
                : own.stream());
    return byStint(rota, setups, slot -> slot.setupDone(problem)).entrySet().stream()
        .map(
            list ->
                new WorkList(
                    name,
                    list.getKey(),
                    list.getValue(),
                    within(list.getKey(), columns),
                    new long[0]));
  }

  private Rota rota(Stream<Calendar> calendars) {
    List<Shift> shifts =
        by == By.DAY
            ? List.of()
            : calendars.distinct().flatMap(calendar -> calendar.getShifts().stream()).toList();
    return new Rota(problem.instants(), shifts);
  }

  /**
   * Each slot under every stint in which its machine is open, from its setup's beginning to an end.
   */
  private Map<Stint, List<Slot>> byStint(Rota rota, List<Slot> slots, ToLongFunction<Slot> end) {
    Map<Stint, List<Slot>> lists =
        new TreeMap<>(Comparator.comparingLong(Stint::from).thenComparingLong(Stint::to));
    for (Slot slot : slots) {
      long time = slot.setupStart() * tick;
      long until = end.applyAsLong(slot) * tick;
      do {
        Stint stint = rota.at(time);
        lists.computeIfAbsent(stint, key -> new ArrayList<>()).add(slot);
        time = stint.to() >= until ? until : nextOpen(slot.machine(), stint.to());
      } while (time < until && lists.size() <= MOST_LISTS);
    }
    return lists;
  }

  /** The first time in Micros, from one on, at which a machine is open. */
  private long nextOpen(int machine, long time) {
    Hours hours = problem.timing().hours(machine);
    return Math.max(time, hours.startOf(hours.worked(time / tick)) * tick);
  }

  private long[] stops(int machine, Stint stint) {
    long[] downs = problem.timing().downs()[machine];
    return IntStream.range(0, downs.length / 2)
        .filter(
            window ->
                downs[2 * window] * tick < stint.to()
                    && downs[2 * window + 1] * tick > stint.from())
        .mapToObj(window -> LongStream.of(downs[2 * window], downs[2 * window + 1]))
        .flatMapToLong(window -> window)
        .toArray();
  }

  /**
   * With the shown columns and the changeover after the words. The changeover names the attributes.
   */
  private List<Work.Column> columns(List<Work.Column> own) {
    List<Work.Column> all =
        new ArrayList<>(
            Work.withCarried(problem, own).stream()
                .filter(column -> !changeovers.isAttribute(column))
                .toList());
    if (schedule.slots().stream().anyMatch(slot -> slot.setup() > 0)) {
      all.add(
          (int) all.stream().takeWhile(column -> !column.isNumber()).count(),
          new Work.Column(
              "changeover",
              "Changeover",
              Work.Type.CARRIED,
              changeovers::of,
              slot -> OptionalLong.empty()));
    }
    return all;
  }

  /** Times on a list's own day go without their date, so that the others stand out. */
  private List<Work.Column> within(Stint stint, List<Work.Column> columns) {
    String day = stint.day().map(own -> problem.instants().day(own) + " ").orElse("");
    return columns.stream()
        .map(
            column ->
                day.isEmpty() || !column.isInstant() || column.key().equals("due")
                    ? column
                    : new Work.Column(
                        column.key(),
                        column.title(),
                        Work.Type.NUMBER,
                        slot -> column.shown(problem, slot).replace(day, ""),
                        slot -> OptionalLong.empty()))
        .toList();
  }
}
