package org.rmsched.cli;

import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Method;
import picocli.CommandLine.Option;

/** The option --method of the commands that solve with one method. */
final class MethodOption {
  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  private String name = Methods.DEFAULT.name();

  Method method() {
    return MethodNames.method(name);
  }
}
