package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.solver.input.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "convert", description = "Print a benchmark file as a .rms model.")
final class ConvertCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", description = "A Vallada-Ruiz or Rabadi benchmark file.")
  private Path file = Path.of("");

  ConvertCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    ShopWriter.write(streams.shop(file), streams.out());
    return Exit.DONE;
  }
}
