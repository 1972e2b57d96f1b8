package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.engine.Explainer;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.explain.Account;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = {
      "Say why an order or a job ends when it does in a plan.",
      "It gives the chain of waits back to the start, the total for each cause, and the earliest end with no other order in the shop."
    })
final class ExplainCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(index = "0", paramLabel = "FILE", description = "The model or benchmark file.")
  private Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "PLAN", description = "A plan, as verify takes it.")
  private Path planFile = Path.of("");

  @Parameters(index = "2", paramLabel = "NAME", description = "An order or a job.")
  private String name = "";

  @Option(names = "--format", paramLabel = "text|json", description = "Default: text.")
  private Format format = Format.TEXT;

  ExplainCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (format == Format.CSV) {
      throw new BadUsage("The format of explain is text or json.");
    }
    Shop shop = streams.shop(file);
    PlanFile plan = PlanFile.read(planFile);
    Account account =
        Explainer.explain(
            file.toString(), Engine.problemFor(shop, List.of(plan)), plan, name, streams::say);
    streams.out().write(format == Format.JSON ? account.json() : account.text());
    return Exit.DONE;
  }
}
