package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.model.text.Words;
import org.rmsched.solver.Methods;
import org.rmsched.solver.mip.MipMethod;
import org.rmsched.solver.mip.ModelWriter;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Print a MIP formulation, for other solvers.")
final class ExportCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "A model or benchmark file.")
  private Path file = Path.of("");

  @Option(
      names = "--method",
      required = true,
      paramLabel = "M",
      description = "assignment, positional or time.")
  private String methodName = "";

  @Option(
      names = "--format",
      paramLabel = "lp|mps",
      description = "CPLEX LP, or free MPS. Default: lp.")
  private FileFormat format = FileFormat.LP;

  private enum FileFormat {
    LP,
    MPS
  }

  ExportCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (!(MethodNames.method(methodName) instanceof MipMethod method)) {
      throw new BadUsage(
          "The method "
              + methodName
              + " is not a MIP formulation. Choose "
              + Words.choice(
                  Methods.ALL.stream()
                      .filter(MipMethod.class::isInstance)
                      .map(Method::name)
                      .toList())
              + ".");
    }
    Problem problem = streams.problem(file);
    Engine.requireAccepted(problem, method);
    ModelWriter writer = new ModelWriter(problem, method.formulation(problem));
    if (format == FileFormat.LP) {
      writer.writeLp(streams.out());
    } else {
      writer.writeMps(streams.out());
    }
    return Exit.DONE;
  }
}
