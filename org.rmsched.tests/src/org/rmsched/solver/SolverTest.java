package org.rmsched.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Method;
import org.rmsched.solver.run.Refusal;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Run;
import org.rmsched.solver.run.Status;
import org.rmsched.testing.Models;

class SolverTest {
  static List<String> methods() {
    return Methods.names();
  }

  /** Without a time limit, only the cancellation can end these runs. */
  @ParameterizedTest
  @MethodSource("methods")
  void everyMethodCanBeCancelled(String name) {
    AtomicInteger asked = new AtomicInteger();
    Result result =
        Solver.solve(
            Models.uniform(6, 40, 1, 99),
            Methods.named(name).orElseThrow(),
            Limits.of(Double.POSITIVE_INFINITY),
            progress -> {},
            () -> asked.incrementAndGet() > 15);
    assertTrue(result.schedule().isPresent() || name.equals("assignment"));
    assertNotEquals(Status.INFEASIBLE, result.status());
  }

  @Test
  void answersAtTheLimitEvenIfTheMethodIsDeaf() {
    Semaphore release = new Semaphore(0);
    Result result =
        Solver.solve(
            Models.problem(Models.SMALL),
            method(
                run -> {
                  run.offer(new int[][] {{0, 1}, {2}});
                  release.acquireUninterruptibly();
                }),
            Limits.of(0.5));
    release.release();
    assertEquals(OptionalLong.of(6), result.objective());
  }

  @Test
  void takesNoScheduleThatBreaksARule() {
    Result result =
        Solver.solve(
            Models.problem(Models.SMALL),
            method(run -> run.offer(new int[][] {{0, 1}, {1}})),
            Limits.of(60));
    assertEquals(Status.UNKNOWN, result.status());
  }

  @Test
  void takesNoBoundAboveASchedule() {
    assertThrows(
        IllegalStateException.class,
        () ->
            Solver.solve(
                Models.problem(Models.SMALL),
                method(
                    run -> {
                      run.offer(new int[][] {{0, 1}, {2}});
                      run.raiseBound(7);
                    }),
                Limits.of(60)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"positional", "time", "circuit"})
  void refusesAModelTooLargeAndNamesAnotherMethod(String name) {
    Problem problem =
        Problems.of(
            RandomShops.uniform(20, 5000, 1, RandomShops.PROCESSING, new RandomShops.Range(0, 0)));
    String message =
        assertThrows(Refusal.class, () -> Models.solve(problem, name, Limits.of(60))).getMessage();
    assertTrue(message.contains("MiB") && message.contains("auto"), message);
  }

  @ParameterizedTest
  @CsvSource({"search,1", "search,3", "auto,1", "auto,3"})
  void aSeedAndAnIterationLimitFixTheResult(String name, int threads) {
    Problem problem = Models.uniform(8, 120, 5, 99);
    LongFunction<int[][]> solve =
        seed ->
            Models.solve(problem, name, Models.counted(20_000, threads, seed))
                .schedule()
                .orElseThrow()
                .sequences();
    assertArrayEquals(solve.apply(1), solve.apply(1));
    assertFalse(Arrays.deepEquals(solve.apply(1), solve.apply(2)));
  }

  private static Method method(Consumer<Run> body) {
    return new Method() {
      @Override
      public String name() {
        return "test";
      }

      @Override
      public String description() {
        return "";
      }

      @Override
      public Set<Feature> features() {
        return Set.of();
      }

      @Override
      public void solve(Run run) {
        body.accept(run);
      }
    };
  }

  @Test
  void aModelThatCannotBeBuiltInTimeIsGivenUpWithANote() {
    Result result = Models.solve(Models.uniform(3, 90, 1, 9), "circuit", Models.counted(1, 1, 1));
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(
        List.of("The method circuit had too little time to build its model."), result.notes());
  }
}
