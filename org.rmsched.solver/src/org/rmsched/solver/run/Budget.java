package org.rmsched.solver.run;

import org.eclipse.jdt.annotation.Nullable;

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

  /** With one thread, whatever the proofs take is lost to the search, so they get less. */
  private static final double PROOFS_ON_ONE_THREAD = 0.6;

  /** A longer limit than a day is shared out as a day would be. */
  private static final double LONGEST_PROOFS_SECONDS = 86_400;

  private final Run run;
  private final @Nullable Budget whole;
  private final double began;

  /** In seconds, which in a reproducible run are counted steps. */
  private final double size;

  private long spent;
  private long nextCheck;
  private double progress;

  private Budget(Run run, @Nullable Budget whole, double size) {
    this.run = run;
    this.whole = whole;
    this.began = run.seconds();
    this.size = run.isReproducible() ? size : Math.min(size, run.secondsLeft());
  }

  /** A share of the whole limit, from now on. */
  public static Budget share(Run run, double share) {
    return share(run, share, Double.POSITIVE_INFINITY);
  }

  /** A share of the whole limit, but no more than some seconds. */
  public static Budget share(Run run, double share, double mostSeconds) {
    double limit =
        run.isReproducible()
            ? SECONDS_PER_STEP * ITERATION * run.limits().iterations().orElseThrow()
            : run.limits().seconds();
    return new Budget(run, null, Math.min(mostSeconds, share * limit));
  }

  /**
   * A share for bounds and proofs. Even without a limit it ends, so that the next ones get a turn.
   */
  public static Budget forProofs(Run run, double share) {
    double scaled = run.limits().threads() == 1 ? PROOFS_ON_ONE_THREAD * share : share;
    return share(run, scaled, scaled * LONGEST_PROOFS_SECONDS);
  }

  /** The iterations that some nominal seconds stand for. */
  static double iterationsIn(double seconds) {
    return seconds / (SECONDS_PER_STEP * ITERATION);
  }

  /** A share of this budget, as far as it is left. What the part spends, this spends too. */
  public Budget part(double share) {
    return new Budget(run, this, Math.min(share * size, size - used()));
  }

  /** Some seconds of this budget, as far as it is left. */
  public Budget first(double seconds) {
    return new Budget(run, this, Math.min(seconds, size - used()));
  }

  /** A share of what is left of this budget. */
  public Budget rest(double share) {
    return new Budget(run, this, share * (size - used()));
  }

  /**
   * The first of the fewest equal parts, of at most some seconds each, that what is left divides
   * into.
   */
  public Budget evenPart(double mostSeconds) {
    double left = size - used();
    return new Budget(
        run,
        this,
        Double.isInfinite(left) ? mostSeconds : left / Math.max(1, Math.ceil(left / mostSeconds)));
  }

  /** Counts some work, and returns whether more may be done. */
  public boolean spend(long work) {
    for (Budget budget = this; budget != null; budget = budget.whole) {
      budget.spent += work;
    }
    if (spent >= nextCheck) {
      nextCheck = spent + (run.isReproducible() ? 0 : CHECK);
      boolean over = run.isReproducible() ? run.isCutOff() : run.isOver();
      progress = over || !(size > SECONDS_PER_STEP) ? 1 : used() / size;
    }
    return progress < 1;
  }

  /** Counts work that is known in nominal seconds. */
  public void spendSeconds(double seconds) {
    spend((long) (seconds / SECONDS_PER_STEP));
  }

  private double used() {
    return run.isReproducible() ? spent * SECONDS_PER_STEP : run.seconds() - began;
  }

  /** From 0 at the start to 1 or more when it is used up. */
  public double progress() {
    return progress;
  }

  /** Its size in seconds; in a reproducible run, about what its steps would take. */
  public double nominalSeconds() {
    return size;
  }

  /** About how many steps may still be spent. */
  public double stepsLeft() {
    return Math.max(0, size - used()) / SECONDS_PER_STEP;
  }

  public boolean isLeft() {
    nextCheck = spent;
    return spend(0);
  }
}
