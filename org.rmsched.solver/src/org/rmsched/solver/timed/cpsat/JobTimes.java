package org.rmsched.solver.timed.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import java.util.Optional;
import java.util.stream.Stream;
import org.rmsched.solver.mip.Horizon;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;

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

  JobTimes(Problem problem, CpModel model) {
    this.model = model;
    jobs = problem.jobs();
    horizon = problem.timing().lastObstacle() + Horizon.of(problem, Optional.empty());
    begins = variables();
    setups = variables();
    dones = variables();
    ends = problem.features().contains(Feature.CALENDAR) ? variables() : dones;
  }

  private IntVar[] variables() {
    return Stream.generate(() -> model.newIntVar(0, horizon, ""))
        .limit(jobs)
        .toArray(IntVar[]::new);
  }
}
