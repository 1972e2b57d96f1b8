package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.RmsLanguage;
import org.rmsched.dsl.describe.Description;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "describe",
    description = "Say in words what was understood of a model and its sheets.")
final class DescribeCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "A model, an XMI file or a benchmark file.")
  private Path file = Path.of("");

  DescribeCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    Input input = streams.input(file);
    // Only an analysis knows what was read of the sheets.
    streams
        .out()
        .write(
            input.sheets().isEmpty()
                ? Description.of(input.validShop())
                : Description.of(RmsLanguage.analyze(input.text(), Optional.of(file))));
    return Exit.DONE;
  }
}
