package org.rmsched.solver.method;

import java.util.Optional;
import org.rmsched.solver.model.Problem;

/** A way to solve problems. It keeps no state between runs. */
public interface Method {
  /** As users type it. */
  String name();

  /** One line for help texts. */
  String description();

  /**
   * Why it cannot take this problem, for its size or for a feature, as the rest of a sentence that
   * starts with its name.
   */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /**
   * Gives the run its schedules and bounds, and returns when it has finished or the run is over.
   */
  void solve(Run run);
}
