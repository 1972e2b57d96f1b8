package org.rmsched.solver.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.run.Rng;

/**
 * The jobs of one machine, sorted into kinds by their setups alone. Two jobs are of one kind if
 * they could change places in any sequence without changing a setup. So the families of a table are
 * found whether the model names them or writes them out job by job.
 */
final class Kinds {
  /** Jobs are first told apart by their setups after so many others. */
  private static final int PROBES = 3;

  /** With more kinds for each job than this, a row for each job is as good a table. */
  private static final double MOST_KINDS_PER_JOB = 0.75;

  /**
   * After so many setups have been compared, the jobs that are left count as kinds of their own.
   */
  private static final long MOST_LOOKS = 4_000_000;

  private final Problem problem;
  private final int machine;

  /** Up to two jobs for each row of the machine's table. They show all that the table holds. */
  private final int[] witnesses;

  /** By job: the first job of its kind, or -1 if the machine cannot run it. */
  private final int[] leaders;

  private int count;
  private long looks;
  private final int runnable;

  Kinds(Problem problem, int machine) {
    this.problem = problem;
    this.machine = machine;
    SetupTable table = problem.setups(machine);
    int[] jobs = problem.jobsFor(machine);
    runnable = jobs.length;
    int[] seen = new int[table.kinds()];
    witnesses = Arrays.stream(jobs).filter(job -> seen[table.kindOf(job)]++ < 2).toArray();
    leaders = new int[problem.jobs()];
    Arrays.fill(leaders, -1);
    int[] leaderOfRow = new int[table.kinds()];
    Arrays.fill(leaderOfRow, -1);
    List<Integer> probes = new ArrayList<>();
    Map<Long, List<Integer>> lookalikes = new HashMap<>();
    for (int job : jobs) {
      int row = table.kindOf(job);
      if (leaderOfRow[row] < 0) {
        leaderOfRow[row] = leaderFor(job, probes, lookalikes);
      }
      leaders[job] = leaderOfRow[row];
    }
  }

  /** The probes are the first leaders, and the later ones are filed by their setups after those. */
  private int leaderFor(int job, List<Integer> probes, Map<Long, List<Integer>> lookalikes) {
    long signature = 0;
    for (int probe : probes) {
      if (areTwins(probe, job)) {
        return probe;
      }
      signature = Rng.mix(signature + problem.setup(machine, probe, job));
    }
    List<Integer> candidates =
        probes.size() < PROBES
            ? probes
            : lookalikes.computeIfAbsent(signature, key -> new ArrayList<>());
    for (int leader : candidates) {
      if (areTwins(leader, job)) {
        return leader;
      }
    }
    candidates.add(job);
    count++;
    return job;
  }

  private boolean areTwins(int one, int other) {
    if (looks > MOST_LOOKS
        || setup(Problem.START, one) != setup(Problem.START, other)
        || setup(one, other) != setup(other, one)) {
      return false;
    }
    for (int third : witnesses) {
      looks++;
      if (third != one
          && third != other
          && (setup(one, third) != setup(other, third)
              || setup(third, one) != setup(third, other))) {
        return false;
      }
    }
    return true;
  }

  private long setup(int before, int after) {
    return problem.setup(machine, before, after);
  }

  /** Whether a table by kinds is much smaller than one by jobs. */
  boolean areFew() {
    return count == 1 || count <= MOST_KINDS_PER_JOB * runnable;
  }

  /** The rows of the machine's table in the normal form. */
  int rows() {
    return areFew() ? count : problem.jobs();
  }

  /** The first job of a job's kind, or -1 if the machine cannot run it. */
  int leaderOf(int job) {
    return leaders[job];
  }
}
