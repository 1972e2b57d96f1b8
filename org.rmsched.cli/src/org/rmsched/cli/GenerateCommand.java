package org.rmsched.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.api.generate.RandomOrders;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.api.generate.RandomShops.Range;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;
import org.rmsched.solver.run.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Print a random model.")
final class GenerateCommand implements Callable<Integer> {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,10})(?:\\.\\.|-)(\\d{1,10})");

  private final Streams streams;

  @Option(
      names = "--machines",
      required = true,
      paramLabel = "M",
      description = "How many machines.")
  private int machines;

  @Option(names = "--jobs", required = true, paramLabel = "N", description = "How many jobs.")
  private int jobs;

  @Option(names = "--seed", paramLabel = "S", description = "Default: 1, or 12 with --thesis.")
  private @Nullable Long seed;

  @Option(
      names = "--processing",
      paramLabel = "LOW..HIGH",
      description = "The range of processing times. Default: 1..99.")
  private @Nullable String processing;

  @Option(
      names = "--setup",
      paramLabel = "LOW..HIGH",
      description = "The range of setups; 0..0 for none. Default: 1..49.")
  private @Nullable String setup;

  @Option(
      names = "--thesis",
      description = "Use the thesis's generator, and its range 1..10 by default.")
  private boolean thesis;

  @Option(
      names = "--families",
      paramLabel = "F",
      description =
          "Make an order book: F families, machine speeds, releases, due dates and weights.")
  private @Nullable Integer families;

  GenerateCommand(Streams streams) {
    this.streams = streams;
  }

  @Override
  public Integer call() throws IOException {
    long start = seed != null ? seed : thesis ? RandomShops.THESIS_SEED : Limits.DEFAULT_SEED;
    try {
      Range runs = range(processing, thesis ? RandomShops.THESIS : RandomShops.PROCESSING);
      Range setups = range(setup, thesis ? RandomShops.THESIS : RandomShops.SETUP);
      Integer count = families;
      if (count != null && thesis) {
        throw new BadUsage("The thesis's generator makes no families.");
      }
      Shop shop =
          count != null
              ? RandomOrders.of(machines, jobs, count, start, runs, setups)
              : thesis
                  ? RandomShops.thesis(machines, jobs, start, runs, setups)
                  : RandomShops.uniform(machines, jobs, start, runs, setups);
      streams
          .out()
          .write(
              "// rmsched generate"
                  + (thesis ? " --thesis" : "")
                  + " --machines "
                  + machines
                  + " --jobs "
                  + jobs
                  + (count == null ? "" : " --families " + count)
                  + " --seed "
                  + start
                  + " --processing "
                  + runs.low()
                  + ".."
                  + runs.high()
                  + " --setup "
                  + setups.low()
                  + ".."
                  + setups.high()
                  + "\n");
      ShopWriter.write(shop, streams.out());
    } catch (IllegalArgumentException e) {
      throw new BadUsage(e.getMessage());
    }
    return Exit.DONE;
  }

  private static Range range(@Nullable String text, Range otherwise) {
    if (text == null) {
      return otherwise;
    }
    Matcher ends = RANGE.matcher(text);
    if (!ends.matches()) {
      throw new BadUsage(Words.quote(text) + " is not a range of whole numbers, such as 1..99.");
    }
    return new Range(end(ends.group(1)), end(ends.group(2)));
  }

  private static int end(String digits) {
    return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(digits));
  }
}
