package org.rmsched.solver.presolve;

import java.util.Arrays;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.SetupTable;
import org.rmsched.solver.problem.Timing;

/** The greatest common divisor of the times that a schedule can meet. */
final class CommonTick {
  private long divisor;

  private CommonTick() {}

  static long of(Problem problem, int[] machines) {
    CommonTick tick = new CommonTick();
    Timing timing = problem.timing();
    Stream.of(
            timing.ready(),
            timing.releases(),
            timing.machineReleases(),
            timing.deadlines(),
            problem.orders().dues())
        .flatMapToLong(Arrays::stream)
        .filter(time -> time != Problem.NEVER)
        .forEach(time -> tick.take(Math.abs(time)));
    Arrays.stream(timing.shifts().hours())
        .distinct()
        .flatMapToLong(Hours::edges)
        .forEach(tick::take);
    for (int index = 0; index < machines.length && tick.divisor != 1; index++) {
      tick.takeMachine(problem, machines[index]);
    }
    return Math.max(1, tick.divisor);
  }

  private void takeMachine(Problem problem, int machine) {
    Arrays.stream(problem.timing().downs()[machine]).forEach(this::take);
    SetupTable table = problem.setups(machine);
    int[] members = new int[table.kinds()];
    for (int job : problem.jobsFor(machine)) {
      take(problem.processing(machine, job));
      take(problem.setup(machine, Problem.START, job));
      members[table.kindOf(job)]++;
    }
    for (int before = 0; before < members.length && divisor != 1; before++) {
      for (int after = 0; after < members.length && members[before] > 0; after++) {
        if (members[after] > (before == after ? 1 : 0)) {
          take(table.between(before, after));
        }
      }
    }
  }

  /** It passes over {@link Problem#FORBIDDEN}. */
  private void take(long time) {
    for (long other = time; other > 0; ) {
      long rest = divisor % other;
      divisor = other;
      other = rest;
    }
  }
}
