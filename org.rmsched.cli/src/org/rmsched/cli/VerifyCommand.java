package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.JsonReport;
import org.rmsched.report.TextReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.schedule.Schedule;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = {
      "Check and score a schedule from anywhere.",
      "The names of its machines and jobs are enough. Its starts count under resources, precedence, pins or a freeze. Elsewhere a note says where they differ."
    })
final class VerifyCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(index = "0", paramLabel = "FILE", description = "The model or benchmark file.")
  private Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "SCHEDULE",
      description =
          "JSON as solve writes it, or a CSV or xlsx table with the columns machine and job.")
  private Path scheduleFile = Path.of("");

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Format format = Format.TEXT;

  @Option(
      names = "--against",
      paramLabel = "OTHER",
      description = "Another schedule, to show the measures side by side.")
  private @Nullable Path against;

  VerifyCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (format == Format.CSV) {
      throw new BadUsage("The format of verify is text or json.");
    }
    Shop shop = streams.shop(file);
    List<PlanFile> plans = new ArrayList<>(List.of(PlanFile.read(scheduleFile)));
    Path otherFile = against;
    if (otherFile != null) {
      plans.add(PlanFile.read(otherFile));
    }
    Problem problem = Engine.problemFor(shop, plans);
    Schedule schedule = plans.get(0).schedule(problem, streams::say);
    Optional<Schedule> other =
        otherFile == null
            ? Optional.empty()
            : Optional.of(plans.get(1).schedule(problem, streams::say));
    other.ifPresent(
        found ->
            found
                .breaches()
                .forEach(breach -> streams.say(otherFile + ": warning: " + breach + "\n")));
    schedule.breaches().forEach(breach -> streams.say(scheduleFile + ": error: " + breach + "\n"));
    if (format == Format.JSON) {
      JsonReport.writeVerdict(problem, schedule, other, streams.out());
    } else {
      streams.out().write(TextReport.verdict(problem, schedule, other));
    }
    return schedule.breaches().isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
  }
}
