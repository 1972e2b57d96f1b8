package org.rmsched.testing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.solver.run.Result;

/**
 * A seeded random shop that mixes every feature, and is small enough to try every schedule. It
 * times them itself, in half units and by trying each start in turn, so it owes nothing to the code
 * under test.
 */
public final class TinyShop {
  private static final int NO = -1;
  private static final int FAMILIES = 3;

  private final Random random;
  private final int machines;
  private final int jobs;
  private final List<String> goals;
  private final StringBuilder text = new StringBuilder();
  private final int[] family;
  private final int[] release;
  private final int[] due;
  private final int[] deadline;

  /** In halves too. */
  private final int[] weight;

  private final int[] ready;
  private final int[][] downs;
  private final int[][] runs;
  private final int[][] releases;

  /** By machine, job before and job after. The last row is for a first job. */
  private final int[][][] setups;

  private long[] best;

  public TinyShop(long seed, List<String> goals) {
    this.goals = goals;
    random = new Random(seed * 104729 + 5);
    machines = 1 + random.nextInt(3);
    jobs = 2 + random.nextInt(4);
    family = random.ints(jobs, 0, FAMILIES).toArray();
    release = draw(jobs, 0.4, 0, 20, 0);
    due = draw(jobs, 0.8, 0, 50, NO);
    deadline = draw(jobs, seed % 3 == 0 ? 0.7 : 0.1, 15, 70, NO);
    weight = draw(jobs, 0.6, 0, 7, 2);
    ready = draw(machines, 0.4, 0, 12, 0);
    downs = new int[machines][];
    runs = new int[machines][jobs];
    releases = new int[machines][];
    setups = new int[machines][jobs + 1][jobs];
    int[] times = IntStream.of(draw(jobs, 0.9, 1, 9, 0)).map(time -> 2 * time).toArray();
    text.append(
        "families F0, F1, F2\nmachines M1..M"
            + machines
            + "\njobs J1..J"
            + jobs
            + "\nminimize "
            + String.join(" then ", goals)
            + "\n");
    StringBuilder processing = new StringBuilder("processing {\n");
    StringBuilder releaseTable = new StringBuilder("release {\n");
    IntStream.range(0, machines)
        .forEach(machine -> machine(machine, times, processing, releaseTable));
    text.append(processing).append("}\n").append(releaseTable).append("}\n");
    IntStream.range(0, jobs).forEach(job -> job(job, times[job]));
  }

  private int[] draw(int count, double chance, int low, int high, int otherwise) {
    return IntStream.range(0, count)
        .map(index -> random.nextDouble() < chance ? low + random.nextInt(high - low) : otherwise)
        .toArray();
  }

  private static String number(int halves) {
    return halves == NO ? "-" : halves / 2 + (halves % 2 == 1 ? ".5" : "");
  }

  private static String row(String label, int[] cells) {
    return "  "
        + label
        + ": "
        + Arrays.stream(cells).mapToObj(TinyShop::number).collect(Collectors.joining(" "))
        + "\n";
  }

  private void machine(
      int machine, int[] times, StringBuilder processing, StringBuilder releaseTable) {
    String name = "M" + (machine + 1);
    downs[machine] =
        IntStream.range(0, random.nextInt(3))
            .flatMap(
                window -> {
                  int from = random.nextInt(40);
                  return IntStream.of(from, from + 1 + random.nextInt(10));
                })
            .toArray();
    text.append("machine " + name + " { ready " + number(ready[machine]));
    for (int at = 0; at < downs[machine].length; at += 2) {
      text.append(
          (at == 0 ? " down " : ", ")
              + number(downs[machine][at])
              + ".."
              + number(downs[machine][at + 1]));
    }
    int speed = random.nextInt(3);
    if (speed == 0) {
      runs[machine] = draw(jobs, machine == 0 ? 1 : 0.8, 0, 16, NO);
      processing.append(row(name, runs[machine]));
    } else {
      Arrays.setAll(runs[machine], job -> times[job] / speed);
      text.append(" speed " + speed);
    }
    releases[machine] = draw(jobs, random.nextInt(3) == 0 ? 0.5 : 0, 0, 20, 0);
    releaseTable.append(row(name, releases[machine]));
    int style = random.nextInt(4);
    int holds = style == 3 ? random.nextInt(FAMILIES) : NO;
    text.append((holds == NO ? "" : " holds F" + holds) + " }\n");
    if (style == 1) {
      text.append("setup " + name + " {\n");
      for (int before = 0; before <= jobs; before++) {
        setups[machine][before] = draw(jobs, 0.85, 0, 10, NO);
        text.append(row(before == jobs ? "initial" : "J" + (before + 1), setups[machine][before]));
      }
      text.append("}\n");
    } else if (style > 1) {
      int[][] changes =
          Stream.generate(() -> draw(FAMILIES, 0.93, 0, 10, NO))
              .limit(FAMILIES)
              .toArray(int[][]::new);
      text.append(
          "setup "
              + name
              + " by family {\n"
              + row("F0", changes[0])
              + row("F1", changes[1])
              + row("F2", changes[2])
              + "}\n");
      for (int before = 0; before <= jobs; before++) {
        int from = before == jobs ? holds : family[before];
        Arrays.setAll(
            setups[machine][before], after -> from == NO ? 0 : changes[from][family[after]]);
      }
    }
  }

  private void job(int job, int time) {
    text.append(
        "job J"
            + (job + 1)
            + " { family F"
            + family[job]
            + " time "
            + number(time)
            + " release "
            + number(release[job])
            + " weight "
            + number(weight[job])
            + (due[job] == NO ? "" : " due " + number(due[job]))
            + (deadline[job] == NO ? "" : " deadline " + number(deadline[job])));
    int only = random.nextInt(4 * machines);
    if (only < machines && runs[only][job] != NO) {
      text.append(" on M" + (only + 1));
      IntStream.range(0, machines)
          .filter(machine -> machine != only)
          .forEach(machine -> runs[machine][job] = NO);
    }
    text.append(" }\n");
  }

  public String text() {
    return text.toString();
  }

  /** Each goal's best value in quarters, goal by goal; or nothing if there is no schedule. */
  public Optional<List<Long>> optimum() {
    return optimum(job -> true);
  }

  /** The same if only some jobs keep their deadlines. */
  public Optional<List<Long>> optimum(IntPredicate keepsDeadline) {
    best = null;
    search(0, jobs, 0, ready[0], new int[jobs], 0, keepsDeadline);
    return Optional.ofNullable(best).map(values -> Arrays.stream(values).boxed().toList());
  }

  private void search(
      int machine,
      int before,
      int done,
      int free,
      int[] ends,
      int setupSum,
      IntPredicate keepsDeadline) {
    if (done == (1 << jobs) - 1) {
      long[] values = goals.stream().mapToLong(goal -> value(goal, ends, setupSum)).toArray();
      best = best == null || Arrays.compare(values, best) < 0 ? values : best;
      return;
    }
    for (int job = 0; job < jobs; job++) {
      int setup = setups[machine][before][job];
      if ((done >> job & 1) == 0 && runs[machine][job] != NO && setup != NO) {
        int start = Math.max(free + setup, Math.max(release[job], releases[machine][job]));
        while (isDown(machine, start - setup, start + runs[machine][job])) {
          start++;
        }
        ends[job] = start + runs[machine][job];
        if (deadline[job] == NO || ends[job] <= deadline[job] || !keepsDeadline.test(job)) {
          search(machine, job, done | 1 << job, ends[job], ends, setupSum + setup, keepsDeadline);
        }
      }
    }
    if (machine + 1 < machines) {
      search(machine + 1, jobs, done, ready[machine + 1], ends, setupSum, keepsDeadline);
    }
  }

  private boolean isDown(int machine, int from, int to) {
    return IntStream.range(0, downs[machine].length / 2)
        .anyMatch(
            window -> from < downs[machine][2 * window + 1] && to > downs[machine][2 * window]);
  }

  private long value(String goal, int[] ends, int setupSum) {
    IntStream all = IntStream.range(0, jobs);
    IntStream dated = IntStream.range(0, jobs).filter(job -> due[job] != NO);
    return switch (goal) {
      case "makespan" -> 2L * Arrays.stream(ends).max().orElseThrow();
      case "completion" -> all.map(job -> weight[job] * ends[job]).sum();
      case "flow" -> all.map(job -> weight[job] * (ends[job] - release[job])).sum();
      case "cost", "moves" -> 0; // Its machines cost nothing, and it has no earlier plan.
      case "setups" -> 2L * setupSum;
      case "tardiness" -> dated.map(job -> weight[job] * Math.max(0, ends[job] - due[job])).sum();
      case "max_tardiness" ->
          dated.map(job -> weight[job] * Math.max(0, ends[job] - due[job])).max().orElse(0);
      case "max_lateness" -> dated.map(job -> weight[job] * (ends[job] - due[job])).max().orElse(0);
      default -> dated.map(job -> ends[job] > due[job] ? 2 * weight[job] : 0).sum();
    };
  }

  /** A result's values in the form of {@link #optimum}. */
  public static Optional<List<Long>> values(Result result) {
    return result
        .schedule()
        .map(
            schedule ->
                result.problem().statedAims().criteria().stream()
                    .map(
                        goal ->
                            result
                                .problem()
                                .amounts()
                                .number(goal, schedule.value(goal))
                                .multiply(BigDecimal.valueOf(4))
                                .longValueExact())
                    .toList());
  }
}
