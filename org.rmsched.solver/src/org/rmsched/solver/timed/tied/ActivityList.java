package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Bookings;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Holds;
import org.rmsched.solver.timed.search.Costs;
import org.rmsched.solver.timed.search.Tally;
import org.rmsched.solver.timed.search.Work;

/**
 * One thread's working schedule where rules tie the machines: all jobs in one order, each with its
 * machine. The jobs are placed in that order, each as early as it fits, as in the serial scheme of
 * project scheduling. So the order says both what follows what, and who gets a resource first. Each
 * job also has a hold, by which longest waits are kept.
 *
 * <p>After a move, only the jobs that it reaches are timed again, and only until the {@link Slopes}
 * show that it costs too much. A long list is timed up to a horizon, and what a move does beyond
 * that is priced by the slopes alone.
 */
final class ActivityList {
  final int[] order;

  /** By node of the {@link Rows}. */
  final int[] positions;

  final Rows rows;
  final Placings placings;
  final Holds holds;
  final Reordering move;
  final Work work = new Work();

  /** What the last move that was kept added to the cost. */
  double change;

  /** As in the {@link Costs}. */
  final Optional<Lineup> lineup;

  private final ShopTables tables;
  private final Slopes slopes;
  private final MachineChoice choice;
  private final Ripple ripple;
  private final WaitKeeper waits;

  /** What a trial has changed: the order, the nodes that its jobs followed, and whose setups. */
  private final int[] savedOrder;

  private final int[] savedNodes = new int[Reordering.MOST_JOBS];
  private final int[] savedPrevious = new int[Reordering.MOST_JOBS];
  private final int[] refitted = new int[6 * Reordering.MOST_JOBS];
  private int refittedCount;

  ActivityList(ShopTables tables, Costs costs, Tuning tuning) {
    this.tables = tables;
    lineup = costs.lineup;
    order = new int[tables.jobs];
    savedOrder = new int[tables.jobs];
    positions = new int[tables.jobs + tables.machines];
    Arrays.fill(positions, Integer.MAX_VALUE);
    rows = new Rows(tables.jobs, tables.machines);
    Bookings bookings = new Bookings(tables.problem);
    holds = new Holds(tables.problem, new Placed());
    placings = new Placings(tables, rows, costs, bookings, holds);
    slopes = new Slopes(tables, rows, placings);
    choice = new MachineChoice(tables, rows, placings, slopes, costs, tuning);
    move = new Reordering(tables, positions, rows.machineOf);
    ripple = new Ripple(tables, this, slopes, bookings, tuning);
    waits = new WaitKeeper(tables, this, ripple, tuning);
  }

  /**
   * Takes decisions on every job, whose order keeps the precedence. Their holds count only where
   * there are longest waits.
   */
  void load(Decisions decisions) {
    System.arraycopy(decisions.order(), 0, order, 0, order.length);

    IntStream.range(0, order.length).forEach(position -> positions[order[position]] = position);
    rows.load(decisions);
    if (tables.hasMaxLags) {
      holds.load(decisions);
    }
    retimeAll();
  }

  Decisions decisions() {
    return decisions(order);
  }

  private Decisions decisions(int[] jobs) {
    return tables.hasMaxLags ? holds.addedTo(rows.decisions(jobs)) : rows.decisions(jobs);
  }

  /** Those by which neighbours in the list are neighbours in time. */
  Decisions byTime() {
    Timing timing = tables.problem.timing();
    long[] begins = new long[order.length];
    Arrays.setAll(begins, job -> timing.hours(rows.machineOf[job]).startOf(placings.begin(job)));
    work.sorted(order.length);
    return decisions(
        Precedence.order(
            tables.after,
            Comparator.<Integer>comparingLong(job -> begins[job])
                .thenComparingInt(job -> positions[job])));
  }

  /** Must follow each change of the {@link Costs}. It puts the horizon at the end. */
  void retimeAll() {
    Arrays.stream(order).forEach(placings::refit);
    ripple.restart(0);
    timeUpTo(order.length);
    updateSlopes(0);
  }

  /** The jobs before this position have their true times. No move may reach past it. */
  int horizon() {
    return ripple.horizon;
  }

  /** Draws the horizon back, so that moves before it are timed no further. */
  void limitTo(int position) {
    ripple.restart(position);
  }

  /** Moves the horizon on, if it lies before a position. */
  void timeUpTo(int position) {
    ripple.advance(Math.min(order.length, position));
  }

  /** Brings the slopes up to date from a position on, which kept moves have made stale. */
  void updateSlopes(int from) {
    slopes.update(order, from, horizon());
    work.stored(horizon() - from);
  }

  /**
   * Tries the {@link #move}, and keeps it if it adds no more than the threshold to the cost.
   *
   * @param screens as in a {@link Stride}
   */
  boolean attempt(double threshold, boolean screens) {
    ripple.screens = screens;
    if (!move.close()) {
      return false;
    }
    int first = move.anchors[move.jobs[0]];
    int last = move.anchors[move.jobs[move.size - 1]] - 1;
    for (int entry = 0; entry < move.size; entry++) {
      first = Math.min(first, positions[move.jobs[entry]]);
      last = Math.max(last, positions[move.jobs[entry]]);
    }
    if (last >= horizon()) {
      return false;
    }
    reorder(first, last);
    relink();
    if (screens && isIdle()) {
      takeBack(first, last);
      return false;
    }
    int farthest = refit(last);
    if (farthest < horizon()
        && (tables.hasMaxLags
            ? waits.spread(move, first, farthest, change, threshold)
            : ripple.spread(first, farthest, change, threshold))) {
      ripple.keep();
      change = ripple.change;
      return true;
    }
    takeBack(first, last);
    timeUpTo(farthest + 1);
    return false;
  }

  private void reorder(int first, int last) {
    System.arraycopy(order, first, savedOrder, first, last - first + 1);
    int next = first;
    int entry = 0;
    for (int position = first; position <= last + 1; position++) {
      for (; entry < move.size && move.anchors[move.jobs[entry]] == position; entry++) {
        put(move.jobs[entry], next++);
      }
      if (position <= last && !move.has(savedOrder[position])) {
        put(savedOrder[position], next++);
      }
    }
    work.estimated(last - first);
  }

  private void put(int job, int position) {
    order[position] = job;
    positions[job] = position;
  }

  private void relink() {
    refittedCount = 0;
    for (int entry = 0; entry < move.size; entry++) {
      savedPrevious[entry] = rows.previous[move.jobs[entry]];
    }
    for (int entry = 0; entry < move.size; entry++) {
      int job = move.jobs[entry];
      ripple.release(job);
      savedNodes[entry] = rows.previous[job];
      noteNewPlace(rows.next[job]);
      rows.unlink(job);
    }
    for (int entry = 0; entry < move.size; entry++) {
      int job = move.jobs[entry];
      rows.link(job, choice.nodeBefore(move, job, positions));
      noteNewPlace(job);
      noteNewPlace(rows.next[job]);
      work.attempted(1);
    }
    if (lineup.isPresent()) {
      noteNewAnchors(lineup.get());
    }
  }

  /**
   * A change in front of new jobs gives another anchor to the first job of the plan behind them.
   */
  private void noteNewAnchors(Lineup plan) {
    for (int index = refittedCount - 1; index >= 0; index--) {
      int node = refitted[index];
      while (rows.isJob(node) && !plan.isListed(node)) {
        node = rows.next[node];
      }
      if (node != refitted[index]) {
        noteNewPlace(node);
      }
    }
  }

  /**
   * Whether a move leaves every machine's order as it is, and moves no job that waits for another's
   * resources.
   */
  private boolean isIdle() {
    for (int entry = 0; entry < move.size; entry++) {
      int job = move.jobs[entry];
      if (placings.queued[job] > 0 || rows.previous[job] != savedPrevious[entry]) {
        return false;
      }
    }
    return true;
  }

  private void noteNewPlace(int node) {
    if (rows.isJob(node)) {
      refitted[refittedCount++] = node;
    }
  }

  /** Returns the last position that the move has touched, or at which a job has a new setup. */
  private int refit(int last) {
    int farthest = last;
    for (int index = 0; index < refittedCount; index++) {
      farthest = Math.max(farthest, positions[refitted[index]]);
    }
    change = 0;
    for (int index = 0; index < refittedCount && farthest < horizon(); index++) {
      ripple.release(refitted[index]);
      change += placings.refit(refitted[index]);
      ripple.reach(refitted[index]);
    }
    return farthest;
  }

  private void takeBack(int first, int last) {
    ripple.takeBack();
    for (int entry = 0; entry < move.size; entry++) {
      rows.unlink(move.jobs[entry]);
    }
    for (int entry = move.size - 1; entry >= 0; entry--) {
      rows.link(move.jobs[entry], savedNodes[entry]);
    }
    for (int position = first; position <= last; position++) {
      put(savedOrder[position], position);
    }
    for (int index = 0; index < refittedCount; index++) {
      placings.refit(refitted[index]);
    }
  }

  /** The horizon must be at the end. */
  void addTo(Tally tally) {
    for (int job = 0; job < order.length; job++) {
      tally.add(
          rows.machineOf[job], job, placings.setups[job], placings.ends[job], placings.miss(job));
      if (placings.isMoved[job]) {
        tally.addMove();
      }
    }
    work.timed(order.length);
  }

  /** The list, as the holds see it. */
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
      return rows.machineOf[job];
    }

    @Override
    public long start(int job) {
      return placings.start(job);
    }

    @Override
    public long end(int job) {
      return placings.ends[job];
    }

    @Override
    public void retime(int position) {
      ripple.retime(position);
      work.stored(1);
    }
  }
}
