package org.rmsched.solver.mip;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rmsched.solver.mip.LinearModel.Row;
import org.rmsched.solver.mip.LinearModel.Type;
import org.rmsched.solver.mip.LinearModel.Variable;
import org.rmsched.solver.problem.Problem;

/**
 * Writes a linear model for other solvers, in the model's own time unit and with every digit. No
 * user's text goes in: variables are named by the positions of machines and jobs.
 */
public final class ModelWriter {
  private static final int TERMS_PER_LINE = 5;
  private static final String LEGEND =
      " Written by rmsched. Indices count machines, jobs and positions from 1, in declared order.\n";

  private final Problem problem;
  private final List<Variable> variables;
  private final List<Row> rows;
  private final boolean[] timed;

  public ModelWriter(Problem problem, LinearModel model) {
    this.problem = problem;
    variables = model.variables();
    rows = model.rows();
    timed = new boolean[rows.size()];
    for (int row = 0; row < timed.length; row++) {
      timed[row] =
          Arrays.stream(rows.get(row).variables())
              .anyMatch(variable -> variables.get(variable).type() == Type.TIME);
    }
  }

  /** In the LP format of CPLEX. */
  public void writeLp(Appendable out) throws IOException {
    out.append("\\" + LEGEND + "Minimize\n makespan: Cmax\nSubject To\n");
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      out.append(' ').append(row.name()).append(':');
      for (int term = 0; term < row.variables().length; term++) {
        String coefficient = coefficient(index, term);
        out.append(term > 0 && term % TERMS_PER_LINE == 0 ? "\n  " : "")
            .append(
                coefficient.startsWith("-")
                    ? " - " + coefficient.substring(1)
                    : " + " + coefficient)
            .append(' ')
            .append(variables.get(row.variables()[term]).name());
      }
      out.append(List.of(" <= ", " = ", " >= ").get(row.sense().ordinal()))
          .append(number(row.rightSide(), timed[index]))
          .append('\n');
    }
    out.append("Bounds\n");
    for (Variable variable : variables) {
      if (variable.type() != Type.BINARY) {
        out.append(" 0 <= " + variable.name() + " <= " + upper(variable) + "\n");
      }
    }
    out.append("Binaries\n");
    for (Variable variable : variables) {
      if (variable.type() == Type.BINARY) {
        out.append(" " + variable.name() + "\n");
      }
    }
    out.append("End\n");
  }

  /** In free MPS format. */
  public void writeMps(Appendable out) throws IOException {
    out.append("*" + LEGEND + "NAME rmsched\nROWS\n N makespan\n");
    for (Row row : rows) {
      out.append(" " + "LEG".charAt(row.sense().ordinal()) + " " + row.name() + "\n");
    }
    out.append("COLUMNS\n");
    writeColumns(out);
    out.append("RHS\n");
    for (int index = 0; index < rows.size(); index++) {
      if (rows.get(index).rightSide() != 0) {
        out.append(
            " RHS "
                + rows.get(index).name()
                + " "
                + number(rows.get(index).rightSide(), timed[index])
                + "\n");
      }
    }
    out.append("BOUNDS\n");
    for (Variable variable : variables) {
      out.append(" UP BOUND " + variable.name() + " " + upper(variable) + "\n");
    }
    out.append("ENDATA\n");
  }

  private void writeColumns(Appendable out) throws IOException {
    List<List<int[]>> columns = new ArrayList<>();
    variables.forEach(variable -> columns.add(new ArrayList<>()));
    for (int row = 0; row < rows.size(); row++) {
      for (int term = 0; term < rows.get(row).variables().length; term++) {
        columns.get(rows.get(row).variables()[term]).add(new int[] {row, term});
      }
    }
    for (boolean binary : new boolean[] {false, true}) {
      out.append(binary ? " MARKER 'MARKER' 'INTORG'\n" : "");
      for (int index = 0; index < variables.size(); index++) {
        String name = " " + variables.get(index).name() + " ";
        if (binary == (variables.get(index).type() == Type.BINARY)) {
          if (index == LinearModel.MAKESPAN || columns.get(index).isEmpty()) {
            out.append(name + "makespan " + (index == LinearModel.MAKESPAN ? 1 : 0) + "\n");
          }
          for (int[] entry : columns.get(index)) {
            out.append(
                name + rows.get(entry[0]).name() + " " + coefficient(entry[0], entry[1]) + "\n");
          }
        }
      }
    }
    out.append(" MARKER 'MARKER' 'INTEND'\n");
  }

  private String coefficient(int row, int term) {
    Variable variable = variables.get(rows.get(row).variables()[term]);
    return number(rows.get(row).coefficients()[term], timed[row] && variable.type() != Type.TIME);
  }

  private String upper(Variable variable) {
    return number(variable.upper(), variable.type() == Type.TIME);
  }

  private String number(long number, boolean isTicks) {
    return isTicks ? problem.lengths().format(number) : Long.toString(number);
  }
}
