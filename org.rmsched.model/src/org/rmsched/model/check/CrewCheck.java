package org.rmsched.model.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.Micros;
import org.rmsched.model.Need;
import org.rmsched.model.Progress;
import org.rmsched.model.ShopCalendars;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.Share;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.text.Words;

/** Resources have whole counts, and each job can have what it needs. */
final class CrewCheck extends Topic {
  private final Map<List<Object>, Long> rooms = new HashMap<>();

  CrewCheck(Shop shop) {
    super(shop);
  }

  private Stream<Named> takers() {
    return Stream.of(shop.getMachines(), shop.getJobs())
        .<Named>flatMap(List::stream)
        .filter(Need::hasAmounts);
  }

  @Override
  void form() {
    shop.getResources().stream()
        .flatMap(resource -> resource.getShares().stream())
        .forEach(
            share ->
                require(
                    share.getCalendar() != null
                        && share.getCalendar().eContainer() == shop
                        && PropertyCheck.isInRange(share.getCount()),
                    share,
                    "A share needs a count, and a calendar of this shop."));
    takers()
        .forEach(
            part ->
                Need.amounts(part)
                    .forEach(
                        amount ->
                            require(
                                part.eClass().getEStructuralFeature(amount.getPhase().getLiteral())
                                        != null
                                    && Need.listed(part, amount.getPhase())
                                        .contains(amount.getResource())
                                    && PropertyCheck.isInRange(amount.getCount())
                                    && amount.getCount().signum() > 0
                                    && PropertyCheck.isInRange(amount.getAbove())
                                    && (amount.getAbove().signum() == 0
                                        || amount.getPhase() == Phase.SETUP_NEEDS),
                                amount,
                                "An amount needs a resource that "
                                    + part.getName()
                                    + " lists for its phase, and a count above 0. Only that of a setup has an above.")));
  }

  @Override
  void values() {
    String rule = " must be a whole number from 0 to " + Words.number(SizeLimits.COUNT) + ".";
    for (Resource resource : shop.getResources()) {
      List<BigDecimal> counts =
          Stream.concat(
                  Stream.of(resource.getCount()),
                  resource.getShares().stream().map(Share::getCount))
              .toList();
      if (!counts.stream().allMatch(PropertyCheck::isCount)
          || !PropertyCheck.isCount(counts.stream().reduce(BigDecimal.ZERO, BigDecimal::add))) {
        add(Flaw.Kind.BAD_VALUE, resource, ShopPackage.Literals.RESOURCE__COUNT, "A count" + rule);
      }
    }
    takers()
        .forEach(
            part ->
                Need.amounts(part).stream()
                    .filter(amount -> !PropertyCheck.isCount(amount.getCount()))
                    .forEach(
                        amount ->
                            add(
                                Flaw.Kind.BAD_VALUE,
                                part,
                                part.eClass().getEStructuralFeature(amount.getPhase().getLiteral()),
                                "An amount of " + name(amount.getResource()) + rule)));
  }

  /**
   * A job is refused if its run lacks something on each of its machines. The first of those gives
   * the reason.
   */
  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    if (shop.getResources().isEmpty()) {
      return;
    }
    List<List<Need>> ofMachines = shop.getMachines().stream().map(Need::of).toList();
    Map<String, List<Job>> refused = new LinkedHashMap<>();
    for (int number = 0; number < shop.getJobs().size(); number++) {
      Job job = shop.getJobs().get(number);
      List<Need> own = Need.of(job);
      List<Optional<String>> reasons = new ArrayList<>();
      for (int machine = 0;
          machine < ofMachines.size() && !reasons.contains(Optional.<String>empty());
          machine++) {
        if (times.canRun(machine, number)) {
          reasons.add(
              lack(
                  shop.getMachines().get(machine),
                  times.processingMicros()[machine * shop.getJobs().size() + number],
                  Stream.concat(own.stream(), ofMachines.get(machine).stream()),
                  magnitudes.calendars()));
        }
      }
      if (!Progress.isDone(job) && !reasons.contains(Optional.<String>empty())) {
        refused.computeIfAbsent(reasons.get(0).orElseThrow(), why -> new ArrayList<>()).add(job);
      }
    }
    refused.forEach(
        (why, jobs) ->
            addForAll(
                Flaw.Kind.CANNOT_BE_MET,
                jobs.stream(),
                null,
                names -> "There is no schedule, because " + names + " would need " + why));
  }

  private Optional<String> lack(
      Machine machine, long run, Stream<Need> needs, ShopCalendars calendars) {
    Map<Resource, Long> amounts =
        needs
            .filter(need -> run > 0 && need.phase() != Phase.SETUP_NEEDS)
            .collect(
                Collectors.groupingBy(
                    Need::resource,
                    LinkedHashMap::new,
                    Collectors.summingLong(need -> need.count().longValue())));
    for (Map.Entry<Resource, Long> amount : amounts.entrySet()) {
      long room =
          rooms.computeIfAbsent(
              List.of(
                  Optional.ofNullable(machine.getCalendar()), amount.getKey(), amount.getValue()),
              key -> longestWith(machine, amount.getKey(), amount.getValue(), calendars));
      String wanted = amount.getValue() + " of " + name(amount.getKey());
      if (room == 0) {
        return Optional.of(
            wanted
                + ", and there are never so many while the machine is open. Raise the count, or lower the amount.");
      }
      // A millionth more may be rounding.
      if (run - 1 > room) {
        return Optional.of(
            wanted
                + " for longer than so many are there at a stretch, and work does not pause for them. Extend their hours, or split the work.");
      }
    }
    return Optional.empty();
  }

  /**
   * The most that a machine can work, in {@link Micros}, without being open while a resource has
   * fewer than some.
   */
  private static long longestWith(
      Machine machine, Resource resource, long wanted, ShopCalendars calendars) {
    long there = resource.getCount().longValue();
    if (there >= wanted) {
      return Long.MAX_VALUE;
    }
    Map<Long, long[]> changes = new TreeMap<>();
    resource
        .getShares()
        .forEach(
            share ->
                addEdges(
                    changes,
                    calendars.stretches().getOrDefault(share.getCalendar(), new long[0]),
                    0,
                    share.getCount().longValue()));
    addEdges(
        changes,
        calendars
            .stretches()
            .getOrDefault(machine.getCalendar(), new long[] {0, calendars.closing()}),
        1,
        1);
    long open = 0;
    long last = 0;
    long worked = 0;
    long longest = 0;
    for (Map.Entry<Long, long[]> change : changes.entrySet()) {
      worked = open == 0 ? worked : there >= wanted ? worked + change.getKey() - last : 0;
      longest = Math.max(longest, worked);
      there += change.getValue()[0];
      open += change.getValue()[1];
      last = change.getKey();
    }
    return longest;
  }

  /** Each change is that of the resource's count, and that of the machine's being open. */
  private static void addEdges(Map<Long, long[]> changes, long[] edges, int which, long by) {
    for (int at = 0; at < edges.length; at++) {
      changes.computeIfAbsent(edges[at], time -> new long[2])[which] += at % 2 == 0 ? by : -by;
    }
  }
}
