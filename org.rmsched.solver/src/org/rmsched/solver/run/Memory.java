package org.rmsched.solver.run;

import java.util.Locale;
import java.util.Optional;

/** Lets a method refuse a problem before it runs out of memory, and makes room for a run. */
public final class Memory {
  /** A heap this full takes a tenth of a second or more to collect. */
  private static final long LARGE_HEAP = 128 << 20;

  private Memory() {}

  /**
   * Collects what the reading of a large model has left. During a run that would halt every thread,
   * even the one that keeps the time limit.
   */
  public static void tidy() {
    if (Runtime.getRuntime().maxMemory() - available() > LARGE_HEAP) {
      System.gc();
    }
  }

  /**
   * Whether so many more bytes fit. Native memory is held to Java's limit too, for want of another.
   */
  public static boolean fits(double bytes) {
    return bytes <= available()
        || bytes <= Runtime.getRuntime().maxMemory() && bytes <= afterCollecting();
  }

  public static Optional<String> refusal(double bytes) {
    return fits(bytes)
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "would need about %,.0f MiB for this model, and %,d MiB are free",
                bytes / (1 << 20),
                available() >> 20));
  }

  private static long afterCollecting() {
    System.gc();
    return available();
  }

  private static long available() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }
}
