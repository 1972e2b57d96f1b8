package org.rmsched.solver.natives;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.report.Figures;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Budget;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Status;
import org.rmsched.testing.Exhaustive;
import org.rmsched.testing.FineShop;
import org.rmsched.testing.Models;

class CpSatTest {
  private static void assertProves(String method, String text, int threads) {
    Problem problem = Models.problem(text);
    Result result =
        Models.solve(problem, method, new Limits(120, threads, 1, OptionalLong.empty()));
    assertEquals(
        List.of(Status.OPTIMAL, Exhaustive.optimum(problem)),
        List.of(result.status(), result.objective()),
        text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "circuit"})
  void provesTheExhaustiveOptimumWhereTicksAreHuge(String method) {
    for (int seed = 0; seed < 160; seed++) {
      assertProves(
          method, FineShop.text(seed, Models.goalWithoutPlan(seed).toString()), 1 + seed / 8 % 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"large-ticks-bound, 186664.101011", "large-ticks-abort, 342005.555553"})
  void solvesTheShopsOnWhichItOnceLied(String name, String optimum) throws IOException {
    Problem problem =
        Models.problem(TextFiles.read(Path.of("org.rmsched.tests/cases", name, "model.rms")));
    Result result = Models.solve(problem, "circuit", Limits.of(120));
    assertEquals(List.of(Status.OPTIMAL, optimum), List.of(result.status(), Figures.value(result)));
  }

  @Test
  void whatAListenerThrowsComesOutOnThisSideOfTheNativeCode() {
    Natives.require("test");
    Run run = new Run(Models.problem(Models.SMALL), "test", Limits.of(120));
    CpModel model = new CpModel();
    IntVar value = model.newIntVar(3, 9, "");
    IllegalStateException thrown = new IllegalStateException("from the listener");
    Consumer<IntToLongFunction> failing =
        values -> {
          throw thrown;
        };
    assertSame(
        thrown,
        assertThrows(
            IllegalStateException.class,
            () ->
                CpSat.minimize(run, model, value, 2, Budget.share(run, 1), failing, bound -> {})));
  }
}
