package org.rmsched.dsl.ide;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the language's words mean, for hovers and proposals. */
final class Vocabulary {
  /** After these a keyword is only a name. */
  static final Set<String> NAME_FOLLOWS = Set.of("problem", "machines", "jobs", ",", "..");

  static final List<String> GOALS = List.of("makespan");

  private static final Map<String, String> MEANINGS =
      Map.of(
          "problem", "The model's title, for charts and reports.",
          "machines", "Declares machines: a list of names, or a range such as M1..M4.",
          "jobs",
              "Declares jobs: a list of names, or a range such as J1..J9. Their order is that of the tables' columns.",
          "processing",
              "How long each job takes: a row per machine, a column per job. '-' means that it cannot run there.",
          "setup",
              "The time between two jobs: the row is the job before, the column the job after. '-' forbids that succession.",
          "initial", "The setup before a machine's first job. '-' forbids that job to come first.",
          "minimize", "The goal. It is makespan unless the model says otherwise.",
          "makespan", "The time at which the last job ends.");

  private Vocabulary() {}

  static Optional<String> meaning(String word) {
    return Optional.ofNullable(MEANINGS.get(word));
  }
}
