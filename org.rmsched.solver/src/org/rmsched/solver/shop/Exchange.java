package org.rmsched.solver.shop;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.method.Rng;
import org.rmsched.solver.model.Goal;
import org.rmsched.solver.model.Problem;

/**
 * A working schedule and its one move: two strings of jobs, of which one may be empty, change
 * places. The second is drawn near the first in time, or near a job of the same family. It
 * allocates nothing once its arrays have grown.
 */
final class Exchange {
  private static final int LONGEST_BATCH = 12;

  final Lane[] lanes;

  /** The score's change by the last move that was kept. */
  double change;

  /** The work done so far. */
  long steps;

  private final Problem problem;
  private final Prices prices;
  private final Rng random;
  private final int[] machineOf;
  private final int[] positionOf;
  private final int[] familyOf;
  private final int[][] members;

  Exchange(Problem problem, Prices prices, Rng random) {
    this.problem = problem;
    this.prices = prices;
    this.random = random;
    lanes =
        IntStream.range(0, problem.machines())
            .mapToObj(machine -> new Lane(problem, prices, machine))
            .toArray(Lane[]::new);
    machineOf = new int[problem.jobs()];
    positionOf = new int[problem.jobs()];
    familyOf = problem.orders().familyOf();
    members = problem.orders().members();
  }

  void load(int[][] sequences) {
    for (int machine = 0; machine < lanes.length; machine++) {
      lanes[machine].keepBefore(0);
      lanes[machine].append(sequences[machine], 0, sequences[machine].length);
      adopt(machine);
    }
  }

  int[][] sequences() {
    return Arrays.stream(lanes)
        .map(lane -> Arrays.copyOf(lane.jobs, lane.size))
        .toArray(int[][]::new);
  }

  /** How far it is from keeping the rules, and then each goal's value. */
  void values(long[] values) {
    for (int level = 0; level < values.length; level++) {
      Goal goal = level == 0 ? Goal.SETUPS : problem.goals().get(level - 1);
      long total = goal.empty();
      for (Lane lane : lanes) {
        total = goal.combine(total, lane.totals[level]);
      }
      values[level] = Goal.value(total);
    }
  }

  /** Draws a move, and keeps it if it raises the score by no more than the threshold. */
  boolean attempt(double threshold) {
    int job = random.below(machineOf.length);
    int machine = machineOf[job];
    Lane lane = lanes[machine];
    steps += 40 + lane.size;
    int from = positionOf[job];
    int to = from + 1;
    int shape = random.below(16);
    if (shape < 2) {
      to = Math.min(lane.size, to + 1 + shape);
    } else if (shape < 4) {
      while (to - from < LONGEST_BATCH
          && to < lane.size
          && familyOf[lane.jobs[to]] == familyOf[job]) {
        to++;
      }
    }
    double when = wantedTime(job, lane.ends[from]);
    int other;
    int place;
    if (familyOf[job] >= 0 && random.below(3) == 0) {
      int mate = mate(job, when);
      other = machineOf[mate];
      place = positionOf[mate] + random.below(2);
    } else {
      other = random.below(3) == 0 ? machine : otherMachine(job);
      place =
          lanes[other].positionAt(when)
              + random.below(2)
              + (random.below(2) == 0 ? 0 : random.below(7) - 4);
      place = Math.max(0, Math.min(lanes[other].size, place));
    }
    int kind = random.below(8);
    int until =
        Math.min(lanes[other].size, place + (kind < 4 ? 0 : kind < 7 ? 1 : 1 + random.below(3)));
    if (other != machine) {
      return between(machine, from, to, other, place, until, threshold);
    }
    return to <= place
        ? within(machine, from, to, place, until, threshold)
        : until <= from && within(machine, place, until, from, to, threshold);
  }

  /** Mostly its own time; else earlier, or anywhere. */
  private double wantedTime(int job, long end) {
    int choice = random.below(8);
    long release = problem.timing().releases()[job];
    if (choice < 6) {
      return end - 1 + (choice < 4 ? 0 : (random.unit() - 0.5) * 10 * prices.time);
    }
    Lane lane = lanes[machineOf[job]];
    return release
        + random.unit() * ((choice == 6 ? end : 1.1 * lane.ends[lane.size - 1]) - release);
  }

  /** Of a few jobs of the same family, the nearest in time. */
  private int mate(int job, double when) {
    int[] family = members[familyOf[job]];
    int nearest = job;
    double least = Double.POSITIVE_INFINITY;
    for (int draw = Math.min(6, 1 + family.length / 8); draw > 0; draw--) {
      int mate = family[random.below(family.length)];
      double distance = Math.abs(lanes[machineOf[mate]].ends[positionOf[mate]] - when);
      if (distance < least && mate != job) {
        least = distance;
        nearest = mate;
      }
    }
    return nearest;
  }

  /** The faster of up to two that can run the job. */
  private int otherMachine(int job) {
    int chosen = machineOf[job];
    for (int draw = 0, found = 0, wanted = 1 + random.below(2);
        found < wanted && draw < 16;
        draw++) {
      int machine = random.below(lanes.length);
      if (problem.canRun(machine, job)
          && machine != machineOf[job]
          && (found++ == 0 || problem.processing(machine, job) < problem.processing(chosen, job))) {
        chosen = machine;
      }
    }
    return chosen;
  }

  private boolean within(int machine, int from, int to, int place, int until, double threshold) {
    if (to == place && (from == to || place == until)) {
      return false;
    }
    Lane lane = lanes[machine];
    lane.keepBefore(from);
    lane.append(lane.jobs, place, until);
    lane.append(lane.jobs, to, place);
    lane.append(lane.jobs, from, to);
    lane.keepFrom(until);
    change = lane.draftPrice(lane.price() + threshold) - lane.price();
    if (change > threshold) {
      return false;
    }
    adopt(machine);
    return true;
  }

  private boolean between(
      int machine, int from, int to, int other, int place, int until, double threshold) {
    Lane one = lanes[machine];
    Lane two = lanes[other];
    if (!canRun(other, one, from, to) || !canRun(machine, two, place, until)) {
      return false;
    }
    one.keepBefore(from);
    one.append(two.jobs, place, until);
    one.keepFrom(to);
    double old = one.price() + two.price();
    double first = one.draftPrice(old + threshold);
    if (first == Double.POSITIVE_INFINITY) {
      return false;
    }
    two.keepBefore(place);
    two.append(one.jobs, from, to);
    two.keepFrom(until);
    change = first + two.draftPrice(old + threshold - first) - old;
    if (change > threshold) {
      return false;
    }
    adopt(machine);
    adopt(other);
    return true;
  }

  private boolean canRun(int machine, Lane lane, int from, int to) {
    for (int position = from; position < to; position++) {
      if (!problem.canRun(machine, lane.jobs[position])) {
        return false;
      }
    }
    return true;
  }

  private void adopt(int machine) {
    Lane lane = lanes[machine];
    lane.adoptDraft();
    steps += 6L * lane.size + lanes.length;
    for (int position = 0; position < lane.size; position++) {
      machineOf[lane.jobs[position]] = machine;
      positionOf[lane.jobs[position]] = position;
    }
  }
}
