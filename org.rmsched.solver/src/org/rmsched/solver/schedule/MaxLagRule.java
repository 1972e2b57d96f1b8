package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A job starts no later than its longest wait after the end of each job that it is after. */
final class MaxLagRule implements Rule {
  @Override
  public void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    if (!problem.features().contains(Feature.MAX_LAG)) {
      return;
    }
    long[] ends = new long[problem.jobs()];
    Arrays.fill(ends, Problem.NEVER);
    slots.forEach(row -> row.forEach(slot -> ends[slot.job()] = slot.end()));
    for (Slot slot : slots.stream().flatMap(List::stream).toList()) {
      long most = problem.ties().maxLags()[slot.job()];
      for (int before : problem.ties().after()[slot.job()]) {
        long wait = slot.start() - ends[before];
        if (wait > most) {
          breaches.accept(
              new Breach(
                  List.of(before, slot.job()),
                  problem.jobName(slot.job())
                      + " starts at "
                      + problem.instants().format(slot.start())
                      + ", which is "
                      + problem.lengths().describe(wait)
                      + " after the end of "
                      + problem.jobName(before)
                      + (most == 0
                          ? ", but it may not wait."
                          : ", but it may wait only " + problem.lengths().describe(most) + ".")));
        }
      }
    }
  }
}
