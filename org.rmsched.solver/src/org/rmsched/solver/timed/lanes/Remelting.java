package org.rmsched.solver.timed.lanes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Knob;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Scales;
import org.rmsched.solver.run.Tuning;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Cooling;

/**
 * Melts a few machines of a cold schedule at a time and cools them again, which is kept if it is no
 * worse. A cooling of the whole shop gets some batches right and others wrong, by chance. The gains
 * of its parts add up, so seeds end closer together. Threads that share this take different
 * machines.
 */
final class Remelting {
  /** A shop has parts if it has this many machines, and jobs for this many parts. */
  private static final int FEWEST_MACHINES = 6;

  private static final double FEWEST_PARTS = 2;

  /** A part has at least so many machines. */
  private static final int SMALLEST_PART = 2;

  private final Run run;
  private final Problem problem;
  private final Tuning tuning;
  private final boolean[] isTaken;
  private Optional<Schedule> best = Optional.empty();

  Remelting(Run run) {
    this.run = run;
    problem = run.problem();
    tuning = run.tuning();
    isTaken = new boolean[problem.machines()];
  }

  /** Without setups there are no batches, and the population does better alone. */
  static boolean suits(Problem problem, Tuning tuning) {
    return problem.machines() >= FEWEST_MACHINES
        && problem.jobs() >= FEWEST_PARTS * tuning.of(Knob.LANE_PART_JOBS)
        && Scales.of(problem).setup() > 0;
  }

  /** Returns the best sequences, which are the annealer's own or better. */
  int[][] improve(Annealer annealer, Evolution evolution, Rng random, Budget budget) {
    keep(Timetable.decode(problem, annealer.best().sequences()));
    Cooling cooling =
        Cooling.between(tuning.of(Knob.LANE_PART_HOT), tuning.of(Knob.LANE_PART_COLD)).wandering();
    while (budget.spend(1) && budget.isLeft() && !annealer.isSettled(problem.goals().size() - 1)) {
      boolean[] part = new boolean[isTaken.length];
      int[][] before = take(part, random);
      int jobs =
          IntStream.range(0, part.length)
              .map(machine -> part[machine] ? before[machine].length : 0)
              .sum();
      annealer.confineTo(part);
      Budget own =
          budget.evenPart(
              tuning.of(Knob.LANE_PART_SECONDS)
                  * Math.pow(Math.max(jobs, tuning.of(Knob.LANE_PART_JOBS) / 2), 2));
      giveBack(part, before, evolution.coolEachGoal(before, cooling, own).sequences());
    }
    return sequences();
  }

  private synchronized int[][] sequences() {
    return best.orElseThrow().sequences();
  }

  /** Marks some machines that are free, or any if too few are. */
  private synchronized int[][] take(boolean[] part, Rng random) {
    int[][] sequences = sequences();
    List<Integer> free =
        IntStream.range(0, part.length)
            .filter(machine -> !isTaken[machine])
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    if (free.size() < SMALLEST_PART) {
      IntStream.range(0, part.length).filter(machine -> isTaken[machine]).forEach(free::add);
    }
    double wanted = tuning.of(Knob.LANE_PART_JOBS) * (0.5 + random.unit());
    for (int machines = 0;
        !free.isEmpty() && (machines < SMALLEST_PART || wanted > 0);
        machines++) {
      int machine = free.remove(random.below(free.size()));
      part[machine] = true;
      isTaken[machine] = true;
      wanted -= sequences[machine].length;
    }
    return sequences;
  }

  /** The result is dropped if another thread has changed one of those machines meanwhile. */
  private synchronized void giveBack(boolean[] part, int[][] before, int[][] after) {
    int[][] merged = sequences();
    boolean isUntouched = true;
    for (int machine = 0; machine < part.length; machine++) {
      if (part[machine]) {
        isUntouched &= Arrays.equals(merged[machine], before[machine]);
        merged[machine] = after[machine];
        isTaken[machine] = false;
      }
    }
    if (isUntouched) {
      keep(Timetable.decode(problem, merged));
    }
  }

  private synchronized void keep(Schedule found) {
    Comparator<Schedule> bestFirst =
        Comparator.<Schedule>comparingInt(schedule -> schedule.breaches().size())
            .thenComparing(schedule -> schedule.values(problem), Arrays::compare);
    if (best.filter(known -> bestFirst.compare(known, found) < 0).isEmpty()) {
      best = Optional.of(found);
      run.offer(found);
    }
  }
}
