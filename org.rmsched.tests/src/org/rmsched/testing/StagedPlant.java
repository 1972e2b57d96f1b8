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
