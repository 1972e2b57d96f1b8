package org.rmsched.solver.run;

import java.util.Optional;
import java.util.Set;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;

/** A way to solve problems. It keeps no state between runs. */
public interface Method {
  /** As users type it. */
  String name();

  /** One line for help texts. */
  String description();

  /**
   * Why it cannot take this problem, for its size, as the rest of a sentence that starts with its
   * name.
   */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /**
   * The kinds of rule that it can keep, and whether it can pursue other goals than the makespan.
   */
  Set<Feature> features();

  /**
   * Gives the run its schedules and bounds, and returns when it has finished or the run is over.
   */
  void solve(Run run);
}
