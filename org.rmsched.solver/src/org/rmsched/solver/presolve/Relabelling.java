package org.rmsched.solver.presolve;

import java.math.BigDecimal;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Goals;
import org.rmsched.solver.problem.Labels;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Timing;

/**
 * A problem without the machines that can run nothing, with the others and the jobs in the order of
 * their {@link Fingerprints}, with {@link NormalTables}, and in the largest tick that fits.
 *
 * @param machines the original's number of each machine; jobs likewise
 * @param tick in the original's ticks
 */
record Relabelling(Problem problem, int[] machines, int[] jobs, long tick) {
  /**
   * Larger tables would take too long and too much memory to write again. They stay as they are,
   * which changes a run no more than another seed does.
   */
  private static final double MOST_CELLS = 1_000_000;

  static Relabelling of(Problem original) {
    int[] all = IntStream.range(0, original.machines()).toArray();
    Relabelling unchanged =
        new Relabelling(original, all, IntStream.range(0, original.jobs()).toArray(), 1);
    if ((double) original.machines() * original.jobs() > MOST_CELLS) {
      return unchanged;
    }
    Kinds[] kinds = new Kinds[all.length];
    Set<SetupTable> counted = new HashSet<>();
    Map<List<Object>, Kinds> known = new HashMap<>();
    double cells = 0;
    for (int machine : all) {
      kinds[machine] =
          known.computeIfAbsent(
              List.of(original.setups(machine), IntBuffer.wrap(original.jobsFor(machine))),
              key -> new Kinds(original, machine));
      if (kinds[machine].areFew() || counted.add(original.setups(machine))) {
        cells += Math.pow(kinds[machine].rows(), 2);
      }
      if (cells > MOST_CELLS) {
        return unchanged;
      }
    }
    int[] usable =
        Arrays.stream(all).filter(machine -> original.jobsFor(machine).length > 0).toArray();
    long tick = CommonTick.of(original, usable);
    Fingerprints prints = new Fingerprints(original, usable, tick);
    Relabelling order =
        new Relabelling(original, prints.machinesInOrder(), prints.jobsInOrder(), tick);
    return new Relabelling(order.rewritten(kinds), order.machines, order.jobs, tick);
  }

  private Problem rewritten(Kinds[] kinds) {
    Timing timing = problem.timing();
    NormalTables tables = new NormalTables(problem, jobs, tick);
    List<SetupTable> setups =
        Arrays.stream(machines).mapToObj(machine -> tables.of(machine, kinds[machine])).toList();
    long[] processing = grid(problem::processing);
    return new Problem(
        new Labels(
            problem.title(),
            problem.labels().unit(),
            null,
            Arrays.stream(machines).mapToObj(problem::machineName).toList(),
            Arrays.stream(jobs).mapToObj(problem::jobName).toList(),
            List.of()),
        problem.lengths().tick().multiply(BigDecimal.valueOf(tick)),
        processing,
        setups,
        new Timing(
            instants(machines, timing.ready()),
            Arrays.stream(machines)
                .mapToObj(
                    machine ->
                        Arrays.stream(timing.downs()[machine]).map(edge -> edge / tick).toArray())
                .toArray(long[][]::new),
            instants(jobs, timing.releases()),
            timing.machineReleases().length == 0 ? new long[0] : grid(timing::release),
            instants(jobs, timing.deadlines()),
            timing.shifts().reordered(machines, jobs).rescaled(0, tick)),
        orders(kinds),
        Goals.of(problem.goals()));
  }

  /** A job's family becomes its kind on the first machine that has few kinds and can run it. */
  private Orders orders(Kinds[] kinds) {
    Map<List<Integer>, Integer> families = new HashMap<>();
    int[] familyOf = new int[jobs.length];
    Arrays.fill(familyOf, -1);
    for (int job = 0; job < jobs.length; job++) {
      for (int index = 0; index < machines.length && familyOf[job] < 0; index++) {
        Kinds own = kinds[machines[index]];
        if (own.areFew() && own.leaderOf(jobs[job]) >= 0) {
          familyOf[job] =
              families.computeIfAbsent(
                  List.of(index, own.leaderOf(jobs[job])), key -> families.size());
        }
      }
    }
    Orders orders = problem.orders();
    return new Orders(
        Collections.nCopies(families.size(), ""),
        familyOf,
        instants(jobs, orders.dues()),
        Arrays.stream(jobs).mapToLong(job -> orders.weights()[job]).toArray(),
        orders.weightTick());
  }

  private interface Grid {
    long at(int machine, int job);
  }

  private long[] grid(Grid cells) {
    long[] grid = new long[machines.length * jobs.length];
    for (int machine = 0, at = 0; machine < machines.length; machine++) {
      for (int job : jobs) {
        long cell = cells.at(machines[machine], job);
        grid[at++] = cell == Problem.FORBIDDEN ? cell : cell / tick;
      }
    }
    return grid;
  }

  private long[] instants(int[] order, long[] times) {
    return Arrays.stream(order)
        .mapToLong(at -> times[at] == Problem.NEVER ? times[at] : times[at] / tick)
        .toArray();
  }
}
