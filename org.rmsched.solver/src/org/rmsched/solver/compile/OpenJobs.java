package org.rmsched.solver.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.rmsched.model.Precedence;
import org.rmsched.model.Progress;
import org.rmsched.model.Shops;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.problem.OrderBook;

/** A shop's jobs that are not done, numbered among themselves. */
final class OpenJobs {
  final List<Job> jobs;

  /** Each one's number among all the shop's jobs. */
  final int[] inShop;

  private final Shop shop;

  /** By the shop's number, its own, or -1. */
  private final int[] numbers;

  OpenJobs(Shop shop) {
    this.shop = shop;
    List<Job> all = shop.getJobs();
    inShop = IntStream.range(0, all.size()).filter(job -> !Progress.isDone(all.get(job))).toArray();
    jobs = Arrays.stream(inShop).mapToObj(all::get).toList();
    numbers = new int[all.size()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, inShop.length).forEach(job -> numbers[inShop[job]] = job);
  }

  boolean areAll() {
    return inShop.length == numbers.length;
  }

  List<String> doneNames() {
    return shop.getJobs().stream().filter(Progress::isDone).map(Job::getName).toList();
  }

  /** Their columns of a table that has one for each of the shop's jobs. */
  long[] columns(long[] table) {
    return areAll()
        ? table
        : IntStream.range(0, table.length / numbers.length * inShop.length)
            .mapToLong(
                at -> table[at / inShop.length * numbers.length + inShop[at % inShop.length]])
            .toArray();
  }

  private int[] open(int[] ofShop) {
    return Arrays.stream(ofShop).map(job -> numbers[job]).filter(job -> job >= 0).toArray();
  }

  /** For each, those that it waits for. One that is running waits for none. */
  int[][] after() {
    int[][] after = Precedence.of(shop);
    return Arrays.stream(inShop)
        .mapToObj(
            job -> Progress.isRunning(shop.getJobs().get(job)) ? new int[0] : open(after[job]))
        .toArray(int[][]::new);
  }

  /** The orders that have a step left, with those steps. */
  OrderBook orders() {
    int[][] steps = Arrays.stream(Shops.steps(shop)).map(this::open).toArray(int[][]::new);
    int[] left =
        IntStream.range(0, steps.length).filter(order -> steps[order].length > 0).toArray();
    return OrderBook.of(
        jobs.stream().map(Job::getName).toList(),
        Arrays.stream(left).mapToObj(order -> shop.getOrders().get(order).getName()).toList(),
        Arrays.stream(left).mapToObj(order -> steps[order]).toArray(int[][]::new),
        jobs.stream().map(Job::getStep).toList());
  }

  /**
   * For each, the job that says what its order's release is, or its due date and its weight. That
   * is the job itself, unless it is the last that is left of an order.
   */
  List<Job> speakers(boolean ofFirst) {
    List<Job> speakers = new ArrayList<>(jobs);
    for (int[] steps : Shops.steps(shop)) {
      int[] left = open(steps);
      if (left.length > 0) {
        speakers.set(
            left[left.length - 1], shop.getJobs().get(steps[ofFirst ? 0 : steps.length - 1]));
      }
    }
    return speakers;
  }
}
