package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/**
 * The decoder of {@link Decisions}. It places jobs one after another, each last on its machine and
 * as early as the {@link Placer} allows. What is forbidden takes no time.
 */
public final class Timetable {
  private final Problem problem;
  private final Bookings bookings;
  private final Placer placer;
  private final List<List<Slot>> rows;
  private final IntStream.Builder order = IntStream.builder();
  private final IntStream.Builder machines = IntStream.builder();

  /** By machine: its last job, and the worked time from which it is free. */
  private final int[] lasts;

  private final long[] frees;

  /** By job. */
  private final long[] ends;

  /** The jobs whose resources were taken before their turn. */
  private final BitSet reserved = new BitSet();

  public Timetable(Problem problem) {
    this.problem = problem;
    bookings = new Bookings(problem);
    placer = new Placer(problem, bookings);
    rows = Stream.<List<Slot>>generate(ArrayList::new).limit(problem.machines()).toList();
    lasts = new int[problem.machines()];
    Arrays.fill(lasts, Problem.START);
    frees = IntStream.range(0, lasts.length).mapToLong(problem::readyAfter).toArray();
    ends = new long[problem.jobs()];
    Arrays.fill(ends, -Problem.NEVER);
  }

  /**
   * Times decisions, and has the {@link Checker} judge the times. Jobs with fixed starts get their
   * resources first.
   */
  public static Schedule decode(Problem problem, Decisions decisions) {
    Timetable table = new Timetable(problem);
    if (problem.features().contains(Feature.RESOURCE)) {
      table.reserveFixed(decisions.sequences(problem));
    }
    for (int position = 0; position < decisions.order().length; position++) {
      int job = decisions.order()[position];
      table.add(table.next(decisions.machines()[position], job, decisions.hold(job)));
    }
    return Checker.check(problem, table.rows);
  }

  /** The same for each machine's jobs, where whoever can begin first gets a resource. */
  public static Schedule decode(Problem problem, int[][] sequences) {
    return decode(problem, Decisions.of(problem, sequences));
  }

  /**
   * Keeps the resources free for the jobs with fixed starts, which will come in these sequences.
   */
  void reserveFixed(int[][] sequences) {
    for (int machine = 0; machine < sequences.length; machine++) {
      int before = Problem.START;
      for (int job : sequences[machine]) {
        if (problem.ties().isFixed(job) && !reserved.get(job)) {
          reserve(machine, before, job);
        }
        before = job;
      }
    }
  }

  private void reserve(int machine, int before, int job) {
    long setup = Math.max(0, problem.setup(machine, before, job));
    long run = run(machine, job);
    long begin = problem.timing().hours(machine).worked(problem.ties().fixedStarts()[job]) - setup;
    if (begin >= 0
        && !bookings.isHopeless(machine, job, setup, run)
        && bookings.fit(machine, job, begin, setup, run) == begin) {
      bookings.book(machine, job, begin, setup, run);
      reserved.set(job);
    }
  }

  /** The setup that a job would need next on a machine, or {@link Problem#FORBIDDEN}. */
  public long setup(int machine, int job) {
    return problem.setup(machine, lasts[machine], job);
  }

  /** The worked time from which a machine is free. */
  public long free(int machine) {
    return frees[machine];
  }

  /** Where a job would go. */
  public Slot next(int machine, int job) {
    return next(machine, job, 0);
  }

  /** Where a job would go that is not to start before a time. */
  Slot next(int machine, int job, long hold) {
    long setup = Math.max(0, setup(machine, job));
    long run = run(machine, job);
    long released =
        Math.max(
            Math.max(hold, problem.timing().release(machine, job)),
            problem.ties().earliestStart(job, ends));
    long wanted = placer.wanted(machine, job, frees[machine], released, setup, run);
    long begin = reserved.get(job) ? wanted : placer.granted(machine, job, wanted, setup, run);
    return Slot.beginningAt(problem.timing().hours(machine), machine, job, begin, setup, run);
  }

  private long run(int machine, int job) {
    return Math.max(0, problem.processing(machine, job));
  }

  /**
   * The machine on which a job's place has the least price; of equals, the first. It takes a
   * forbidden succession only if it must.
   */
  public Slot cheapest(int job, ToDoubleFunction<Slot> price) {
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int machine = 0; machine < lasts.length; machine++) {
      if (problem.canRun(machine, job)) {
        double here =
            setup(machine, job) == Problem.FORBIDDEN
                ? Double.MAX_VALUE
                : price.applyAsDouble(next(machine, job));
        if (here < least) {
          least = here;
          chosen = machine;
        }
      }
    }
    return next(chosen, job);
  }

  /** Places a job next on a machine. */
  public void add(int machine, int job) {
    add(next(machine, job));
  }

  /** Takes what {@link #next} has just given. */
  public void add(Slot slot) {
    int machine = slot.machine();
    int job = slot.job();
    long begin = problem.timing().hours(machine).worked(slot.setupStart());
    if (!reserved.get(job) && placer.takes(machine, job, slot.setup())) {
      bookings.book(machine, job, begin, slot.setup(), slot.run());
    }
    rows.get(machine).add(slot);
    order.add(job);
    machines.add(machine);
    lasts[machine] = job;
    frees[machine] = begin + slot.setup() + slot.run();
    ends[job] = slot.end();
  }

  public boolean isPlaced(int job) {
    return ends[job] >= 0;
  }

  /** What has been placed, without holds. It ends the placing. */
  public Decisions decisions() {
    return new Decisions(order.build().toArray(), machines.build().toArray());
  }
}
