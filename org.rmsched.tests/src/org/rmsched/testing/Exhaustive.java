package org.rmsched.testing;

import java.util.OptionalLong;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;

/** Tries every schedule of a small problem. It times them itself. */
public final class Exhaustive {
  private final Problem problem;
  private final Goal goal;
  private long best = Long.MAX_VALUE;

  private Exhaustive(Problem problem) {
    this.problem = problem;
    goal = problem.goals().get(0);
  }

  /** The first goal's best value in its ticks, or nothing if there is no schedule. */
  public static OptionalLong optimum(Problem problem) {
    Exhaustive search = new Exhaustive(problem);
    search.extend(0, Problem.START, problem.timing().ready()[0], 0, search.goal.empty());
    return search.best == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(search.best);
  }

  private void extend(int machine, int before, long free, int done, long total) {
    if (total >= best && total != goal.empty()) {
      return;
    }
    if (done == (1 << problem.jobs()) - 1) {
      best = Math.min(best, Goal.value(total));
      return;
    }
    for (int job = 0; job < problem.jobs(); job++) {
      if ((done >> job & 1) == 0 && problem.cost(machine, before, job) != Problem.FORBIDDEN) {
        long setup = problem.setup(machine, before, job);
        long end = end(machine, job, free, setup);
        if (end <= problem.timing().deadlines()[job]) {
          extend(
              machine,
              job,
              end,
              done | 1 << job,
              goal.combine(total, problem.term(goal, job, setup, end)));
        }
      }
    }
    if (machine + 1 < problem.machines()) {
      extend(machine + 1, Problem.START, problem.timing().ready()[machine + 1], done, total);
    }
  }

  private long end(int machine, int job, long free, long setup) {
    long block = setup + problem.processing(machine, job);
    long begin = Math.max(free, problem.timing().release(machine, job) - setup);
    long[] windows = problem.timing().downs()[machine];
    for (int at = 0; at < windows.length; at += 2) {
      begin = begin < windows[at + 1] && begin + block > windows[at] ? windows[at + 1] : begin;
    }
    return begin + block;
  }
}
