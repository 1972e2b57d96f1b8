package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;

/**
 * A {@link TimedModel}'s variables, by job. When its setup begins and when it is done count the
 * worked time of whichever machine runs it. Without calendars that is clock time.
 */
final class JobTimes {
  final long horizon;
  final IntVar[] begins;
  final IntVar[] setups;
  final IntVar[] dones;

  /** By the clock. */
  final IntVar[] ends;

  private final CpModel model;
  private final int jobs;

  /** No job may end after the horizon. */
  JobTimes(Problem problem, CpModel model, long horizon) {
    this.model = model;
    jobs = problem.jobs();
    this.horizon = horizon;
    begins = variables();
    setups = variables();
    dones = variables();
    ends = problem.features().contains(Feature.CALENDAR) ? variables() : dones;
  }

  /**
   * A time by which some best schedule has ended, if there is any schedule. After the last
   * obstacle, idle time beyond the lags can be cut out, which only shortens waits.
   */
  static long safeHorizon(Problem problem) {
    Ties ties = problem.ties();
    long lastPin = IntStream.range(0, problem.jobs()).mapToLong(ties::notBefore).max().orElse(0);
    long lastShortage =
        Arrays.stream(ties.supplies())
            .mapToLong(supply -> supply.begins(supply.periods() - 1))
            .max()
            .orElse(0);
    long allDone =
        Math.max(Math.max(lastPin, lastShortage), problem.timing().lastObstacle())
            + Horizon.of(problem, Optional.empty())
            + Arrays.stream(ties.lags()).sum();
    // A release or a fixed start may lie after every deadline, and must still be a value of its
    // variable.
    long lastDeadline =
        LongStream.concat(
                Arrays.stream(problem.timing().deadlines()),
                Arrays.stream(problem.timing().releases()))
            .reduce(lastPin, Math::max);
    return Math.min(allDone, lastDeadline);
  }

  IntVar[] variables() {
    return Stream.generate(() -> model.newIntVar(0, horizon, ""))
        .limit(jobs)
        .toArray(IntVar[]::new);
  }
}
