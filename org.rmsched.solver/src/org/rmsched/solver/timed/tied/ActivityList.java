package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.schedule.Bookings;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Tally;
import org.rmsched.solver.timed.search.Work;

/**
 * One thread's working schedule where rules tie the machines: all jobs in one order, each with its
 * machine. The jobs are placed in that order, each as early as it fits, as in the serial scheme of
 * project scheduling. So the order says both what follows what, and who gets a resource first.
 *
 * <p>After a move, only the jobs that it can have reached are timed again: those after a changed
 * one on a machine or by precedence, and those that want a resource while its bookings have
 * changed.
 */
final class ActivityList {
  /** A move that is still too dear so many jobs for each machine after its place is given up. */
  private static final int PATIENCE_PER_MACHINE = 8;

  private static final int LEAST_PATIENCE = 150;

  final int[] order;
  final int[] positionOf;
  final int[] machineOf;
  final int[][] later;
  final Work work = new Work();

  /** What the last move that was kept added to the cost. */
  double change;

  private final Timing timing;
  private final Ties ties;
  private final Pricer placer;
  private final Bookings bookings;
  private final boolean hasResources;
  private final int patience;

  /** By job. A trial swaps the two where it times a job anew. */
  private final Placing[] placings;

  private final Placing[] spares;
  private final long[] ends;
  private final int[] retimed;
  private int retimedCount;

  /** The bookings hold the jobs before this position, and each position's began at its mark. */
  private int booked;

  private final int[] marks;

  /** Each holds the number of the trial for which it is set. */
  private long trial;

  private final long[] lastIsKnown;
  private final long[] machineChanged;
  private final long[] machineGained;
  private final long[] jobReached;
  private final long[] jobFreed;
  private final int[] lastJobs;

  /**
   * Of the trial under way: where the search for last jobs stands, what is still open, and when
   * bookings changed.
   */
  private int searched;

  private int pending;
  private int gaining;
  private long changedFrom;
  private long changedTo;

  ActivityList(Problem problem, Scales scales, Costs costs) {

    timing = problem.timing();
    ties = problem.ties();
    int jobs = problem.jobs();
    int machines = problem.machines();
    bookings = new Bookings(problem);
    placer = new Pricer(problem, scales, costs, bookings);
    hasResources = ties.hasResources();
    patience = Math.max(LEAST_PATIENCE, PATIENCE_PER_MACHINE * machines);

    later = Precedence.reversed(ties.after());
    order = new int[jobs];
    positionOf = new int[jobs];
    machineOf = new int[jobs];
    placings = Stream.generate(Placing::new).limit(jobs).toArray(Placing[]::new);
    spares = Stream.generate(Placing::new).limit(jobs).toArray(Placing[]::new);
    ends = new long[jobs];
    retimed = new int[jobs];
    marks = new int[jobs + 1];
    jobReached = new long[jobs];
    jobFreed = new long[jobs];
    lastIsKnown = new long[machines];
    machineChanged = new long[machines];
    machineGained = new long[machines];
    lastJobs = new int[machines];
  }

  /**
   * Takes a schedule with every job. Those with fixed starts come a little early in the order, to
   * get their resources.
   */
  void load(Schedule schedule, long lead) {
    long[] keys = new long[order.length];
    for (List<Slot> row : schedule.rows()) {
      long next = Long.MAX_VALUE;
      for (int position = row.size() - 1; position >= 0; position--) {
        Slot slot = row.get(position);
        machineOf[slot.job()] = slot.machine();
        positionOf[slot.job()] = position;
        next = Math.min(next, slot.setupStart() - (ties.isFixed(slot.job()) ? lead : 0));
        keys[slot.job()] = next;
      }
    }
    sort(keys);
  }

  /**
   * Puts the jobs in the order of their beginnings, in which neighbours in the list are neighbours
   * in time.
   */
  void sort() {
    sort(
        IntStream.range(0, order.length)
            .mapToLong(job -> timing.hours(machineOf[job]).startOf(placings[job].begin))
            .toArray());
  }

  private void sort(long[] keys) {
    System.arraycopy(
        Precedence.order(
            ties.after(),
            Comparator.<Integer>comparingLong(job -> keys[job])
                .thenComparingInt(job -> positionOf[job])),
        0,
        order,
        0,
        order.length);
    retimeAll();
  }

  /** Takes an order and machines that were copied from here. */
  void load(int[] otherOrder, int[] machines) {
    System.arraycopy(otherOrder, 0, order, 0, order.length);
    System.arraycopy(machines, 0, machineOf, 0, order.length);
    retimeAll();
  }

  /** Must follow each change of the {@link Costs}. */
  void retimeAll() {
    IntStream.range(0, order.length).forEach(position -> positionOf[order[position]] = position);
    rewind(0);
    judge(0, order.length - 1, 0, 0, Double.POSITIVE_INFINITY);
  }

  long setupOf(int job) {
    return placings[job].setup;
  }

  long endOf(int job) {
    return ends[job];
  }

  double cost() {
    return Arrays.stream(placings).mapToDouble(placing -> placing.cost).sum();
  }

  /** Must come before the order is changed from a position on. */
  void rewind(int first) {
    if (!hasResources) {
      return;
    }
    work.estimated(Math.max(0, first - booked));
    for (; booked < first; booked++) {
      book(order[booked]);
      marks[booked + 1] = bookings.size();
    }
    booked = first;
    bookings.truncate(marks[first]);
  }

  private void book(int job) {
    Placing placing = placings[job];
    if (placing.takes) {
      bookings.book(machineOf[job], job, placing.begin, placing.setup, placing.run());
    }
  }

  /**
   * Times a move that has changed the order between two positions, and the jobs of two machines. It
   * keeps the times if they add no more than the threshold to the cost. If not, the move must be
   * taken back.
   */
  boolean judge(int first, int last, int one, int other, double threshold) {
    trial++;
    searched = first;
    retimedCount = 0;
    pending = 0;
    gaining = 0;
    change = 0;
    changedFrom = Long.MAX_VALUE;
    changedTo = Long.MIN_VALUE;
    int position = first;
    for (; position < order.length; position++) {
      if (position == last + 1) {
        mark(one, true, true);
        mark(other, true, true);
      }
      if (position > last
          && (pending == 0 && changedTo < changedFrom
              || change > threshold && (gaining == 0 || position > last + patience))) {
        break;
      }
      place(order[position], position <= last);
    }
    work.estimated(position - first + (int) bookings.takeLooks() / 2);
    work.stored(retimedCount);
    bookings.truncate(marks[booked]);
    if (change > threshold) {
      while (retimedCount > 0) {
        swap(retimed[--retimedCount]);
      }
    }
    return change <= threshold;
  }

  private void swap(int job) {
    Placing other = spares[job];
    spares[job] = placings[job];
    placings[job] = other;
    ends[job] = other.end;
  }

  /**
   * Notes whether the next job on a machine meets other times than it did, and whether earlier
   * ones.
   */
  private void mark(int machine, boolean isChanged, boolean isEarlier) {
    pending += (isChanged ? 1 : 0) - (machineChanged[machine] == trial ? 1 : 0);
    gaining += (isEarlier ? 1 : 0) - (machineGained[machine] == trial ? 1 : 0);
    machineChanged[machine] = isChanged ? trial : 0;
    machineGained[machine] = isEarlier ? trial : 0;
  }

  private void place(int job, boolean isInMove) {
    int machine = machineOf[job];
    Placing old = placings[job];
    boolean isReached = jobReached[job] == trial;
    pending -= isReached ? 1 : 0;
    gaining -= jobFreed[job] == trial ? 1 : 0;
    if (isInMove
        || isReached
        || machineChanged[machine] == trial
        || old.takes && old.wanted < changedTo && old.end > changedFrom) {
      Placing now = spares[job];
      placer.place(machine, lastJob(machine), job, placings, ends, now);
      swap(job);
      retimed[retimedCount++] = job;
      change += now.cost - old.cost;
      mark(machine, now.done != old.done, now.done < old.done);
      spread(job, old, now, isInMove);
    }
    lastJobs[machine] = job;
    lastIsKnown[machine] = trial;
    if (hasResources) {
      book(job);
    }
  }

  /** Lets a job's new times reach the jobs after it, and those that want its resources. */
  private void spread(int job, Placing old, Placing now, boolean isInMove) {
    if (now.end != old.end) {
      for (int next : later[job]) {
        pending += jobReached[next] == trial ? 0 : 1;
        jobReached[next] = trial;
        if (now.end < old.end && jobFreed[next] != trial) {
          jobFreed[next] = trial;
          gaining++;
        }
      }
    }
    if ((old.takes || now.takes)
        && (isInMove || now.end != old.end || now.begin != old.begin || now.setup != old.setup)) {
      changedFrom = Math.min(changedFrom, Math.min(old.wanted, now.wanted));
      changedTo = Math.max(changedTo, Math.max(old.end, now.end));
    }
  }

  private int lastJob(int machine) {
    while (lastIsKnown[machine] != trial && searched > 0) {
      int job = order[--searched];
      if (lastIsKnown[machineOf[job]] != trial) {
        lastIsKnown[machineOf[job]] = trial;
        lastJobs[machineOf[job]] = job;
      }
    }
    return lastIsKnown[machine] == trial ? lastJobs[machine] : Problem.START;
  }

  void addTo(Tally tally) {
    for (int job = 0; job < order.length; job++) {
      tally.add(machineOf[job], job, placings[job].setup, ends[job], placings[job].miss);
    }
    work.timed(order.length);
  }

  int[][] sequences() {
    List<IntStream.Builder> rows =
        Stream.generate(IntStream::builder).limit(lastJobs.length).toList();
    Arrays.stream(order).forEach(job -> rows.get(machineOf[job]).add(job));
    return rows.stream().map(row -> row.build().toArray()).toArray(int[][]::new);
  }

  /** The schedule of an order and its machines, timed afresh. */
  static Schedule schedule(Problem problem, int[] order, int[] machineOf) {
    return Timetable.decode(
        problem, new Decisions(order, Arrays.stream(order).map(job -> machineOf[job]).toArray()));
  }
}
