package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.report.Comparison;
import org.rmsched.report.Comparison.Entry;
import org.rmsched.solver.Methods;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Compare methods by value, time, status and PDR.",
      "PDR is the percentage by which a value lies above the best one found."
    })
final class CompareCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models or benchmark files.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--methods",
      split = ",",
      paramLabel = "M",
      completionCandidates = MethodNames.class,
      description =
          "Some of ${COMPLETION-CANDIDATES}. Default: all. Each gets the whole time limit.")
  private List<String> methodNames = new ArrayList<>();

  @Mixin private LimitOptions options = new LimitOptions();
  @Mixin private LimitOptions.Seed seed = new LimitOptions.Seed();

  @Option(names = "--format", paramLabel = "text|csv", description = "Default: text.")
  private Format format = Format.TEXT;

  CompareCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (format == Format.JSON) {
      throw new BadUsage("The format of compare is text or csv.");
    }
    List<Method> methods =
        methodNames.isEmpty()
            ? Methods.ALL
            : methodNames.stream().map(MethodNames::method).distinct().toList();
    Limits limits = options.limits(seed.value);
    for (Path file : files) {
      if (files.size() > 1 && Files.isRegularFile(file) == Files.exists(file)) {
        Engine.load(file)
            .validShop(); // A bad last file should not cost the time of the others. A pipe can be
        // read only once.
      }
    }
    BooleanSupplier interrupted = streams.interrupts().listen();
    ComparisonTable table = new ComparisonTable(streams.out(), format);
    boolean allSolved = true;
    for (int index = 0; index < files.size() && !interrupted.getAsBoolean(); index++) {
      Problem problem = streams.problem(files.get(index));
      Comparison comparison = new Comparison(List.of());
      for (Method method : methods) {
        comparison =
            interrupted.getAsBoolean() ? comparison : comparison.with(run(problem, method, limits));
      }
      table.add(files.get(index).toString(), problem, comparison);
      allSolved &= comparison.reference().isPresent();
    }
    table.finish();
    return allSolved ? Exit.DONE : Exit.NO_SCHEDULE;
  }

  private Entry run(Problem problem, Method method, Limits limits) {
    try {
      return new Entry(
          method.name(), Optional.of(ProgressLine.solve(streams, problem, method, limits)), "");
    } catch (Refusal refusal) {
      streams.say("rmsched: note: " + refusal.getMessage() + "\n");
      return new Entry(method.name(), Optional.empty(), String.valueOf(refusal.getMessage()));
    }
  }
}
