package org.rmsched.solver.timed.bound;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Climbs a smooth concave function by the limited-memory BFGS method, with a backtracking search.
 */
final class Lbfgs {
  /** Returns its value at a point, and fills in its gradient. */
  interface Concave {
    double at(double[] point, double[] gradient);
  }

  /** So many steps are remembered. */
  private static final int MEMORY = 20;

  /** A step must gain this share of what its slope promises. */
  private static final double SUFFICIENT = 1e-3;

  /** A step that fails is cut to this share, and so many times at most. */
  private static final double CUT = 0.3;

  private static final int MOST_CUTS = 4;

  /** No coordinate moves by more than so many first steps at once. */
  private static final double TRUST_REGION = 20;

  /** A move, how the gradient fell over it, and the product of the two. */
  private record Step(double[] move, double[] fall, double curvature) {}

  private final Concave function;
  private final double firstStep;
  private final Deque<Step> steps = new ArrayDeque<>();
  private double[] point;
  private double[] gradient;
  private double value;

  /** The first step is what a gradient of 1 is first taken to be worth. */
  Lbfgs(Concave function, double[] start, double firstStep) {
    this.function = function;
    this.firstStep = firstStep;
    point = start.clone();
    gradient = new double[point.length];
    value = function.at(point, gradient);
  }

  double[] point() {
    return point;
  }

  /** The root of the mean square of the gradient. */
  double slope() {
    return Math.sqrt(dot(gradient, gradient) / gradient.length);
  }

  /** Tries a step, and returns false if there is none left to try. */
  boolean step(BooleanSupplier mayGoOn) {
    double[] direction = direction();
    double longest = Arrays.stream(direction).map(Math::abs).max().orElse(0);
    double length = Math.min(1, TRUST_REGION * firstStep / longest);
    double promise = dot(direction, gradient);
    for (int cut = 0;
        cut <= MOST_CUTS && promise > 0 && mayGoOn.getAsBoolean();
        cut++, length *= CUT) {
      double[] trial = point.clone();
      add(trial, length, direction);
      double[] trialGradient = new double[point.length];
      double trialValue = function.at(trial, trialGradient);
      if (trialValue >= value + SUFFICIENT * length * promise) {
        moveTo(trial, trialGradient, trialValue);
        return true;
      }
    }
    boolean remembered = !steps.isEmpty();
    steps.clear();
    return remembered;
  }

  private void moveTo(double[] next, double[] nextGradient, double nextValue) {
    double[] move = next.clone();
    add(move, -1, point);
    double[] fall = gradient;
    add(fall, -1, nextGradient);
    double curvature = dot(move, fall);
    if (curvature > 0) {
      steps.addFirst(new Step(move, fall, curvature));
    }
    if (steps.size() > MEMORY) {
      steps.removeLast();
    }
    point = next;
    gradient = nextGradient;
    value = nextValue;
  }

  /** Nocedal's two loops, from the newest step to the oldest and back. */
  private double[] direction() {
    double[] direction = gradient.clone();
    List<Step> newestFirst = List.copyOf(steps);
    double[] factors = new double[newestFirst.size()];
    for (int index = 0; index < factors.length; index++) {
      Step step = newestFirst.get(index);
      factors[index] = dot(step.move(), direction) / step.curvature();
      add(direction, -factors[index], step.fall());
    }
    double scale =
        steps.isEmpty()
            ? firstStep
            : steps.getFirst().curvature() / dot(steps.getFirst().fall(), steps.getFirst().fall());
    Arrays.setAll(direction, at -> scale * direction[at]);
    for (int index = factors.length - 1; index >= 0; index--) {
      Step step = newestFirst.get(index);
      add(direction, factors[index] - dot(step.fall(), direction) / step.curvature(), step.move());
    }
    return direction;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }

  private static void add(double[] sum, double factor, double[] term) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * term[at];
    }
  }
}
