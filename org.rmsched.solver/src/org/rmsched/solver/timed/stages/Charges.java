package org.rmsched.solver.timed.stages;

import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Chains;
import org.rmsched.solver.problem.Problem;

/**
 * Passes a sum goal's terms back to the jobs that must come before. Each job with a term is charged
 * for it, and any other answers for the most urgent such job after it: if it ends after its due
 * date here, that one is at least as late.
 */
final class Charges {
  /** In place of a job. */
  static final int NONE = -1;

  /** By job: whose term it answers for. */
  final int[] owners;

  /** By job: that one's origin, less the least time from this one's end to that one's. */
  final long[] dues;

  Charges(Problem problem, Chains chains, Goal goal) {
    owners = new int[problem.jobs()];
    dues = new long[problem.jobs()];
    for (int position = owners.length - 1; position >= 0; position--) {
      int job = chains.order()[position];
      boolean hasTerm = problem.weight(goal, job) > 0 && problem.origin(goal, job) != Problem.NEVER;
      owners[job] = hasTerm ? job : NONE;
      dues[job] = hasTerm ? problem.origin(goal, job) : Problem.NEVER;
      for (int next : chains.later()[job]) {
        if (!hasTerm && owners[next] != NONE && dues[next] - chains.stepTo(next) < dues[job]) {
          owners[job] = owners[next];
          dues[job] = dues[next] - chains.stepTo(next);
        }
      }
    }
  }
}
