package org.rmsched.dsl.describe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.rmsched.model.Micros;
import org.rmsched.model.OpenHours;
import org.rmsched.model.PlanClock;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.Workload;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/**
 * Sets each machine's work against the time that it is open: until the last due date, or else in
 * the first week.
 */
final class MachineLoads {
  private static final int PERCENT = 100;

  private final Shop shop;
  private final Wording wording;
  private final Workload work;
  private final long lastDue;

  /** In {@link Micros}; 0 where the shop has no dates. */
  private final long until;

  MachineLoads(Shop shop, ShopTimes times) {
    this.shop = shop;
    wording = new Wording(shop);
    work = new Workload(shop, times);
    lastDue = Workload.targets(shop).max().orElse(0);
    until =
        lastDue > 0
            ? lastDue
            : shop.getStart() == null ? 0 : Units.micros(OpenHours.Week.SECONDS, shop.getUnit());
  }

  List<String> lines() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        until > 0
            ? List.of("Machine", "Can run", "Only here", "Work", "Open", "Load")
            : List.of("Machine", "Can run", "Only here", "Work", "Open"));
    int count = shop.getMachines().size();
    IntStream.range(0, count)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                machine -> count > Wording.MOST_LINES ? -work.share(machine) : 0))
        .limit(Wording.MOST_LINES)
        .forEach(machine -> rows.add(row(machine)));
    List<String> lines = new ArrayList<>(Wording.table(rows));
    if (count > Wording.MOST_LINES) {
      lines.add(
          "... and "
              + Words.count(count - Wording.MOST_LINES, "machine")
              + " with no more work than these.");
    }
    lines.add("Work leaves out setups, and shares each job among the machines that can run it.");
    if (until > 0) {
      lines.add(
          lastDue > 0
              ? "Open counts from the start to the last due date, "
                  + wording.instant(until)
                  + ", less any stops."
              : "Open counts the first week, less any stops.");
    }
    return lines;
  }

  private List<String> row(int number) {
    Machine machine = shop.getMachines().get(number);
    List<String> row =
        new ArrayList<>(
            List.of(
                machine.getName(),
                Words.count(work.jobs(number), "job"),
                wording.total(work.sole(number)),
                wording.total(work.share(number))));
    if (until > 0) {
      long open = openTime(machine);
      row.add(wording.total(open));
      row.add(
          open == 0
              ? "closed"
              : Words.number(Math.round(PERCENT * work.share(number) / open)) + "%");
    } else {
      int stops = Times.microsOf(machine.getDown()).length / 2;
      row.add(
          "from "
              + wording.length(Micros.of(machine.getReady(), 0))
              + (stops == 0 ? "" : ", with " + Words.count(stops, "stop")));
    }
    return row;
  }

  private long openTime(Machine machine) {
    long[] open =
        PlanClock.of(shop)
            .filter(clock -> machine.getCalendar() != null)
            .map(clock -> OpenHours.of(machine.getCalendar(), clock, until))
            .orElse(new long[] {0, until});
    long[] stops =
        LongStream.concat(
                LongStream.of(0, Micros.of(machine.getReady(), 0)),
                Arrays.stream(Times.microsOf(machine.getDown())))
            .toArray();
    return covered(LongStream.concat(Arrays.stream(open), Arrays.stream(stops)).toArray())
        - covered(stops);
  }

  /** The time in which any of some windows holds. */
  private static long covered(long[] windows) {
    long[] edges = ShopTimes.joined(windows);
    return IntStream.range(0, edges.length / 2)
        .mapToLong(at -> edges[2 * at + 1] - edges[2 * at])
        .sum();
  }
}
