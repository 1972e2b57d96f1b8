package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.schedule.Bookings;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Holds;
import org.rmsched.solver.schedule.Placer;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Work;

/**
 * Makes a schedule of a list of whole orders. Each step goes last on the machine where it looks
 * cheapest, by the {@link Placer}'s rule. Going order by order keeps the batches of the list on
 * every stage. Going stage by stage, first come, first served, leaves the least idle time.
 *
 * <p>Where a step would wait too long, its order's earlier steps are held back and choose their
 * machines again. That takes going order by order.
 */
final class OrderDecoder {
  /** How much more than its delay a step's setup and its run count in the choice of a machine. */
  record Aversion(double toSetup, double toRun) {}

  /** Of two machines that end a step alike, the one that has been free for less time takes it. */
  private static final double IDLE_PRICE = 1e-4;

  final Work work = new Work();

  private final ShopTables tables;
  private final Costs costs;
  private final Bookings bookings;
  private final Placer placer;
  private final boolean hasResources;
  private final boolean hasPins;
  private final Levelling levels;
  private final Holds holds;

  /** By job, and there as its machines are listed. */
  private final long[][] runs;

  private final long[][] releases;

  /** By machine. */
  private final long[] frees;

  private final int[] lasts;

  /** By job. A job is placed if the order has it at its position. */
  private final long[] ends;

  private final long[] starts;
  private final int[] positions;

  /** What has been placed, by position. */
  private final int[] order;

  private final int[] machines;
  private int size;
  private double cost;

  /** By position, where there are longest waits: how things stood before its job was placed. */
  private final long[] oldFrees;

  private final int[] oldLasts;
  private final int[] oldBookings;
  private final double[] oldCosts;

  /** The position at which the order under way began. */
  private int floor;

  /** The state after the orders that {@link #fix} has been given. */
  private final long[] fixedFrees;

  private final int[] fixedLasts;
  private int fixedSize;
  private int fixedBookings;
  private double fixedCost;

  private final int[] stack;
  private final long[] queue;

  Aversion aversion = new Aversion(0, 0);

  OrderDecoder(ShopTables tables, Costs costs) {
    this.tables = tables;
    this.costs = costs;
    Problem problem = tables.problem;
    bookings = new Bookings(problem);
    placer = new Placer(problem, bookings);
    hasResources = problem.features().contains(Feature.RESOURCE);
    hasPins = problem.features().contains(Feature.PIN);
    levels = new Levelling(tables);
    runs = byChoice(problem::processing);
    releases = byChoice(tables::release);
    frees = new long[tables.machines];
    lasts = new int[tables.machines];
    fixedFrees = frees.clone();
    fixedLasts = lasts.clone();
    ends = new long[tables.jobs];
    starts = new long[tables.jobs];
    positions = new int[tables.jobs];
    order = new int[tables.jobs];
    machines = new int[tables.jobs];
    stack = new int[tables.jobs];
    queue = new long[tables.jobs];
    holds = new Holds(problem, new Placed());
    oldFrees = new long[tables.jobs];
    oldLasts = new int[tables.jobs];
    oldBookings = new int[tables.jobs];
    oldCosts = new double[tables.jobs];
  }

  private long[][] byChoice(ToLongBiFunction<Integer, Integer> time) {
    return IntStream.range(0, tables.jobs)
        .mapToObj(
            job ->
                Arrays.stream(tables.machinesFor[job])
                    .mapToLong(machine -> time.applyAsLong(machine, job))
                    .toArray())
        .toArray(long[][]::new);
  }

  /** Goes back to an empty shop. */
  void clear() {
    Arrays.setAll(fixedFrees, tables.problem::readyAfter);
    Arrays.fill(fixedLasts, Problem.START);
    fixedSize = 0;
    fixedBookings = 0;
    fixedCost = 0;
  }

  /** Places one more order for good, so that lists that begin alike need not. */
  void fix(int next) {
    resume();
    placeOrder(next);
    System.arraycopy(frees, 0, fixedFrees, 0, frees.length);
    System.arraycopy(lasts, 0, fixedLasts, 0, lasts.length);
    fixedSize = size;
    fixedBookings = bookings.size();
    fixedCost = cost;
  }

  private void resume() {
    System.arraycopy(fixedFrees, 0, frees, 0, frees.length);
    System.arraycopy(fixedLasts, 0, lasts, 0, lasts.length);
    size = fixedSize;
    cost = fixedCost;
    bookings.truncate(fixedBookings);
    holds.forgive();
  }

  /**
   * Places the orders one by one, from the first that is not fixed. Returns the cost, or any above
   * a limit as soon as that is passed.
   */
  double byOrder(int[] list, int from, double limit) {
    resume();
    for (int index = from; index < list.length && cost <= limit; index++) {
      placeOrder(list[index]);
    }
    return cost;
  }

  /** A step that waits for another order's has that placed first. */
  private void placeOrder(int next) {
    floor = size;
    for (int step : tables.orders[next]) {
      if (!levels.sharesSteps) {
        add(step);
      } else if (!isPlaced(step)) {
        pull(step);
      }
    }
    for (int position = floor; tables.hasMaxLags && position < size; position++) {
      int job = order[position];
      if (tables.maxLags[job] != Problem.NEVER) {
        cost += costs.perMissedTick() * tables.waitMiss(costs, job, starts[job], ends, true);
      }
    }
  }

  private void add(int job) {
    if (tables.hasMaxLags) {
      holds.reset(job);
      place(job);
      holds.settle(size - 1, floor);
    } else {
      place(job);
    }
  }

  private void pull(int step) {
    stack[0] = step;
    for (int depth = 1; depth > 0; ) {
      int job = stack[depth - 1];
      int[] after = tables.after[job];
      int index = 0;
      while (index < after.length && isPlaced(after[index])) {
        index++;
      }
      if (index < after.length) {
        stack[depth++] = after[index];
      } else {
        add(job);
        depth--;
      }
    }
  }

  private boolean isPlaced(int job) {
    return positions[job] < size && order[positions[job]] == job;
  }

  /** Places the steps level by level, as they become ready, and else as the list has them. */
  double byStage(int[] list) {
    resume();
    int[] jobs = levels.jobsInOrderOf(list);
    for (int level = 0; level < levels.count(); level++) {
      int from = levels.first(level);
      int to = levels.first(level + 1);
      for (int index = from; index < to; index++) {
        int job = jobs[index];
        long ready = tables.released(job, 0, ends);
        int place = index;
        for (; place > from && queue[place - 1] > ready; place--) {
          queue[place] = queue[place - 1];
          jobs[place] = jobs[place - 1];
        }
        queue[place] = ready;
        jobs[place] = job;
        work.estimated(1 + (index - place) / 2);
      }
      for (int index = from; index < to; index++) {
        place(jobs[index]);
      }
    }
    return cost;
  }

  private void place(int job) {
    int[] choices = tables.machinesFor[job];
    long[] ownRuns = runs[job];
    long[] ownReleases = releases[job];
    long ready = tables.released(job, 0, ends);
    int chosen = 0;
    long chosenBegin = 0;
    long chosenSetup = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int choice = 0; choice < choices.length; choice++) {
      int machine = choices[choice];
      long given = tables.setup(machine, lasts[machine], job);
      long setup = Ticks.positive(given);
      long run = ownRuns[choice];
      long released = Ticks.later(ready, ownReleases[choice]);
      released = tables.hasMaxLags ? Math.max(released, holds.start(machine, job)) : released;
      long begin = placer.wanted(machine, job, frees[machine], released, setup, run);
      begin = hasResources ? placer.granted(machine, job, begin, setup, run) : begin;
      double price =
          placer.end(machine, begin + setup + run, run)
              + aversion.toSetup() * setup
              + aversion.toRun() * run
              + IDLE_PRICE * (begin - frees[machine])
              + (given < 0 ? Problem.NEVER : 0);
      if (price < least) {
        least = price;
        chosen = choice;
        chosenBegin = begin;
        chosenSetup = given;
      }
    }
    work.estimated(1 + choices.length + (hasResources ? (int) bookings.takeLooks() / 2 : 0));
    put(job, choices[chosen], chosenBegin, chosenSetup, ownRuns[chosen]);
  }

  private void put(int job, int machine, long begin, long given, long run) {
    long setup = Ticks.positive(given);
    if (tables.hasMaxLags) {
      oldFrees[size] = frees[machine];
      oldLasts[size] = lasts[machine];
      oldBookings[size] = bookings.size();
      oldCosts[size] = cost;
      starts[job] = tables.problem.timing().hours(machine).startOf(begin + setup);
    }
    if (placer.takes(machine, job, setup)) {
      bookings.book(machine, job, begin, setup, run);
    }
    frees[machine] = begin + setup + run;
    lasts[machine] = job;
    ends[job] = placer.end(machine, frees[machine], run);
    positions[job] = size;
    order[size] = job;
    machines[size++] = machine;
    cost +=
        costs.ofEnd(job, ends[job])
            + tables.busyCost(costs, machine, setup, run)
            + (given < 0 ? costs.perForbidden : 0);
    if (hasPins) {
      cost += costs.perMissedTick() * tables.pinMiss(costs, machine, job, begin + setup);
    }
  }

  /** Those of the last whole schedule. */
  Decisions decisions() {
    Decisions bare = new Decisions(order.clone(), machines.clone());
    return tables.hasMaxLags ? holds.addedTo(bare) : bare;
  }

  /** What has been placed, as the holds see it. */
  private final class Placed implements Holds.Placed {
    @Override
    public int jobAt(int position) {
      return order[position];
    }

    @Override
    public int position(int job) {
      return positions[job];
    }

    @Override
    public int machine(int job) {
      return machines[positions[job]];
    }

    @Override
    public long start(int job) {
      return starts[job];
    }

    @Override
    public long end(int job) {
      return ends[job];
    }

    @Override
    public void retime(int position) {
      while (size > position) {
        size--;
        frees[machines[size]] = oldFrees[size];
        lasts[machines[size]] = oldLasts[size];
        bookings.truncate(oldBookings[size]);
        cost = oldCosts[size];
      }
      place(order[position]);
    }
  }
}
