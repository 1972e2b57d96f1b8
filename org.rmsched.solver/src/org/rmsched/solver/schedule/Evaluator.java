package org.rmsched.solver.schedule;

import java.util.ArrayList;
import java.util.List;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Turns sequences into times, and has the {@link Checker} judge those. */
public final class Evaluator {
  private Evaluator() {}

  /** Times each machine's jobs as early as they can run. What is forbidden takes no time. */
  public static Schedule evaluate(Problem problem, int[][] sequences) {
    List<List<Slot>> slots = new ArrayList<>();
    for (int machine = 0; machine < problem.machines(); machine++) {
      slots.add(time(problem, machine, sequences[machine]));
    }
    return Checker.check(problem, slots);
  }

  private static List<Slot> time(Problem problem, int machine, int[] sequence) {
    List<Slot> slots = new ArrayList<>(sequence.length);
    int before = Problem.START;
    Hours hours = problem.timing().hours(machine);
    long end = problem.timing().ready()[machine];
    for (int job : sequence) {
      long setup = Math.max(0, problem.setup(machine, before, job));
      long run = Math.max(0, problem.processing(machine, job));
      long begin = problem.timing().begin(machine, job, end, setup, run);
      end = hours.endOf(begin + setup + run, run);
      slots.add(
          new Slot(
              machine, job, setup, run, hours.startOf(begin), hours.startOf(begin + setup), end));
      before = job;
    }
    return slots;
  }
}
