package org.rmsched.api;

import java.nio.file.Path;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Refusal;

/** A valid scheduling problem. */
public final class Model {
  private final Problem problem;
  private final String warnings;

  private Model(Input input) throws BadInput {
    problem = input.problem();
    warnings = input.report();
  }

  /**
   * Reads a .rms model with its spreadsheets, or a benchmark file.
   *
   * @throws ModelException if it cannot be read, or has errors
   */
  public static Model load(Path file) throws ModelException {
    try {
      return new Model(Engine.load(file));
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /**
   * Reads a model from its text. Spreadsheets are found from the working directory.
   *
   * @throws ModelException if it has errors
   */
  public static Model parse(String text) throws ModelException {
    try {
      return new Model(Engine.load("model", text));
    } catch (BadInput e) {
      throw new ModelException(e);
    }
  }

  /** Starts a model in code. */
  public static ModelBuilder builder() {
    return new ModelBuilder();
  }

  /** Its warnings and notes, as the check command prints them; or an empty text. */
  public String warnings() {
    return warnings;
  }

  /**
   * Solves it, and returns when there is a proof, a limit is reached, or the run is stopped.
   * Interrupting the calling thread stops it too. Several threads may solve one model at once.
   *
   * @throws ModelException if the method cannot take this model
   */
  public Plan solve(Options options) throws ModelException {
    try {
      return new Plan(
          Engine.solve(
              problem,
              options.method,
              options.limits(),
              now -> options.listener.accept(new Plan(now)),
              options.stop));
    } catch (Refusal e) {
      throw new ModelException(e);
    }
  }
}
