package org.rmsched.solver.method;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntConsumer;

/** Runs a method's tasks side by side. */
public final class Threads {
  private Threads() {}

  /**
   * Runs task(0) here and the others on threads of their own. A failure stops the run, and is
   * thrown here.
   */
  public static void inParallel(Run run, int count, IntConsumer task) {
    List<CompletableFuture<Void>> tasks = new ArrayList<>();
    for (int index = count - 1; index >= 0; index--) {
      int number = index;
      tasks.add(
          CompletableFuture.runAsync(
                  () -> task.accept(number), number == 0 ? Runnable::run : Threads::start)
              .whenComplete(
                  (done, failure) -> {
                    if (failure != null) {
                      run.stop();
                    }
                  }));
    }
    try {
      CompletableFuture.allOf(tasks.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException e) {
      throw unwrap(e);
    }
  }

  /** Starts a thread that does not keep the program alive. */
  public static void start(Runnable task) {
    Thread thread = new Thread(task, "rmsched solver");
    thread.setDaemon(true);
    thread.start();
  }

  /** What another thread threw, to be thrown again. */
  public static RuntimeException unwrap(Exception wrapper) {
    if (wrapper.getCause() instanceof Error error) {
      throw error;
    }
    return wrapper.getCause() instanceof RuntimeException cause
        ? cause
        : new IllegalStateException(wrapper);
  }
}
