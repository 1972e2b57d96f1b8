package org.rmsched.solver.schedule;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Supply;

/**
 * How many of each resource are free over time, as a linked row of steps. What has been taken is a
 * stack, so the last of it can be given back. Each look starts where that resource's last one
 * ended, which is near as long as the jobs come roughly in the order of time. Nothing is allocated
 * once the arrays have grown.
 */
final class Skylines {
  /** In place of the end of a shortage. */
  static final long NONE = -1;

  private static final int FIRST_ROOM = 16;

  /** How many steps have been looked at. */
  long looks;

  /** By resource: the step that was last looked for. */
  private final int[] fingers;

  /**
   * By step: when it begins, how many are free during it, and its neighbours. Each row ends with
   * one at {@link Problem#NEVER}.
   */
  private long[] begins;

  private int[] frees;
  private int[] earlier;
  private int[] later;
  private int steps;

  /**
   * By taking: its resource and amount, its first step and the one after its last, and how many
   * steps there were before.
   */
  private int[] resources = new int[FIRST_ROOM];

  private int[] amounts = new int[FIRST_ROOM];
  private int[] firsts = new int[FIRST_ROOM];
  private int[] stops = new int[FIRST_ROOM];
  private int[] stepsBefore = new int[FIRST_ROOM];
  private int size;

  Skylines(Supply[] supplies) {
    int room = FIRST_ROOM + Arrays.stream(supplies).mapToInt(supply -> supply.periods() + 1).sum();
    begins = new long[room];
    frees = new int[room];
    earlier = new int[room];
    later = new int[room];
    fingers = new int[supplies.length];
    for (int resource = 0; resource < supplies.length; resource++) {
      Supply supply = supplies[resource];
      fingers[resource] = steps;
      for (int period = 0; period <= supply.periods(); period++, steps++) {
        begins[steps] = supply.begins(period);
        frees[steps] = period < supply.periods() ? supply.count(period) : Integer.MAX_VALUE;
        earlier[steps] = steps - 1;
        later[steps] = steps + 1;
      }
    }
  }

  /** How many takings there are. */
  int size() {
    return size;
  }

  private int stepAt(int resource, long time) {
    int step = fingers[resource];
    for (; begins[step] > time; looks++) {
      step = earlier[step];
    }
    for (; begins[later[step]] <= time; looks++) {
      step = later[step];
    }
    fingers[resource] = step;
    return step;
  }

  /**
   * The end of the last shortage that reaches between two times, in which fewer than so many are
   * free; or {@link #NONE}.
   */
  long shortUntil(int resource, int wanted, long from, long to) {
    int after = -1;
    for (int step = stepAt(resource, from);
        begins[step] < to || step == after && frees[step] < wanted;
        step = later[step], looks++) {
      after = frees[step] < wanted ? later[step] : after;
    }
    return after < 0 ? NONE : begins[after];
  }

  /**
   * Takes so many between two times, even if there are too few. Returns whether there were enough.
   */
  boolean take(int resource, int amount, long from, long to) {
    makeRoom();
    resources[size] = resource;
    amounts[size] = amount;
    stepsBefore[size] = steps;
    int step = stepAt(resource, from);
    step = begins[step] < from ? split(step, from) : step;
    firsts[size] = step;
    int signs = 0;
    for (; begins[later[step]] < to; step = later[step]) {
      frees[step] -= amount;
      signs |= frees[step];
    }
    stops[size++] = begins[later[step]] > to ? split(step, to) : later[step];
    frees[step] -= amount;
    return (signs | frees[step]) >= 0;
  }

  /** Returns the step's part from a time on. */
  private int split(int step, long time) {
    begins[steps] = time;
    frees[steps] = frees[step];
    earlier[steps] = step;
    later[steps] = later[step];
    earlier[later[step]] = steps;
    later[step] = steps;
    return steps++;
  }

  /** Gives back all takings but the first so many. */
  void truncate(int kept) {
    while (size > kept) {
      int first = firsts[--size];
      for (int step = first; step != stops[size]; step = later[step]) {
        frees[step] += amounts[size];
      }
      fingers[resources[size]] = first < stepsBefore[size] ? first : earlier[first];
      while (steps > stepsBefore[size]) {
        steps--;
        later[earlier[steps]] = later[steps];
        earlier[later[steps]] = earlier[steps];
      }
    }
  }

  private void makeRoom() {
    if (size == resources.length) {
      resources = Arrays.copyOf(resources, 2 * size);
      amounts = Arrays.copyOf(amounts, 2 * size);
      firsts = Arrays.copyOf(firsts, 2 * size);
      stops = Arrays.copyOf(stops, 2 * size);
      stepsBefore = Arrays.copyOf(stepsBefore, 2 * size);
    }
    if (steps + 2 > begins.length) {
      begins = Arrays.copyOf(begins, 2 * steps);
      frees = Arrays.copyOf(frees, 2 * steps);
      earlier = Arrays.copyOf(earlier, 2 * steps);
      later = Arrays.copyOf(later, 2 * steps);
    }
  }
}
