package org.rmsched.api;

import java.time.Duration;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rmsched.solver.Methods;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;

/** How to solve. Each method returns a changed copy. */
public final class Options {
  final Method method;
  final Consumer<Plan> listener;
  final BooleanSupplier stop;

  private final Limits limits;
  private final boolean timed;

  private Options(
      Method method, Limits limits, boolean timed, Consumer<Plan> listener, BooleanSupplier stop) {
    this.method = method;
    this.limits = limits;
    this.timed = timed;
    this.listener = listener;
    this.stop = stop;
  }

  /** The method auto, for 10 seconds, on all cores, with seed 1. */
  public static Options defaults() {
    return new Options(
        Methods.DEFAULT, Limits.of(Limits.DEFAULT_SECONDS), false, plan -> {}, () -> false);
  }

  /**
   * A method, by its name on the command line.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  public Options method(String name) {
    Method named =
        Methods.named(name)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "There is no method " + name + ". Choose one of " + Methods.names() + "."));
    return new Options(named, limits, timed, listener, stop);
  }

  /**
   * The wall-clock time for a run.
   *
   * @throws IllegalArgumentException if it is negative
   */
  public Options timeLimit(Duration time) {
    return new Options(
        method,
        new Limits(
            time.getSeconds() + time.getNano() / 1e9,
            limits.threads(),
            limits.seed(),
            limits.iterations()),
        true,
        listener,
        stop);
  }

  /**
   * How many threads a run uses.
   *
   * @throws IllegalArgumentException unless it is from 1 to 256
   */
  public Options threads(int count) {
    return with(new Limits(limits.seconds(), count, limits.seed(), limits.iterations()));
  }

  /** The seed of the random choices. */
  public Options seed(long seed) {
    return with(new Limits(limits.seconds(), limits.threads(), seed, limits.iterations()));
  }

  /**
   * Counts work and not time, which makes a run reproducible. It lifts the default time limit.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public Options iterations(long count) {
    return with(
        new Limits(limits.seconds(), limits.threads(), limits.seed(), OptionalLong.of(count)));
  }

  /** Hears where the run stands about ten times a second, on the thread that called solve. */
  public Options onProgress(Consumer<Plan> progress) {
    return new Options(method, limits, timed, Objects.requireNonNull(progress), stop);
  }

  /**
   * Is asked many times a second, on the thread that called solve. Once it says yes, the best plan
   * so far is returned.
   */
  public Options stopWhen(BooleanSupplier condition) {
    return new Options(method, limits, timed, listener, Objects.requireNonNull(condition));
  }

  private Options with(Limits changed) {
    return new Options(method, changed, timed, listener, stop);
  }

  Limits limits() {
    return timed || limits.iterations().isEmpty()
        ? limits
        : new Limits(
            Double.POSITIVE_INFINITY, limits.threads(), limits.seed(), limits.iterations());
  }
}
