package org.rmsched.solver.presolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.model.Goal;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.schedule.Decisions;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Timetable;
import org.rmsched.solver.timed.search.Dispatch;
import org.rmsched.testing.Exhaustive;
import org.rmsched.testing.Models;
import org.rmsched.testing.TinyShop;

class NormalFormTest {
  private static final int MACHINES = 4;
  private static final int JOBS = 36;
  private static final int FAMILIES = 5;

  /** The ways to write one shop. */
  private enum Wording {
    PLAIN,
    DOWN_FOR_READY,
    JOB_BY_JOB,
    SHIFTED,
    SCALED_AND_SHIFTED,
    REORDERED,
    USELESS_MACHINE
  }

  /** A seeded shop in one wording. */
  private static final class Writer {
    private final Wording wording;
    private final Random random = new Random(5);
    private final int shift;
    private final int scale;
    private final int[] families = random.ints(JOBS, 0, FAMILIES).toArray();
    private final int[] changes = random.ints(FAMILIES * FAMILIES, 10, 60).toArray();

    Writer(Wording wording) {
      this.wording = wording;
      scale = wording == Wording.SCALED_AND_SHIFTED ? 60 : 1;
      shift = wording == Wording.SHIFTED || scale > 1 ? 100_007 : 0;
    }

    private int instant(int time) {
      return shift + scale * time;
    }

    private int change(int before, int after) {
      return before == after ? 0 : scale * changes[before * FAMILIES + after];
    }

    String text(String goal, boolean released) {
      List<String> statements = new ArrayList<>();
      for (int machine = 0; machine < MACHINES; machine++) {
        int ready = instant(machine == 0 ? 0 : 40 + random.nextInt(200));
        String wait =
            wording == Wording.DOWN_FOR_READY && ready > 0 ? "down 0.." + ready : "ready " + ready;
        statements.add(
            "machine M"
                + machine
                + " { "
                + wait
                + " speed "
                + (1 + machine % 2)
                + " holds F"
                + machine
                + " }");
      }
      for (int job = 0; job < JOBS; job++) {
        String release = " release " + instant(released ? random.nextInt(300) : 0);
        statements.add(
            "job J"
                + job
                + " { family F"
                + families[job]
                + " time "
                + scale * 2 * (10 + job * 17 % 41)
                + " due "
                + instant(random.nextInt(500))
                + " weight "
                + (1 + random.nextInt(5))
                + release
                + (job % 7 == 0 ? " on M1, M2 }" : " on M0, M1, M2, M3 }"));
      }
      if (wording == Wording.USELESS_MACHINE) {
        statements.add(2, "machine Idle { }");
      }
      if (wording == Wording.REORDERED) {
        Collections.shuffle(statements, random);
      }
      return "families F0..F4\nminimize "
          + goal
          + "\n"
          + String.join("\n", statements)
          + "\n"
          + setups();
    }

    private String setups() {
      if (wording != Wording.JOB_BY_JOB) {
        return "setup by family {\n"
            + lines(
                FAMILIES,
                before -> "F" + before + ":" + row(FAMILIES, after -> change(before, after)))
            + "}";
      }
      String rows =
          lines(
              JOBS,
              before ->
                  "J"
                      + before
                      + ":"
                      + row(JOBS, after -> change(families[before], families[after])));
      return lines(
          MACHINES,
          machine ->
              "setup M"
                  + machine
                  + " {\n"
                  + rows
                  + "initial:"
                  + row(JOBS, after -> change(machine, families[after]))
                  + "\n}");
    }

    private static String lines(int count, IntFunction<String> line) {
      return IntStream.range(0, count)
          .mapToObj(at -> line.apply(at) + "\n")
          .collect(Collectors.joining());
    }

    private static String row(int count, IntUnaryOperator cell) {
      return IntStream.range(0, count)
          .mapToObj(at -> " " + cell.applyAsInt(at))
          .collect(Collectors.joining());
    }
  }

  /** Each machine's jobs by name, and how far the bound is below the value in the plain wording. */
  private static List<Object> outcome(Wording wording, Goal goal, boolean released) {
    Writer writer = new Writer(wording);
    Problem problem = Models.problem(writer.text(goal.toString(), released));
    Result result = Models.solve(problem, "auto", Models.counted(15_000, 1, 1));
    Map<String, List<String>> plan = new TreeMap<>();
    for (Schedule.Slot slot : result.schedule().orElseThrow().slots()) {
      plan.computeIfAbsent(problem.machineName(slot.machine()), key -> new ArrayList<>())
          .add(problem.jobName(slot.job()));
    }
    long gap =
        result
            .value(result.objective().orElseThrow() - result.lowerBound().orElseThrow())
            .longValueExact();
    return List.of(plan, gap / (goal.measuresTime() ? writer.scale : 1));
  }

  @ParameterizedTest
  @CsvSource({
    "MAKESPAN, false",
    "MAKESPAN, true",
    "TARDINESS, true",
    "FLOW, true",
    "MAX_LATENESS, false",
    "LATE_JOBS, true",
    "SETUPS, false"
  })
  void everyWordingOfAShopGivesTheSamePlanAndGap(Goal goal, boolean released) {
    List<Object> plain = outcome(Wording.PLAIN, goal, released);
    for (Wording wording : Wording.values()) {
      assertEquals(plain, outcome(wording, goal, released), wording.toString());
    }
  }

  @Test
  void keepsEverySchedulesValueAndTheOptimum() {
    List<Goal> goals =
        Arrays.stream(Goal.values())
            .filter(goal -> goal != Goal.COST && goal != Goal.MOVES)
            .toList();
    for (int seed = 0; seed < 800; seed++) {
      String text = new TinyShop(seed, List.of(goals.get(seed % goals.size()).toString())).text();
      Problem problem = Models.problem(text);
      Goal goal = problem.goals().get(0);
      NormalForm form = new NormalForm(problem);
      assertEquals(
          Exhaustive.optimum(problem),
          Exhaustive.optimum(form.problem()).stream()
              .map(value -> form.restore(0, value))
              .findAny(),
          text);
      int[][] sequences = Dispatch.earliestDueDate(form.problem()).sequences(form.problem());
      Schedule normal = Timetable.decode(form.problem(), sequences);
      Schedule restored =
          Timetable.decode(problem, form.restore(Decisions.of(form.problem(), sequences)));
      assertEquals(normal.breaches().isEmpty(), restored.breaches().isEmpty(), text);
      assertTrue(
          !normal.breaches().isEmpty()
              || form.restore(0, normal.value(goal)) == restored.value(goal),
          text);
    }
  }

  @Test
  void findsTheFamiliesOfATableThatIsWrittenJobByJob() {
    Problem problem = Models.problem(new Writer(Wording.JOB_BY_JOB).text("makespan", false));
    assertEquals(JOBS, problem.setups(0).kinds());
    assertEquals(FAMILIES, new NormalForm(problem).problem().setups(0).kinds());
  }
}
