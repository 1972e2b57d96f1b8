package org.rmsched.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A small random shop with orders, groups, own setups and tables by an attribute, written in three
 * ways. The last has none of those, and works its tables out here.
 */
public final class TinyOrders {
  private static final int MACHINES = 3;
  private static final int KINDS = 2;
  private static final List<String> COLOURS = List.of("red", "blue", "grey");
  private static final List<String> GOALS =
      List.of(
          "makespan",
          "completion",
          "flow",
          "setups",
          "tardiness",
          "max_tardiness",
          "max_lateness",
          "late_jobs");

  /** By machine, with a rate of 0 where it cannot run. A step without rates takes its time. */
  private record Step(int time, int[] rates, int[] setups, int lag, boolean onGroup) {}

  private record Order(
      int route, int family, int colour, int quantity, int release, int due, int weight) {}

  private final Random random;
  private final List<List<Step>> routes = new ArrayList<>();
  private final List<Order> orders = new ArrayList<>();
  private final int[] cleaning;
  private final int changeover;
  private final int rule;
  private final boolean longest;
  private final boolean hasFamilies;
  private final String goal;

  public TinyOrders(long seed) {
    random = new Random(seed * 7919);
    for (int route = 0; route < KINDS; route++) {
      routes.add(Stream.generate(this::step).limit(1 + random.nextInt(2) + route).toList());
    }
    for (int steps = 0;
        steps < 4;
        steps += routes.get(orders.get(orders.size() - 1).route()).size()) {
      orders.add(
          new Order(
              random.nextInt(KINDS),
              random.nextInt(KINDS),
              random.nextInt(COLOURS.size()),
              12 * (1 + random.nextInt(3)),
              random.nextInt(3) * 4,
              10 + random.nextInt(40),
              1 + random.nextInt(3)));
    }
    cleaning = random.ints(COLOURS.size() * COLOURS.size(), 0, 7).toArray();
    changeover = random.nextInt(6);
    rule = 1 + random.nextInt(5);
    longest = random.nextBoolean();
    hasFamilies = random.nextInt(4) > 0;
    goal = GOALS.get((int) (seed % GOALS.size()));
  }

  /** M0 and M1 are a group, and M1 is twice as fast. */
  private Step step() {
    int lag = random.nextInt(3);
    if (random.nextBoolean()) {
      int setup = random.nextInt(4);
      return new Step(
          2 * (1 + random.nextInt(5)),
          new int[] {1, 1, 0},
          new int[] {setup, setup, setup},
          lag,
          true);
    }
    int[] rates = random.ints(MACHINES, 0, 4).toArray();
    rates[MACHINES - 1] = 1 + random.nextInt(3);
    return new Step(0, rates, random.ints(MACHINES, 0, 4).toArray(), lag, false);
  }

  private String head() {
    return "unit minutes\nattributes colour\nmachine M0, M1 { group Pair }\nmachine M1 { speed 2 }\nmachine M2 { }\nmachine Pair { changeover "
        + changeover
        + " }\n"
        + "changeover "
        + (longest ? "longest " : "")
        + "{ colour changes "
        + rule
        + " }\nsetup M1, M2 by colour {\n"
        + IntStream.range(0, COLOURS.size())
            .mapToObj(
                row ->
                    COLOURS.get(row)
                        + ": "
                        + IntStream.range(0, COLOURS.size())
                            .mapToObj(column -> "" + cleaning[row * COLOURS.size() + column])
                            .collect(Collectors.joining(" "))
                        + "\n")
            .collect(Collectors.joining())
        + "}\nminimize "
        + goal
        + "\n";
  }

  /** With routes and orders. */
  public String text() {
    StringBuilder text = new StringBuilder(head());
    for (int route = 0; route < KINDS; route++) {
      text.append("route R" + route + " {\n");
      for (int number = 0; number < routes.get(route).size(); number++) {
        Step step = routes.get(route).get(number);
        text.append(
            "step "
                + number
                + " { lag "
                + step.lag()
                + " "
                + (step.onGroup()
                    ? "on Pair time " + step.time() + " setup " + step.setups()[0]
                    : machines(step)
                        .mapToObj(
                            machine ->
                                "on M"
                                    + machine
                                    + " { rate "
                                    + step.rates()[machine]
                                    + " setup "
                                    + step.setups()[machine]
                                    + " }")
                        .collect(Collectors.joining(" ")))
                + " }\n");
      }
      text.append("}\n");
    }
    for (int number = 0; number < orders.size(); number++) {
      Order order = orders.get(number);
      text.append(
          "order O%d { route R%d %s colour %s quantity %d release %d due %d weight %d }\n"
              .formatted(
                  number,
                  order.route(),
                  hasFamilies ? "family F" + order.family() : "",
                  COLOURS.get(order.colour()),
                  order.quantity(),
                  order.release(),
                  order.due(),
                  order.weight()));
    }
    return text.toString();
  }

  private static IntStream machines(Step step) {
    return IntStream.range(0, MACHINES).filter(machine -> step.rates()[machine] > 0);
  }

  /**
   * Writes it as a model and two sheets, whose routing is in no order. Returns the model's file.
   */
  public Path writeSheets(Path folder) throws IOException {
    List<String> routing = new ArrayList<>();
    for (int route = 0; route < KINDS; route++) {
      for (int number = 0; number < routes.get(route).size(); number++) {
        Step step = routes.get(route).get(number);
        String start = "00" + route + "," + number + "," + step.lag() + ",";
        routing.addAll(
            step.onGroup()
                ? List.of(start + "Pair," + step.time() + ",," + step.setups()[0])
                : machines(step)
                    .mapToObj(
                        machine ->
                            start
                                + "M"
                                + machine
                                + ",,"
                                + step.rates()[machine]
                                + ","
                                + step.setups()[machine])
                    .toList());
      }
    }
    Collections.shuffle(routing, random);
    Files.writeString(
        folder.resolve("routing.csv"),
        "Item,Op,Wait,Centre,Minutes,Pace,Rigging\n" + String.join("\n", routing));
    Files.writeString(
        folder.resolve("orders.csv"),
        "No,Item,Kind,Tint,Dozens,From,By,Prio\n"
            + IntStream.range(0, orders.size())
                .mapToObj(
                    number -> {
                      Order order = orders.get(number);
                      return "O%d,%d,F%d,%s,%d,%d,%d,%d\n"
                          .formatted(
                              number,
                              order.route(),
                              order.family(),
                              COLOURS.get(order.colour()),
                              order.quantity() / 12,
                              order.release(),
                              order.due(),
                              order.weight());
                    })
                .collect(Collectors.joining()));
    return Files.writeString(
        folder.resolve("sheets.rms"),
        head()
            + "jobs from \"orders.csv\" { join \"routing.csv\" on Item  order No  step Op  machine Centre  time Minutes  rate Pace  setup Rigging  lag Wait "
            + (hasFamilies ? "family Kind" : "")
            + " colour Tint  quantity Dozens * 12  release From  due By  weight Prio }");
  }

  /** Job by job, with a table of setups for each machine. */
  public String writtenOut() {
    List<Order> owners = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    StringBuilder text = new StringBuilder("machines M0..M2\nminimize " + goal + "\n");
    for (Order order : orders) {
      List<Step> route = routes.get(order.route());
      for (int number = 0; number < route.size(); number++) {
        text.append(
            "job J"
                + steps.size()
                + " { release "
                + order.release()
                + (number == 0
                    ? ""
                    : " after J" + (steps.size() - 1) + " lag " + route.get(number).lag())
                + (number == route.size() - 1
                    ? " due " + order.due() + " weight " + order.weight()
                    : " weight 0")
                + " }\n");
        owners.add(order);
        steps.add(route.get(number));
      }
    }
    text.append("processing {\n");
    for (int machine = 0; machine < MACHINES; machine++) {
      text.append(
          "M"
              + machine
              + ":"
              + row(steps.size(), machine, (on, job) -> time(on, owners.get(job), steps.get(job))));
    }
    text.append("}\n");
    for (int machine = 0; machine < MACHINES; machine++) {
      text.append(
          "setup M"
              + machine
              + " {\ninitial:"
              + row(steps.size(), machine, (on, job) -> "" + steps.get(job).setups()[on]));
      for (int job = 0; job < steps.size(); job++) {
        Order before = owners.get(job);
        text.append(
            "J"
                + job
                + ":"
                + row(
                    steps.size(),
                    machine,
                    (on, after) ->
                        ""
                            + (change(on, before, owners.get(after))
                                + steps.get(after).setups()[on])));
      }
      text.append("}\n");
    }
    return text.toString();
  }

  private static String row(int jobs, int machine, BiFunction<Integer, Integer, String> cell) {
    return IntStream.range(0, jobs)
            .mapToObj(job -> " " + cell.apply(machine, job))
            .collect(Collectors.joining())
        + "\n";
  }

  private static String time(int machine, Order order, Step step) {
    int rate = step.rates()[machine];
    return rate == 0
        ? "-"
        : "" + (step.onGroup() ? step.time() : order.quantity() / rate) / (machine == 1 ? 2 : 1);
  }

  private int change(int machine, Order before, Order after) {
    IntStream rules =
        IntStream.of(
            before.colour() == after.colour() ? 0 : rule,
            machine < 2 && (!hasFamilies || before.family() != after.family()) ? changeover : 0,
            machine > 0 ? cleaning[before.colour() * COLOURS.size() + after.colour()] : 0);
    return longest ? rules.max().orElseThrow() : rules.sum();
  }
}
