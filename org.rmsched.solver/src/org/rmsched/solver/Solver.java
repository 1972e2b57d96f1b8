package org.rmsched.solver;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;
import org.rmsched.solver.schedule.FixedJobs;
import org.rmsched.solver.schedule.KeptJobs;
import org.rmsched.solver.schedule.Misfits;
import org.rmsched.solver.schedule.Replanning;
import org.rmsched.solver.schedule.Schedule;

/** Runs a method, and answers on time whatever the method does. */
public final class Solver {
  private static final long POLL_MILLIS = 20;
  private static final double REPORT_SECONDS = 0.1;

  /**
   * How long a method may take to hand in its last schedule. Native code can be deaf for longer.
   */
  private static final double GRACE_SECONDS = 0.1;

  private Solver() {}

  public static Result solve(Problem problem, Method method, Limits limits) {
    return solve(problem, method, limits, progress -> {}, () -> false);
  }

  /**
   * Solves a problem. An interrupt of the calling thread counts as cancellation.
   *
   * @param listener hears where the run stands ten times a second, on the calling thread
   * @param cancelled asked on the calling thread; once true, the best so far is returned
   * @throws Refusal if the method cannot take this problem
   */
  public static Result solve(
      Problem problem,
      Method method,
      Limits limits,
      Consumer<Result> listener,
      BooleanSupplier cancelled) {
    Run run = new Run(problem, method.name(), limits);
    requireAccepted(problem, method);
    List<String> clashes =
        Stream.of(Misfits.notes(problem), FixedJobs.clashes(problem), KeptJobs.clashes(problem))
            .flatMap(List::stream)
            .toList();
    if (!clashes.isEmpty()) {
      clashes.forEach(run::note);
      run.raiseBound(Run.NONE);
      return run.result();
    }
    Optional<Schedule> plan =
        problem.baseline().map(baseline -> Replanning.asItWas(problem, baseline));
    plan.ifPresent(run::offer);
    FutureTask<Run> work = new FutureTask<>(() -> solve(run, method), run);
    Threads.start(work);
    try {
      watch(run, work, listener, cancelled);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (!(e.getCause() instanceof OutOfMemoryError) || run.schedule().isEmpty()) {
        throw Threads.unwrap(e);
      }
      run.note("The run ended early, because memory ran out.");
    } finally {
      run.stop();
    }
    // Where nothing better was found, nothing changes.
    plan.ifPresent(run::settle);
    return run.result();
  }

  private static void solve(Run run, Method method) {
    run.problem()
        .baseline()
        .ifPresentOrElse(plan -> Replanner.solve(run, method, plan), () -> method.solve(run));
  }

  /**
   * Asks a method whether it can take a problem.
   *
   * @throws Refusal if not
   */
  public static void requireAccepted(Problem problem, Method method) {
    String lacking =
        problem.features().stream()
            .filter(feature -> !method.features().contains(feature))
            .map(feature -> feature.describe(problem))
            .collect(Collectors.joining(" or "));
    Optional<String> refusal =
        lacking.isEmpty() ? method.refusal(problem) : Optional.of("cannot model " + lacking);
    if (refusal.isPresent()) {
      throw new Refusal(
          "The method " + method.name() + " " + refusal.get() + ". " + alternative(problem));
    }
  }

  private static void watch(
      Run run, Future<Run> work, Consumer<Result> listener, BooleanSupplier cancelled)
      throws InterruptedException, ExecutionException {
    double nextReport = REPORT_SECONDS;
    double giveUp = Double.POSITIVE_INFINITY;
    while (run.seconds() < giveUp) {
      try {
        work.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        if (cancelled.getAsBoolean()) {
          run.stop();
        }
        if (run.isCutOff()) {
          giveUp = Math.min(giveUp, run.seconds() + GRACE_SECONDS);
        } else if (run.seconds() >= nextReport) {
          nextReport = run.seconds() + REPORT_SECONDS;
          listener.accept(run.result());
        }
      }
    }
  }

  private static String alternative(Problem problem) {
    Optional<Method> able =
        Methods.ALL.stream()
            .filter(method -> method.features().containsAll(problem.features()))
            .findFirst();
    if (able.isEmpty()) {
      return "No method can, but verify checks a plan against it.";
    }
    return able.get().refusal(problem).isEmpty()
        ? "The method " + able.get().name() + " can solve it."
        : "The method edd needs less; or give Java more memory, as in JAVA_OPTS=-Xmx8g.";
  }
}
