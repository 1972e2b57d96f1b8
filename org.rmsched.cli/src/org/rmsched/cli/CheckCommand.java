package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rmsched.api.input.BadInput;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;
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
    return streams.forEach(files, this::check);
  }

  private int check(Path file) throws BadInput, IOException {
    Shop shop = streams.shop(file);
    String size =
        Words.count(shop.getMachines().size(), "machine")
            + ", "
            + Words.count(shop.getJobs().size(), "job");
    streams.out().write(file + ": ok (" + size + ")\n");
    return Exit.DONE;
  }
}
