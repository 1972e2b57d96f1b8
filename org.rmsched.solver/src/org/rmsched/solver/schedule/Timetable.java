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
 * as early as the {@link Placer} allows. Where one would wait too long, earlier ones are {@link
 * Holds held back}. What is forbidden takes no time.
 */
public final class Timetable {
  private final Problem problem;
  private final Bookings bookings;
  private final Placer placer;
  private final List<List<Slot>> rows;

  /**
   * Each job that has been placed, with the hold that it was given and the number of bookings
   * before its own.
   */
  private record Turn(Slot slot, long hold, int booked) {}

  /** In their order. While jobs are timed again, only the first so many stand. */
  private final List<Turn> turns = new ArrayList<>();

  private int standing;
  private final Holds holds;

  /** By machine: its last job, and the worked time from which it is free. */
  private final int[] lasts;

  private final long[] frees;

  /** By job. */
  private final long[] ends;

  private final int[] positions;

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
    positions = new int[problem.jobs()];
    Arrays.fill(positions, Holds.NOWHERE);
    holds = new Holds(problem, new Placed());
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
      table.add(decisions.machines()[position], job, decisions.hold(job));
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
        && problem.timing().fitWork(machine, job, begin, setup, run) == begin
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

  /** The same for one that is not to start before a time. */
  void add(int machine, int job, long hold) {
    add(next(machine, job, hold), hold);
  }

  /** Takes what {@link #next} has just given. */
  public void add(Slot slot) {
    add(slot, 0);
  }

  private void add(Slot slot, long hold) {
    positions[slot.job()] = standing;
    turns.add(new Turn(slot, hold, bookings.size()));
    put(slot);
    holds.settle(standing - 1, 0);
  }

  private void put(Slot slot) {
    int machine = slot.machine();
    int job = slot.job();
    long begin = problem.timing().hours(machine).worked(slot.setupStart());
    if (!reserved.get(job) && placer.takes(machine, job, slot.setup())) {
      bookings.book(machine, job, begin, slot.setup(), slot.run());
    }
    rows.get(machine).add(slot);
    standing++;
    lasts[machine] = job;
    frees[machine] = begin + slot.setup() + slot.run();
    ends[job] = slot.end();
  }

  private void takeBackLast() {
    Turn turn = turns.get(--standing);
    int machine = turn.slot().machine();
    List<Slot> row = rows.get(machine);
    row.remove(row.size() - 1);
    bookings.truncate(turn.booked());
    ends[turn.slot().job()] = -Problem.NEVER;
    lasts[machine] = row.isEmpty() ? Problem.START : row.get(row.size() - 1).job();
    frees[machine] =
        row.isEmpty()
            ? problem.readyAfter(machine)
            : problem.timing().hours(machine).worked(row.get(row.size() - 1).end());
  }

  private long holdOf(Turn turn) {
    return Math.max(turn.hold(), holds.start(turn.slot().machine(), turn.slot().job()));
  }

  public boolean isPlaced(int job) {
    return ends[job] >= 0;
  }

  /** What has been placed. */
  public Decisions decisions() {
    long[] held = new long[problem.jobs()];
    turns.forEach(turn -> held[turn.slot().job()] = holdOf(turn));
    Decisions bare =
        new Decisions(
            turns.stream().mapToInt(turn -> turn.slot().job()).toArray(),
            turns.stream().mapToInt(turn -> turn.slot().machine()).toArray());
    return Arrays.stream(held).allMatch(hold -> hold == 0) ? bare : bare.withHolds(held);
  }

  /** The turns, as the holds see them. */
  private final class Placed implements Holds.Placed {
    @Override
    public int jobAt(int position) {
      return turns.get(position).slot().job();
    }

    @Override
    public int position(int job) {
      return positions[job];
    }

    @Override
    public int machine(int job) {
      return turns.get(positions[job]).slot().machine();
    }

    @Override
    public long start(int job) {
      return turns.get(positions[job]).slot().start();
    }

    @Override
    public long end(int job) {
      return ends[job];
    }

    @Override
    public void retime(int position) {
      while (standing > position) {
        takeBackLast();
      }
      Turn turn = turns.get(position);
      Slot slot = next(turn.slot().machine(), turn.slot().job(), holdOf(turn));
      turns.set(position, new Turn(slot, turn.hold(), bookings.size()));
      put(slot);
    }
  }
}
