package org.rmsched.solver.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.rmsched.solver.schedule.Timetable;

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

  /** Shares out some items among the run's threads, until all are done or the run is cut off. */
  public static <T> void forEach(Run run, List<T> items, Consumer<T> task) {
    AtomicInteger next = new AtomicInteger();
    inParallel(
        run,
        Math.min(items.size(), run.limits().threads()),
        thread -> {
          for (int index = next.getAndIncrement();
              index < items.size() && !run.isCutOff();
              index = next.getAndIncrement()) {
            task.accept(items.get(index));
          }
        });
  }

  /**
   * Has each thread do its first task and then search, from the run's best schedule or else from
   * the start. The run gets their best sequences in a fixed order, and they are returned.
   */
  public static List<int[][]> search(
      Run run, int[][] start, IntConsumer firstTask, BiFunction<int[][], Integer, int[][]> search) {
    int[][] first = run.bestOr(start);
    int[][][] found = new int[run.limits().threads()][][];
    inParallel(
        run,
        found.length,
        thread -> {
          firstTask.accept(thread);
          found[thread] =
              run.isCutOff() || run.isProven() && !run.isReproducible()
                  ? first
                  : search.apply(first, thread);
        });
    Arrays.stream(found)
        .forEach(sequences -> run.settle(Timetable.decode(run.problem(), sequences)));
    return List.of(found);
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
