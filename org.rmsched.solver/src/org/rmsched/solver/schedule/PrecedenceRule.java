package org.rmsched.solver.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule.Slot;

/** A job starts no earlier than its lag after the end of each job that it is after. */
final class PrecedenceRule implements Rule {
  @Override
  public void check(Problem problem, List<List<Slot>> slots, Consumer<Breach> breaches) {
    if (!problem.features().contains(Feature.PRECEDENCE)) {
      return;
    }
    long[] ends = new long[problem.jobs()];
    Arrays.fill(ends, -Problem.NEVER);
    slots.forEach(row -> row.forEach(slot -> ends[slot.job()] = slot.end()));
    for (Slot slot : slots.stream().flatMap(List::stream).toList()) {
      long lag = problem.ties().lags()[slot.job()];
      Arrays.stream(problem.ties().after()[slot.job()])
          .filter(before -> ends[before] + lag > slot.start())
          .forEach(
              before ->
                  breaches.accept(
                      new Breach(
                          List.of(before, slot.job()),
                          problem.jobName(slot.job())
                              + " starts at "
                              + problem.instants().format(slot.start())
                              + ", but it is "
                              + (lag > 0 ? problem.lengths().describe(lag) + " " : "")
                              + "after "
                              + problem.jobName(before)
                              + ", which ends at "
                              + problem.instants().formatEnd(ends[before])
                              + ".")));
    }
  }
}
