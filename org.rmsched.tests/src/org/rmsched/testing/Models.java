package org.rmsched.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.generate.RandomShops;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.format.ShopWriter;
import org.rmsched.dsl.text.TextFiles;
import org.rmsched.model.Goal;
import org.rmsched.solver.Methods;
import org.rmsched.solver.Solver;
import org.rmsched.solver.compile.Problems;
import org.rmsched.solver.problem.Baseline;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Dispatch;

/** Models for tests. */
public final class Models {
  /** Two machines and three jobs, to which a test adds what it is about. */
  public static final String SMALL =
      "machines A, B\njobs J1..J3\nprocessing {\n  A: 1 2 3\n  B: 4 5 6\n}\n";

  private Models() {}

  public static Problem problem(String text) {
    try {
      return Engine.load("test.rms", text).problem();
    } catch (BadInput e) {
      throw new AssertionError(e.getMessage() + text, e);
    }
  }

  public static String example(String name) {
    return read(Path.of("examples", name));
  }

  public static String read(Path file) {
    try {
      return TextFiles.read(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Models that need no other file: those directly in the examples folder, and a shop. */
  public static Stream<String> samples() throws IOException {
    return Stream.concat(
        exampleNames().stream().map(Models::example),
        Stream.of(new TinyShop(7, List.of("flow", "setups")).text(), new TinyOrders(7).text()));
  }

  private static List<String> exampleNames() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".rms"))
          .sorted()
          .toList();
    }
  }

  /** All that a model says, in a form that compares equal for equal models. */
  public static String meaning(String text) {
    return meaning(Engine.load("test.rms", text));
  }

  public static String meaning(Input input) {
    try {
      StringBuilder written = new StringBuilder();
      ShopWriter.write(input.validShop(), written);
      return written.toString();
    } catch (BadInput | IOException e) {
      throw new AssertionError(e.getMessage() + input.text(), e);
    }
  }

  public static Problem uniform(int machines, int jobs, long seed, int longestSetup) {
    return Problems.of(
        RandomShops.uniform(
            machines, jobs, seed, RandomShops.PROCESSING, new RandomShops.Range(1, longestSetup)));
  }

  public static Result solve(Problem problem, String method, Limits limits) {
    return Solver.solve(problem, Methods.named(method).orElseThrow(), limits);
  }

  /** Limits that count work, so that a test does not depend on the machine's speed. */
  public static Limits counted(long iterations, int threads, long seed) {
    return new Limits(Double.POSITIVE_INFINITY, threads, seed, OptionalLong.of(iterations));
  }

  /** One measure after another, of those that count something without an earlier plan. */
  public static Goal goalWithoutPlan(int number) {
    List<Goal> goals = Arrays.stream(Goal.values()).filter(goal -> goal != Goal.MOVES).toList();
    return goals.get(number % goals.size());
  }

  /** The same from a plan that lacks every fifth job, with moves as its last goal. */
  public static Problem fromMostOfAPlan(Problem problem) {
    Schedule plan = Timetable.decode(problem, Dispatch.earliestDueDate(problem));
    int[][] rows =
        Arrays.stream(plan.sequences())
            .map(row -> Arrays.stream(row).filter(job -> job % 5 > 0).toArray())
            .toArray(int[][]::new);
    return problem
        .from(new Baseline(rows, plan.byJob(problem, Slot::start), List.of(), new BitSet(), 0))
        .thenMoves();
  }
}
