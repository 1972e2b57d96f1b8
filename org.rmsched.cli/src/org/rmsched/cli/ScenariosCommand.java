package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.engine.CrossTrial;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.scenario.Scenario;
import org.rmsched.report.scenario.ScenarioReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scenarios",
    description = {
      "Solve several models of one shop, and show what each change is worth.",
      "Each gets the same limits, and each one's best plan is tried in all the others."
    })
final class ScenariosCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "The model that the others are compared with.")
  private Path base = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "OTHER",
      description = "The same shop with a change.")
  private List<Path> others = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "PLAN",
      description = "Start each from this plan, as verify takes it. Its pinned jobs stay.")
  private @Nullable Path earlier;

  @Mixin private KeepOption keep = new KeepOption();

  @Mixin private MethodOption chosen = new MethodOption();

  @Mixin private LimitOptions options = new LimitOptions();
  @Mixin private LimitOptions.Seed seed = new LimitOptions.Seed();

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Format format = Format.TEXT;

  ScenariosCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (format == Format.CSV) {
      throw new BadUsage("The format of scenarios is text or json.");
    }
    keep.requirePlan(earlier != null);
    Method method = chosen.method();
    Limits limits = options.limits(seed.value);
    List<Path> files = Stream.concat(Stream.of(base), others.stream()).toList();
    List<Problem> problems = new ArrayList<>();
    int status =
        streams.forEach(
            files,
            file -> {
              problems.add(problem(file));
              return Exit.DONE;
            });
    if (status != Exit.DONE) {
      return status;
    }
    List<Scenario> scenarios =
        CrossTrial.solve(
            names(files),
            problems,
            method,
            problem -> ProgressLine.solve(streams, problem, method, limits));
    scenarios.forEach(
        scenario ->
            scenario
                .result()
                .notes()
                .forEach(note -> streams.say(scenario.name() + ": note: " + note + "\n")));
    ScenarioReport report = new ScenarioReport(scenarios);
    streams.out().write(format == Format.JSON ? report.json() : report.text());
    return scenarios.stream().anyMatch(scenario -> scenario.result().schedule().isPresent())
        ? Exit.DONE
        : Exit.NO_SCHEDULE;
  }

  /** Without their folders, unless those tell them apart. */
  private static List<String> names(List<Path> files) {
    List<String> bare = files.stream().map(file -> String.valueOf(file.getFileName())).toList();
    return Set.copyOf(bare).size() == Set.copyOf(files).size()
        ? bare
        : files.stream().map(Path::toString).toList();
  }

  private Problem problem(Path file) throws BadInput {
    Path plan = earlier;
    if (plan == null) {
      return streams.problem(file);
    }
    Shop shop = streams.shop(file);
    return Engine.replanning(
        shop, PlanFile.read(plan), new Firmness(0, keep.in(shop)), streams::say);
  }
}
