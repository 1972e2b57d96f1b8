package org.rmsched.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.run.Rng;

/**
 * A seeded shop with an earlier plan, small enough to try every order of the jobs on every choice
 * of machines. The plan lacks some jobs, and has one that is gone. It times the jobs and counts the
 * moves itself, so it owes nothing to the code under test.
 */
public final class TinyReplan {
  /** What to keep, besides a time. */
  public static final int NOTHING = -1;

  public static final int ALL = Integer.MAX_VALUE;

  private static final int NONE = -1;
  private static final int FAMILIES = 2;

  private final int machines;
  private final int jobs;
  private final int[][] runs;
  private final int[][] changes;
  private final int[] family;
  private final int[] release;
  private final int[] due;
  private final int[] after;

  /** The plan: by machine its jobs, and by job its start or {@link #NONE}. */
  private final List<List<Integer>> plan;

  private final int[] starts;

  /** The schedule that is being tried. */
  private final List<List<Integer>> rows;

  private final int[] ends;

  public TinyReplan(long seed, boolean isTied) {
    Random random = new Random(Rng.mix(seed));
    machines = random.nextInt(1, 4);
    jobs = random.nextInt(4, machines == 3 ? 6 : 7);
    runs =
        Stream.generate(() -> random.ints(jobs, 1, 9).toArray())
            .limit(machines)
            .toArray(int[][]::new);
    int longestSetup = seed % 3 == 0 ? 0 : 5;
    changes =
        Stream.generate(() -> random.ints(FAMILIES, 0, longestSetup + 1).toArray())
            .limit(FAMILIES)
            .toArray(int[][]::new);
    family = random.ints(jobs, 0, FAMILIES).toArray();
    release = random.ints(jobs, -8, 8).map(time -> Math.max(0, time)).toArray();
    due = random.ints(jobs, 2, 20).toArray();
    after =
        IntStream.range(0, jobs)
            .map(job -> isTied && job > 0 && random.nextBoolean() ? random.nextInt(job) : NONE)
            .toArray();
    plan = Stream.<List<Integer>>generate(ArrayList::new).limit(machines).toList();
    rows = Stream.<List<Integer>>generate(ArrayList::new).limit(machines).toList();
    ends = new int[jobs];
    starts = new int[jobs];
    List<Integer> order = new ArrayList<>(IntStream.range(0, jobs).boxed().toList());
    Collections.shuffle(order, random);
    for (int job : order) {
      List<Integer> row = plan.get(random.nextInt(machines));
      starts[job] = random.nextInt(4) == 0 ? NONE : 5 * row.size();
      if (starts[job] != NONE) {
        row.add(job);
      }
    }
  }

  public String text(String goals) {
    StringBuilder text =
        new StringBuilder(
            "machines M1..M"
                + machines
                + "\njobs J1..J"
                + jobs
                + "\nfamilies F0, F1\nminimize "
                + goals
                + "\n");
    for (int job = 0; job < jobs; job++) {
      text.append(
          "job J"
              + (job + 1)
              + " { family F"
              + family[job]
              + " release "
              + release[job]
              + " due "
              + due[job]
              + (after[job] == NONE ? "" : " after J" + (after[job] + 1))
              + " }\n");
    }
    text.append(
        "setup by family {\n"
            + row("F0", changes[0])
            + row("F1", changes[1])
            + "}\nprocessing {\n");
    IntStream.range(0, machines)
        .forEach(machine -> text.append(row("M" + (machine + 1), runs[machine])));
    return text + "}\n";
  }

  private static String row(String label, int[] cells) {
    return Arrays.stream(cells)
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" ", label + ": ", "\n"));
  }

  /** As CSV. */
  public String plan() {
    StringBuilder text = new StringBuilder("machine,job,start\nM1,Gone,0\n");
    for (int machine = 0; machine < machines; machine++) {
      for (int job : plan.get(machine)) {
        text.append("M" + (machine + 1) + ",J" + (job + 1) + "," + starts[job] + "\n");
      }
    }
    return text.toString();
  }

  /** A schedule's measures. */
  public record Score(long tardiness, long makespan, long moves) {}

  /** Those of every schedule that keeps the jobs which the plan starts before a time. */
  public Set<Score> scores(int keep) {
    Set<Score> scores = new HashSet<>();
    search(0, keep, scores);
    return scores;
  }

  private void search(int placed, int keep, Set<Score> scores) {
    if (placed == (1 << jobs) - 1 && keeps(keep)) {
      scores.add(
          new Score(
              IntStream.range(0, jobs).map(job -> Math.max(0, ends[job] - due[job])).sum(),
              Arrays.stream(ends).max().orElseThrow(),
              moves()));
    }
    for (int job = 0; job < jobs; job++) {
      boolean isReady =
          (placed >> job & 1) == 0 && (after[job] == NONE || (placed >> after[job] & 1) == 1);
      for (int machine = 0; machine < machines && isReady; machine++) {
        List<Integer> row = rows.get(machine);
        int last = row.isEmpty() ? NONE : row.get(row.size() - 1);
        int free = last == NONE ? 0 : ends[last] + changes[family[last]][family[job]];
        ends[job] =
            Math.max(Math.max(free, release[job]), after[job] == NONE ? 0 : ends[after[job]])
                + runs[machine][job];
        row.add(job);
        search(placed | 1 << job, keep, scores);
        row.remove(row.size() - 1);
      }
    }
  }

  private List<Integer> plannedOn(int machine) {
    return rows.get(machine).stream().filter(job -> starts[job] != NONE).toList();
  }

  private boolean keeps(int keep) {
    for (int machine = 0; machine < machines && keep != NOTHING; machine++) {
      List<Integer> kept = plan.get(machine).stream().filter(job -> starts[job] < keep).toList();
      if (Collections.indexOfSubList(keep == ALL ? plannedOn(machine) : rows.get(machine), kept)
          != 0) {
        return false;
      }
    }
    return true;
  }

  private long moves() {
    long moves = 0;
    for (int machine = 0; machine < machines; machine++) {
      List<Integer> now = plannedOn(machine);
      List<Integer> then = plan.get(machine);
      for (int at = 0; at < now.size(); at++) {
        int was = then.indexOf(now.get(at));
        boolean stays = at == 0 ? was == 0 : was > 0 && then.get(was - 1).equals(now.get(at - 1));
        moves += stays ? 0 : 1;
      }
    }
    return moves;
  }
}
