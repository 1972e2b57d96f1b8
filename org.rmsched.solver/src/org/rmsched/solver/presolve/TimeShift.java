package org.rmsched.solver.presolve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Orders;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Timing;

/**
 * A problem whose clock starts when the first machine can begin work. Each machine is ready when it
 * can first begin a job, whether a ready time, a down window or the releases hold it back. What
 * cannot bind after that is dropped, and so are due dates and weights that no goal reads.
 */
final class TimeShift {
  private final Problem original;

  /** {@link Problem#NEVER} for a machine that can begin no job. */
  private final long[] begins;

  private final long origin;

  TimeShift(Problem original) {
    this.original = original;
    begins = IntStream.range(0, original.machines()).mapToLong(this::firstBegin).toArray();
    origin = Arrays.stream(begins).filter(begin -> begin != Problem.NEVER).min().orElse(0);
  }

  /** The original's time at which this problem's clock starts. */
  long origin() {
    return origin;
  }

  Problem problem() {
    Timing timing =
        new Timing(
            Arrays.stream(begins)
                .map(begin -> begin == Problem.NEVER ? 0 : begin - origin)
                .toArray(),
            IntStream.range(0, begins.length).mapToObj(this::laterWindows).toArray(long[][]::new),
            bindingReleases(),
            bindingMachineReleases(),
            shifted(original.timing().deadlines()),
            original.timing().shifts().rescaled(origin, 1));
    return original.with(timing, orders(), original.goals());
  }

  private long firstBegin(int machine) {
    Timing timing = original.timing();
    long ready = timing.ready()[machine];
    long first = Problem.NEVER;
    for (int job = 0; job < original.jobs() && first > ready; job++) {
      long block = original.cost(machine, Problem.START, job);
      if (block != Problem.FORBIDDEN) {
        long run = original.processing(machine, job);
        first =
            Math.min(
                first,
                timing
                    .hours(machine)
                    .startOf(
                        timing.begin(
                            machine,
                            job,
                            original.readyAfter(machine),
                            timing.release(machine, job),
                            block - run,
                            run)));
      }
    }
    return first;
  }

  private long[] laterWindows(int machine) {
    long[] windows = original.timing().downs()[machine];
    int first = 0;
    while (first < windows.length && windows[first + 1] <= begins[machine]) {
      first += 2;
    }
    return shifted(Arrays.copyOfRange(windows, first, windows.length));
  }

  private long[] bindingReleases() {
    long[] releases = original.timing().releases();
    return IntStream.range(0, releases.length)
        .mapToLong(job -> bindsAnywhere(job, releases[job]) ? releases[job] - origin : 0)
        .toArray();
  }

  private boolean bindsAnywhere(int job, long release) {
    return release > origin
        && IntStream.range(0, begins.length).anyMatch(machine -> binds(machine, job, release));
  }

  private boolean binds(int machine, int job, long release) {
    return original.canRun(machine, job) && release > begins[machine];
  }

  private long[] bindingMachineReleases() {
    long[] releases = original.timing().machineReleases().clone();
    int jobs = original.jobs();
    Arrays.setAll(
        releases, at -> binds(at / jobs, at % jobs, releases[at]) ? releases[at] - origin : 0);
    return Arrays.stream(releases).anyMatch(release -> release > 0) ? releases : new long[0];
  }

  private Orders orders() {
    Orders orders = original.orders();
    long[] dues = shifted(orders.dues());
    long[] weights = orders.weights().clone();
    if (original.goals().stream().noneMatch(Goal::readsDues)) {
      Arrays.fill(dues, Problem.NEVER);
    }
    if (original.goals().stream().noneMatch(Goal::isWeighted)) {
      Arrays.fill(weights, 1);
    }
    return new Orders(orders.families(), orders.familyOf(), dues, weights, orders.weightTick());
  }

  private long[] shifted(long[] instants) {
    return Arrays.stream(instants)
        .map(time -> time == Problem.NEVER ? time : time - origin)
        .toArray();
  }
}
