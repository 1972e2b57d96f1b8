package org.rmsched.solver.search;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.model.Problem;
import org.rmsched.solver.model.SetupTable;

/** What all the threads of a search read, and none changes. */
public final class SearchTables {
  final Problem problem;
  final PackedSetups[] setups;

  /** The machines that can run each job, fastest first. */
  final int[][] fastest;

  /** The job's time on each of those machines. */
  final double[][] runs;

  /** What a forbidden succession counts for: more than any schedule without one. */
  final double breach;

  /** The size of a typical small change in a load, in ticks. */
  final double grain;

  private SearchTables(Problem problem, PackedSetups[] setups) {
    this.problem = problem;
    this.setups = setups;
    fastest = new int[problem.jobs()][];
    runs = new double[problem.jobs()][];
    double longestSetup = Arrays.stream(setups).mapToLong(table -> table.longest).max().orElse(0);
    double horizon = 1;
    double meanRun = 0;
    for (int job = 0; job < fastest.length; job++) {
      rank(job);
      horizon += runs[job][runs[job].length - 1] + longestSetup;
      meanRun += runs[job][runs[job].length / 2] / fastest.length;
    }
    breach = horizon;
    double meanSetup =
        Arrays.stream(setups).mapToDouble(table -> table.typical).average().orElse(0);
    double unit = Math.max(meanRun, meanSetup / 2) / 50;
    grain = Math.sqrt(unit * Math.max(unit, meanSetup));
  }

  /** Builds the tables, unless the run is cut off first. */
  public static Optional<SearchTables> of(Run run) {
    Problem problem = run.problem();
    Map<SetupTable, PackedSetups> packed = new HashMap<>();
    PackedSetups[] setups = new PackedSetups[problem.machines()];
    for (int machine = 0; machine < setups.length; machine++) {
      if (run.isCutOff()) {
        return Optional.empty();
      }
      setups[machine] = packed.computeIfAbsent(problem.setups(machine), PackedSetups::new);
    }
    return Optional.of(new SearchTables(problem, setups));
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
    // Times are below 2^50 and machines below 2^14, so one sort of plain numbers will do.
    long[] keys = new long[machines];
    int count = 0;
    for (int machine = 0; machine < machines; machine++) {
      if (problem.canRun(machine, job)) {
        // Equal machines are ranked in another order for each job, or all jobs would crowd the
        // first few.
        keys[count++] =
            (problem.processing(machine, job) << 14 | (machine + job) % machines) + Long.MIN_VALUE;
      }
    }
    Arrays.sort(keys, 0, count);
    fastest[job] = new int[count];
    runs[job] = new double[count];
    for (int rank = 0; rank < count; rank++) {
      fastest[job][rank] = Math.floorMod((int) (keys[rank] & 0x3fff) - job, machines);
      runs[job][rank] = problem.processing(fastest[job][rank], job);
    }
  }
}
