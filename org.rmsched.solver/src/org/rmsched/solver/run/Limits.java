package org.rmsched.solver.run;

import java.util.OptionalLong;

/**
 * How much a run may use.
 *
 * @param seconds of wall-clock time; may be infinite
 * @param iterations of the search on each thread. With them, work is counted and not timed, so a
 *     run that the clock does not cut short is reproducible
 */
public record Limits(
    double seconds, int threads, long seed, OptionalLong iterations, Tuning tuning) {
  public static final double DEFAULT_SECONDS = 10;
  public static final long DEFAULT_SEED = 1;
  public static final int MOST_THREADS = 256;

  public Limits {
    if (!(seconds >= 0)) {
      throw new IllegalArgumentException("The time limit must be a number of seconds from 0 up.");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "The number of threads must be from 1 to " + MOST_THREADS + ", not " + threads + ".");
    }
    if (iterations.orElse(1) < 1) {
      throw new IllegalArgumentException("The number of iterations must be 1 or more.");
    }
  }

  /** With the tuning that the system property sets. */
  public Limits(double seconds, int threads, long seed, OptionalLong iterations) {
    this(seconds, threads, seed, iterations, Tuning.ofProperty());
  }

  public static int allCores() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  /** This time on all cores, with the default seed. */
  public static Limits of(double seconds) {
    return new Limits(seconds, allCores(), DEFAULT_SEED, OptionalLong.empty());
  }
}
