package org.rmsched.solver.makespan.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Run;

/**
 * Solves a problem of a few jobs exactly, by sharing out every subset among the machines in turn.
 */
public final class SubsetSolver {
  private static final int MOST_JOBS = 18;

  private SubsetSolver() {}

  /** About how many steps it would take. */
  public static double steps(Problem problem) {
    int jobs = problem.jobs();
    return jobs > MOST_JOBS
        ? Double.POSITIVE_INFINITY
        : Math.max(0, problem.machines() - 2) * Math.pow(3, jobs)
            + problem.machines() * Math.pow(2, jobs) * jobs * jobs / 2;
  }

  /** Proves the optimum, or that there is none, unless the run is cut off. */
  public static void solve(Run run) {
    Problem problem = run.problem();
    int[] jobs = IntStream.range(0, problem.jobs()).toArray();
    int all = (1 << jobs.length) - 1;
    // The least makespan of each set on the machines so far, and each machine's part in it.
    long[] makespan = new long[all + 1];
    Arrays.fill(makespan, 1, all + 1, SubsetLoads.IMPOSSIBLE);
    int[][] part = new int[problem.machines()][all + 1];
    long[] load = new long[all + 1];
    for (int machine = 0; machine < problem.machines(); machine++) {
      SubsetLoads loads = new SubsetLoads(problem, machine, jobs);
      Arrays.setAll(load, loads::load);
      for (int set = all; set >= (machine == problem.machines() - 1 ? all : 1); set--) {
        if (set % 256 == 255 && run.isCutOff()) {
          return;
        }
        for (int own = set; own != 0; own = machine == 0 ? 0 : own - 1 & set) {
          if (load[own] < makespan[set] && makespan[set ^ own] < makespan[set]) {
            makespan[set] = Math.max(load[own], makespan[set ^ own]);
            part[machine][set] = own;
          }
        }
      }
    }
    if (makespan[all] == SubsetLoads.IMPOSSIBLE) {
      run.raiseBound(Run.NONE);
      return;
    }
    int[][] sequences = new int[problem.machines()][];
    int rest = all;
    for (int machine = problem.machines() - 1; machine >= 0; machine--) {
      int own = part[machine][rest];
      int[] ownJobs = Arrays.stream(jobs).filter(job -> (own >> job & 1) == 1).toArray();
      sequences[machine] =
          new SubsetLoads(problem, machine, ownJobs).sequence((1 << ownJobs.length) - 1);
      rest ^= own;
    }
    run.offer(sequences);
    run.raiseBound(makespan[all]);
  }
}
