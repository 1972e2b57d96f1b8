package org.rmsched.solver.thesis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.schedule.Timetable;

/**
 * The thesis's heuristic (section 3): jobs by falling sum of their processing times, each to the
 * least loaded machine that can run it next. It proves nothing, and forbidden successions can leave
 * it without a schedule.
 */
public final class LptMethod implements Method {
  @Override
  public String name() {
    return "lpt";
  }

  @Override
  public String description() {
    return "the thesis's heuristic: longest job first, to the least loaded machine";
  }

  @Override
  public Set<Feature> features() {
    return Set.of();
  }

  @Override
  public void solve(Run run) {
    dispatch(run.problem())
        .ifPresentOrElse(
            run::offer,
            () ->
                run.note(
                    "The method lpt ran into forbidden successions. The method auto can plan around them."));
  }

  /** The heuristic's sequences. */
  public static Optional<int[][]> dispatch(Problem problem) {
    long[] total = new long[problem.jobs()];
    for (int machine = 0; machine < problem.machines(); machine++) {
      for (int job = 0; job < total.length; job++) {
        total[job] =
            Math.min(
                Long.MAX_VALUE / 2, total[job] + Math.max(0, problem.processing(machine, job)));
      }
    }
    return dispatch(
        problem,
        IntStream.range(0, total.length)
            .boxed()
            .sorted(Comparator.comparingLong(job -> -total[job]))
            .toList());
  }

  /** Each job in turn to the least loaded machine; of equals, the last. */
  static Optional<int[][]> dispatch(Problem problem, List<Integer> order) {
    Timetable built = new Timetable(problem);
    for (int job : order) {
      int chosen = -1;
      for (int machine = 0; machine < problem.machines(); machine++) {
        if (problem.canRun(machine, job)
            && built.setup(machine, job) != Problem.FORBIDDEN
            && (chosen < 0 || built.free(machine) <= built.free(chosen))) {
          chosen = machine;
        }
      }
      if (chosen < 0) {
        return Optional.empty();
      }
      built.add(chosen, job);
    }
    return Optional.of(built.decisions().sequences(problem));
  }
}
