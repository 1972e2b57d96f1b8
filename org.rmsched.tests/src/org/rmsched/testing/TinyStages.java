package org.rmsched.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.run.Rng;

/**
 * A seeded shop of a few orders in steps, with its optimum by trying every order of the jobs and
 * every machine for each. It has chains, assemblies and shared steps, lags, releases, ready times,
 * deadlines and family setups, each in some of the shops.
 */
public final class TinyStages {
  private static final int NO = -1;
  private static final int FAMILIES = 2;
  private static final int MOST_JOBS = 8;

  private final String goal;
  private final int machines;
  private final int jobs;
  private final int[][] runs;
  private final List<List<Integer>> after = new ArrayList<>();
  private final int[] lags;
  private final int[] releases;
  private final int[] dues;
  private final int[] deadlines;
  private final int[] weights;
  private final int[] families;
  private final int[] ready;
  private final int[][] setups = new int[FAMILIES][];

  private final int[] ends;
  private final int[] frees;
  private final int[] lasts;
  private long best;

  /** A plain shop has only chains, and identical machines on each stage. */
  public TinyStages(long seed, String goal, boolean isPlain) {
    this.goal = goal;
    Random random = new Random(Rng.mix(seed));
    int stages = 2 + random.nextInt(2);
    int width = 1 + random.nextInt(2);
    machines = stages * width;
    jobs = MOST_JOBS - random.nextInt(2) - (width - 1);
    runs = new int[machines][jobs];
    boolean areAlike = isPlain || random.nextBoolean();
    boolean flows = isPlain || random.nextBoolean();
    for (int job = 0, stage = 0; job < jobs; job++) {
      List<Integer> before = new ArrayList<>();
      if (stage > 0) {
        before.add(job - 1);
      }
      if (!isPlain && job > 1 && random.nextInt(6) == 0) {
        before.add(random.nextInt(job - 1));
      }
      after.add(before);
      drawRuns(job, flows ? stage : random.nextInt(stages), width, areAlike, random);
      stage += random.nextInt(8) == 0 ? 2 : 1;
      stage = stage < stages ? stage : 0;
    }
    lags = draw(random, jobs, isPlain ? 0 : 3, 4, 0);
    releases = draw(random, jobs, isPlain ? 0 : 3, 10, 0);
    ready = draw(random, machines, isPlain ? 0 : 4, 8, 0);
    deadlines =
        Arrays.stream(draw(random, jobs, isPlain ? 0 : 4, 25, NO))
            .map(time -> time == NO ? NO : time + 8)
            .toArray();
    dues =
        IntStream.range(0, jobs)
            .map(
                job ->
                    job + 1 == jobs || after.get(job + 1).isEmpty() || random.nextInt(5) == 0
                        ? random.nextInt(20)
                        : NO)
            .toArray();
    weights =
        random.nextBoolean()
            ? random.ints(jobs, 0, 4).toArray()
            : random.ints(jobs, 2, 3).toArray();
    families = random.ints(jobs, 0, FAMILIES).toArray();
    int longest = isPlain || random.nextBoolean() ? 0 : 6;
    Arrays.setAll(setups, row -> random.ints(FAMILIES, 0, longest + 1).toArray());
    ends = new int[jobs];
    frees = new int[machines];
    lasts = new int[machines];
  }

  private void drawRuns(int job, int stage, int width, boolean areAlike, Random random) {
    int common = random.nextInt(1, 10);
    for (int machine = 0; machine < machines; machine++) {
      boolean isLeftOut = !areAlike && machine % width > 0 && random.nextInt(3) == 0;
      runs[machine][job] =
          machine / width != stage || isLeftOut ? NO : areAlike ? common : random.nextInt(10);
    }
  }

  /** In one shop of so many, or in none for 0, half of the values are drawn. */
  private static int[] draw(Random random, int count, int shops, int most, int otherwise) {
    boolean isDrawn = shops > 0 && random.nextInt(shops) == 0;
    return IntStream.range(0, count)
        .map(index -> isDrawn && random.nextBoolean() ? random.nextInt(most + 1) : otherwise)
        .toArray();
  }

  public String text() {
    StringBuilder text =
        new StringBuilder(
            "machines M1..M" + machines + " jobs J1..J" + jobs + " families F0, F1\n");
    IntStream.range(0, machines)
        .forEach(
            machine ->
                text.append("machine M" + (machine + 1) + " { ready " + ready[machine] + " }\n"));
    for (int job = 0; job < jobs; job++) {
      text.append(
          "job J"
              + (job + 1)
              + " { family F"
              + families[job]
              + " weight "
              + weights[job]
              + " release "
              + releases[job]
              + (dues[job] == NO ? "" : " due " + dues[job])
              + (deadlines[job] == NO ? "" : " deadline " + deadlines[job])
              + (after.get(job).isEmpty()
                  ? ""
                  : after.get(job).stream()
                      .map(before -> "J" + (before + 1))
                      .collect(Collectors.joining(", ", " after ", " lag " + lags[job])))
              + " }\n");
    }
    text.append("processing {\n");
    IntStream.range(0, machines)
        .forEach(machine -> text.append("M" + (machine + 1) + ": " + cells(runs[machine]) + "\n"));
    return text
        + "}\nsetup by family {\nF0: "
        + cells(setups[0])
        + "\nF1: "
        + cells(setups[1])
        + "\n}\nminimize "
        + goal
        + "\n";
  }

  private static String cells(int[] row) {
    return Arrays.stream(row)
        .mapToObj(cell -> cell == NO ? "-" : "" + cell)
        .collect(Collectors.joining(" "));
  }

  /** The goal's best value, or nothing if there is no schedule. */
  public OptionalLong optimum() {
    best = Long.MAX_VALUE;
    Arrays.fill(ends, NO);
    Arrays.fill(lasts, NO);
    System.arraycopy(ready, 0, frees, 0, machines);
    search(0, 0, 0);
    return best == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(best);
  }

  /** Any schedule can be built in the order of its starts, so no other order is tried. */
  private void search(int placed, int lastStart, int setupTime) {
    if (placed == jobs) {
      best = Math.min(best, goal.equals("setups") ? setupTime : value());
    }
    for (int job = 0; job < jobs; job++) {
      if (ends[job] == NO && after.get(job).stream().allMatch(before -> ends[before] != NO)) {
        for (int machine = 0; machine < machines; machine++) {
          tryOn(machine, job, placed, lastStart, setupTime);
        }
      }
    }
  }

  private void tryOn(int machine, int job, int placed, int lastStart, int setupTime) {
    int free = frees[machine];
    int last = lasts[machine];
    int setup = last == NO ? 0 : setups[families[last]][families[job]];
    int start = Math.max(free + setup, releases[job]);
    for (int before : after.get(job)) {
      start = Math.max(start, ends[before] + lags[job]);
    }
    int end = start + runs[machine][job];
    if (runs[machine][job] != NO
        && start >= lastStart
        && (deadlines[job] == NO || end <= deadlines[job])) {
      ends[job] = end;
      frees[machine] = end;
      lasts[machine] = job;
      search(placed + 1, start, setupTime + setup);
      ends[job] = NO;
      frees[machine] = free;
      lasts[machine] = last;
    }
  }

  private long value() {
    IntStream all = IntStream.range(0, jobs);
    IntStream dated = IntStream.range(0, jobs).filter(job -> dues[job] != NO);
    return switch (goal) {
      case "makespan" -> Arrays.stream(ends).max().orElse(0);
      case "completion" -> all.map(job -> weights[job] * ends[job]).sum();
      case "flow" -> all.map(job -> weights[job] * (ends[job] - releases[job])).sum();
      case "tardiness" -> dated.map(job -> weights[job] * Math.max(0, ends[job] - dues[job])).sum();
      case "late_jobs" -> dated.map(job -> ends[job] > dues[job] ? weights[job] : 0).sum();
      case "max_tardiness" ->
          dated.map(job -> weights[job] * Math.max(0, ends[job] - dues[job])).max().orElse(0);
      case "max_lateness" ->
          dated.map(job -> weights[job] * (ends[job] - dues[job])).max().orElse(0);
      default -> throw new IllegalArgumentException(goal);
    };
  }
}
