package org.rmsched.solver.presolve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Timing;
import org.rmsched.solver.run.Rng;

/**
 * A number for each machine and job that depends on its data, and not on its name or its place in
 * the model. Sorting by them gives every listing of a shop the same order. Those that still tie are
 * as a rule interchangeable.
 */
final class Fingerprints {
  /** How often the jobs and the machines take in each other's fingerprints. */
  private static final int ROUNDS = 2;

  /** Ties are broken by the setups only where all machines together have no more than these. */
  private static final double MOST_SETUPS = 1e7;

  private final Problem problem;
  private final int[] usable;
  private final long tick;
  private final long[] machines;
  private final long[] jobs;

  /** Times count in multiples of the tick. */
  Fingerprints(Problem problem, int[] usable, long tick) {
    this.problem = problem;
    this.usable = usable;
    this.tick = tick;
    Timing timing = problem.timing();
    machines = new long[problem.machines()];
    for (int machine : usable) {
      machines[machine] = with(0, timing.ready()[machine]);
      for (long edge : timing.downs()[machine]) {
        machines[machine] = with(machines[machine], edge);
      }
      if (!timing.hours(machine).isAlwaysOpen()) {
        machines[machine] =
            timing.hours(machine).edges().reduce(machines[machine], this::with)
                + (timing.shifts().unbrokenMachines()[machine] ? 1 : 0);
      }
    }
    jobs = new long[problem.jobs()];
    Orders orders = problem.orders();
    Arrays.setAll(
        jobs,
        job ->
            with(with(Rng.mix(orders.weights()[job]), orders.dues()[job]), timing.deadlines()[job])
                + (timing.shifts().unbrokenJobs()[job] ? 1 : 0));
    for (int round = 0; round < ROUNDS; round++) {
      takeInRuns();
    }
    double setups =
        Arrays.stream(usable)
            .mapToDouble(machine -> Math.pow(problem.setups(machine).kinds(), 2))
            .sum();
    if (setups <= MOST_SETUPS && hasTies()) {
      takeInSetups();
      takeInRuns();
    }
  }

  private long with(long print, long time) {
    return Rng.mix(print + (time == Problem.NEVER ? time : Math.floorDiv(time, tick)) + 1);
  }

  private long withTable(long print, long cell) {
    return cell == Problem.FORBIDDEN ? ~print : with(print, cell);
  }

  /** Prints are added up, as a sum does not depend on the order of its terms. */
  private void takeInRuns() {
    long[] old = jobs.clone();
    for (int machine : usable) {
      long own = Rng.mix(machines[machine] + 1);
      for (int job = 0; job < old.length; job++) {
        if (problem.canRun(machine, job)) {
          long print = with(own + old[job], problem.processing(machine, job));
          print = withTable(print, problem.setup(machine, Problem.START, job));
          print = with(print, problem.timing().release(machine, job));
          jobs[job] += print;
          machines[machine] += print;
        }
      }
    }
  }

  private boolean hasTies() {
    return Arrays.stream(jobs).distinct().count() < jobs.length
        || Arrays.stream(usable).mapToLong(machine -> machines[machine]).distinct().count()
            < usable.length;
  }

  /** Each job takes in its setups to the others, weighted by their prints, row by row. */
  private void takeInSetups() {
    long[] old = jobs.clone();
    for (int machine : usable) {
      SetupTable table = problem.setups(machine);
      int[] own = problem.jobsFor(machine);
      long[] ofKind = new long[table.kinds()];
      Arrays.stream(own).forEach(job -> ofKind[table.kindOf(job)] += old[job]);
      long[] rows = new long[ofKind.length];
      for (int before = 0; before < rows.length; before++) {
        for (int after = 0; after < rows.length && ofKind[before] != 0; after++) {
          rows[before] += ofKind[after] * withTable(0, table.between(before, after));
        }
      }
      for (int job : own) {
        int kind = table.kindOf(job);
        long print = Rng.mix(rows[kind] - old[job] * withTable(0, table.between(kind, kind)));
        jobs[job] += print;
        machines[machine] += print;
      }
    }
  }

  int[] machinesInOrder() {
    return inOrder(Arrays.stream(usable), machines);
  }

  int[] jobsInOrder() {
    return inOrder(IntStream.range(0, jobs.length), jobs);
  }

  private static int[] inOrder(IntStream items, long[] prints) {
    return items
        .boxed()
        .sorted(Comparator.comparingLong(item -> prints[item]))
        .mapToInt(item -> item)
        .toArray();
  }
}
