package org.rmsched.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Share;
import org.rmsched.model.shop.Shop;

/**
 * A shop's calendars, written out up to a closing time that no schedule needs to pass: all the work
 * would be done by then, even on the machine that is open least. After it nothing counts as open.
 * Only a job that may fit nowhere can be pushed past it, and such a job must end by it.
 */
public final class ShopCalendars {
  /** For weeks that a change of the clocks makes shorter, and those that are only begun. */
  private static final double SPARE_SHARE = 1.1;

  private static final long SPARE_WEEKS = 3;
  private static final long WEEKS_A_YEAR = 52;

  private final Shop shop;
  private final ShopTimes times;
  private final Map<Calendar, OpenHours.Week> weeks = new IdentityHashMap<>();
  private final Map<Calendar, long[]> stretches = new IdentityHashMap<>();
  private final BitSet mayNotFit = new BitSet();
  private long closing;

  /**
   * Writes out the calendars that some machine or resource has.
   *
   * @param blocks by job: its longest time and setup together, and its lag, in {@link Micros}
   * @param lastInstant the latest time that the shop names and that can hold a job back
   */
  public ShopCalendars(Shop shop, ShopTimes times, long[] blocks, long lastInstant) {
    this.shop = shop;
    this.times = times;
    Stream.concat(
            shop.getMachines().stream().map(Machine::getCalendar),
            shop.getResources().stream()
                .flatMap(resource -> resource.getShares().stream())
                .map(Share::getCalendar))
        .filter(Objects::nonNull)
        .forEach(calendar -> weeks.computeIfAbsent(calendar, OpenHours.Week::of));
    PlanClock.of(shop)
        .filter(clock -> !weeks.isEmpty())
        .ifPresent(clock -> writeOut(clock, blocks, lastInstant));
  }

  private void writeOut(PlanClock clock, long[] blocks, long lastInstant) {
    long shifts = weeks.keySet().stream().mapToLong(calendar -> calendar.getShifts().size()).sum();
    long most = Math.min(SizeLimits.YEARS * WEEKS_A_YEAR, SizeLimits.SHIFTS / Math.max(1, shifts));
    double needed =
        SPARE_WEEKS
            + Math.max(seconds(lastInstant) / OpenHours.Week.SECONDS, weeksToLastException(clock))
            + SPARE_SHARE * weeksOfWork(blocks);
    if (needed > most) {
      mayNotFit.set(0, blocks.length);
    }
    closing = Units.micros((long) Math.min(most, needed) * OpenHours.Week.SECONDS, shop.getUnit());
    weeks
        .keySet()
        .forEach(calendar -> stretches.put(calendar, OpenHours.of(calendar, clock, closing)));
  }

  private double seconds(long micros) {
    return (double) micros * Units.seconds(shop.getUnit()) / Micros.ONE;
  }

  private double weeksToLastException(PlanClock clock) {
    LongStream closed =
        weeks.keySet().stream()
            .flatMap(calendar -> calendar.getClosed().stream())
            .mapToLong(closure -> clock.micros(closure.getLast().atStartOfDay()));
    LongStream open =
        weeks.keySet().stream()
            .flatMapToLong(calendar -> Arrays.stream(Times.microsOf(calendar.getOpen())));
    return seconds(LongStream.concat(closed, open).max().orElse(0)) / OpenHours.Week.SECONDS;
  }

  /** A job that cannot pause may wait a week for its stretch. */
  private double weeksOfWork(long[] blocks) {
    double leastOpen =
        weeks.values().stream()
            .mapToDouble(OpenHours.Week::open)
            .filter(open -> open > 0)
            .min()
            .orElse(OpenHours.Week.SECONDS);
    BitSet waits = new BitSet();
    for (int machine = 0; machine < shop.getMachines().size(); machine++) {
      Machine owner = shop.getMachines().get(machine);
      OpenHours.Week week = weeks.get(owner.getCalendar());
      for (int job = 0; week != null && job < blocks.length; job++) {
        if (times.canRun(machine, job)) {
          boolean unbroken = !owner.isPauses() || !shop.getJobs().get(job).isPauses();
          waits.set(job, waits.get(job) || unbroken);
          mayNotFit.set(
              job,
              mayNotFit.get(job)
                  || week.open() == 0
                  || unbroken && seconds(blocks[job]) >= week.longest());
        }
      }
    }
    // A crew's hours or a longest wait may hold any job back by a week.
    boolean isNarrowed =
        shop.getResources().stream().anyMatch(resource -> !resource.getShares().isEmpty())
            || shop.getJobs().stream()
                .anyMatch(job -> job.getMaxLag() != null && !job.getAfter().isEmpty());

    // A job that has waited for one on another machine may then wait a week for its own.
    boolean hoursDiffer =
        shop.getMachines().stream().map(Machine::getCalendar).distinct().count() > 1;
    return (isNarrowed || hoursDiffer && Shops.hasTies(shop) ? blocks.length : waits.cardinality())
        + Arrays.stream(blocks).mapToDouble(this::seconds).sum() / leastOpen;
  }

  /** In {@link Micros}; 0 if no machine or resource has a calendar. */
  public long closing() {
    return closing;
  }

  /** Whether some order of the jobs could push this one past the closing time. */
  public boolean mayNotFit(int job) {
    return mayNotFit.get(job);
  }

  /** The beginnings and ends in turn of each calendar that is in use. They must not be changed. */
  public Map<Calendar, long[]> stretches() {
    return Collections.unmodifiableMap(stretches);
  }
}
