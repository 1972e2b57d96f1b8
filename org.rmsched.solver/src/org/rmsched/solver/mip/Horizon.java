package org.rmsched.solver.mip;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.schedule.Timetable;

/** A time that some optimal schedule does not pass, if there is a schedule at all. */
public final class Horizon {
  private Horizon() {}

  /** The makespan of a known schedule, or else the sum of each job's longest setup and run. */
  public static long of(Problem problem, Optional<int[][]> known) {
    return known
        .map(sequences -> Timetable.decode(problem, sequences).makespan())
        .orElseGet(() -> longest(problem));
  }

  private static long longest(Problem problem) {
    long[] longest = new long[problem.jobs()];
    Map<SetupTable, long[]> dearest = new HashMap<>();
    for (int machine = 0; machine < problem.machines(); machine++) {
      SetupTable table = problem.setups(machine);
      long[] setups = dearest.computeIfAbsent(table, Horizon::dearest);
      for (int job : problem.jobsFor(machine)) {
        longest[job] =
            Math.max(longest[job], problem.processing(machine, job) + setups[table.kindOf(job)]);
      }
    }
    return Arrays.stream(longest).sum();
  }

  private static long[] dearest(SetupTable table) {
    long[] dearest = new long[table.kinds()];
    for (int before = Problem.START; before < dearest.length; before++) {
      for (int after = 0; after < dearest.length; after++) {
        dearest[after] = Math.max(dearest[after], table.between(before, after));
      }
    }
    return dearest;
  }
}
