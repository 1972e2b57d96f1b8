package org.rmsched.solver.makespan.search;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;

/**
 * First schedules, in time proportional to the processing table. They may break a rule. Each job
 * goes to the machine where load + thrift * speed * cost is least. The thrift falls as the jobs run
 * out, so the early ones go where they are cheap and the last ones level the loads.
 */
final class Greedy {
  /** About how many setups one schedule may look at. */
  private static final int LOOKS = 3_000_000;

  private static final int MOST_PLACES = 32;
  private static final int FEWEST_CANDIDATES = 16;

  /** What a forbidden succession counts for. */
  private static final double BARRED = 1e24;

  private final Problem problem;
  private final double[] speeds;
  private final int[][] rows;
  private final int[] sizes;
  private final double[] loads;

  private Greedy(Problem problem, double[] speeds) {
    this.problem = problem;
    this.speeds = speeds;
    rows = new int[problem.machines()][0];
    sizes = new int[rows.length];
    loads = new double[rows.length];
  }

  /** Each job in turn to its cheapest place. This suits few jobs per machine, and families. */
  static int[][] byInsertion(Problem problem, double[] speeds) {
    Greedy current = new Greedy(problem, speeds);
    long places = LOOKS / ((long) problem.jobs() * problem.machines());
    for (int job = 0; job < problem.jobs(); job++) {
      current.insert(job, (int) Math.max(1, Math.min(MOST_PLACES, places)));
    }
    return current.sequences();
  }

  /**
   * The jobs shared out by their processing times, and then ordered by the cheapest next setup.
   * This suits many jobs per machine, among which a good order leaves little of the setups.
   */
  static int[][] byAssignment(Problem problem, double[] speeds) {
    Greedy current = new Greedy(problem, speeds);
    for (int machine = 0; machine < problem.machines(); machine++) {
      current.loads[machine] = problem.setups(machine).leastInitial();
    }
    for (int job = 0; job < problem.jobs(); job++) {
      current.assign(job);
    }
    int[][] sequences = current.sequences();
    for (int machine = 0; machine < sequences.length; machine++) {
      current.order(machine, sequences[machine]);
    }
    return sequences;
  }

  private double thrift(int job) {
    return 1 + 2 * Math.sqrt((problem.jobs() - job - 1.0) / problem.machines());
  }

  /** Tries the last so many places of each machine. */
  private void insert(int job, int places) {
    double thrift = thrift(job);
    double least = Double.POSITIVE_INFINITY;
    double leastCost = 0;
    int chosen = -1;
    int chosenPosition = 0;
    for (int machine = 0; machine < rows.length; machine++) {
      long run = problem.processing(machine, job);
      if (run == Problem.FORBIDDEN || loads[machine] + thrift * speeds[machine] * run >= least) {
        continue;
      }
      for (int position = sizes[machine];
          position >= 0 && position > sizes[machine] - places;
          position--) {
        double cost = run + addedSetups(machine, position, job);
        double price = loads[machine] + cost + (thrift - 1) * speeds[machine] * cost;
        if (price < least) {
          least = price;
          leastCost = cost;
          chosen = machine;
          chosenPosition = position;
        }
      }
    }
    put(chosen, chosenPosition, job);
    loads[chosen] += Math.abs(leastCost) < BARRED / 2 ? leastCost : 0;
  }

  private double addedSetups(int machine, int position, int job) {
    int before = position == 0 ? Problem.START : rows[machine][position - 1];
    if (position == sizes[machine]) {
      return setup(machine, before, job);
    }
    int after = rows[machine][position];
    return setup(machine, before, job) - setup(machine, before, after) + setup(machine, job, after);
  }

  private double setup(int machine, int before, int after) {
    long setup = problem.setup(machine, before, after);
    return setup == Problem.FORBIDDEN ? BARRED : setup;
  }

  private void assign(int job) {
    double thrift = thrift(job);
    double least = Double.POSITIVE_INFINITY;
    int chosen = -1;
    for (int machine = 0; machine < rows.length; machine++) {
      long run = problem.processing(machine, job);
      double price = loads[machine] + run + (thrift - 1) * speeds[machine] * run;
      if (run != Problem.FORBIDDEN && price < least) {
        least = price;
        chosen = machine;
      }
    }
    put(chosen, sizes[chosen], job);
    loads[chosen] += problem.processing(chosen, job);
  }

  private void order(int machine, int[] jobs) {
    int candidates = Math.max(FEWEST_CANDIDATES, LOOKS / problem.jobs());
    for (int position = 0; position < jobs.length; position++) {
      int next =
          cheapestNext(machine, jobs, position, Math.min(jobs.length, position + candidates));
      int job = jobs[next];
      jobs[next] = jobs[position];
      jobs[position] = job;
    }
  }

  private int cheapestNext(int machine, int[] jobs, int position, int end) {
    int before = position == 0 ? Problem.START : jobs[position - 1];
    double least = Double.POSITIVE_INFINITY;
    int cheapest = position;
    for (int index = position; index < end && least > 0; index++) {
      double setup = setup(machine, before, jobs[index]);
      if (setup < least) {
        least = setup;
        cheapest = index;
      }
    }
    return cheapest;
  }

  private void put(int machine, int position, int job) {
    if (sizes[machine] == rows[machine].length) {
      rows[machine] = Arrays.copyOf(rows[machine], 2 * sizes[machine] + 8);
    }
    int[] row = rows[machine];
    System.arraycopy(row, position, row, position + 1, sizes[machine]++ - position);
    row[position] = job;
  }

  private int[][] sequences() {
    int[][] sequences = new int[rows.length][];
    Arrays.setAll(sequences, machine -> Arrays.copyOf(rows[machine], sizes[machine]));
    return sequences;
  }
}
