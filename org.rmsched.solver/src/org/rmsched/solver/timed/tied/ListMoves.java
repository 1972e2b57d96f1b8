package org.rmsched.solver.timed.tied;

import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Lineup;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;

/**
 * Draws moves on an {@link ActivityList}. Some move a job or a batch on one stage. Others move
 * whole orders, since an order gains only when all its steps move together.
 */
final class ListMoves {
  /** The kinds of move. */
  enum Kind {
    /** A job goes to another place, on any machine. */
    JOB,
    /** A job goes to the place and the machine of another, or just behind it. */
    JOB_TO_JOB,
    /** The same for a batch, or a part of it. */
    BATCH_TO_JOB,
    /** Two jobs change places. */
    JOB_FOR_JOB,
    /** Two batches, or parts of them, change places. */
    BATCH_FOR_BATCH,
    /** Two machines exchange their jobs of a stretch of time. */
    MACHINE_FOR_MACHINE,
    /** Each step of an order moves by as many places, to the cheapest machine there. */
    ORDER,
    /** Each step of an order goes next to another order's step of the same stage. */
    ORDER_TO_ORDER,
    /** The same for all the orders of a batch. */
    ORDERS_TO_ORDER,
    /** Two orders change places, stage by stage. */
    ORDER_FOR_ORDER,
    /**
     * A job that has moved goes back to its place in the earlier plan, with those that still follow
     * it.
     */
    JOB_HOME,
    /** Each step of an order that has moved goes back. */
    ORDER_HOME
  }

  /** The best of up to so many drawn jobs is a job's partner. */
  private static final int CANDIDATES = 6;

  private static final int LONGEST_BATCH = 12;

  /** A batch goes on over setups below this share of the mean. */
  private static final double SHORT_SETUP = 0.3;

  /** The chance that two orders which change places take each other's machines. */
  private static final double EXCHANGE_JOINS = 0.75;

  private static final int NONE = -1;

  private final ShopTables tables;
  private final ActivityList list;
  private final Rows rows;
  private final Reordering move;
  private final int[] positions;
  private final Rng random;
  private final double shortSetup;

  /** Without resources, a kept job has nothing to gain from another place in the list. */
  private final boolean skipsKept;

  /** How far its moves reach. */
  Stride stride;

  /** The first and the last job of the batch that was last looked for. */
  private int batchFirst;

  private int batchLast;

  ListMoves(ShopTables tables, ActivityList list, Stride stride, Rng random) {
    this.tables = tables;
    this.list = list;
    this.random = random;
    rows = list.rows;
    move = list.move;
    positions = list.positions;
    shortSetup = SHORT_SETUP * tables.scales.setup();
    this.stride = stride;
    skipsKept =
        tables.problem.features().contains(Feature.KEEP)
            && !tables.problem.features().contains(Feature.RESOURCE);
  }

  /** The kinds that can do something in this shop that no other does. */
  List<Kind> kinds() {
    boolean hasOrders = tables.orders.length < tables.jobs;
    boolean countsMoves = tables.problem.features().contains(Feature.MOVES);
    boolean hasChoices = Arrays.stream(tables.machinesFor).anyMatch(own -> own.length > 1);
    return Arrays.stream(Kind.values())
        .filter(
            kind ->
                switch (kind) {
                  case JOB, JOB_TO_JOB, JOB_FOR_JOB -> true;
                  case BATCH_TO_JOB, BATCH_FOR_BATCH -> tables.hasSetups;
                  case MACHINE_FOR_MACHINE -> hasChoices;
                  case ORDER, ORDER_TO_ORDER, ORDER_FOR_ORDER -> hasOrders;
                  case ORDERS_TO_ORDER -> hasOrders && tables.hasSetups;
                  case JOB_HOME -> countsMoves;
                  case ORDER_HOME -> countsMoves && hasOrders;
                })
        .toList();
  }

  /** Whether a move of a job can gain anything. */
  boolean mayGain(int job) {
    return !skipsKept || !list.lineup.get().isKept(job);
  }

  /** Tries a move of a job, and keeps it if it adds no more than the threshold to the cost. */
  boolean attempt(Kind kind, int job, double threshold) {

    move.clear();
    list.work.attempted(1);
    if (kind == Kind.JOB) {
      move.add(job, anchorNear(job), random.below(2) == 0 ? Reordering.CHEAPEST : anyMachine(job));
    } else if (kind == Kind.ORDER) {
      shiftOrder(job);
    } else if (kind == Kind.JOB_HOME) {
      sendHome(job, LONGEST_BATCH);
    } else if (kind == Kind.ORDER_HOME) {
      for (int step : stepsOf(job)) {
        sendHome(step, 1);
      }
    } else {
      int partner = partnerOf(job);
      if (partner != NONE) {
        draw(kind, job, partner);
      }
    }
    return list.attempt(threshold, stride.screens());
  }

  private void draw(Kind kind, int job, int partner) {
    switch (kind) {
      case JOB_TO_JOB ->
          move.add(job, positions[partner] + random.below(2), rows.machineOf[partner]);
      case BATCH_TO_JOB -> moveBatch(job, partner);
      case JOB_FOR_JOB -> exchange(job, job, partner, partner);
      case BATCH_FOR_BATCH -> exchangeBatches(job, partner);
      case MACHINE_FOR_MACHINE -> exchangeMachines(job, partner);
      case ORDER_TO_ORDER -> follow(job, partner, random.below(2), random.below(2) == 0);
      case ORDERS_TO_ORDER -> followWithBatch(job, partner);
      default -> exchangeOrders(job, partner);
    }
  }

  /**
   * Moves at most so many jobs behind the last one that was before them in the plan and is still on
   * that machine.
   */
  private void sendHome(int job, int most) {
    if (!list.placings.isMoved[job] || list.lineup.get().home(job) == Lineup.NONE) {
      return;
    }
    Lineup lineup = list.lineup.get();
    int home = lineup.home(job);
    int before = lineup.before(job);
    while (before != Problem.START && rows.machineOf[before] != home) {
      before = lineup.before(before);
    }
    int behind = rows.next[before == Problem.START ? rows.depot(home) : before];
    int anchor =
        Math.max(
            before == Problem.START ? 0 : positions[before] + 1,
            Math.min(positions[job], positions[behind]));
    int each = job;
    for (int left = most; left > 0; left--) {
      move.add(each, anchor, home);
      int next = rows.next[each];
      if (!rows.isJob(next) || lineup.before(next) != each) {
        return;
      }
      each = next;
    }
  }

  private int anyMachine(int job) {
    int[] machines = tables.machinesFor[job];
    return machines[random.below(machines.length)];
  }

  /** A position before the horizon, or at it. Near ones are likelier. */
  private int anchorNear(int job) {
    int reach =
        random.unit() < stride.farChance() ? list.horizon() : 1 + random.below(stride.reach());
    int from = Math.max(0, positions[job] - reach);
    return from + random.below(Math.min(list.horizon(), positions[job] + 1 + reach) - from + 1);
  }

  /** Of some jobs near one, on machines that can run it, that with the shortest setup to it. */
  private int partnerOf(int job) {
    int best = NONE;
    long least = Long.MAX_VALUE;
    int draws = tables.hasSetups ? 1 + random.below(CANDIDATES) : 1;
    list.work.estimated(4 * draws);
    for (; draws > 0; draws--) {
      int machine = anyMachine(job);
      int other = rows.lastBefore(machine, anchorNear(job), positions);
      other = rows.isJob(other) ? other : rows.next[other];
      if (rows.isJob(other) && other != job) {
        long setup = tables.setup(machine, other, job);
        setup = setup == Problem.FORBIDDEN ? Problem.NEVER : setup;
        if (setup < least) {
          best = other;
          least = setup;
        }
      }
    }
    return best;
  }

  /** Finds a job's batch, or with some chance the part of it from that job on or up to it. */
  private void findBatch(int job, boolean isWhole) {
    boolean isCut = !isWhole && random.below(2) == 0;
    boolean isCutInFront = random.below(2) == 0;
    batchFirst = job;
    batchLast = job;
    int size = 1;
    for (; !(isCut && isCutInFront) && size < LONGEST_BATCH && continuesBatch(batchFirst); size++) {
      batchFirst = rows.previous[batchFirst];
    }
    for (;
        !(isCut && !isCutInFront) && size < LONGEST_BATCH && continuesBatch(rows.next[batchLast]);
        size++) {
      batchLast = rows.next[batchLast];
    }
  }

  private boolean continuesBatch(int node) {
    return rows.isJob(node)
        && rows.isJob(rows.previous[node])
        && list.placings.setups[node] <= shortSetup;
  }

  private void addString(int first, int last, int anchor, int machine) {
    for (int job = first; job != rows.next[last]; job = rows.next[job]) {
      move.add(job, anchor, machine);
    }
  }

  /** Next to the partner's batch, which is not cut. */
  private void moveBatch(int job, int partner) {
    findBatch(partner, true);
    int anchor = random.below(2) == 0 ? positions[batchFirst] : positions[batchLast] + 1;
    findBatch(job, false);
    addString(batchFirst, batchLast, anchor, rows.machineOf[partner]);
  }

  private void exchangeBatches(int job, int partner) {
    findBatch(job, false);
    int first = batchFirst;
    int last = batchLast;
    findBatch(partner, false);
    exchange(first, last, batchFirst, batchLast);
  }

  private void exchange(int first, int last, int otherFirst, int otherLast) {
    addString(first, last, positions[otherFirst], rows.machineOf[otherFirst]);
    addString(otherFirst, otherLast, positions[first], rows.machineOf[first]);
  }

  /** From a job on, each keeps its place in the list. */
  private void exchangeMachines(int job, int partner) {
    int machine = rows.machineOf[job];
    int other = rows.machineOf[partner];
    if (machine == other) {
      return;
    }
    int end = Math.min(list.horizon(), positions[job] + 1 + random.below(stride.reach()));
    int from = rows.next[rows.lastBefore(other, positions[job], positions)];
    for (int each = job; positions[each] < end; each = rows.next[each]) {
      move.add(each, positions[each], other);
    }
    for (int each = from; positions[each] < end; each = rows.next[each]) {
      move.add(each, positions[each], machine);
    }
  }

  private int[] stepsOf(int job) {
    return tables.orders[tables.orderOf[job]];
  }

  private void shiftOrder(int job) {
    if (stepsOf(job).length > Reordering.MOST_JOBS) {
      return;
    }
    int shift = anchorNear(job) - positions[job];
    for (int step : stepsOf(job)) {
      addShifted(step, shift);
    }
  }

  private void addShifted(int step, int shift) {
    move.add(
        step, Math.max(0, Math.min(tables.jobs, positions[step] + shift)), Reordering.CHEAPEST);
  }

  /** The first of some steps, from an index on, that is of a job's stage; or their number. */
  private int matching(int job, int[] steps, int from) {
    int index = from;
    while (index < steps.length && tables.stages.of(steps[index]) != tables.stages.of(job)) {
      index++;
    }
    return index;
  }

  /**
   * A step that the partner's order has no match for moves as far as the job does.
   *
   * @param side 0 to go before the partner's steps, and 1 to go behind them
   * @param joins whether they take those steps' machines, and not the cheapest
   */
  private void follow(int job, int partner, int side, boolean joins) {
    int[] leaders = stepsOf(partner);
    if (leaders == stepsOf(job) || stepsOf(job).length > Reordering.MOST_JOBS) {
      return;
    }
    int from = 0;
    for (int step : stepsOf(job)) {
      int match = matching(step, leaders, from);
      if (match == leaders.length) {
        addShifted(step, positions[partner] - positions[job]);
      } else {
        int leader = leaders[match];
        move.add(
            step, positions[leader] + side, joins ? rows.machineOf[leader] : Reordering.CHEAPEST);
        from = match + 1;
      }
    }
  }

  private void followWithBatch(int job, int partner) {
    int side = random.below(2);
    findBatch(partner, true);
    int leader = side == 0 ? batchFirst : batchLast;
    findBatch(job, false);
    boolean joins = random.below(2) == 0;
    for (int each = batchFirst; each != rows.next[batchLast]; each = rows.next[each]) {
      follow(each, leader, side, joins);
    }
  }

  private void exchangeOrders(int job, int partner) {
    boolean joins = random.unit() < EXCHANGE_JOINS;
    follow(job, partner, 0, joins);
    follow(partner, job, 0, joins);
  }
}
