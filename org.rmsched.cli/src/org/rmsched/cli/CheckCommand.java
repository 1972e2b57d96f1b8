package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rmsched.dsl.shop.Shop;
import org.rmsched.dsl.text.Words;
import org.rmsched.solver.input.BadInput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validate models, and show each problem at its place.")
final class CheckCommand implements Callable<Integer> {
  private final Streams streams;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "Models or benchmark files.")
  private List<Path> files = new ArrayList<>();

  CheckCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    int status = Exit.DONE;
    for (Path file : files) {
      try {
        Shop shop = streams.shop(file);
        streams
            .out()
            .write(
                file
                    + ": ok ("
                    + Words.count(shop.machines().size(), "machine")
                    + ", "
                    + Words.count(shop.jobs().size(), "job")
                    + ")\n");
        streams.out().flush();
      } catch (BadInput e) {
        streams.say(String.valueOf(e.getMessage()));
        status = Exit.BAD_INPUT;
      }
    }
    return status;
  }
}
