package org.rmsched.model.check;

import java.time.LocalDateTime;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Closure;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Unit;

/** The start, the step to round to, and the calendars. */
final class DateCheck extends Topic {
  DateCheck(Shop shop) {
    super(shop);
  }

  @Override
  void form() {
    require(
        shop.getRatesPer() == Unit.NONE || shop.getUnit() != Unit.NONE,
        shop,
        "A rate per a unit of time needs the shop to have a unit.");
    require(
        shop.getRatesPeriods().signum() > 0 && PropertyCheck.isCount(shop.getRatesPeriods()),
        shop,
        "The periods of the rates must be a count above 0.");
    require(
        shop.getRound() == null || PropertyCheck.isInRange(shop.getRound()),
        shop,
        "The step to round to is no time.");
    LocalDateTime start = shop.getStart();
    if (start == null) {
      require(
          shop.getCalendars().isEmpty() && shop.getTimezone() == null,
          shop,
          "Calendars and a time zone need a start.");
    } else if (shop.getUnit() == Unit.NONE
        || start.getYear() < 1
        || start.getYear() > SizeLimits.LAST_YEAR
        || start.getNano() != 0) {
      malformed(
          shop,
          "A start needs a unit, whole seconds, and a year up to " + SizeLimits.LAST_YEAR + ".");
    } else {
      PlanClock.of(shop)
          .ifPresent(clock -> shop.getCalendars().forEach(calendar -> calendar(calendar, clock)));
    }
  }

  private void calendar(Calendar calendar, PlanClock clock) {
    for (Shift shift : calendar.getShifts()) {
      require(
          shift.getDay() != null
              && shift.getFrom() != null
              && shift.getTo() != null
              && shift.getFrom().getNano() + shift.getTo().getNano() == 0,
          shift,
          "A shift needs a day, and a beginning and an end in whole seconds.");
    }
    for (Closure closure : calendar.getClosed()) {
      require(
          closure.getFirst() != null
              && closure.getLast() != null
              && clock.reaches(closure.getFirst())
              && clock.reaches(closure.getLast()),
          closure,
          "A closure needs a first and a last day, within "
              + SizeLimits.YEARS
              + " years of the start.");
    }
    require(
        areWindows(Times.microsOf(calendar.getOpen())),
        calendar,
        "The open windows of " + calendar.getName() + " need a beginning and a later end each.");
  }

  @Override
  void values() {
    if (Micros.of(shop.getRound(), 1) == 0) {
      add(
          Flaw.Kind.BAD_VALUE,
          shop,
          ShopPackage.Literals.SHOP__ROUND,
          "The step to round to must be above 0.");
    }
    shop.getCalendars().stream()
        .flatMap(calendar -> calendar.getClosed().stream())
        .filter(closure -> closure.getLast().isBefore(closure.getFirst()))
        .forEach(
            closure ->
                add(Flaw.Kind.BAD_VALUE, closure, null, "These days end before they begin."));
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    shop.getCalendars().stream()
        .filter(calendar -> calendar.getShifts().isEmpty() && calendar.getOpen() == null)
        .forEach(
            calendar ->
                add(
                    Flaw.Kind.CANNOT_BE_MET,
                    calendar,
                    null,
                    "The calendar "
                        + name(calendar)
                        + " is never open. Give it shifts, as in: Mon..Fri 06:00..14:00"));
  }
}
