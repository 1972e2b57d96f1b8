package org.rmsched.solver.timed.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.MachineTypes;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ticks;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.timed.search.Costs;

/**
 * For identical machines without setups, where some best schedule is a list: each job in turn goes
 * to the machine that is free first. This moves or swaps a job in the list of all starts, and deals
 * the later jobs out anew. So the machines stay level, which takes many exchanges otherwise.
 */
final class Redispatch extends Move {
  /** A job moves by up to so many places in the list, for each machine. */
  private static final int REACH = 4;

  private final Costs costs;
  private final Trial trial;

  /** The open lanes, as of the state that the stamp stands for. */
  private final List<Lane> open = new ArrayList<>();

  private long stamp = -1;

  /** Their jobs by start, each job's place there, and the cost of the ends before each place. */
  private final int[] list;

  private final int[] ranks;
  private final double[] costBefore;
  private int size;

  /** The changed list, and the open lane that each of its jobs goes to. */
  private final int[] changed;

  private final int[] dealt;

  /** By open lane: how many jobs stay, and when it is free. */
  private final int[] kept;

  private final long[] free;
  private final int[] tail;

  Redispatch(Costs costs, Lanes lanes, Places places, Rng random) {
    super(lanes, places, random);
    this.costs = costs;
    trial = new Trial(lanes);
    list = new int[lanes.jobs()];
    ranks = new int[list.length];
    costBefore = new double[list.length + 1];
    changed = new int[list.length];
    dealt = new int[list.length];
    tail = new int[list.length];
    kept = new int[lanes.machines()];
    free = new long[kept.length];
  }

  static boolean suits(Problem problem, Scales scales) {
    return scales.setup() == 0
        && problem.machines() > 1
        && !problem.features().contains(Feature.DOWN)
        && !problem.features().contains(Feature.CALENDAR)
        && Arrays.stream(MachineTypes.of(problem)).allMatch(type -> type == 0);
  }

  @Override
  boolean attempt(int job, double threshold) {
    updateList();
    int from = ranks[job];
    int to = from + (random.below(2) == 0 ? 1 : -1) * length(REACH * open.size());
    if (to < 0 || to >= size) {
      return false;
    }
    int first = Math.min(from, to);
    System.arraycopy(list, first, changed, first, size - first);
    if (random.below(2) == 0) {
      changed[from] = list[to];
    } else if (from < to) {
      System.arraycopy(list, from + 1, changed, from, to - from);
    } else {
      System.arraycopy(list, to, changed, to + 1, from - to);
    }
    changed[to] = job;
    return deal(first) - costBefore[size] + costBefore[first] <= threshold
        && apply(first, threshold);
  }

  private void updateList() {
    if (stamp == lanes.stamp()) {
      return;
    }
    stamp = lanes.stamp();
    open.clear();
    size = 0;
    for (int machine = 0; machine < lanes.machines(); machine++) {
      if (lanes.isOpen(lanes.lane(machine))) {
        open.add(lanes.lane(machine));
        size += lanes.lane(machine).size;
      }
    }
    Arrays.fill(kept, 0);
    for (int rank = 0; rank < size; rank++) {
      int next = nextToStart();
      Lane lane = open.get(next);
      list[rank] = lane.jobs[kept[next]++];
      ranks[list[rank]] = rank;
      costBefore[rank + 1] = costBefore[rank] + costs.ofEnd(list[rank], lane.free[kept[next]]);
    }
    lanes.work.estimated(size * open.size());
  }

  private int nextToStart() {
    int next = -1;
    long least = Long.MAX_VALUE;
    for (int index = 0; index < open.size(); index++) {
      Lane lane = open.get(index);
      if (kept[index] < lane.size && lane.starts[kept[index]] < least) {
        least = lane.starts[kept[index]];
        next = index;
      }
    }
    return next;
  }

  /** Deals out the changed list from a place on, and returns the cost of those jobs' ends. */
  private double deal(int first) {
    int count = open.size();
    for (int index = 0; index < count; index++) {
      Lane lane = open.get(index);
      int position = lane.size;
      while (position > 0 && ranks[lane.jobs[position - 1]] >= first) {
        position--;
      }
      kept[index] = position;
      free[index] = lane.free[position];
    }
    Cursor tables = open.get(0).cursor;
    double cost = 0;
    for (int rank = first; rank < size; rank++) {
      int soonest = 0;
      long least = free[0];
      for (int index = 1; index < count; index++) {
        long sooner = free[index] - least >> 63; // All ones or none, in place of a branch.
        soonest += index - soonest & (int) sooner;
        least += free[index] - least & sooner;
      }
      int job = changed[rank];
      free[soonest] = least + Ticks.positive(tables.releases[job] - least) + tables.runs[job];
      dealt[rank] = soonest;
      cost += costs.ofEnd(job, free[soonest]);
    }
    lanes.work.estimated((size - first) * (2 + count) / 3);
    return cost;
  }

  private boolean apply(int first, double threshold) {
    trial.begin();
    for (int index = 0; index < open.size(); index++) {
      int count = 0;
      for (int rank = first; rank < size; rank++) {
        if (dealt[rank] == index) {
          tail[count++] = changed[rank];
        }
      }
      trial.replaceFrom(open.get(index), kept[index], tail, count);
    }
    return trial.end(lanes.change <= threshold);
  }
}
