package org.rmsched.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Ties;
import org.rmsched.solver.run.Rng;
import org.rmsched.solver.schedule.Checker;
import org.rmsched.solver.schedule.Schedule;
import org.rmsched.solver.schedule.Schedule.Slot;
import org.rmsched.solver.schedule.Timetable;

/**
 * A seeded shop with every rule, built around a known plan: shifts, stops, a crew, tools,
 * eligibility, forbidden successions, precedence with lags, releases and fixed starts. Every job
 * has a deadline soon after its end in that plan.
 */
public final class PlantedShop {
  private static final int FAMILIES = 6;
  private static final int JOBS_PER_MACHINE = 20;
  private static final int JOBS_PER_TOOL = 12;
  private static final int MACHINES_PER_FITTER = 4;

  /** In minutes. */
  private static final int SHORTEST_RUN = 20;

  private static final int LONGEST_RUN = 210;
  private static final int LONGEST_SETUP = 60;
  private static final int LONGEST_LAG = 45;
  private static final int LONGEST_NOTICE = 600;
  private static final int LAST_STOP = 3_000;

  /** A job waits for one of so many jobs before it, for each machine. */
  private static final int PRECEDENCE_REACH = 4;

  private static final List<String> GOALS =
      List.of(
          "makespan",
          "completion",
          "tardiness",
          "setups",
          "10 * tardiness + cost",
          "late_jobs then makespan");

  private final Random random;
  private final boolean hasCrews;
  private final int machines;
  private final int tools;
  private final StringBuilder text = new StringBuilder();
  private final int[][] setups = new int[FAMILIES][FAMILIES];

  /** The jobs' numbers in the model, in the order in which the plan was made. */
  private final List<Integer> numbers;

  private final Schedule plan;

  /** A deadline lies up to the slack, in minutes, after its job's planned end. */
  public PlantedShop(long seed, int jobs, int slack) {
    this(seed, jobs, slack, false);
  }

  /**
   * With crews, it also has operators by shift, cleaners by day, and longest waits up to the slack
   * above the planned ones.
   */
  public PlantedShop(long seed, int jobs, int slack, boolean hasCrews) {
    this.hasCrews = hasCrews;
    random = new Random(Rng.mix(seed));
    machines = Math.max(3, jobs / JOBS_PER_MACHINE) + random.nextInt(2);
    tools = 1 + jobs / JOBS_PER_TOOL;
    numbers = new ArrayList<>(IntStream.range(0, jobs).boxed().toList());
    Collections.shuffle(numbers, random);
    for (int[] row : setups) {
      Arrays.setAll(row, column -> random.nextInt(LONGEST_SETUP + 1));
    }
    IntStream.range(0, FAMILIES).forEach(family -> setups[family][family] = 0);
    writePlant(jobs);
    IntStream.range(0, jobs).forEach(this::writeJob);
    Problem loose = Models.problem(text + setupTable() + (hasCrews ? shortWaits(jobs) : ""));
    plan = dispatch(loose);
    plan.slots().forEach(slot -> tighten(loose, slot, slack));
    if (hasCrews) {
      limitWaits(loose, slack);
    }
    forbidUnusedSuccessions(loose);
    text.append(setupTable()).append("minimize " + GOALS.get(random.nextInt(GOALS.size())) + "\n");
  }

  /**
   * Prints a shop, whose seed, jobs and slack are the arguments, and then "crews" if it is to have
   * them.
   */
  public static void main(String[] arguments) {
    System.out.print(
        new PlantedShop(
                Long.parseLong(arguments[0]),
                Integer.parseInt(arguments[1]),
                Integer.parseInt(arguments[2]),
                arguments.length > 3)
            .text());
  }

  public String text() {
    return text.toString();
  }

  /** The known plan, in the ticks of the model's problem, which are minutes. */
  public Schedule plan(Problem problem) {
    return Checker.check(problem, plan.rows());
  }

  private void writePlant(int jobs) {
    text.append(
        """
        unit minutes  round 1  start 2026-03-26 06:00  timezone "Europe/Madrid"
        calendar C0 { Mon..Sun 05:00..23:00 }
        calendar C1 { Mon..Fri 07:00..12:00, 12:30..19:30  Sat 22:00..06:00 }
        calendar C2 { Mon..Sat 06:00..22:00  closed 2026-04-04 }
        """);
    text.append("families F1..F" + FAMILIES + "  jobs J1..J" + jobs + "\n");
    text.append("resource Fitters { count " + (1 + machines / MACHINES_PER_FITTER) + " }\n");
    if (hasCrews) {
      text.append(
          "calendar Early { Mon..Sat 05:00..14:00 }  calendar Late { Mon..Fri 14:00..23:00 }  calendar Days { Mon..Sat 07:00..17:00 }\n");
      text.append(
          "resource Operators { count 2  count "
              + machines
              + " during Early  count "
              + machines / 2
              + " during Late }\nresource Cleaners { count "
              + (1 + machines / MACHINES_PER_FITTER)
              + " during Days }\n");
    }
    for (int tool = 0; tool < tools; tool++) {
      text.append("resource T" + tool + " { count " + (oneIn(4) ? 2 : 1) + " }\n");
    }
    for (int machine = 1; machine <= machines; machine++) {
      int stop = random.nextInt(LAST_STOP);
      text.append(
          "machine M"
              + machine
              + " { speed "
              + List.of("0.8", "1", "1.25").get(random.nextInt(3))
              + " cost "
              + random.nextInt(4)
              + " holds F"
              + random.nextInt(1, FAMILIES + 1)
              + (oneIn(5) && !(hasCrews && machine == 1) ? "" : " calendar C" + random.nextInt(3))
              + (oneIn(5) ? " pauses no" : "")
              + (oneIn(4)
                  ? ""
                  : hasCrews && oneIn(2)
                      ? " setup_needs Cleaners above " + LONGEST_SETUP / 2
                      : " setup_needs Fitters")
              + (hasCrews ? " run_needs " + random.nextInt(1, 3) + " Operators" : "")
              + (oneIn(3) ? " down " + stop + ".." + (stop + LONGEST_RUN) : "")
              + " }\n");
    }
  }

  private void writeJob(int turn) {
    text.append(
        "job J"
            + (numbers.get(turn) + 1)
            + " { family F"
            + random.nextInt(1, FAMILIES + 1)
            + " time "
            + random.nextInt(SHORTEST_RUN, LONGEST_RUN)
            + " weight "
            + random.nextInt(1, 6)
            + (oneIn(2) ? " needs T" + random.nextInt(tools) : "")
            + (hasCrews && oneIn(8) ? " run_needs Operators" : "")
            + (oneIn(8) ? " pauses no" : ""));
    if (oneIn(4)) {
      text.append(
          " on "
              + random
                  .ints(2, 1, machines + 1)
                  .distinct()
                  .mapToObj(machine -> "M" + machine)
                  .collect(Collectors.joining(", ")));
    }
    if (turn > 0 && oneIn(4)) {
      text.append(
          " after "
              + random
                  .ints(oneIn(3) ? 2 : 1, Math.max(0, turn - PRECEDENCE_REACH * machines), turn)
                  .distinct()
                  .mapToObj(before -> "J" + (numbers.get(before) + 1))
                  .collect(Collectors.joining(", "))
              + " lag "
              + (oneIn(2) ? 0 : random.nextInt(LONGEST_LAG)));
    }
    text.append(" }\n");
  }

  /** Each job goes where it ends first, give or take a run, so no rule finds the plan again. */
  private Schedule dispatch(Problem loose) {
    Timetable table = new Timetable(loose);
    numbers.forEach(
        job -> table.add(table.cheapest(job, slot -> slot.end() + random.nextInt(LONGEST_RUN))));
    return Timetable.decode(loose, table.decisions());
  }

  private void tighten(Problem loose, Slot slot, int slack) {
    text.append(
        "job "
            + loose.jobName(slot.job())
            + " { deadline "
            + (slot.end() + random.nextInt(slack + 1))
            + " due "
            + (slot.end() + random.nextInt(-LONGEST_NOTICE, LONGEST_NOTICE))
            + (oneIn(2)
                ? " release " + Math.max(0, slot.start() - random.nextInt(LONGEST_NOTICE))
                : "")
            + (oneIn(10) ? " at " + slot.start() : "")
            + " }\n");
  }

  /** Half of the jobs are planned to wait little, as far as that can be done. */
  private String shortWaits(int jobs) {
    Ties ties = Models.problem(text + setupTable()).ties();
    return IntStream.range(0, jobs)
        .filter(job -> ties.after()[job].length > 0 && oneIn(2))
        .mapToObj(
            job ->
                "job J"
                    + (job + 1)
                    + " { max_lag "
                    + (ties.lags()[job] + random.nextInt(LONGEST_LAG))
                    + " }\n")
        .collect(Collectors.joining());
  }

  private void limitWaits(Problem loose, int slack) {
    long[] ends = plan.byJob(loose, Slot::end);
    for (Slot slot : plan.slots()) {
      Arrays.stream(loose.ties().after()[slot.job()])
          .mapToLong(before -> slot.start() - ends[before])
          .max()
          .ifPresent(
              wait ->
                  text.append(
                      "job "
                          + loose.jobName(slot.job())
                          + " { max_lag "
                          + (wait + random.nextInt(slack + 1))
                          + " }\n"));
    }
  }

  private void forbidUnusedSuccessions(Problem loose) {
    boolean[][] isUsed = new boolean[FAMILIES][FAMILIES];
    int[] families = loose.orders().familyOf();
    for (List<Slot> row : plan.rows()) {
      for (int position = 0; position < row.size(); position++) {
        int family = families[row.get(position).job()];
        for (int before = 0; before < FAMILIES; before++) {
          isUsed[before][family] |=
              position == 0
                  ? setups[before][family] == row.get(0).setup()
                  : before == families[row.get(position - 1).job()];
        }
      }
    }
    for (int before = 0; before < FAMILIES; before++) {
      for (int after = 0; after < FAMILIES; after++) {
        setups[before][after] =
            before == after || isUsed[before][after] || oneIn(2) ? setups[before][after] : -1;
      }
    }
  }

  private String setupTable() {
    return IntStream.range(0, FAMILIES)
        .mapToObj(
            row ->
                "  F"
                    + (row + 1)
                    + ": "
                    + Arrays.stream(setups[row])
                        .mapToObj(setup -> setup < 0 ? "-" : "" + setup)
                        .collect(Collectors.joining(" ")))
        .collect(Collectors.joining("\n", "setup by family {\n", "\n}\n"));
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }
}
