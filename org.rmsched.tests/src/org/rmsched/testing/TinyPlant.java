package org.rmsched.testing;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.solver.run.Result;

/**
 * A seeded random plant that mixes calendars, pauses, down windows, overdue orders, rates and
 * changeover rules, and is small enough to try every schedule. It times them itself, hour by hour,
 * so it owes nothing to the code under test.
 */
public final class TinyPlant {
  /** In place of a time, a family, a value or a job. */
  static final int NO = Integer.MIN_VALUE;

  static final int DAY = 24;

  /** In hours. Every job that fits anywhere is done long before. */
  private static final int HORIZON = 14 * 7 * DAY;

  private static final int FAMILIES = 3;
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final LocalDateTime MONDAY = LocalDateTime.of(2026, 3, 2, 0, 0);

  /** A job in its place. Its setup's work is done at the second time. */
  record Placed(int machine, int setup, int setupStart, int setupDone, int start, int end) {}

  final Random random;
  final int machines;
  final int jobs;
  final StringBuilder text = new StringBuilder();
  final int[] ready;
  final int[] release;
  final int[][] runs;

  /** Hours from Monday's midnight to the start. */
  private final int offset;

  private final int[] family;
  private final int[] width;
  private final int[] due;
  private final int[] deadline;
  private final int[] weight;
  private final boolean[] jobPauses;
  private final boolean[] machinePauses;
  private final boolean[][] open;
  private final int[][] downs;
  private final int[][][] setups;

  public TinyPlant(long seed, int mostJobs) {
    this(seed, mostJobs, NO);
  }

  /** Every job ends by the last hour, if there is one. */
  TinyPlant(long seed, int mostJobs, int lastHour) {
    random = new Random(seed * 7919 + 11);
    machines = 1 + random.nextInt(3);
    jobs = 2 + random.nextInt(mostJobs - 1);
    offset = random.nextInt(7 * DAY);
    family = random.ints(jobs, 0, FAMILIES).toArray();
    width = draw(jobs, 0.8, 8, 12, NO);
    release = draw(jobs, 0.3, 0, 40, 0);
    due = draw(jobs, 0.8, -20, 70, NO);
    deadline = draw(jobs, seed % 4 == 0 ? 0.5 : 0, 20, 120, NO);
    Arrays.setAll(
        deadline,
        job ->
            deadline[job] == NO || lastHour != NO && deadline[job] > lastHour
                ? lastHour
                : deadline[job]);
    weight = draw(jobs, 0.5, 0, 4, 1);
    ready = draw(machines, 0.3, 0, 20, 0);
    jobPauses = new boolean[jobs];
    machinePauses = new boolean[machines];
    open = new boolean[machines][HORIZON];
    downs = new int[machines][];
    runs = new int[machines][jobs];
    setups = new int[machines][jobs + 1][jobs];
    text.append(
        "unit hours\nround 1\nstart "
            + date(0)
            + "\nattributes width\nfamilies F0, F1, F2\nmachines M1..M"
            + machines
            + "\njobs J1..J"
            + jobs
            + "\n");
    int[] quantities = draw(jobs, 0.95, 1, 25, 0);
    IntStream.range(0, machines).forEach(machine -> machine(machine, quantities));
    IntStream.range(0, jobs).forEach(job -> job(job, quantities[job]));
  }

  int[] draw(int count, double chance, int low, int high, int otherwise) {
    return IntStream.range(0, count)
        .map(index -> random.nextDouble() < chance ? low + random.nextInt(high - low) : otherwise)
        .toArray();
  }

  private String date(int hour) {
    return MONDAY.plusHours(offset + hour).toString().replace('T', ' ');
  }

  /** As a number or as a date. */
  String instant(int hour) {
    return random.nextBoolean() ? String.valueOf(hour) : date(hour);
  }

  private void machine(int machine, int[] quantities) {
    String name = "M" + (machine + 1);
    String calendar = calendar(machine);
    downs[machine] =
        IntStream.range(0, random.nextInt(5) / 2)
            .flatMap(
                window -> {
                  int from = random.nextInt(60);
                  return IntStream.of(from, from + 1 + random.nextInt(6));
                })
            .toArray();
    machinePauses[machine] = random.nextInt(5) > 0;
    int rate = 2 + random.nextInt(4);
    int barred = machine > 0 && random.nextInt(3) == 0 ? random.nextInt(FAMILIES) : NO;
    int holds = random.nextBoolean() ? random.nextInt(FAMILIES) : NO;
    Arrays.setAll(
        runs[machine], job -> family[job] == barred ? NO : (quantities[job] + rate - 1) / rate);
    text.append(
        "machine "
            + name
            + " { ready "
            + instant(ready[machine])
            + calendar
            + " rate "
            + DAY * rate
            + " per day"
            + (machinePauses[machine] ? "" : " pauses no")
            + (holds == NO ? "" : " holds F" + holds)
            + (barred == NO
                ? ""
                : " runs F" + (barred + 1) % FAMILIES + ", F" + (barred + 2) % FAMILIES));
    for (int at = 0; at < downs[machine].length; at += 2) {
      text.append(
          (at == 0 ? " down " : ", ")
              + instant(downs[machine][at])
              + ".."
              + instant(downs[machine][at + 1]));
    }
    text.append(" }\n");
    changeovers(machine, name, holds);
  }

  /** Writes a calendar, or takes the first machine's or none, and returns the property for it. */
  private String calendar(int machine) {
    int style = random.nextInt(5);
    if (style == 0 && machine > 0) {
      Arrays.fill(open[machine], true);
      return "";
    }
    if (style < 3 && machine > 0) {
      open[machine] = open[0];
      return " calendar C0";
    }
    int closedDay = offset / DAY + random.nextInt(6);
    text.append(
        "calendar C" + machine + " {\n  closed " + MONDAY.plusDays(closedDay).toLocalDate() + "\n");
    for (int entries = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(2);
        entries > 0;
        entries--) {
      int firstDay = random.nextInt(7);
      int days = 2 + random.nextInt(6);
      int from = random.nextInt(DAY);
      int length = 4 + random.nextInt(12);
      text.append(
          String.format(
              Locale.ROOT,
              "  %s..%s %02d:00..%02d:00\n",
              DAYS.get(firstDay),
              DAYS.get((firstDay + days - 1) % 7),
              from,
              (from + length) % DAY));
      IntStream.range(-1, HORIZON / DAY + 7)
          .filter(day -> day != closedDay && Math.floorMod(day - firstDay, 7) < days)
          .forEach(day -> openFor(machine, DAY * day + from - offset, length));
    }
    int overtime = random.nextInt(50);
    int length = 1 + random.nextInt(20);
    openFor(machine, overtime, length);
    text.append("  open " + date(overtime) + ".." + date(overtime + length) + "\n}\n");
    return " calendar C" + machine;
  }

  boolean isOpen(int machine, int hour) {
    return open[machine][hour];
  }

  /** From 0 to 23. */
  int hourOfDay(int hour) {
    return (offset + hour) % DAY;
  }

  private void openFor(int machine, int from, int length) {
    IntStream.range(from, from + length)
        .filter(hour -> hour >= 0 && hour < HORIZON)
        .forEach(hour -> open[machine][hour] = true);
  }

  private void changeovers(int machine, String name, int holds) {
    int[][] table = new int[FAMILIES][FAMILIES];
    if (random.nextBoolean()) {
      text.append("setup " + name + " by family {\n");
      for (int row = 0; row < FAMILIES; row++) {
        table[row] = draw(FAMILIES, 0.95, 0, 4, NO);
        text.append(
            Arrays.stream(table[row])
                .mapToObj(cell -> cell == NO ? "-" : String.valueOf(cell))
                .collect(Collectors.joining(" ", "  F" + row + ": ", "\n")));
      }
      text.append("}\n");
    }
    int[] rules = draw(3, 0.6, 1, 4, 0);
    boolean longest = random.nextInt(3) == 0;
    text.append(
        "changeover "
            + name
            + (longest ? " longest" : "")
            + " { family changes "
            + rules[0]
            + "h  width rises "
            + 60 * rules[1]
            + "min  width falls "
            + rules[2]
            + " }\n");
    for (int before = 0; before <= jobs; before++) {
      int from = before == jobs ? holds : family[before];
      int was = before == jobs ? NO : width[before];
      Arrays.setAll(
          setups[machine][before],
          after -> {
            int cell = from == NO ? 0 : table[from][family[after]];
            boolean bothWide = was != NO && width[after] != NO;
            IntStream terms =
                IntStream.of(
                    cell,
                    from != NO && from != family[after] ? rules[0] : 0,
                    bothWide && was < width[after] ? rules[1] : 0,
                    bothWide && was > width[after] ? rules[2] : 0);
            return cell == NO ? NO : longest ? terms.max().orElseThrow() : terms.sum();
          });
    }
  }

  private void job(int job, int quantity) {
    jobPauses[job] = random.nextInt(6) > 0;
    text.append(
        "job J"
            + (job + 1)
            + " { family F"
            + family[job]
            + " quantity "
            + quantity
            + " release "
            + instant(release[job])
            + " weight "
            + weight[job]
            + (width[job] == NO ? "" : " width " + width[job])
            + (jobPauses[job] ? "" : " pauses no")
            + (due[job] == NO ? "" : " due " + instant(due[job]))
            + (deadline[job] == NO ? "" : " deadline " + instant(deadline[job]))
            + " }\n");
  }

  public String text(List<String> goals) {
    return text + "minimize " + String.join(" then ", goals) + "\n";
  }

  /**
   * The first open hour after so many hours of work, or else just the end of those; or the horizon.
   */
  private int after(int machine, int from, int work, boolean toOpenHour) {
    int hour = from;
    for (int left = work;
        hour < HORIZON && (left > 0 || toOpenHour && !open[machine][hour]);
        hour++) {
      left -= open[machine][hour] ? 1 : 0;
    }
    return hour;
  }

  /**
   * A job whose setup starts at an hour, if that keeps the rules of one machine. A first job comes
   * after job number "jobs".
   */
  Optional<Placed> at(int machine, int before, int job, int setupStart) {
    int setup = setups[machine][before][job];
    if (setup == NO
        || runs[machine][job] == NO
        || setupStart < ready[machine]
        || !open[machine][setupStart]) {
      return Optional.empty();
    }
    int start = after(machine, setupStart, setup, true);
    int end = after(machine, start, runs[machine][job], false);
    boolean mayPause = machinePauses[machine] && jobPauses[job];
    boolean isDown =
        IntStream.range(0, downs[machine].length / 2)
            .anyMatch(
                window ->
                    setupStart < downs[machine][2 * window + 1]
                        && end > downs[machine][2 * window]);
    boolean keepsRules =
        end < HORIZON
            && start >= release[job]
            && (deadline[job] == NO || end <= deadline[job])
            && !isDown
            && (mayPause || end - setupStart == setup + runs[machine][job]);
    return keepsRules
        ? Optional.of(
            new Placed(
                machine, setup, setupStart, after(machine, setupStart, setup, false), start, end))
        : Optional.empty();
  }

  private Optional<Placed> earliest(int machine, int before, int job, int free) {
    return IntStream.range(free, HORIZON)
        .mapToObj(hour -> at(machine, before, job, hour))
        .filter(Optional::isPresent)
        .findFirst()
        .flatMap(found -> found);
  }

  /** Each goal's best value, goal by goal; or nothing if there is no schedule. */
  public Optional<List<Long>> optimum(List<String> goals) {
    List<long[]> found = new ArrayList<>();
    search(
        0,
        jobs,
        0,
        new Placed[jobs],
        new HashMap<>(),
        placed -> found.add(goals.stream().mapToLong(goal -> value(goal, placed)).toArray()));
    return found.stream()
        .min(Arrays::compare)
        .map(values -> Arrays.stream(values).boxed().toList());
  }

  private void search(
      int machine,
      int before,
      int done,
      Placed[] placed,
      Map<List<Integer>, Optional<Placed>> known,
      Consumer<Placed[]> found) {
    if (done == (1 << jobs) - 1) {
      found.accept(placed);
      return;
    }
    int free = before == jobs ? 0 : placed[before].end();
    for (int job = 0; job < jobs; job++) {
      Optional<Placed> next =
          (done >> job & 1) == 0
              ? known.computeIfAbsent(
                  List.of(machine, before, job, free),
                  key -> earliest(machine, before, key.get(2), free))
              : Optional.empty();
      if (next.isPresent()) {
        placed[job] = next.get();
        search(machine, job, done | 1 << job, placed, known, found);
      }
    }
    if (machine + 1 < machines) {
      search(machine + 1, jobs, done, placed, known, found);
    }
  }

  long value(String goal, Placed[] placed) {
    IntStream all = IntStream.range(0, jobs);
    IntStream dated = IntStream.range(0, jobs).filter(job -> due[job] != NO);
    return switch (goal) {
      case "makespan" -> all.map(job -> placed[job].end()).max().orElseThrow();
      case "completion" -> all.map(job -> weight[job] * placed[job].end()).sum();
      case "flow" -> all.map(job -> weight[job] * (placed[job].end() - release[job])).sum();
      case "setups" -> all.map(job -> placed[job].setup()).sum();
      case "tardiness" ->
          dated.map(job -> weight[job] * Math.max(0, placed[job].end() - due[job])).sum();
      case "max_tardiness" ->
          dated.map(job -> weight[job] * Math.max(0, placed[job].end() - due[job])).max().orElse(0);
      case "max_lateness" ->
          dated.map(job -> weight[job] * (placed[job].end() - due[job])).max().orElse(0);
      case "late_jobs" -> dated.map(job -> placed[job].end() > due[job] ? weight[job] : 0).sum();
      default -> throw new IllegalArgumentException(goal);
    };
  }

  /** A result's values in the form of {@link #optimum}. */
  public static Optional<List<Long>> values(Result result) {
    return TinyShop.values(result)
        .map(quarters -> quarters.stream().map(value -> value / 4).toList());
  }
}
