package org.rmsched.solver.makespan.search;

import java.util.Arrays;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Rng;

/**
 * The move of a {@link Tours}: a job goes to another machine, which may pass one of its own on, and
 * so on. Machines are drawn by how little time the job would lose there. It allocates nothing.
 */
final class TransferChain implements Walk {
  private static final int LONGEST = 4;

  /** Draws in each job's table of machines. */
  private static final int DRAWS = 64;

  /** In grains: how much better than its guess a chain may turn out. */
  private static final double MARGIN = 2.5;

  /** With this chance the margin is so many times that. */
  private static final double BOLD = 0.01;

  private static final double BOLD_MARGINS = 10;

  /** The chance that a chain ends where it could. */
  private static final double STOP = 0.7;

  /** A machine passes on the best of so many jobs. */
  private static final int TRIES = 2;

  private static final int MOST_DRAWN_JOBS = 4 * TRIES;

  /**
   * In grains: the setup that a guess expects, and the lost time at which a machine is drawn far
   * less often.
   */
  private static final double USUAL_SETUP = 0.5;

  private static final double SOFTNESS = 2;

  /**
   * A machine's chance falls with this power of its lost time, which unlike an exponential leaves
   * each some.
   */
  private static final double TAIL = 4;

  /** The {@link Budget}'s steps for an attempt, and for each job that it draws. */
  private static final int ATTEMPT_STEPS = 15;

  private static final int DRAW_STEPS = 10;

  /** Its temperatures are in grains. */
  private static final Cooling COOLING = new Cooling(0.95, 0.19, 1.3, 3, 0.002, 1.3);

  private final Tours current;
  private final Problem problem;
  private final Score score;
  private final Rng random;
  private final int[] machines;
  private final int[] jobs = new int[LONGEST];
  private final int[] targets = new int[LONGEST];
  private final double grain;
  private final double setup;

  private double margin;

  TransferChain(SearchTables tables, Score score, Rng random) {
    current = new Tours(tables, score);
    this.score = score;
    this.random = random;
    problem = tables.problem;
    grain = tables.tourGrain;
    setup = grain * USUAL_SETUP;
    machines = new int[problem.jobs() * DRAWS];
    for (int job = 0; job < problem.jobs(); job++) {
      fillDraws(job, tables.fastest[job], grain * SOFTNESS);
    }
  }

  private void fillDraws(int job, int[] candidates, double softness) {
    double[] times =
        Arrays.stream(candidates)
            .mapToDouble(machine -> score.weights[machine] * problem.processing(machine, job))
            .toArray();
    double least = Arrays.stream(times).min().orElseThrow();
    double[] chances =
        Arrays.stream(times)
            .map(time -> 1 / StrictMath.pow(1 + (time - least) / (TAIL * softness), TAIL))
            .toArray();
    double step = Arrays.stream(chances).sum() / DRAWS;
    double covered = chances[0];
    for (int draw = 0, index = 0; draw < DRAWS; draw++) {
      while (covered < (draw + 0.5) * step && index + 1 < chances.length) {
        covered += chances[++index];
      }
      machines[job * DRAWS + draw] = candidates[index];
    }
  }

  private int drawMachine(int job) {
    return machines[job * DRAWS + random.below(DRAWS)];
  }

  @Override
  public Cooling cooling() {
    return COOLING.in(grain, 1);
  }

  @Override
  public void load(int[][] sequences) {
    current.load(sequences);
  }

  @Override
  public long takeSteps() {
    long taken = current.solver.steps;
    current.solver.steps = 0;
    return taken;
  }

  @Override
  public double[] loads() {
    return current.loads;
  }

  @Override
  public int[][] sequences() {
    return current.sequences();
  }

  @Override
  public boolean attempt(double threshold) {
    current.solver.steps += ATTEMPT_STEPS;
    // The guess below knows nothing of a dear setup that the move would end, so now and then it is
    // overruled.
    margin = MARGIN * grain * (random.unit() < BOLD ? BOLD_MARGINS : 1);
    int job = random.below(current.machineOf.length);
    int origin = current.machineOf[job];
    int target = drawMachine(job);
    if (target == origin) {
      return false;
    }
    // The change that the processing times and typical setups alone would make.
    double originLoad = current.loads[origin] - problem.processing(origin, job) - setup;
    double guess = 0;
    for (int count = 1; ; count++) {
      jobs[count - 1] = job;
      targets[count - 1] = target;
      double arriving = problem.processing(target, job) + setup;
      if (target == origin) {
        return judge(count, guess + change(origin, originLoad + arriving), threshold);
      }
      double ending =
          guess + change(target, current.loads[target] + arriving) + change(origin, originLoad);
      CycleCover cover = current.covers[target];
      if (count == LONGEST
          || cover.size == 1
          || ending < threshold + margin && random.unit() < STOP) {
        return judge(count, ending, threshold);
      }
      int from = target;
      double least = Double.POSITIVE_INFINITY;
      double leastHere = 0;
      for (int tries = 0, found = 0; found < TRIES && tries < MOST_DRAWN_JOBS; tries++) {
        current.solver.steps += DRAW_STEPS;
        int other = cover.jobs[1 + random.below(cover.size - 1)];
        int to = tries % 2 == 0 && problem.canRun(origin, other) ? origin : drawMachine(other);
        if (to != from && !isInChain(to, count)) {
          found += to == origin ? 0 : 1;
          double here =
              change(
                  from, current.loads[from] + arriving - problem.processing(from, other) - setup);
          double run = problem.processing(to, other) + setup;
          double total =
              here
                  + (to == origin
                      ? change(origin, originLoad + run)
                      : change(origin, originLoad) + score.weights[to] * run + grain);
          if (total < least) {
            least = total;
            leastHere = here;
            job = other;
            target = to;
          }
        }
      }
      if (guess + least > threshold + margin) {
        return false;
      }
      guess += leastHere;
    }
  }

  private boolean isInChain(int machine, int count) {
    for (int index = 0; index < count; index++) {
      if (targets[index] == machine) {
        return true;
      }
    }
    return false;
  }

  private double change(int machine, double load) {
    return score.of(machine, load) - score.of(machine, current.loads[machine]);
  }

  private boolean judge(int count, double guess, double threshold) {
    return guess <= threshold + margin && current.transfer(jobs, targets, count, threshold);
  }
}
