package org.rmsched.solver.mip;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A mixed-integer linear model with whole coefficients, which minimises its first variable. Every
 * variable starts at 0. In a row that has a time variable, all other numbers are ticks.
 */
public final class LinearModel {
  /** The variable that is minimised. */
  public static final int MAKESPAN = 0;

  /** What a variable stands for. */
  public enum Type {
    BINARY,
    /** Continuous. Some optimum has it in whole ticks. */
    TIME,
    /** Continuous, without a unit. Some optimum has it whole. */
    RANK
  }

  /** How a row compares with its right-hand side. */
  public enum Sense {
    AT_MOST,
    EQUAL,
    AT_LEAST
  }

  /** A variable from 0 to upper. */
  public record Variable(String name, Type type, long upper) {}

  /** A constraint. No variable is in it twice. */
  public record Row(
      String name, int[] variables, long[] coefficients, Sense sense, long rightSide) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Runnable checkpoint;

  /**
   * Starts a model.
   *
   * @param checkpoint called for each row, and may throw to abandon the building
   */
  public LinearModel(long horizon, Runnable checkpoint) {
    this.checkpoint = checkpoint;
    add(Type.TIME, horizon, "Cmax");
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  public int binary(String stem, int... indices) {
    return add(Type.BINARY, 1, stem, indices);
  }

  /** Adds a variable, named by a stem and by indices that count from 1, and returns its number. */
  public int add(Type type, long upper, String stem, int... indices) {
    variables.add(new Variable(name(stem, indices), type, upper));
    return variables.size() - 1;
  }

  private static String name(String stem, int... indices) {
    StringBuilder name = new StringBuilder(stem);
    for (int index : indices) {
      name.append('_').append(index + 1);
    }
    return name.toString();
  }

  /** Starts a row. */
  public Sum row(String stem, int... indices) {
    checkpoint.run();
    return new Sum(name(stem, indices));
  }

  /** The left-hand side of a row that is being written. */
  public final class Sum {
    private final String name;
    private final Map<Integer, Long> terms = new LinkedHashMap<>();

    private Sum(String name) {
      this.name = name;
    }

    /** Adds a term. A negative number stands for a variable that was left out, being always 0. */
    public Sum plus(long coefficient, int variable) {
      if (variable >= 0) {
        terms.merge(variable, coefficient, Long::sum);
      }
      return this;
    }

    public void atMost(long rightSide) {
      end(Sense.AT_MOST, rightSide);
    }

    public void equalTo(long rightSide) {
      end(Sense.EQUAL, rightSide);
    }

    public void atLeast(long rightSide) {
      end(Sense.AT_LEAST, rightSide);
    }

    private void end(Sense sense, long rightSide) {
      terms.values().removeIf(coefficient -> coefficient == 0);
      if (terms.isEmpty()) {
        terms.put(MAKESPAN, 0L); // The file formats have no empty rows.
      }
      rows.add(
          new Row(
              name,
              terms.keySet().stream().mapToInt(variable -> variable).toArray(),
              terms.values().stream().mapToLong(coefficient -> coefficient).toArray(),
              sense,
              rightSide));
    }
  }
}
