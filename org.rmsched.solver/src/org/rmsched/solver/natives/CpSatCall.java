package org.rmsched.solver.natives;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.lang.ref.Reference;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Threads;

/** One call into CP-SAT's native code. It ends with its budget, and lets no exception in there. */
final class CpSatCall {
  private static final long POLL_MILLIS = 10;

  /** In place of no time limit. */
  private static final double MOST_SECONDS = 1e9;

  private final Run run;
  private final Budget budget;
  private final CpSolver solver = new CpSolver();
  private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();

  CpSatCall(Run run, SatParameters.Builder chosen, Budget budget) {
    this.run = run;
    this.budget = budget;
    SatParameters.Builder parameters =
        solver
            .getParameters()
            .mergeFrom(chosen.build())
            .setRandomSeed((int) (run.limits().seed() & Integer.MAX_VALUE))
            .setCatchSigintSignal(false)
            .setAbsoluteGapLimit(0)
            .setMaxTimeInSeconds(Math.min(run.secondsLeft(), MOST_SECONDS));
    if (run.isReproducible()) {
      parameters.setNumWorkers(1).setMaxDeterministicTime(budget.nominalSeconds());
    }
  }

  /** Returns whether CP-SAT says that there is nothing more to do. */
  boolean solve(CpModel model, Consumer<IntToLongFunction> solutions, LongConsumer bounds) {
    // No setBestBoundCallback: in OR-Tools 9.15 it crashes the JVM.
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            try {
              solutions.accept(this::solutionIntegerValue);
              bounds.accept(whole(bestObjectiveBound()));
            } catch (RuntimeException | Error e) {
              // Thrown on into native code, it would abort the JVM.
              failures.add(e);
              stopSearch();
            }
          }
        };
    FutureTask<CpSolverStatus> solving = new FutureTask<>(() -> solver.solve(model, callback));
    Threads.start(solving);
    CpSolverStatus status = await(solving);
    // The solver holds the callback only through a native pointer.
    Reference.reachabilityFence(callback);
    if (!failures.isEmpty()) {
      throw Threads.unwrap(new ExecutionException(failures.element()));
    }
    report(status, bounds);
    if (run.isReproducible()) {
      budget.spendSeconds(solver.response().getDeterministicTime());
    }
    return status != CpSolverStatus.UNKNOWN && status != CpSolverStatus.FEASIBLE;
  }

  private void report(CpSolverStatus status, LongConsumer bounds) {
    switch (status) {
      case INFEASIBLE -> bounds.accept(Run.NONE);
      case MODEL_INVALID ->
          run.note(
              "CP-SAT cannot take times this large or this fine. Use fewer decimals, or a larger unit.");
      // OPTIMAL has been seen after a mere stop, so only the bound is believed.
      default -> {
        // Stopped before it has a bound, CP-SAT says 0, which is none for a goal that can be
        // negative.
        if (status != CpSolverStatus.UNKNOWN || solver.bestObjectiveBound() != 0) {
          bounds.accept(whole(solver.bestObjectiveBound()));
        }
      }
    }
  }

  /** CP-SAT gives bounds as doubles, which from 2^53 on may have been rounded up. */
  private static long whole(double bound) {
    return (long) (Math.abs(bound) < 0x1p53 ? Math.rint(bound) : Math.nextDown(bound));
  }

  private CpSolverStatus await(Future<CpSolverStatus> solving) {
    while (true) {
      try {
        return solving.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        if (!budget.isLeft()) {
          solver.stopSearch(); // Again and again: it is lost if the search has not begun.
        }
      } catch (ExecutionException | InterruptedException e) {
        solver.stopSearch();
        throw Threads.unwrap(e);
      }
    }
  }
}
