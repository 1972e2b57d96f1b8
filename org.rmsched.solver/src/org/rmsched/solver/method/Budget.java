package org.rmsched.solver.method;

/**
 * One thread's share of a run: of its time, or in a reproducible run of its iterations. Work is
 * reported in steps, a step being a few nanoseconds of an inner loop.
 */
public final class Budget {
  /** What an iteration of the search counts for. */
  public static final long ITERATION = 1_000;

  private static final double SECONDS_PER_STEP = 3e-9;

  /** How often the clock is read. */
  private static final long CHECK = 50_000;

  private final Run run;
  private final double began;
  private final double seconds;
  private final double steps;
  private long spent;
  private long nextCheck;
  private double progress;

  private Budget(Run run, double seconds, double steps) {
    this.run = run;
    this.began = run.seconds();
    this.seconds = Math.min(seconds, run.secondsLeft());
    this.steps = steps;
  }

  /** A share of the whole limit, from now on. */
  public static Budget share(Run run, double share) {
    return share(run, share, Double.POSITIVE_INFINITY);
  }

  /** A share of the whole limit, but in a timed run no more than some seconds. */
  public static Budget share(Run run, double share, double mostSeconds) {
    return new Budget(
        run,
        Math.min(mostSeconds, share * run.limits().seconds()),
        share * run.limits().iterations().orElse(0) * ITERATION);
  }

  /** Counts some work, and returns whether more may be done. */
  public boolean spend(long work) {
    spent += work;
    if (spent >= nextCheck) {
      nextCheck = spent + CHECK;
      if (run.isReproducible()) {
        progress = run.isCutOff() ? 1 : spent / steps;
        nextCheck = Math.min(nextCheck, (long) steps);
      } else {
        progress = run.isOver() || seconds <= 0 ? 1 : (run.seconds() - began) / seconds;
      }
    }
    return progress < 1;
  }

  /** From 0 at the start to 1 or more when it is used up. */
  public double progress() {
    return progress;
  }

  /**
   * About how long a reproducible run's share would take, for solvers that count their own work.
   */
  public double nominalSeconds() {
    return steps * SECONDS_PER_STEP;
  }

  public boolean isLeft() {
    nextCheck = spent;
    return spend(0);
  }
}
