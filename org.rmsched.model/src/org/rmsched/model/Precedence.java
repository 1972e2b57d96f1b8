package org.rmsched.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** The order that the jobs' "after" imposes. Jobs go by number. */
public final class Precedence {
  private Precedence() {}

  /** For each job, those that it is after. */
  public static int[][] of(Shop shop) {
    Map<Job, Integer> numbers = new IdentityHashMap<>();
    shop.getJobs().forEach(job -> numbers.put(job, numbers.size()));
    return shop.getJobs().stream()
        .map(
            job ->
                job.getAfter().stream()
                    .mapToInt(before -> numbers.getOrDefault(before, 0))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** For each job, those that are after it. */
  public static int[][] reversed(int[][] after) {
    int[] counts = new int[after.length];
    Arrays.stream(after).flatMapToInt(Arrays::stream).forEach(before -> counts[before]++);
    int[][] later = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int job = 0; job < after.length; job++) {
      for (int before : after[job]) {
        later[before][--counts[before]] = job;
      }
    }
    return later;
  }

  /**
   * The jobs in an order that keeps the rule, and otherwise follows a preference. Those on or after
   * a cycle are missing.
   */
  public static int[] order(int[][] after, Comparator<Integer> preference) {
    int[][] later = reversed(after);
    int[] waiting = Arrays.stream(after).mapToInt(before -> before.length).toArray();
    PriorityQueue<Integer> free =
        new PriorityQueue<>(preference.thenComparing(Comparator.naturalOrder()));
    IntStream.range(0, after.length).filter(job -> waiting[job] == 0).forEach(free::add);
    IntStream.Builder order = IntStream.builder();
    while (!free.isEmpty()) {
      int job = free.remove();
      order.add(job);
      Arrays.stream(later[job]).filter(next -> --waiting[next] == 0).forEach(free::add);
    }
    return order.build().toArray();
  }

  /** The jobs of one cycle, each after the next; or none. */
  public static List<Integer> cycle(int[][] after) {
    BitSet ordered = new BitSet();
    Arrays.stream(order(after, Comparator.naturalOrder())).forEach(ordered::set);
    Set<Integer> walk = new LinkedHashSet<>();
    int job = ordered.nextClearBit(0);
    while (job < after.length && walk.add(job)) {
      job =
          Arrays.stream(after[job])
              .filter(before -> !ordered.get(before))
              .findFirst()
              .orElseThrow();
    }
    int again = job;
    return walk.stream().dropWhile(each -> each != again).toList();
  }

  /** What is wrong with a cycle of jobs with these names. */
  public static String complaint(List<String> names) {
    return names.size() == 1
        ? names.get(0) + " cannot be after itself."
        : "These jobs wait for each other in a cycle, so none can start: "
            + Words.list(names)
            + ". Each is after the next, and the last is after the first.";
  }
}
