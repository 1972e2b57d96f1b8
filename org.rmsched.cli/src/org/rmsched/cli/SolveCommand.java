package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.solver.Methods;
import org.rmsched.solver.gantt.GanttSvg;
import org.rmsched.solver.input.BadInput;
import org.rmsched.solver.method.Limits;
import org.rmsched.solver.method.Method;
import org.rmsched.solver.model.Result;
import org.rmsched.solver.report.CsvReport;
import org.rmsched.solver.report.JsonReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description = {"Solve a model.", "Ctrl-C stops early, and prints the best schedule so far."})
final class SolveCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      paramLabel = "FILE",
      description = "A .rms model, or a Vallada-Ruiz or Rabadi benchmark file.")
  private Path file = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description = "One of ${COMPLETION-CANDIDATES}. Default: auto.")
  private String methodName = Methods.DEFAULT.name();

  @Mixin private LimitOptions options = new LimitOptions();
  @Mixin private LimitOptions.Seed seed = new LimitOptions.Seed();

  @Option(names = "--format", paramLabel = "text|json|csv", description = "Default: text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--gantt",
      paramLabel = "OUT.svg",
      description = "Also write the Gantt chart to this file.")
  private @Nullable Path gantt;

  SolveCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    Method method = MethodNames.method(methodName);
    Limits limits = options.limits(seed.value);
    Path chartPath = gantt;
    OutputFile chart = chartPath == null ? null : new OutputFile(chartPath, file);
    Result result = ProgressLine.solve(streams, streams.problem(file), method, limits);
    result.notes().forEach(note -> streams.say("rmsched: note: " + note + "\n"));
    switch (format) {
      case JSON -> JsonReport.write(result, streams.out());
      case CSV -> CsvReport.write(result, streams.out());
      default -> streams.out().write(TextReport.of(result));
    }
    streams.out().flush();
    if (result.schedule().isEmpty()) {
      streams.say(
          format == Format.CSV || chart != null
              ? "rmsched: There is no schedule to write: the status is " + result.status() + ".\n"
              : "");
      return Exit.NO_SCHEDULE;
    }
    if (chart != null) {
      chart.write(out -> GanttSvg.write(result, out));
    }
    return Exit.DONE;
  }
}
