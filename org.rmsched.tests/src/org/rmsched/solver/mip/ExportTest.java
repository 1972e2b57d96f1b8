package org.rmsched.solver.mip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.dsl.text.AtomicFiles;
import org.rmsched.solver.Methods;
import org.rmsched.solver.natives.Natives;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.thesis.AssignmentMethod;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyModel;

/** Exported files, read back and solved by solvers that had no part in writing them. */
class ExportTest {
  @ParameterizedTest
  @CsvSource({
    "positional,lp",
    "positional,mps",
    "time,lp",
    "time,mps",
    "assignment,lp",
    "assignment,mps"
  })
  void aFileReadBackHasTheSameOptimum(String name, String format, @TempDir Path folder)
      throws IOException, InterruptedException {
    for (int seed = 0; seed < 25; seed++) {
      TinyModel tiny = new TinyModel(seed, 5);
      Problem problem = tiny.problem();
      long expected =
          name.equals("assignment")
              ? Models.solve(problem, name, Limits.of(120)).lowerBound().orElseThrow()
              : tiny.optimum(problem);
      ModelWriter writer =
          new ModelWriter(
              problem, ((MipMethod) Methods.named(name).orElseThrow()).formulation(problem));
      Path file = folder.resolve("model." + format);
      AtomicFiles.writeText(file, format.equals("lp") ? writer::writeLp : writer::writeMps);
      OptionalDouble optimum = format.equals("lp") ? solveLp(file) : solveMps(file);
      assertEquals(expected != Run.NONE, optimum.isPresent(), tiny.text());
      if (optimum.isPresent()) {
        assertEquals(
            problem.lengths().number(expected).doubleValue(),
            optimum.getAsDouble(),
            1e-4,
            tiny.text());
      }
    }
  }

  /** GLPK reads the LP format, which OR-Tools cannot. */
  private static OptionalDouble solveLp(Path file) throws IOException, InterruptedException {
    Path answer = file.resolveSibling("answer.txt");
    Process glpk =
        new ProcessBuilder("glpsol", "--lp", file.toString(), "-o", answer.toString())
            .redirectErrorStream(true)
            .start();
    String log = new String(glpk.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, glpk.waitFor(), log);
    Matcher optimum =
        Pattern.compile("OPTIMAL\\s+Objective: +makespan = (\\S+)")
            .matcher(Files.readString(answer));
    return optimum.find()
        ? OptionalDouble.of(Double.parseDouble(optimum.group(1)))
        : OptionalDouble.empty();
  }

  private static OptionalDouble solveMps(Path file) throws IOException {
    Natives.require("test");
    ModelBuilder model = new ModelBuilder();
    assertTrue(model.importFromMpsString(Files.readString(file)));
    ModelSolver solver = new ModelSolver("scip");
    SolveStatus status = solver.solve(model);
    assertTrue(status == SolveStatus.OPTIMAL || status == SolveStatus.INFEASIBLE, status::toString);
    return status == SolveStatus.OPTIMAL
        ? OptionalDouble.of(solver.getObjectiveValue())
        : OptionalDouble.empty();
  }

  @Test
  void keepsEveryDigitAndNoUsersText() throws IOException {
    Problem problem =
        Models.problem("machines \"End\" jobs \"z <= 1\" processing { End: 123456.789012 }");
    StringBuilder lp = new StringBuilder();
    new ModelWriter(problem, new AssignmentMethod().formulation(problem)).writeLp(lp);
    assertTrue(lp.toString().contains("+ 123456.789012 x_1_1"), lp::toString);
    assertFalse(lp.toString().contains("z <= 1"));
  }
}
