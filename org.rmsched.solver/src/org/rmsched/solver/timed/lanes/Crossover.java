package org.rmsched.solver.timed.lanes;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Solution;

/**
 * A linear order crossover in time. The child has one parent's jobs of a stretch of time, on their
 * machines and in their order, and around them all other jobs as the second parent has them.
 */
final class Crossover {
  private Crossover() {}

  static int[][] of(Problem problem, Solution donor, Solution other, Rng random) {
    Schedule given = Timetable.decode(problem, donor.sequences());
    Schedule around = Timetable.decode(problem, other.sequences());
    double one = random.unit() * given.makespan();
    double two = random.unit() * given.makespan();
    double from = Math.min(one, two);
    double to = Math.max(one, two);

    BitSet inherited = new BitSet();
    for (Schedule.Slot slot : given.slots()) {
      inherited.set(slot.job(), slot.end() > from && slot.end() <= to);
    }
    int[][] child = new int[problem.machines()][];
    for (int machine = 0; machine < child.length; machine++) {
      List<Schedule.Slot> stretch =
          given.on(machine).stream().filter(slot -> inherited.get(slot.job())).toList();
      List<Schedule.Slot> row = new ArrayList<>(around.on(machine));
      row.removeIf(slot -> inherited.get(slot.job()));
      if (!stretch.isEmpty()) {
        row.addAll(Math.min(row.size(), given.on(machine).indexOf(stretch.get(0))), stretch);
      }
      child[machine] = row.stream().mapToInt(Schedule.Slot::job).toArray();
    }
    return child;
  }
}
