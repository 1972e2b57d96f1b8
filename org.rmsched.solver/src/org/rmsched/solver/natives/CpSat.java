package org.rmsched.solver.natives;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.rmsched.solver.method.Budget;
import org.rmsched.solver.method.Run;
import org.rmsched.solver.method.Threads;

/** Minimises a model with CP-SAT, which computes in whole numbers, so that its proofs are exact. */
public final class CpSat {
  private static final long POLL_MILLIS = 10;

  private CpSat() {}

  /**
   * The part of a budget in which a model must be built: half, or a second if that is more. CP-SAT
   * would not even load a larger one in time, and collections of its many objects would halt the
   * run past its limit.
   */
  public static Budget building(Budget budget) {
    return budget.part(Math.max(0.5, Math.min(1, 1 / budget.nominalSeconds())));
  }

  /** The note of a method that did not get as far as solving. */
  public static String unbuilt(String method) {
    return "The method " + method + " had too little time to build its model.";
  }

  /**
   * Solves until there is a proof, or the budget is used up.
   *
   * @param solutions hears of each, as the value of every variable by its index
   * @param bounds hears that no solution has a smaller objective; {@link Run#NONE} if there is none
   *     at all
   */
  public static void minimize(
      Run run,
      CpModel model,
      IntVar objective,
      int threads,
      Budget budget,
      Consumer<IntToLongFunction> solutions,
      LongConsumer bounds) {
    if (!budget.isLeft()) {
      return;
    }
    model.minimize(objective);
    CpSolver solver = new CpSolver();
    SatParameters.Builder parameters =
        solver
            .getParameters()
            .setNumWorkers(threads)
            .setRandomSeed((int) (run.limits().seed() & Integer.MAX_VALUE))
            .setCatchSigintSignal(false)
            .setAbsoluteGapLimit(0)
            .setMaxTimeInSeconds(Math.min(run.secondsLeft(), 1e9));
    if (run.isReproducible()) {
      parameters.setNumWorkers(1).setMaxDeterministicTime(budget.nominalSeconds());
    }
    // No setBestBoundCallback: in OR-Tools 9.15 it crashes the JVM.
    CpSolverSolutionCallback callback =
        new CpSolverSolutionCallback() {
          @Override
          public void onSolutionCallback() {
            solutions.accept(this::solutionIntegerValue);
            bounds.accept(whole(bestObjectiveBound()));
          }
        };
    FutureTask<CpSolverStatus> solving = new FutureTask<>(() -> solver.solve(model, callback));
    Threads.start(solving);
    CpSolverStatus status = await(solving, solver, budget);
    // The solver holds the callback only through a native pointer.
    java.lang.ref.Reference.reachabilityFence(callback);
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

  private static CpSolverStatus await(
      Future<CpSolverStatus> solving, CpSolver solver, Budget budget) {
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
