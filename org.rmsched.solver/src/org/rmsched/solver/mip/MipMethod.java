package org.rmsched.solver.mip;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntToLongFunction;
import org.rmsched.solver.natives.CpSat;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Memory;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Run;

/**
 * A method that writes the problem as a {@link LinearModel}. CP-SAT solves it: unlike the
 * floating-point solvers in OR-Tools it has no tolerances, reports as it goes, and stops when told.
 */
public abstract class MipMethod implements Method {
  /** An estimate for Java's copies of a coefficient, and CP-SAT's on a few threads. */
  private static final double BYTES_PER_TERM = 700;

  /** Reads a schedule off a solution. */
  protected interface Decoder {
    int[][] sequences(IntToLongFunction values);
  }

  /** About how many coefficients the model will have. */
  protected abstract double terms(Problem problem, long horizon);

  /** Adds the variables and rows. The model's optimum is a lower bound on the makespan. */
  protected abstract Decoder formulate(Problem problem, long horizon, LinearModel model);

  /** A schedule that is known before solving. */
  protected abstract Optional<int[][]> start(Problem problem);

  /** Whether the known schedule may stand as this method's answer until it has a better one. */
  protected boolean answersWithStart() {
    return true;
  }

  @Override
  public Set<Feature> features() {
    return Set.of();
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return Memory.refusal(BYTES_PER_TERM * terms(problem, Horizon.of(problem, start(problem))));
  }

  /** The model, for other solvers. */
  public LinearModel formulation(Problem problem) {
    long horizon = Horizon.of(problem, start(problem));
    LinearModel model = new LinearModel(horizon, () -> {});
    formulate(problem, horizon, model);
    return model;
  }

  @Override
  public void solve(Run run) {
    Problem problem = run.problem();
    Optional<int[][]> start = start(problem);
    start.filter(known -> answersWithStart()).ifPresent(run::offer);
    Natives.require(name());
    Budget budget = Budget.share(run, 1);
    Budget building = CpSat.building(budget);
    Runnable checkpoint =
        () -> {
          if (!building.isLeft()) {
            throw new CancellationException();
          }
        };
    try {
      long horizon = Horizon.of(problem, start);
      LinearModel model = new LinearModel(horizon, checkpoint);
      Decoder decoder = formulate(problem, horizon, model);
      CpModel translated = translate(model, checkpoint);
      CpSat.minimize(
          run,
          translated,
          translated.getIntVarFromProtoIndex(LinearModel.MAKESPAN),
          run.limits().threads(),
          budget,
          values -> run.offer(decoder.sequences(values)),
          run::raiseBound);
    } catch (CancellationException e) {
      run.note(CpSat.unbuilt(name()));
    }
  }

  private static CpModel translate(LinearModel model, Runnable checkpoint) {
    CpModel translated = new CpModel();
    CpModelProto.Builder proto = translated.getBuilder();
    model
        .variables()
        .forEach(
            variable ->
                proto.addVariables(
                    IntegerVariableProto.newBuilder().addDomain(0).addDomain(variable.upper())));
    for (LinearModel.Row row : model.rows()) {
      checkpoint.run();
      LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
      for (int term = 0; term < row.variables().length; term++) {
        linear.addVars(row.variables()[term]).addCoeffs(row.coefficients()[term]);
      }
      linear.addDomain(row.sense() == LinearModel.Sense.AT_MOST ? Long.MIN_VALUE : row.rightSide());
      linear.addDomain(
          row.sense() == LinearModel.Sense.AT_LEAST ? Long.MAX_VALUE : row.rightSide());
      proto.addConstraints(ConstraintProto.newBuilder().setLinear(linear));
    }
    return translated;
  }
}
