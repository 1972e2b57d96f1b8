package org.rmsched.solver.schedule;

import org.rmsched.solver.problem.Goal;
import org.rmsched.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.schedule.Schedule.Slot;

/** Turns sequences into times. Every schedule that anyone sees was timed here. */
public final class Evaluator {
  private Evaluator() {}

  /**
   * Times each machine's jobs as early as they can run. What is forbidden counts as 0, and is a
   * breach.
   */
  public static Schedule evaluate(Problem problem, int[][] sequences) {
    List<String> breaches = new ArrayList<>();
    List<List<Slot>> slots = new ArrayList<>();
    int[] times = new int[problem.jobs()];
    for (int machine = 0; machine < problem.machines(); machine++) {
      slots.add(time(problem, machine, sequences[machine], breaches));
      for (int job : sequences[machine]) {
        times[job]++;
      }
    }
    for (int job = 0; job < times.length; job++) {
      if (times[job] != 1) {
        breaches.add(
            problem.jobName(job)
                + (times[job] == 0
                    ? " is not scheduled."
                    : " is scheduled " + times[job] + " times."));
      }
    }
    return new Schedule(
        slots,
        breaches,
        Arrays.stream(Goal.values()).mapToLong(goal -> value(problem, slots, goal)).toArray());
  }

  private static long value(Problem problem, List<List<Slot>> slots, Goal goal) {
    long total = goal.empty();
    for (List<Slot> row : slots) {
      for (Slot slot : row) {
        total = goal.combine(total, goal.term(problem, slot.job(), slot.setup(), slot.end()));
      }
    }
    return Goal.value(total);
  }

  private static List<Slot> time(
      Problem problem, int machine, int[] sequence, List<String> breaches) {
    List<Slot> slots = new ArrayList<>(sequence.length);
    String name = problem.machineName(machine);
    int before = Problem.START;
    long end = problem.timing().ready()[machine];
    for (int job : sequence) {
      long setup = problem.setup(machine, before, job);
      long run = problem.processing(machine, job);
      if (run == Problem.FORBIDDEN) {
        breaches.add(problem.jobName(job) + " cannot run on " + name + ".");
      } else if (setup == Problem.FORBIDDEN) {
        breaches.add(
            problem.jobName(job)
                + " cannot "
                + (before == Problem.START ? "come first" : "follow " + problem.jobName(before))
                + " on "
                + name
                + ".");
      }
      setup = Math.max(0, setup);
      run = Math.max(0, run);
      end = problem.timing().end(machine, job, end, setup, run);
      long deadline = problem.timing().deadlines()[job];
      if (end > deadline) {
        breaches.add(
            problem.jobName(job)
                + " ends at "
                + problem.format(end)
                + ", but its deadline is "
                + problem.format(deadline)
                + ".");
      }
      slots.add(new Slot(machine, job, setup, end - run, end));
      before = job;
    }
    return slots;
  }
}
