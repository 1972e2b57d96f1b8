package org.rmsched.solver.timed.tied;

import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.timed.search.Costs;

/** Guesses where a moving job of an {@link ActivityList} costs least, before anything is timed. */
final class MachineChoice {
  private final ShopTables tables;
  private final Rows rows;
  private final Placings placings;
  private final Slopes slopes;
  private final Costs costs;
  private final double leastSlope;

  /** By job: the guessed end of one that has moved. */
  private final long[] guessedEnds;

  MachineChoice(
      ShopTables tables, Rows rows, Placings placings, Slopes slopes, Costs costs, Tuning tuning) {
    this.tables = tables;
    this.rows = rows;
    this.placings = placings;
    this.slopes = slopes;
    this.costs = costs;
    leastSlope = tuning.of(Knob.LIST_LEAST_SLOPE) / tables.scales.time();
    guessedEnds = new long[tables.jobs];
  }

  /**
   * The node behind which a job goes. The moving jobs before it must have had their turn.
   *
   * @param positions by node, after the move
   */
  int nodeBefore(Reordering move, int job, int[] positions) {
    long released = 0;
    for (int before : tables.after[job]) {
      released =
          Math.max(
              released,
              (move.has(before) ? guessedEnds[before] : placings.ends[before]) + tables.lags[job]);
    }
    int named = move.machines[job];
    int[] machines = tables.machinesFor[job];
    int chosen = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int index = named == Reordering.CHEAPEST ? machines.length - 1 : 0; index >= 0; index--) {
      int machine = named == Reordering.CHEAPEST ? machines[index] : named;
      int node = rows.lastBefore(machine, positions[job], positions);
      long given = tables.setup(machine, node, job);
      long setup = Math.max(0, given);
      long run = tables.problem.processing(machine, job);
      long done =
          placings.doneAfter(
              node, job, Math.max(released, tables.release(machine, job)), setup, run);
      long end = placings.clock(machine, done, run);
      double price =
          (given < 0 ? costs.perForbidden : 0)
              + tables.busyCost(costs, machine, setup, run)
              + costs.ofEnd(job, end)
              + leastSlope * end
              + priceForNext(node, job, done)
              + (costs.lineup.isPresent() ? priceOfPlaces(node, job) : 0);
      if (price < least) {
        least = price;
        chosen = node;
        guessedEnds[job] = end;
      }
    }
    return chosen;
  }

  private double priceForNext(int node, int job, long done) {
    int next = rows.next[node];
    if (!rows.isJob(next)) {
      return 0;
    }
    int machine = rows.machineOf[node];
    long given = tables.setup(machine, job, next);
    long setup = Math.max(0, given);
    long without = Math.max(0, tables.setup(machine, node, next));
    long start =
        slopes.heldBy[next] == Slopes.MACHINE
            ? placings.dones[node] + without
            : placings.dones[next] - placings.runs[next];
    return (given < 0 ? costs.perForbidden : 0)
        + tables.busyCost(costs, machine, setup - without, 0)
        + (leastSlope + slopes.losses[next]) * Ticks.positive(done + setup - start);
  }

  /**
   * Against the earlier plan, for the job and the next. It takes a new job in front of them for
   * their anchor.
   */
  private double priceOfPlaces(int node, int job) {
    int machine = rows.machineOf[node];
    int previous = rows.isJob(node) ? node : Problem.START;
    int next = rows.next[node];
    return costs.ofPlace(machine, previous, previous, job)
        + (rows.isJob(next)
            ? costs.ofPlace(machine, costs.lineup.get().anchorAfter(previous, job), job, next)
                - costs.ofPlace(machine, previous, previous, next)
            : 0);
  }
}
