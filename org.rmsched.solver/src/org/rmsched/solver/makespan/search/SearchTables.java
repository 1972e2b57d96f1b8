package org.rmsched.solver.makespan.search;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Speeds;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;

/** What all the threads of a search read. */
public final class SearchTables {
  /** From this many jobs per machine on, solving each machine's order pays. */
  private static final int MANY_JOBS = 7;

  /** Random asymmetric setups come to about a tenth, and symmetric ones to a third. */
  private static final double MOST_BLINDNESS = 0.2;

  final Problem problem;
  final PackedSetups[] setups;

  /** The machines that can run each job, by rising weighted time. */
  final int[][] fastest;

  /** The job's time on each of those machines. */
  final double[][] runs;

  /** What a forbidden succession counts for: more than any schedule without one. */
  final double breach;

  /** The size of a typical small change in a load, in ticks. */
  final double grain;

  /** The same where each machine's jobs are in their best order. */
  final double tourGrain;

  /** Whether every setup is packed as it is. */
  final boolean exact;

  /** The weights by which the machines were ranked: slow ones count less. */
  final double[] ranking;

  /** The jobs of each job's family. */
  final int[][] mates;

  /** The first schedule. It may break a rule. */
  final int[][] start;

  /** Whether the search should choose assignments only, and solve each machine's order. */
  final boolean suitsTours;

  /** Whether the search should also move whole batches. */
  final boolean suitsBatches;

  /** What a tick of each machine's time is worth, as far as is known. Their mean is 1. */
  volatile double[] weights;

  private SearchTables(Problem problem, PackedSetups[] setups, double[] speeds, int[][] start) {
    ranking = speeds;
    weights = speeds;
    this.start = start;
    int[][] members = problem.orders().members();
    mates =
        Arrays.stream(problem.orders().familyOf())
            .mapToObj(family -> family < 0 ? new int[0] : members[family])
            .toArray(int[][]::new);
    exact = Arrays.stream(setups).allMatch(table -> table.exact);
    this.problem = problem;
    this.setups = setups;
    fastest = new int[problem.jobs()][];
    runs = new double[problem.jobs()][];
    double longestSetup = Arrays.stream(setups).mapToLong(table -> table.longest).max().orElse(0);
    double horizon = 1;
    double meanRun = 0;
    for (int job = 0; job < fastest.length; job++) {
      rank(job);
      horizon += Arrays.stream(runs[job]).max().orElse(0) + longestSetup;
      meanRun += runs[job][runs[job].length / 2] / fastest.length;
    }
    breach = horizon;
    double meanSetup =
        Arrays.stream(setups).mapToDouble(table -> table.typical).average().orElse(0);
    double unit = Math.max(meanRun, meanSetup / 2) / 50;
    grain = Math.sqrt(unit * Math.max(unit, meanSetup));
    tourGrain = Math.max(0.5 * unit, 2 * meanSetup * problem.machines() / problem.jobs());
    suitsTours = problem.jobs() >= MANY_JOBS * problem.machines() && coversAreTight();
    suitsBatches = BatchRuin.suits(problem, setups);
  }

  /**
   * Cycle covers mislead where setups are symmetric or come in families, as those make short cycles
   * cheap.
   */
  private boolean coversAreTight() {
    if (IntStream.range(0, setups.length)
        .anyMatch(machine -> setups[machine].depot != problem.jobs())) {
      return false;
    }
    return Tours.blindness(this) < MOST_BLINDNESS;
  }

  public int[][] start() {
    return start;
  }

  /** What a tick of each machine's time is worth, as far as is known. */
  public double[] weights() {
    return weights.clone();
  }

  /** Takes better weights, from a relaxation. Searches under way follow them. */
  public void adopt(double[] better) {
    weights = better;
  }

  /** Gives the run a first schedule, and builds the tables unless it is cut off before that. */
  public static Optional<SearchTables> of(Run run) {
    // The search, the bounds and the proofs on loads all start here, and know no feature.
    run.problem().requireWithin(Set.of());
    Problem problem = run.problem();
    double[] speeds = Speeds.of(problem);
    int[][] inserted = Greedy.byInsertion(problem, speeds);
    run.offer(inserted);
    int[][] assigned = Greedy.byAssignment(problem, speeds);
    int[][] start = run.offer(assigned) ? assigned : inserted;
    List<SetupTable> tables =
        IntStream.range(0, problem.machines()).mapToObj(problem::setups).distinct().toList();
    Map<SetupTable, PackedSetups> packed = new ConcurrentHashMap<>();
    Threads.forEach(run, tables, table -> packed.put(table, new PackedSetups(table)));
    if (packed.size() < tables.size()) {
      return Optional.empty();
    }
    PackedSetups[] setups = new PackedSetups[problem.machines()];
    Arrays.setAll(setups, machine -> packed.get(problem.setups(machine)));
    return Optional.of(new SearchTables(problem, setups, speeds, start));
  }

  /** About how much memory the tables take. */
  public static double bytes(Problem problem) {
    return 12.0 * problem.machines() * problem.jobs()
        + IntStream.range(0, problem.machines())
            .mapToObj(problem::setups)
            .distinct()
            .mapToDouble(table -> 4 * Math.pow(table.kinds() + 1.0, 2))
            .sum();
  }

  private void rank(int job) {
    int machines = problem.machines();
    // The bits of a positive float sort as the float does.
    long[] keys = new long[machines];
    int count = 0;
    for (int machine = 0; machine < machines; machine++) {
      if (problem.canRun(machine, job)) {
        // Equal machines are ranked in another order for each job, or all jobs would crowd the
        // first few.
        keys[count++] =
            (long)
                        Float.floatToIntBits(
                            (float) (ranking[machine] * problem.processing(machine, job)))
                    << 32
                | (machine + job) % machines;
      }
    }
    Arrays.sort(keys, 0, count);
    fastest[job] = new int[count];
    runs[job] = new double[count];
    for (int rank = 0; rank < count; rank++) {
      fastest[job][rank] = Math.floorMod((int) keys[rank] - job, machines);
      runs[job][rank] = problem.processing(fastest[job][rank], job);
    }
  }
}
