package org.rmsched.solver.thesis;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.rmsched.solver.mip.LinearModel;
import org.rmsched.solver.mip.MipMethod;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Relaxations;

/**
 * The thesis's first model (section 2.1.2): a binary per machine, job and position, and a setup
 * binary that two neighbouring positions force. Corrected: each machine gets as many positions as
 * could fit under a known makespan, and every position is charged.
 */
public final class PositionalMethod extends MipMethod {
  @Override
  public String name() {
    return "positional";
  }

  @Override
  public String description() {
    return "the thesis's MIP with a binary per machine, job and position";
  }

  @Override
  protected Optional<int[][]> start(Problem problem) {
    return LptMethod.dispatch(problem);
  }

  @Override
  protected double terms(Problem problem, long horizon) {
    return IntStream.range(0, problem.machines())
        .mapToDouble(
            machine ->
                3
                    * Math.pow(problem.jobsFor(machine).length, 2)
                    * Relaxations.mostJobsWithin(problem, machine, horizon))
        .sum();
  }

  @Override
  protected Decoder formulate(Problem problem, long horizon, LinearModel model) {
    int[][][] placed = new int[problem.machines()][][];
    Arrays.setAll(
        placed,
        machine ->
            formulate(
                problem, machine, Relaxations.mostJobsWithin(problem, machine, horizon), model));
    for (int job = 0; job < problem.jobs(); job++) {
      LinearModel.Sum once = model.row("once", job);
      for (int[][] positions : placed) {
        for (int[] position : positions) {
          once.plus(1, position[job]);
        }
      }
      once.equalTo(1);
    }
    return values ->
        Arrays.stream(placed)
            .map(
                positions ->
                    Arrays.stream(positions)
                        .flatMapToInt(
                            position ->
                                IntStream.range(0, position.length)
                                    .filter(
                                        job ->
                                            position[job] >= 0
                                                && values.applyAsLong(position[job]) == 1))
                        .toArray())
            .toArray(int[][]::new);
  }

  /** One machine's part. Returns x[position][job], which is -1 where the job cannot be. */
  private static int[][] formulate(Problem problem, int machine, int positions, LinearModel model) {
    int[] jobs = problem.jobsFor(machine);
    int[][] placed = new int[positions][problem.jobs()];
    LinearModel.Sum load = model.row("load", machine).plus(-1, LinearModel.MAKESPAN);
    for (int position = 0; position < positions; position++) {
      Arrays.fill(placed[position], -1);
      // The first position holds a job at most, and each other no more than the one before.
      LinearModel.Sum filled = model.row("fill", machine, position);
      for (int job : jobs) {
        long cost =
            position == 0
                ? problem.cost(machine, Problem.START, job)
                : problem.processing(machine, job);
        if (cost != Problem.FORBIDDEN) {
          placed[position][job] = model.binary("x", machine, job, position);
        }
        load.plus(cost, placed[position][job]);
        filled
            .plus(1, placed[position][job])
            .plus(-1, position == 0 ? -1 : placed[position - 1][job]);
      }
      filled.atMost(position == 0 ? 1 : 0);
    }
    for (int before : jobs) {
      for (int after : jobs) {
        long setup = problem.setup(machine, before, after);
        if (before != after && setup != 0 && positions > 1) {
          int paid = setup == Problem.FORBIDDEN ? -1 : model.binary("y", machine, before, after);
          load.plus(setup, paid);
          for (int position = 1; position < positions; position++) {
            model
                .row("setup", machine, before, after, position)
                .plus(1, placed[position - 1][before])
                .plus(1, placed[position][after])
                .plus(-1, paid)
                .atMost(1);
          }
        }
      }
    }
    load.atMost(0);
    return placed;
  }
}
