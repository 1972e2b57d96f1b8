package org.rmsched.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.function.ToIntFunction;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Unit;

/**
 * Works out one machine's processing times, in {@link Micros}. A job's time is the first that
 * applies: the machine's row by job, its row by family, the quantity over the job's own rate, the
 * quantity over the machine's, or the time over the speed.
 */
final class RunTimes {
  /** For a job to which none of them applies. */
  static final long NO_TIME = -2;

  /** A quotient in doubles is trusted below this, unless it is within the margin of a half. */
  private static final double LARGEST_QUICK_QUOTIENT = 1e12;

  private static final double MARGIN = 1e-3;

  /** A time within this share of a multiple of the step is on it, whatever doubles make of it. */
  private static final double STEP_TOLERANCE = 1e-14;

  private final Shop shop;
  private final Machine machine;
  private final long[] byJob;
  private final BitSet runs = new BitSet();
  private final long tablePeriod;
  private final long[] byFamily;
  private final long[] rates;
  private final long speed;
  private final long step;
  private final RateSource source;

  /** Where a shop's rates come from. */
  enum RateSource {
    NONE,
    MACHINES,
    TABLE;

    static RateSource of(Shop shop) {
      if (shop.getMachines().stream().anyMatch(machine -> machine.getRates() != null)) {
        return TABLE;
      }
      return shop.getMachines().stream().anyMatch(machine -> machine.getRate() != null)
          ? MACHINES
          : NONE;
    }
  }

  RunTimes(Shop shop, Machine machine, RateSource source, ToIntFunction<Family> families) {
    byJob = Times.microsOf(machine.getProcessing());
    machine.getRuns().forEach(family -> runs.set(families.applyAsInt(family)));
    tablePeriod = Rate.ofTable(shop).seconds(shop.getUnit());
    this.shop = shop;
    this.machine = machine;
    this.source = source;
    byFamily = Times.microsOf(machine.getFamilyProcessing());
    rates = Times.microsOf(machine.getRates());
    speed = Micros.of(machine.getSpeed(), Micros.ONE);
    step = Micros.of(shop.getRound(), 0);
  }

  long of(int job, WorkContent work) {
    int family = work.family();
    if (!runs.isEmpty() && (family < 0 || !runs.get(family))) {
      return Micros.FORBIDDEN;
    }
    if (byJob.length > 0) {
      return left(byJob[job], work);
    }
    if (family >= 0 && byFamily.length > 0) {
      return left(byFamily[family], work);
    }
    if (work.quantity() >= 0 && work.rate() >= 0) {
      return atRate(work.left(), work.rate(), work.ratePeriod(), speed);
    }
    if (work.quantity() >= 0
        && source != RateSource.NONE
        && !(work.isTimeFirm() && work.time() >= 0)) {
      return atOwnRate(family, work.left());
    }
    if (work.time() < 0) {
      return NO_TIME;
    }
    double time =
        exactly(work.time()) * (work.made() == 0 ? 1 : (double) work.left() / work.quantity());
    return step > 0
        ? roundedUp(time * Micros.ONE / speed)
        : quotient(work.share(work.time()), 1, speed, 1);
  }

  /** What is left of a table's time, which is then a computed one. */
  private long left(long time, WorkContent work) {
    return work.made() > 0 && time > 0 && step > 0
        ? roundedUp(exactly(time) * work.left() / work.quantity())
        : work.share(time);
  }

  private long atOwnRate(int family, long quantity) {
    if (source == RateSource.TABLE) {
      return atRate(
          quantity, family < 0 || rates.length == 0 ? 0 : rates[family], tablePeriod, Micros.ONE);
    }
    Rate rate = machine.getRate();
    return rate == null
        ? Micros.FORBIDDEN
        : atRate(quantity, Micros.of(rate.amount(), 0), rate.seconds(shop.getUnit()), Micros.ONE);
  }

  /** The period is in seconds. */
  private long atRate(long quantity, long rate, long period, long atSpeed) {
    if (rate <= 0) {
      return Micros.FORBIDDEN;
    }
    long unit = Units.seconds(shop.getUnit());
    if (step > 0) {
      return roundedUp(
          (double) quantity / rate * period / unit * Micros.ONE / ((double) atSpeed / Micros.ONE));
    }
    long time = quotient(quantity, period, rate, unit);
    return atSpeed == Micros.ONE || time == ShopTimes.TOO_LONG
        ? time
        : quotient(time, 1, atSpeed, 1);
  }

  /** (amount × above) / (divisor × below), rounded half up to six decimals. */
  private static long quotient(long amount, long above, long divisor, long below) {
    double quick = (double) amount * above / divisor / below * Micros.ONE;
    if (quick > SizeLimits.TIME * Micros.ONE) {
      return ShopTimes.TOO_LONG;
    }
    if (quick < LARGEST_QUICK_QUOTIENT && Math.abs(quick - Math.floor(quick) - 0.5) > MARGIN) {
      return Math.round(quick);
    }
    return BigDecimal.valueOf(amount)
        .multiply(BigDecimal.valueOf(above))
        .divide(
            BigDecimal.valueOf(divisor).multiply(BigDecimal.valueOf(below)),
            Micros.DECIMALS,
            RoundingMode.HALF_UP)
        .unscaledValue()
        .longValue();
  }

  private long roundedUp(double time) {
    double rounded = Math.ceil(time / exactly(step) * (1 - STEP_TOLERANCE)) * exactly(step);
    return rounded > SizeLimits.TIME * Micros.ONE ? ShopTimes.TOO_LONG : Math.round(rounded);
  }

  /** A minute is no whole number of millionths of an hour, and its multiples must not drift. */
  private double exactly(long micros) {
    Unit unit = shop.getUnit();
    return Units.isWholeSeconds(micros, unit)
        ? (double) Units.nearestSecond(micros, unit) * Micros.ONE / Units.seconds(unit)
        : micros;
  }
}
