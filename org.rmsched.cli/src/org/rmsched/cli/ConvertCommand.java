package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.xmi.XmiWriter;
import org.rmsched.dsl.format.ShopWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Print a shop as .rms text or as XMI, with its spreadsheets' data inside.")
final class ConvertCommand implements Callable<Integer> {
  private enum Target {
    RMS,
    XMI
  }

  private final Streams streams;

  @Parameters(
      paramLabel = "FILE",
      description = "A model, an XMI file, or a Vallada-Ruiz or Rabadi benchmark file.")
  private Path file = Path.of("");

  @Option(names = "--format", paramLabel = "rms|xmi", description = "Default: rms.")
  private Target format = Target.RMS;

  ConvertCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws BadInput, IOException {
    if (format == Target.XMI) {
      XmiWriter.write(streams.shop(file), streams.out());
    } else {
      ShopWriter.write(streams.shop(file), streams.out());
    }
    return Exit.DONE;
  }
}
