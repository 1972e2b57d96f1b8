package org.rmsched.solver.run;

/** A method cannot take a problem. The message says why, and what to do instead. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(String message) {
    super(message);
  }
}
