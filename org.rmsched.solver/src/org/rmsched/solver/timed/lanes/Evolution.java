package org.rmsched.solver.timed.lanes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Cooling;
import org.rmsched.solver.timed.search.Penalties;
import org.rmsched.solver.timed.search.Population;
import org.rmsched.solver.timed.search.Solution;

/**
 * One thread of a memetic search, for problems that can be cooled many times within the limit. The
 * first members of the {@link Population} are cooled from the start. Each later one is a member, or
 * a {@link Crossover} of two, warmed a little and cooled again.
 */
final class Evolution {

  /** Even a tiny problem's cooling is worth this long. */
  private static final int FEWEST_JOBS = 12;

  /** With fewer members, one long cooling does better. */
  private static final int FEWEST_MEMBERS = 4;

  private static final int MOST_MEMBERS = 14;

  /** A population has converged after so many children, and is then spread out again. */
  private static final double CHILDREN_PER_EPOCH = 10_000;

  /**
   * The chance that a child has two parents. It is higher where a {@link Redispatch} mends any mix.
   */
  private static final double CROSSOVER_CHANCE = 0.4;

  private static final double CROSSOVER_CHANCE_OF_LISTS = 0.7;

  /**
   * The chance that a child of one parent must first get one of its late jobs done. It then finds
   * other jobs to sacrifice, which is too long a way for the annealing alone.
   */
  private static final double EMPHASIS_CHANCE = 0.4;

  /** A child's cooling starts at most this hot, and lowers the temperature by this factor. */
  private static final double WARMEST = 0.09;

  private static final double CHILD_FALL = 3;

  /** A first member's cooling ends at this multiple of the coldest temperature. */
  private static final double FOUNDERS_END = 1.7;

  private final Problem problem;
  private final Tuning tuning;
  private final Annealer annealer;
  private final Rng random;

  /** The lowest temperature at which a schedule still changes in ways that matter. */
  private final double coldest;

  private final double crossoverChance;

  Evolution(Problem problem, Tuning tuning, Annealer annealer, Rng random) {
    this.tuning = tuning;
    this.problem = problem;
    this.annealer = annealer;
    this.random = random;
    Scales scales = Scales.of(problem);
    crossoverChance =
        Redispatch.suits(problem, scales) ? CROSSOVER_CHANCE_OF_LISTS : CROSSOVER_CHANCE;
    coldest = problem.machines() == 1 || scales.setup() == 0 ? Cooling.FROZEN : Cooling.SET;
  }

  private static double pairs(Problem problem) {
    return Math.pow(Math.max(FEWEST_JOBS, problem.jobs()), 2);
  }

  private static double founderSeconds(Problem problem, Tuning tuning) {
    return tuning.of(Knob.LANE_FOUNDER_SECONDS) * pairs(problem) * problem.jobs();
  }

  /** A population that so many seconds of search can found, unless it would be too small. */
  static Optional<Population<Solution>> populationFor(
      Problem problem, Tuning tuning, double seconds) {
    int size =
        (int)
            Math.min(
                MOST_MEMBERS,
                tuning.of(Knob.LANE_FOUNDERS_SHARE) * seconds / founderSeconds(problem, tuning));
    return size < FEWEST_MEMBERS
        ? Optional.empty()
        : Optional.of(new Population<>(size, tuning, Function.identity()));
  }

  void evolve(Population<Solution> population, Budget budget) {
    int[][] start = annealer.best().sequences();
    while (goesOn(budget)) {
      Budget epoch = budget.evenPart(CHILDREN_PER_EPOCH * childSeconds());
      while (goesOn(epoch)) {
        Solution found =
            population.isFull()
                ? breed(population.drawParents(random), epoch)
                : coolEachGoal(
                    start,
                    new Cooling(
                        tuning.of(Knob.LANE_HOT),
                        FOUNDERS_END * coldest,
                        0,
                        Penalties.NO_EMPHASIS,
                        true),
                    epoch.evenPart(founderSeconds(problem, tuning)));
        population.add(found, epoch.progress());
      }
    }
  }

  private boolean goesOn(Budget budget) {
    return budget.spend(1) && budget.isLeft() && !annealer.isSettled(problem.goals().size() - 1);
  }

  private double childSeconds() {
    return tuning.of(Knob.LANE_CHILD_SECONDS) * pairs(problem);
  }

  private Solution breed(List<Solution> parents, Budget budget) {
    int[][] child = parents.get(0).sequences();

    int emphasised = Penalties.NO_EMPHASIS;
    if (random.unit() < crossoverChance) {
      child = Crossover.of(problem, parents.get(1), parents.get(0), random);
    } else if (problem.goals().get(0).readsDues() && random.unit() < EMPHASIS_CHANCE) {
      emphasised = drawLateJob(child);
    }
    double hot = coldest * StrictMath.pow(WARMEST / coldest, random.unit());
    return coolEachGoal(
        child,
        new Cooling(hot, hot / CHILD_FALL, 0, emphasised, true),
        budget.evenPart(childSeconds()));
  }

  private int drawLateJob(int[][] sequences) {
    int[] late =
        Timetable.decode(problem, sequences).slots().stream()
            .filter(slot -> problem.term(problem.goals().get(0), slot.job(), 0, slot.end()) > 0)
            .mapToInt(Schedule.Slot::job)
            .toArray();
    return late.length == 0 ? Penalties.NO_EMPHASIS : late[random.below(late.length)];
  }

  /** Cools for one goal after another. Those that are settled take no time. */
  Solution coolEachGoal(int[][] start, Cooling cooling, Budget budget) {
    int last = problem.goals().size() - 1;
    int[][] sequences = start;
    for (int goal = 0; goal < last; goal++) {
      sequences =
          annealer.cool(sequences, goal, cooling, Cooling.forGoal(budget, goal, last)).sequences();
    }
    return annealer.cool(sequences, last, cooling, Cooling.forGoal(budget, last, last));
  }
}
