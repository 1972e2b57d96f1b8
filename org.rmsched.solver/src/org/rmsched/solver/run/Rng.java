package org.rmsched.solver.run;

import java.util.stream.IntStream;

/** A small, quick random generator (SplitMix64), the same on every platform. */
public final class Rng {
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1 << 12)
          .mapToDouble(index -> -StrictMath.log((index + 0.5) / (1 << 12)))
          .toArray();

  private long state;

  /** Each stream of a seed is independent of the others. */
  public Rng(long seed, int stream) {
    state = seed;
    state = next() + stream;
    state = next();
  }

  public long next() {
    return mix(state += 0x9e3779b97f4a7c15L);
  }

  /** Scrambles a number, so that similar ones give unlike results. */
  public static long mix(long value) {
    long z = (value ^ value >>> 30) * 0xbf58476d1ce4e5b9L;
    z = (z ^ z >>> 27) * 0x94d049bb133111ebL;
    return z ^ z >>> 31;
  }

  /** From 0 to bound - 1. */
  public int below(int bound) {
    return (int) ((next() >>> 32) * bound >>> 32);
  }

  /** Exponentially distributed, with mean 1. */
  public double exponential() {
    return EXPONENTIAL[(int) (next() >>> 52)];
  }

  /** Above 0, up to 1. */
  public double unit() {
    return ((next() >>> 11) + 1) * 0x1p-53;
  }
}
