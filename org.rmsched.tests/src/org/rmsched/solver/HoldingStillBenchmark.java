package org.rmsched.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.Firmness;
import org.rmsched.api.input.PlanFile;
import org.rmsched.model.Goal;
import org.rmsched.report.JsonReport;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Limits;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.testing.Models;

/**
 * Measures how still a plan holds. Each shop is planned without its last order. Then that arrives
 * as a rush order, the busiest machine breaks down, and the shop is planned again in three ways:
 * with all jobs kept, with a price on moves, and freely.
 *
 * <p>The arguments are the seconds for each run, the threads, the price, a folder, and generated
 * models that minimise tardiness and have a line for each job. The folder gets the changed models
 * and the first plans, which take twice those seconds and are used again if they are there.
 */
public final class HoldingStillBenchmark {
  /** As shares of the first plan's makespan: the breakdown, and when the rush order is due. */
  private static final double DOWN_FROM = 0.1;

  private static final double DOWN_TO = 0.2;
  private static final double RUSH_DUE = 0.15;

  private static final int RUSH_WEIGHT = 10;

  private HoldingStillBenchmark() {}

  public static void main(String[] arguments) throws IOException, BadInput {
    Limits limits =
        new Limits(
            Double.parseDouble(arguments[0]),
            Integer.parseInt(arguments[1]),
            1,
            OptionalLong.empty());
    Path folder = Files.createDirectories(Path.of(arguments[3]));
    System.out.println(
        "shop | jobs | keep all: tardiness, seconds | free: tardiness, moved | priced: tardiness, above free, moved");
    for (int at = 4; at < arguments.length; at++) {
      measure(Path.of(arguments[at]), folder, arguments[2], limits);
    }
  }

  private static void measure(Path model, Path folder, String price, Limits limits)
      throws IOException, BadInput {
    String text = Files.readString(model);
    Problem whole = Models.problem(text);
    Path planFile = folder.resolve(model.getFileName() + ".json");
    Problem monday =
        Models.problem(
            text
                + withThoseBefore(whole, whole.jobs() - 1)
                    .mapToObj(job -> "job " + whole.jobName(job) + " { done yes }\n")
                    .collect(Collectors.joining()));
    if (!Files.exists(planFile)) {
      Files.writeString(
          planFile,
          JsonReport.text(
              Models.solve(
                  monday,
                  "auto",
                  new Limits(2 * limits.seconds(), limits.threads(), 1, OptionalLong.empty()))));
    }
    PlanFile plan = PlanFile.read(planFile);
    String tuesday = disturbed(text, whole, plan.schedule(monday, note -> {}));
    Files.writeString(folder.resolve(String.valueOf(model.getFileName())), tuesday);
    Result kept = again(tuesday, plan, Firmness.KEEP_ALL, limits);
    Result free = again(tuesday, plan, Firmness.KEEP_NONE, limits);
    Result priced =
        again(
            tuesday.replace("minimize tardiness", "minimize tardiness + " + price + " * moves"),
            plan,
            Firmness.KEEP_NONE,
            limits);
    System.out.printf(
        Locale.ROOT,
        "%s | %d | %.0f, %.2f | %.0f, %.0f%% | %.0f, %+.1f%%, %.0f%%%n",
        model.getFileName(),
        whole.jobs(),
        value(kept, Goal.TARDINESS),
        kept.seconds(),
        value(free, Goal.TARDINESS),
        100 * value(free, Goal.MOVES) / monday.jobs(),
        value(priced, Goal.TARDINESS),
        100 * (value(priced, Goal.TARDINESS) / value(free, Goal.TARDINESS) - 1),
        100 * value(priced, Goal.MOVES) / monday.jobs());
  }

  private static IntStream withThoseBefore(Problem problem, int job) {
    return IntStream.concat(
            IntStream.of(job),
            Arrays.stream(problem.ties().after()[job])
                .flatMap(before -> withThoseBefore(problem, before)))
        .distinct();
  }

  private static String disturbed(String text, Problem whole, Schedule plan) {
    int busiest =
        IntStream.range(0, whole.machines())
            .boxed()
            .max(Comparator.comparingLong(plan::processingTime))
            .orElseThrow();
    double makespan = whole.lengths().number(plan.makespan()).doubleValue();
    String rush = "job " + whole.jobName(whole.jobs() - 1) + " {";
    return text.lines()
            .map(
                line ->
                    line.startsWith(rush)
                        ? line.replaceAll("(due|weight|release) \\d+", "")
                            .replace(
                                "}",
                                "due "
                                    + Math.round(RUSH_DUE * makespan)
                                    + " weight "
                                    + RUSH_WEIGHT
                                    + " }")
                        : line)
            .collect(Collectors.joining("\n", "", "\n"))
        + "machine "
        + whole.machineName(busiest)
        + " { down "
        + Math.round(DOWN_FROM * makespan)
        + ".."
        + Math.round(DOWN_TO * makespan)
        + " }\n";
  }

  private static Result again(String text, PlanFile plan, long keep, Limits limits)
      throws BadInput {
    return Models.solve(
        Engine.replanning(
            Engine.load("shop.rms", text).validShop(), plan, new Firmness(0, keep), note -> {}),
        "auto",
        limits);
  }

  private static double value(Result result, Goal goal) {
    return result
        .problem()
        .amounts()
        .number(goal, result.schedule().orElseThrow().value(goal))
        .doubleValue();
  }
}
