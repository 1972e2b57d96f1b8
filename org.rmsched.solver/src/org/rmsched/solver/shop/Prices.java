package org.rmsched.solver.shop;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.solver.model.Goal;
import org.rmsched.solver.model.Problem;

/**
 * What the search charges for a job in its place. All goals and broken rules are folded into one
 * charge per job, which is never negative, so that a move can be priced from its first changed
 * position and given up early. A largest value is charged as each job's excess over a target.
 */
final class Prices {
  private final Problem problem;
  private final long[] dues;
  private final long[] deadlines;
  private final long[] weights;

  /** A typical job's time, and weight. */
  final double time;

  private final double weight;

  private double busy;
  private double perSetup;
  private double perEnd;
  private double perTardiness;
  private double perLateJob;
  private double perOvertime;
  private double overtimeFrom;
  private final double[] perExcess = new double[2];
  private final double[] excessFrom = new double[2];
  private double perBreach;

  Prices(Problem problem) {
    this.problem = problem;
    dues = problem.orders().dues();
    deadlines = problem.timing().deadlines();
    weights = problem.orders().weights();
    time =
        Math.max(
            1,
            IntStream.range(0, problem.jobs())
                .mapToDouble(
                    job -> {
                      int machine = job % problem.machines();
                      return problem.shortestRun(job)
                          + Math.max(0, problem.setup(machine, (job + 1) % problem.jobs(), job))
                              / 4.0;
                    })
                .sorted()
                .skip(problem.jobs() / 2)
                .findFirst()
                .orElse(1));
    weight = Math.max(1, Arrays.stream(weights).average().orElse(1));
  }

  /**
   * Sets the charges.
   *
   * @param stress how much broken rules count, and then each goal
   * @param targets for each goal that is a largest value
   */
  void set(double[] stress, double[] targets, int pursued) {
    List<Goal> goals = problem.goals();
    Goal main = goals.get(pursued);
    // Time that is not spent on one job is there for others, so it is worth a little even where no
    // goal sees it yet.
    busy = (main == Goal.MAKESPAN ? 0.4 : main == Goal.SETUPS ? 0 : 0.1) / time;
    perEnd =
        main == Goal.LATE_JOBS
            ? 0.02 / (time * weight * Math.max(1.0, (double) problem.jobs() / problem.machines()))
            : 0;
    perBreach = stress[0] / time;
    perSetup = 0;
    perTardiness = 0;
    perLateJob = 0;
    perOvertime = 0;
    Arrays.fill(perExcess, 0);
    for (int level = 0; level < goals.size(); level++) {
      double perTime = stress[level + 1] / time;
      switch (goals.get(level)) {
        case MAKESPAN -> {
          perOvertime = perTime;
          overtimeFrom = targets[level];
        }
        case COMPLETION, FLOW -> perEnd += perTime / weight;
        case SETUPS -> perSetup = perTime;
        case TARDINESS -> perTardiness = perTime / weight;
        case LATE_JOBS -> perLateJob = stress[level + 1] / weight;
        default -> {
          int slot = goals.get(level) == Goal.MAX_TARDINESS ? 0 : 1;
          perExcess[slot] = perTime / weight;
          excessFrom[slot] = slot == 0 ? Math.max(0, targets[level]) : targets[level];
        }
      }
    }
  }

  /** A step of a goal that is worth aiming at. */
  double step(Goal goal) {
    return Math.max(1, 0.05 * time * (goal == Goal.MAKESPAN ? 1 : weight));
  }

  /** How far a job in this place is from keeping the rules, in ticks. */
  long breach(int job, long setup, long end) {
    return (setup == Problem.FORBIDDEN ? (long) (4 * time) : 0) + Math.max(0, end - deadlines[job]);
  }

  /** The setup may be forbidden. */
  double of(int job, long setup, long run, long end) {
    double price =
        busy * run + (setup > 0 ? (busy + perSetup) * setup : 0) + perEnd * weights[job] * end;
    if (end > overtimeFrom) {
      price += perOvertime * (end - overtimeFrom);
    }
    if (setup == Problem.FORBIDDEN || end > deadlines[job]) {
      price += perBreach * (time / 4 + breach(job, setup, end));
    }
    long due = dues[job];
    if (due == Problem.NEVER) {
      return price;
    }
    double lateness = (double) weights[job] * (end - due);
    if (end > due) {
      price += perTardiness * lateness + perLateJob * weights[job];
    }
    for (int slot = 0; slot < 2; slot++) {
      price += lateness > excessFrom[slot] ? perExcess[slot] * (lateness - excessFrom[slot]) : 0;
    }
    return price;
  }
}
