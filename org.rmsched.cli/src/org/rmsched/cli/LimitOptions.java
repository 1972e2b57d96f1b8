package org.rmsched.cli;

import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.solver.run.Limits;
import picocli.CommandLine.Option;

/** The options that limit a run. */
final class LimitOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "Wall-clock time, once the model is read. Default: 10, or none with --iterations.")
  private @Nullable Double seconds;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private int threads = Limits.allCores();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description =
          "Stop after N iterations on each thread. The same seed and threads then give the same result.")
  private @Nullable Long iterations;

  /** The --seed option, which bench replaces with a list. */
  static final class Seed {
    @Option(names = "--seed", paramLabel = "N", description = "Of the random choices. Default: 1.")
    long value = Limits.DEFAULT_SEED;
  }

  Limits limits(long seed) {
    Long count = iterations;
    double time =
        seconds != null
            ? seconds
            : count == null ? Limits.DEFAULT_SECONDS : Double.POSITIVE_INFINITY;
    if (!(time > 0)) {
      throw new BadUsage("The time limit must be a number of seconds above 0.");
    }
    try {
      return new Limits(
          time, threads, seed, count == null ? OptionalLong.empty() : OptionalLong.of(count));
    } catch (IllegalArgumentException e) {
      throw new BadUsage(e.getMessage());
    }
  }
}
