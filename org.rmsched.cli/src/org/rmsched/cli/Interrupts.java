package org.rmsched.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.rmsched.solver.run.Threads;

/** Turns Ctrl-C into a request to stop, so that a command can still print the best that it has. */
final class Interrupts {
  private static final long PATIENCE_SECONDS = 10;

  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean listening;
  private volatile boolean requested;

  /** From now on the command asks, and ends by itself. Before that, Ctrl-C just ends it. */
  BooleanSupplier listen() {
    listening = true;
    return () -> requested;
  }

  void request() {
    requested = true;
  }

  void requestAtEndOf(InputStream in) {
    Threads.start(
        () -> {
          try {
            in.transferTo(OutputStream.nullOutputStream());
            request();
          } catch (IOException closed) {
            request();
          }
        });
  }

  /** Runs as a shutdown hook, which is the portable way to hear of SIGINT and SIGTERM. */
  void onShutdown() {
    request();
    if (listening && !status.isDone()) {
      Runtime.getRuntime()
          .halt(
              status
                  .completeOnTimeout(Exit.NO_SCHEDULE, PATIENCE_SECONDS, TimeUnit.SECONDS)
                  .join());
    }
  }

  void finished(int exitStatus) {
    status.complete(exitStatus);
  }
}
