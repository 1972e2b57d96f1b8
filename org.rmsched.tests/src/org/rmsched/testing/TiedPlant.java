package org.rmsched.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A {@link TinyPlant} with crews, tools, precedence, fixed starts, costs and sums of goals. It
 * tries every machine, every order and every hour for each job.
 */
public final class TiedPlant {
  private static final List<String> MEASURES =
      List.of(
          "makespan",
          "completion",
          "flow",
          "setups",
          "tardiness",
          "max_tardiness",
          "max_lateness",
          "late_jobs",
          "cost");

  /** Every job gets a deadline up to this, so that trying every hour is a whole search. */
  private static final int LAST_HOUR = 96;

  private static final int NO = TinyPlant.NO;

  private final TinyPlant plant;
  private final int jobs;
  private final TinyCrews crews;
  private final int[] costs;
  private final int[][] after;
  private final int[] maxLags;
  private final int[] lags;
  private final int[] fixed;

  /** For each goal, its measures with their factors in halves. */
  private final List<Map<String, Integer>> goals = new ArrayList<>();

  private final TinyPlant.Placed[] placed;
  private final Map<List<Integer>, List<TinyPlant.Placed>> places = new HashMap<>();
  private long[] best = {};

  public TiedPlant(long seed) {
    this(seed, false);
  }

  /** With crews, it also has amounts, resources with hours, more precedence and longest waits. */
  public TiedPlant(long seed, boolean hasCrews) {
    plant = new TinyPlant(seed, 4, LAST_HOUR);
    jobs = plant.jobs;
    placed = new TinyPlant.Placed[jobs];
    Random random = plant.random;
    crews = new TinyCrews(plant, LAST_HOUR, !hasCrews);
    costs = plant.draw(plant.machines, 0.8, 1, 5, 0);
    after =
        IntStream.range(0, jobs)
            .mapToObj(
                job ->
                    job > 0 && random.nextInt(3) < (hasCrews ? 2 : 1)
                        ? random
                            .ints(hasCrews && random.nextInt(4) == 0 ? 2 : 1, 0, job)
                            .distinct()
                            .toArray()
                        : new int[0])
            .toArray(int[][]::new);
    lags = plant.draw(jobs, 0.4, 1, 9, 0);
    maxLags =
        IntStream.range(0, jobs)
            .map(
                job ->
                    hasCrews && after[job].length > 0 && random.nextInt(5) > 0
                        ? lags[job] + random.nextInt(4) * random.nextInt(5)
                        : NO)
            .toArray();
    fixed =
        IntStream.range(0, jobs)
            .map(
                job ->
                    random.nextInt(8) > 0
                        ? NO
                        : IntStream.range(random.nextInt(40), LAST_HOUR)
                            .filter(hour -> plant.at(0, jobs, job, hour).isPresent())
                            .findFirst()
                            .orElse(NO))
            .toArray();
    for (int level = random.nextInt(4) == 0 ? 2 : 1; level > 0; level--) {
      Map<String, Integer> sum = new TreeMap<>();
      for (int terms = 1 + random.nextInt(2); terms > 0; terms--) {
        sum.put(
            MEASURES.get(random.nextInt(MEASURES.size())),
            random.nextBoolean() ? 2 : random.nextInt(7));
      }
      if (!goals.contains(sum)) {
        goals.add(sum);
      }
    }
  }

  public String text() {
    StringBuilder text = new StringBuilder(crews.text());
    IntStream.range(0, costs.length)
        .forEach(
            machine ->
                text.append("machine M" + (machine + 1) + " { cost " + costs[machine] + " }\n"));

    IntStream.range(0, jobs)
        .forEach(
            job ->
                text.append(
                    "job J"
                        + (job + 1)
                        + " {"
                        + (after[job].length == 0
                            ? ""
                            : Arrays.stream(after[job])
                                .mapToObj(before -> "J" + (before + 1))
                                .collect(Collectors.joining(", ", " after ", " lag " + lags[job])))
                        + (maxLags[job] == NO ? "" : " max_lag " + maxLags[job])
                        + (fixed[job] == NO ? "" : " at " + fixed[job])
                        + " }\n"));
    return plant.text(
            goals.stream()
                .map(
                    sum ->
                        sum.entrySet().stream()
                            .map(term -> term.getValue() / 2.0 + " * " + term.getKey())
                            .collect(Collectors.joining(" + ")))
                .toList())
        + text;
  }

  /** Each goal's best value in quarters, goal by goal; or nothing if there is no schedule. */
  public Optional<List<Long>> optimum() {
    best = new long[0];
    for (int job = 0; job < jobs; job++) {
      int soonest = Integer.MAX_VALUE;
      for (int machine = 0; machine < plant.machines; machine++) {
        for (int before = 0; before <= jobs; before++) {
          soonest =
              Math.min(
                  soonest,
                  places(machine, before, job).stream()
                      .mapToInt(TinyPlant.Placed::end)
                      .min()
                      .orElse(soonest));
        }
      }
      if (soonest == Integer.MAX_VALUE) {
        return Optional.empty();
      }
      placed[job] = new TinyPlant.Placed(NO, 0, 0, 0, 0, soonest);
    }
    search(0, jobs, 0);
    return best.length == 0 ? Optional.empty() : Optional.of(Arrays.stream(best).boxed().toList());
  }

  /** Every hour at which a job could be on a machine if the other machines were not there. */
  private List<TinyPlant.Placed> places(int machine, int before, int job) {
    return places.computeIfAbsent(
        List.of(machine, before, job),
        key ->
            IntStream.range(0, LAST_HOUR)
                .mapToObj(hour -> plant.at(machine, before, job, hour))
                .flatMap(Optional::stream)
                .filter(place -> fixed[job] == NO || fixed[job] == place.start())
                .toList());
  }

  /** A job that is not placed yet counts with its soonest end, so these can only rise. */
  private long[] values() {
    return goals.stream()
        .mapToLong(
            sum ->
                sum.entrySet().stream()
                    .mapToLong(term -> 2L * term.getValue() * value(term.getKey()))
                    .sum())
        .toArray();
  }

  private void search(int machine, int before, int done) {
    if (done == (1 << jobs) - 1) {
      best = values();
      return;
    }
    for (int job = 0; job < jobs; job++) {
      if ((done >> job & 1) == 0) {
        tryEveryHour(machine, before, job, done);
      }
    }
    if (machine + 1 < plant.machines) {
      search(machine + 1, jobs, done);
    }
  }

  private void tryEveryHour(int machine, int before, int job, int done) {
    TinyPlant.Placed unplaced = placed[job];
    for (TinyPlant.Placed next : places(machine, before, job)) {
      if ((before == jobs || next.setupStart() >= placed[before].end())
          && keepsOrder(job, next, done)) {
        placed[job] = next;
        if (best.length > 0 && Arrays.compare(values(), best) >= 0) {
          break;
        }
        if (crews.take(job, next, 1)) {
          search(machine, job, done | 1 << job);
        }
        crews.take(job, next, -1);
      }
    }
    placed[job] = unplaced;
  }

  private boolean keepsOrder(int job, TinyPlant.Placed next, int done) {
    for (int other = 0; other < jobs; other++) {
      if ((done >> other & 1) == 1
          && !(keepsWait(other, placed[other], job, next)
              && keepsWait(job, next, other, placed[other]))) {
        return false;
      }
    }
    return true;
  }

  private boolean keepsWait(int before, TinyPlant.Placed early, int job, TinyPlant.Placed late) {
    int wait = late.start() - early.end();
    return wait >= lags[job] && (maxLags[job] == NO || wait <= maxLags[job])
        || Arrays.stream(after[job]).noneMatch(each -> each == before);
  }

  private long value(String measure) {
    return measure.equals("cost")
        ? IntStream.range(0, jobs)
            .filter(job -> placed[job].machine() != NO)
            .map(
                job ->
                    costs[placed[job].machine()]
                        * (placed[job].setup() + plant.runs[placed[job].machine()][job]))
            .sum()
        : plant.value(measure, placed);
  }
}
