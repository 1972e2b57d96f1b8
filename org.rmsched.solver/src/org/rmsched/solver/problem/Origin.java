package org.rmsched.solver.problem;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where a problem with a baseline comes from, and what the baseline's pins and freeze change in it.
 *
 * @param isEarlier false if the baseline only carries the pins and the freeze of the plan at hand
 */
record Origin(Problem base, Baseline plan, boolean isEarlier) implements Serializable {

  /**
   * At [machine * jobs + job]. A held or kept job runs only on its own machine, unless that can no
   * longer run it.
   */
  long[] runs() {
    int[] own = plan.machines();
    Arrays.setAll(own, job -> plan.isHeld(job) ? own[job] : plan.lineup().keptOn(job));
    int jobs = base.jobs();
    long[] runs = new long[base.machines() * jobs];
    Arrays.setAll(
        runs,
        cell -> {
          int machine = cell / jobs;
          int job = cell % jobs;
          return own[job] != Lineup.NONE && machine != own[job] && base.canRun(own[job], job)
              ? Problem.FORBIDDEN
              : base.processing(machine, job);
        });
    return runs;
  }

  /** A start that the model fixes stays. */
  Ties ties() {
    Ties ties = base.ties();
    return ties.withPins(
        IntStream.range(0, base.jobs())
            .mapToLong(
                job ->
                    plan.isHeld(job) && !ties.isFixed(job)
                        ? plan.starts()[job]
                        : ties.fixedStarts()[job])
            .toArray(),
        plan.freeze());
  }
}
