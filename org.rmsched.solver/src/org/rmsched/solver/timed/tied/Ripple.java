package org.rmsched.solver.timed.tied;

import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Bookings;
import org.rmsched.solver.schedule.Holds;
import org.rmsched.solver.timed.search.Work;

/**
 * Spreads a move's effect through an {@link ActivityList}, in the list's order. It times the jobs
 * behind a changed one on its machine or by precedence, and those that want a resource while its
 * bookings have changed.
 *
 * <p>Booking is dear, and most moves fail for other reasons. So a move can first be screened by
 * guessed times.
 */
final class Ripple {
  /** The jobs before this position have their true times. */
  int horizon;

  /** What the last move that passed added to the cost. */
  double change;

  private final ShopTables tables;
  private final int[] order;
  private final int[] positions;
  private final Rows rows;
  private final Placings placings;
  private final Slopes slopes;
  private final Bookings bookings;
  private final Holds holds;
  private final Work work;
  private final boolean hasResources;

  /** Whether moves are screened. That misses those which pay only by freeing a resource. */
  boolean screens;

  private final int patience;

  /** A bit for each position whose job has been reached and not timed yet. */
  private final long[] reached;

  private final long[] savedReached;

  /** By job: what the slopes say that it will cost to have reached it; and the sum of that. */
  private final double[] promises;

  private double promised;
  private int pending;
  private int firstWord;

  /** The first position that the trial under way has changed. */
  private int lowest = Integer.MAX_VALUE;

  /** The bookings hold the jobs before this position, and each position's began at its mark. */
  private int booked;

  private final int[] marks;

  /** The clock times between which the trial under way has changed bookings. */
  private long changedFrom = Long.MAX_VALUE;

  private long changedTo = Long.MIN_VALUE;

  Ripple(ShopTables tables, ActivityList list, Slopes slopes, Bookings bookings, Tuning tuning) {
    this.tables = tables;
    this.slopes = slopes;
    this.bookings = bookings;
    order = list.order;
    positions = list.positions;
    rows = list.rows;
    placings = list.placings;
    work = list.work;
    holds = list.holds;
    hasResources = tables.problem.features().contains(Feature.RESOURCE);
    patience = hasResources ? (int) (tuning.of(Knob.LIST_PATIENCE) * tables.machines) : 0;
    reached = new long[tables.jobs / Long.SIZE + 1];
    savedReached = reached.clone();
    promises = new double[tables.jobs];
    marks = new int[tables.jobs + 1];
  }

  /** Takes the times from a position on to be stale. */
  void restart(int position) {
    horizon = position;
    rewind(Math.min(booked, position));
  }

  /** Times the jobs from the horizon up to a position. */
  void advance(int position) {
    if (position > horizon) {
      work.stored(position - horizon);
    }
    for (; horizon < position; horizon++) {
      retime(horizon);
      if (tables.hasMaxLags) {
        holds.settle(horizon, 0);
      }
    }
  }

  /** Times one job outside any trial. Those before it must have their true times. */
  void retime(int position) {
    rewind(position);
    placings.time(order[position]);
    placings.keep();
  }

  /** Makes the bookings hold just the jobs before a position. */
  private void rewind(int first) {
    if (!hasResources) {
      return;
    }
    work.estimated(Math.max(0, first - booked));
    for (; booked < first; booked++) {
      placings.book(order[booked]);
      marks[booked + 1] = bookings.size();
    }
    booked = first;
    bookings.truncate(marks[first]);
  }

  /** Notes that a job's bookings, as they stand, are new or no longer hold. */
  void release(int job) {
    if (hasResources && placings.takes(job)) {
      changedFrom = Math.min(changedFrom, placings.wanted[job]);
      changedTo = Math.max(changedTo, placings.ends[job]);
    }
  }

  /** Notes that a job before the horizon must be timed again. */
  void reach(int job) {
    int position = positions[job];
    pending += (int) (~reached[position >> 6] >>> position) & 1;
    reached[position >> 6] |= 1L << position;
  }

  /**
   * Times what has been reached, and returns whether the cost rises by no more than a threshold. A
   * trial may do that several times, and must then be kept or taken back.
   *
   * @param first the first position that has changed
   * @param farthest the last one that has changed, or whose job has a new setup. From there on the
   *     slopes hold
   * @param known the change of the cost that does not depend on times
   */
  boolean spread(int first, int farthest, double known, double threshold) {
    firstWord = first >> 6;
    if (screens && placings.timings() == 0 && !isPromising(farthest, known, threshold)) {
      return false;
    }
    change = known;
    promised = 0;
    lowest = Math.min(lowest, first);
    rewind(first);
    boolean passes =
        hasResources ? spreadWithBookings(first, farthest, threshold) : spread(farthest, threshold);
    change += promised;
    changedFrom = Long.MAX_VALUE;
    changedTo = Long.MIN_VALUE;
    return passes && change <= threshold;
  }

  /** Ends a trial that has passed. */
  void keep() {
    placings.keep();
    holds.keep();
    forget();
  }

  /** Spreads the move by guessed times, and takes them back. */
  private boolean isPromising(int farthest, double known, double threshold) {
    int words = (horizon >> 6) + 1 - firstWord;
    System.arraycopy(reached, firstWord, savedReached, 0, words);
    int savedPending = pending;
    change = known;
    promised = 0;
    placings.guesses = true;
    boolean passes = spread(farthest, threshold) && change + promised <= threshold;
    placings.guesses = false;
    placings.takeBack();
    forgetReached();
    System.arraycopy(savedReached, 0, reached, firstWord, words);
    pending = savedPending;
    return passes;
  }

  private boolean spread(int farthest, double threshold) {
    int timed = 0;
    boolean passes = true;
    for (int word = firstWord; pending > 0 && passes; ) {
      if (reached[word] == 0) {
        word++;
      } else {
        int position = word << 6 | Long.numberOfTrailingZeros(reached[word]);
        reached[word] &= reached[word] - 1;
        pending--;
        time(order[position]);
        timed++;
        passes = position < farthest || change + promised <= threshold;
      }
    }
    work.timed(timed);
    return passes;
  }

  /**
   * The jobs on the way book again, whether they have been reached or not, as far as a later one
   * must see them.
   */
  private boolean spreadWithBookings(int first, int farthest, double threshold) {
    boolean passes = true;
    int position = first;
    int unbooked = first;
    for (; position < horizon && passes && (pending > 0 || changedFrom < changedTo); position++) {
      int job = order[position];
      boolean isReached = (reached[position >> 6] >>> position & 1) == 1;
      if (isReached
          || placings.wanted[job] < changedTo
              && placings.ends[job] > changedFrom
              && placings.takes(job)) {
        for (; unbooked < position; unbooked++) {
          placings.book(order[unbooked]);
        }
        if (!isReached && stays(job)) {
          unbooked++;
        } else {
          reached[position >> 6] &= ~(1L << position);
          pending -= isReached ? 1 : 0;
          timeWithBookings(job, position <= farthest);
        }
      }
      passes = position < farthest + patience || change + promised <= threshold;
    }
    work.estimated(position - first + (int) bookings.takeLooks() / 2);
    bookings.truncate(marks[booked]);
    return passes;
  }

  /**
   * Books a job where it is, if it still fits there and others have not kept it from an earlier
   * place.
   */
  private boolean stays(int job) {
    int size = bookings.size();
    if (placings.queued[job] == 0 && placings.book(job)) {
      return true;
    }
    bookings.truncate(size);
    return false;
  }

  private void timeWithBookings(int job, boolean mayBeRefitted) {
    long done = placings.dones[job];
    long wanted = placings.wanted[job];
    long end = placings.ends[job];
    time(job);
    boolean hasMoved = placings.dones[job] != done;
    if (mayBeRefitted || hasMoved) {
      release(job);
    }
    if (hasMoved && placings.takes(job)) {
      changedFrom = Math.min(changedFrom, wanted);
      changedTo = Math.max(changedTo, end);
    }
    work.stored(2);
  }

  private void time(int job) {
    promised -= promises[job];
    promises[job] = 0;
    long done = placings.dones[job];
    long end = placings.ends[job];
    change += placings.time(job);
    long delay = placings.dones[job] - done;
    if (delay != 0) {
      int next = rows.next[job];
      if (rows.isJob(next)) {
        pass(next, slopes.heldBy[next] == Slopes.MACHINE ? delay : 0);
      }
    }
    if (placings.ends[job] != end) {
      for (int next : tables.later[job]) {
        pass(next, slopes.heldBy[next] == job ? placings.ends[job] - end : 0);
      }
    }
  }

  private void pass(int job, long delay) {
    double promise = slopes.of(job, delay);
    promised += promise;
    if (positions[job] < horizon) {
      promises[job] += promise;
      reach(job);
    }
  }

  /** Ends a trial that has not passed. The order must still be the trial's. */
  void takeBack() {
    placings.takeBack();
    holds.takeBack();
    rewind(Math.min(booked, lowest));
    forget();
  }

  private void forgetReached() {
    for (int word = firstWord; pending > 0; word++) {
      for (; reached[word] != 0; reached[word] &= reached[word] - 1) {
        promises[order[word << 6 | Long.numberOfTrailingZeros(reached[word])]] = 0;
        pending--;
      }
    }
  }

  private void forget() {
    forgetReached();
    lowest = Integer.MAX_VALUE;
    changedFrom = Long.MAX_VALUE;
    changedTo = Long.MIN_VALUE;
  }
}
