package org.rmsched.dsl.describe;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.model.Progress;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.Units;
import org.rmsched.model.Workload;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Order;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/** Works a few orders through, from their quantities and rates to each step's times. */
final class WorkedOrders {
  /** A step that can run on more shows its fastest machines. */
  private static final int MOST_MACHINES = 4;

  private static final int MOST_STEPS = 12;

  /** A rate explains a time that it gives to within this share, besides what is rounded. */
  private static final double TOLERANCE = 1e-6;

  private final Shop shop;
  private final ShopTimes times;
  private final Wording wording;
  private final Map<Job, Integer> numbers = new IdentityHashMap<>();
  private final Map<Job, Order> orders = new IdentityHashMap<>();
  private final List<String> lines = new ArrayList<>();

  WorkedOrders(Shop shop, ShopTimes times) {
    this.shop = shop;
    this.times = times;
    wording = new Wording(shop);
    shop.getJobs().forEach(job -> numbers.put(job, numbers.size()));
    shop.getOrders().forEach(order -> order.getSteps().forEach(step -> orders.put(step, order)));
  }

  /**
   * The first order, and those with the longest and the shortest job, in which a misreading shows
   * soonest.
   */
  List<String> lines() {
    Workload work = new Workload(shop, times);
    Comparator<Integer> byLength = Comparator.comparingLong(work::shortestRun);
    List<Integer> all = work.jobsLeft().boxed().toList();

    Stream.of(all.get(0), Collections.max(all, byLength), Collections.min(all, byLength))
        .map(shop.getJobs()::get)
        .map(
            job ->
                Optional.ofNullable(orders.get(job))
                    .map(order -> order.getSteps().get(0))
                    .orElse(job))
        .distinct()
        .forEach(this::order);
    return lines;
  }

  private void order(Job first) {
    Order order = orders.get(first);
    if (order == null) {
      lines.add(headline(first.getName(), facts(first, first), ownFacts(first)));
      machines(first, "  ");
      return;
    }
    List<Job> steps = order.getSteps();
    List<String> common = facts(first, steps.get(steps.size() - 1));
    lines.add(headline(order.getName(), common, List.of()));
    for (Job step : steps.subList(0, Math.min(MOST_STEPS, steps.size()))) {
      lines.add(
          "  "
              + headline(
                  "step " + step.getStep(),
                  facts(step, step).stream().filter(fact -> !common.contains(fact)).toList(),
                  ownFacts(step)));
      machines(step, "    ");
    }
    if (steps.size() > MOST_STEPS) {
      lines.add("  ... and " + Words.count(steps.size() - MOST_STEPS, "more step"));
    }
  }

  private static String headline(String name, List<String> facts, List<String> more) {
    String all = Stream.concat(facts.stream(), more.stream()).collect(Collectors.joining(", "));
    return all.isEmpty() ? name : name + ": " + all;
  }

  /** What an order has, by its first step and its last. */
  private List<String> facts(Job first, Job last) {
    List<String> facts = new ArrayList<>();
    Optional.ofNullable(first.getFamily())
        .ifPresent(family -> facts.add("family " + family.getName()));
    Optional.ofNullable(first.getQuantity())
        .ifPresent(quantity -> facts.add("quantity " + Wording.number(quantity)));
    first
        .getValues()
        .forEach(value -> facts.add(value.getAttribute().getName() + " " + value.getValue()));
    if (Micros.of(first.getRelease(), 0) > 0) {
      facts.add("not before " + wording.instant(Micros.of(first.getRelease(), 0)));
    }
    if (last.getDue() != null) {
      facts.add("due " + wording.due(last));
    }
    if (last.getDeadline() != null) {
      facts.add("deadline " + wording.instant(Micros.of(last.getDeadline(), 0)));
    }
    if (Micros.of(last.getWeight(), Micros.ONE) != Micros.ONE) {
      facts.add("weight " + Wording.number(last.getWeight()));
    }
    first
        .getShown()
        .forEach(cell -> facts.add(cell.getColumn().getName() + " " + Words.quote(cell.getText())));
    return facts;
  }

  private List<String> ownFacts(Job job) {
    List<String> facts = new ArrayList<>();
    if (Progress.isDone(job)) {
      facts.add("done");
    } else if (Progress.isRunning(job)) {
      facts.add("running on " + job.getRunning().getName());
    }
    if (!job.getAfter().isEmpty()) {
      long lag = Micros.of(job.getLag(), 0);
      facts.add(
          (lag > 0 ? "at least " + wording.length(lag) + " " : "")
              + "after "
              + Wording.names(job.getAfter()));
    }
    if (!job.getNeeds().isEmpty()) {
      facts.add("needs " + Wording.names(job.getNeeds()));
    }
    if (job.getAt() != null) {
      facts.add("starts at " + wording.instant(Micros.of(job.getAt(), 0)));
    }
    return facts;
  }

  private long time(int machine, Job job) {
    return times.processingMicros()[machine * shop.getJobs().size() + numbers.getOrDefault(job, 0)];
  }

  private void machines(Job job, String indent) {
    List<Integer> able =
        IntStream.range(0, shop.getMachines().size())
            .filter(machine -> time(machine, job) != Micros.FORBIDDEN)
            .boxed()
            .sorted(Comparator.comparingLong(machine -> time(machine, job)))
            .toList();
    able.stream()
        .limit(MOST_MACHINES)
        .forEach(machine -> lines.add(indent + run(shop.getMachines().get(machine), job)));
    if (able.size() > MOST_MACHINES) {
      lines.add(
          indent
              + "... and on "
              + Words.count(able.size() - MOST_MACHINES, "more machine")
              + ", in up to "
              + wording.length(time(able.get(able.size() - 1), job)));
    }
  }

  private String run(Machine machine, Job job) {
    long time = time(times.numberOf(machine), job);
    Optional<Alternative> there =
        job.getAlternatives().stream().filter(other -> other.getOn().contains(machine)).findAny();
    long setup = Micros.of(there.map(Alternative::getSetup).orElse(job.getSetup()), 0);
    boolean isFromTable =
        machine.getProcessing() != null
            || machine.getFamilyProcessing() != null && job.getFamily() != null;
    Optional<Rate> own =
        there
            .filter(known -> known.getTime() != null || known.getRate() != null)
            .map(known -> Optional.ofNullable(known.getRate()))
            .orElse(Optional.ofNullable(job.getRate()));
    BigDecimal speed = Micros.decimal(Micros.of(machine.getSpeed(), Micros.ONE));
    String atSpeed = speed.equals(BigDecimal.ONE) ? "" : " at speed " + Wording.number(speed);
    String how =
        job.getQuantity() == null
            ? atSpeed
            : own.map(rate -> worked(job, rate) + atSpeed)
                .or(
                    () ->
                        rateOf(machine, job)
                            .filter(rate -> gives(rate, job, time))
                            .map(rate -> worked(job, rate)))
                .orElse(atSpeed);
    return "on "
        + machine.getName()
        + ": "
        + wording.length(time)
        + (isFromTable ? "" : how)
        + (setup > 0 ? ", after a setup of " + wording.length(setup) : "");
  }

  private String worked(Job job, Rate rate) {
    return " for " + Wording.number(job.getQuantity()) + " at " + wording.rate(rate);
  }

  private Optional<Rate> rateOf(Machine machine, Job job) {
    long[] table = Times.microsOf(machine.getRates());
    return table.length == 0 || job.getFamily() == null
        ? Optional.ofNullable(machine.getRate())
        : Optional.of(
            Rate.ofTable(shop).withAmount(Micros.decimal(table[times.numberOf(job.getFamily())])));
  }

  /** A step may keep a time of its own on a machine that has a rate. */
  private boolean gives(Rate rate, Job job, long time) {
    double period =
        (double) rate.periods()
            * Units.seconds(rate.per() == Unit.NONE ? shop.getUnit() : rate.per())
            / Units.seconds(shop.getUnit());
    double exact =
        job.getQuantity().doubleValue() / rate.amount().doubleValue() * period * Micros.ONE;
    return Math.abs(time - exact) <= Micros.of(shop.getRound(), 1) + TOLERANCE * time;
  }
}
