package org.rmsched.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.run.Rng;

/**
 * A seeded plant whose orders pass through stages of unrelated machines, with changeovers between
 * families. Its text is in the plainest part of the language, so other solvers can read it too.
 *
 * @param load the share of the time up to the last due date that the work takes
 */
public record StagedPlant(
    long seed,
    int orders,
    int stages,
    int machinesPerStage,
    Shape shape,
    double load,
    String goal) {
  /** How the steps of an order follow each other. */
  public enum Shape {
    /** Through the stages in turn. */
    FLOW,
    /** Through the stages in an order of its own. */
    JOB_SHOP,
    /** The last step joins all the others. */
    ASSEMBLY
  }

  private static final int ORDERS_PER_FAMILY = 12;
  private static final int MOST_FAMILIES = 40;
  private static final int SHORTEST_RUN = 10;
  private static final int LONGEST_RUN = 110;
  private static final int LONGEST_SETUP = 70;
  private static final int MOST_OPERATORS = 3;
  private static final int MACHINES_PER_CLEANER = 6;

  /** Prints a plant, whose components are the arguments. */
  public static void main(String[] arguments) {
    System.out.print(
        new StagedPlant(
                Long.parseLong(arguments[0]),
                Integer.parseInt(arguments[1]),
                Integer.parseInt(arguments[2]),
                Integer.parseInt(arguments[3]),
                Shape.valueOf(arguments[4]),
                Double.parseDouble(arguments[5]),
                arguments[6])
            .text());
  }

  public String text() {
    Random random = new Random(Rng.mix(seed));
    int machines = stages * machinesPerStage;
    int families = Math.min(MOST_FAMILIES, 2 + orders / ORDERS_PER_FAMILY);
    StringBuilder text =
        new StringBuilder(
            "machines M1..M"
                + machines
                + "\njobs J1..J"
                + orders * stages
                + "\nfamilies F1..F"
                + families
                + "\n");
    for (int machine = 1; machine <= machines; machine++) {
      text.append("machine M" + machine + " { holds F" + random.nextInt(1, families + 1) + " }\n");
    }
    List<Integer> stageOf = new ArrayList<>();
    for (int order = 0; order < orders; order++) {
      List<Integer> route = new ArrayList<>(IntStream.range(0, stages).boxed().toList());
      if (shape == Shape.JOB_SHOP) {
        Collections.shuffle(route, random);
      }
      stageOf.addAll(route);
      writeOrder(text, order * stages + 1, random.nextInt(1, families + 1), random);
    }
    for (int stage = 0; stage < stages; stage++) {
      String table = setups(families, stage % 2 == 0 ? LONGEST_SETUP : LONGEST_SETUP / 2, random);
      for (int machine = 1; machine <= machinesPerStage; machine++) {
        text.append(
            "setup M" + (stage * machinesPerStage + machine) + " by family {\n" + table + "}\n");
      }
    }
    writeProcessing(text, stageOf, random);
    return text + "minimize " + goal + "\n";
  }

  /**
   * The same plant on two shifts, with operators by shift, cleaners by day for the longer setups,
   * and longest waits.
   *
   * @param maxLag in minutes
   */
  public String textWithCrews(int maxLag) {
    int machines = stages * machinesPerStage;
    StringBuilder text =
        new StringBuilder(
            text()
                + """
   unit minutes  start 2026-03-02 06:00
   calendar Shifts { Mon..Sat 06:00..22:00 }
   calendar Early { Mon..Sat 06:00..14:00 }
   calendar Late { Mon..Sat 14:00..22:00 }
   calendar Days { Mon..Sat 07:00..17:00 }
   """);
    text.append(
        "resource Operators { count "
            + 2 * machines
            + " during Early  count "
            + Math.max(MOST_OPERATORS, 3 * machines / 2)
            + " during Late }\n");
    text.append(
        "resource Cleaners { count " + (1 + machines / MACHINES_PER_CLEANER) + " during Days }\n");
    for (int machine = 1; machine <= machines; machine++) {
      text.append(
          "machine M"
              + machine
              + " { calendar Shifts  run_needs "
              + (1 + machine % MOST_OPERATORS)
              + " Operators  setup_needs Cleaners above "
              + LONGEST_SETUP / 2
              + " }\n");
    }
    IntStream.rangeClosed(1, orders * stages)
        .filter(job -> shape == Shape.ASSEMBLY ? job % stages == 0 : job % stages != 1)
        .forEach(job -> text.append("job J" + job + " { max_lag " + maxLag + " }\n"));
    return text.toString();
  }

  private void writeOrder(StringBuilder text, int first, int family, Random random) {
    int last = first + stages - 1;
    int usualRun = (SHORTEST_RUN + LONGEST_RUN) / 2;
    for (int job = first; job <= last; job++) {
      text.append("job J" + job + " { family F" + family);
      if (shape == Shape.ASSEMBLY ? job == last : job > first) {
        text.append(
            IntStream.range(shape == Shape.ASSEMBLY ? first : job - 1, job)
                .mapToObj(before -> "J" + before)
                .collect(Collectors.joining(", ", "  after ", "")));
      }
      if (job == last) {
        int due =
            usualRun * stages
                + random.nextInt((int) (usualRun * orders / (load * machinesPerStage)));
        text.append("  due " + due + "  weight " + random.nextInt(1, 6));
      }
      text.append(" }\n");
    }
  }

  private static String setups(int families, int longest, Random random) {
    StringBuilder table = new StringBuilder();
    for (int before = 1; before <= families; before++) {
      table.append("  F" + before + ":");
      for (int after = 1; after <= families; after++) {
        table.append(" " + (before == after ? 0 : random.nextInt(longest / 5, longest)));
      }
      table.append("\n");
    }
    return table.toString();
  }

  /** A stage's first machine can run all its jobs, and each other one most of them. */
  private void writeProcessing(StringBuilder text, List<Integer> stageOf, Random random) {
    int[] runs = random.ints(stageOf.size(), SHORTEST_RUN, LONGEST_RUN).toArray();
    text.append("processing {\n");
    for (int machine = 0; machine < stages * machinesPerStage; machine++) {
      double pace = random.nextDouble(0.8, 1.25);
      text.append("  M" + (machine + 1) + ":");
      for (int job = 0; job < runs.length; job++) {
        boolean canRun =
            stageOf.get(job) == machine / machinesPerStage
                && (machine % machinesPerStage == 0 || random.nextInt(5) > 0);
        text.append(canRun ? " " + Math.round(pace * runs[job]) : " -");
      }
      text.append("\n");
    }
    text.append("}\n");
  }
}
