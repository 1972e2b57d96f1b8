package org.rmsched.solver.makespan.search;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;

/**
 * A working schedule in which only the assignment is chosen: each machine runs its jobs in the best
 * order that a {@link TourSolver} finds.
 */
final class Tours {
  private static final int BRANCHES = 30;
  private static final int THOROUGH = 300;
  private static final int SAMPLE = 30;

  final int[] machineOf;
  final double[] loads;
  final CycleCover[] covers;
  final TourSolver solver;

  private final SearchTables tables;
  private final Problem problem;
  private final Score score;
  private final double[] runs;
  private final int[][] tours;
  private final CycleCover[] trials;
  private final int[][] trialTours;
  private final double[] trialRuns;
  private final double[] trialLoads;
  private final int[] touched;
  private final boolean[] isTouched;
  private int touchedCount;

  Tours(SearchTables tables, Score score) {
    this.tables = tables;
    this.score = score;
    problem = tables.problem;
    int machines = problem.machines();
    machineOf = new int[problem.jobs()];
    loads = new double[machines];
    runs = new double[machines];
    trialRuns = new double[machines];
    trialLoads = new double[machines];
    tours = new int[machines][problem.jobs() + 1];
    trialTours = new int[machines][problem.jobs() + 1];
    covers = Stream.generate(CycleCover::new).limit(machines).toArray(CycleCover[]::new);
    trials = Stream.generate(CycleCover::new).limit(machines).toArray(CycleCover[]::new);
    touched = new int[machines];
    isTouched = new boolean[machines];
    solver = new TourSolver(problem.jobs());
  }

  /** Starts again from the assignment in these sequences. */
  void load(int[][] sequences) {
    for (int machine = 0; machine < covers.length; machine++) {
      covers[machine].clear(tables.setups[machine]);
      runs[machine] = 0;
      for (int job : sequences[machine]) {
        covers[machine].add(job, problem.setups(machine).kindOf(job));
        solver.complete(covers[machine], Integer.MAX_VALUE / 2);
        runs[machine] += problem.processing(machine, job);
        machineOf[job] = machine;
      }
      loads[machine] =
          load(
              machine,
              covers[machine],
              runs[machine],
              solver.solveAnyway(covers[machine], THOROUGH));
      System.arraycopy(solver.tour, 0, tours[machine], 0, covers[machine].size);
    }
  }

  /** What share of the setups cycle covers fail to see, on a sample of each machine's jobs. */
  static double blindness(SearchTables tables) {
    TourSolver solver = new TourSolver(SAMPLE);
    CycleCover cover = new CycleCover();
    double covered = 0;
    double real = 0;
    for (int machine = 0; machine < Math.min(tables.start.length, 30); machine++) {

      int[] jobs = tables.problem.jobsFor(machine);
      int count = Math.min(SAMPLE, jobs.length);
      cover.clear(tables.setups[machine]);
      for (int index = 0; index < count; index++) {
        int job = jobs[(machine + index * jobs.length / count) % jobs.length];
        cover.add(job, tables.problem.setups(machine).kindOf(job));
      }
      solver.complete(cover, Integer.MAX_VALUE / 2);
      covered += cover.value;
      real += solver.solveAnyway(cover, 50);
    }
    return real > 0 ? 1 - covered / real : 1;
  }

  private double load(int machine, CycleCover cover, double run, int setups) {
    return run
        + setups * tables.setups[machine].unit
        + (cover.size > 1 ? tables.setups[machine].offset : 0);
  }

  int[][] sequences() {
    return IntStream.range(0, covers.length)
        .mapToObj(
            machine ->
                IntStream.iterate(
                        tours[machine][0], node -> node != 0, node -> tours[machine][node])
                    .map(node -> covers[machine].jobs[node])
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Moves some jobs to other machines, if that raises the score by no more than the threshold. */
  boolean transfer(int[] jobs, int[] targets, int count, double threshold) {
    for (int index = 0; index < count; index++) {
      int machine = machineOf[jobs[index]];
      trial(machine).remove(jobs[index]);
      trialRuns[machine] -= problem.processing(machine, jobs[index]);
    }
    for (int index = 0; index < count; index++) {
      trial(targets[index]).add(jobs[index], problem.setups(targets[index]).kindOf(jobs[index]));
      trialRuns[targets[index]] += problem.processing(targets[index], jobs[index]);
    }
    boolean accepted = fits(threshold);
    while (touchedCount > 0) {
      int machine = touched[--touchedCount];
      isTouched[machine] = false;
      if (accepted) {
        adopt(machine);
      }
    }
    for (int index = 0; accepted && index < count; index++) {
      machineOf[jobs[index]] = targets[index];
    }
    return accepted;
  }

  private CycleCover trial(int machine) {
    if (!isTouched[machine]) {
      isTouched[machine] = true;
      touched[touchedCount++] = machine;
      trials[machine].copy(covers[machine]);
      trialRuns[machine] = runs[machine];
      solver.steps += 6L * covers[machine].size;
    }
    return trials[machine];
  }

  /**
   * Raises the trial loads from their dual bounds to their covers' values and then to their tours',
   * and stops as soon as they are too high.
   */
  private boolean fits(double threshold) {
    double room = threshold;
    for (int index = 0; index < touchedCount; index++) {
      int machine = touched[index];
      trialLoads[machine] = trialLoad(machine, trials[machine].value);
      room -= score.of(machine, trialLoads[machine]) - score.of(machine, loads[machine]);
    }
    for (int stage = 0; stage < 2; stage++) {
      for (int index = touchedCount - 1; index >= 0 && room >= 0; index--) {
        int machine = touched[index];
        room += score.of(machine, trialLoads[machine]);
        int most =
            (int)
                Math.min(
                    Integer.MAX_VALUE / 4,
                    Math.floor(
                        (score.loadFor(machine, room) - trialLoad(machine, 0))
                            / tables.setups[machine].unit));
        trialLoads[machine] = stage == 0 ? coverLoad(machine, most) : tourLoad(machine, most);
        room -= score.of(machine, trialLoads[machine]);
      }
    }
    return room >= 0;
  }

  private double coverLoad(int machine, int most) {
    return solver.complete(trials[machine], most)
        ? trialLoad(machine, trials[machine].value)
        : Double.POSITIVE_INFINITY;
  }

  private double tourLoad(int machine, int most) {

    int setups = solver.solve(trials[machine], most, BRANCHES);
    if (setups == TourSolver.FAILED) {
      return Double.POSITIVE_INFINITY;
    }
    System.arraycopy(solver.tour, 0, trialTours[machine], 0, trials[machine].size);
    return trialLoad(machine, setups);
  }

  private double trialLoad(int machine, int setups) {
    return load(machine, trials[machine], trialRuns[machine], setups);
  }

  private void adopt(int machine) {
    CycleCover cover = covers[machine];
    covers[machine] = trials[machine];
    trials[machine] = cover;
    int[] tour = tours[machine];
    tours[machine] = trialTours[machine];
    trialTours[machine] = tour;
    runs[machine] = trialRuns[machine];
    loads[machine] = trialLoads[machine];
  }
}
