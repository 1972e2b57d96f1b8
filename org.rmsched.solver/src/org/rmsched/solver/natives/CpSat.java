package org.rmsched.solver.natives;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Run;

/**
 * Minimises a model with CP-SAT, and believes its proofs only where they are right.
 *
 * <p>Once a variable's values pass 2^31, the presolve and the linear relaxation of version 9.15
 * each cut off solutions by a tick, so that it claims a wrong optimum or that there is none. The
 * same shops in a hundredth of the ticks come out right, and so do they all without those two
 * parts. So a model with such numbers gets its bounds from plain propagation alone, and the full
 * solver may only hand in solutions, which are checked anyway.
 */
public final class CpSat {
  /** A model may take this share of a budget to build, or so many seconds if that is more. */
  private static final double BUILDING_SHARE = 0.5;

  private static final double BUILDING_SECONDS = 1;

  /** With large numbers: the first attempt at a proof, and the full solver's share of the rest. */
  private static final double FIRST_PROOF_SHARE = 0.25;

  private static final double SOLUTIONS_SHARE = 0.7;

  private final Run run;
  private final CpModel model;
  private final IntVar objective;
  private final Consumer<IntToLongFunction> solutions;
  private final AtomicLong least = new AtomicLong(Run.NONE);

  private CpSat(Run run, CpModel model, IntVar objective, Consumer<IntToLongFunction> solutions) {
    this.run = run;
    this.model = model;
    this.objective = objective;
    this.solutions = solutions;
  }

  /**
   * The part of a budget in which a model must be built. CP-SAT would not even load a larger one in
   * time, and collections of its many objects would halt the run past its limit.
   */
  public static Budget building(Budget budget) {
    return budget.part(
        Math.max(BUILDING_SHARE, Math.min(1, BUILDING_SECONDS / budget.nominalSeconds())));
  }

  /** The note of a method that did not get as far as solving. */
  public static String unbuilt(String method) {
    return "The method " + method + " had too little time to build its model.";
  }

  /**
   * Solves until there is a proof, or the budget is used up. What a listener throws ends the
   * solving, and is thrown here.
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
    model.minimize(objective);
    CpSat solving = new CpSat(run, model, objective, solutions);
    if (!NumberRange.hasLargeValues(model)) {
      solving.solve(solving.full(threads), budget, bounds);
    } else if (!solving.solve(solving.plain(), budget.rest(FIRST_PROOF_SHARE), bounds)) {
      solving.solve(solving.full(threads), budget.rest(SOLUTIONS_SHARE), bound -> {});
      solving.solve(solving.plain(), budget.rest(1), bounds);
    }
  }

  private SatParameters.Builder full(int threads) {
    SatParameters.Builder parameters = SatParameters.newBuilder().setNumWorkers(threads);
    if (NumberRange.hasLargeRows(model)) {
      parameters.setPresolveInclusionWorkLimit(0); // That step adds coefficients up in 32 bits.
    }
    return parameters;
  }

  /** On one thread, as further ones bring relaxations of their own. */
  private SatParameters.Builder plain() {
    return SatParameters.newBuilder()
        .setNumWorkers(1)
        .setCpModelPresolve(false)
        .setLinearizationLevel(0);
  }

  /** Looks for solutions below the least so far, and returns whether it claims to be done. */
  private boolean solve(SatParameters.Builder parameters, Budget budget, LongConsumer bounds) {
    long known = least.get();
    if (known != Run.NONE) {
      model.addLessThan(objective, known);
    }
    return budget.isLeft()
        && new CpSatCall(run, parameters, budget)
            .solve(
                model,
                values -> {
                  least.accumulateAndGet(values.applyAsLong(objective.getIndex()), Math::min);
                  solutions.accept(values);
                },
                bound -> bounds.accept(Math.min(known, bound)));
  }
}
