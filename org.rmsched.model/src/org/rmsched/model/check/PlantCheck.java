package org.rmsched.model.check;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Micros;
import org.rmsched.model.PlanClock;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeValue;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Closure;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shift;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Trigger;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/**
 * The part of the {@link ShopCheck} for dates, calendars, rates, attributes and changeover rules,
 * and the limits of those and of resources.
 */
final class PlantCheck {

  private final Shop shop;
  private final BiConsumer<EObject, String> flaws;

  PlantCheck(Shop shop, BiConsumer<EObject, String> flaws) {
    this.shop = shop;
    this.flaws = flaws;
  }

  void check() {
    dates();
    require(
        shop.getRound() == null || Micros.of(shop.getRound(), 0) > 0,
        shop,
        "The step to round to must be above 0.");
    boolean hasPeriods =
        shop.getRatesPer() != Unit.NONE
            || shop.getMachines().stream()
                .map(Machine::getRate)
                .anyMatch(rate -> rate != null && rate.per() != Unit.NONE);
    require(
        !hasPeriods || shop.getUnit() != Unit.NONE,
        shop,
        "A rate per a unit of time needs the shop to have a unit.");
    limit(shop.getResources().size(), "resource", SizeLimits.RESOURCES);
    limit(Shops.links(shop), "link", SizeLimits.LINKS);
    limit(shop.getAttributes().size(), "attribute", SizeLimits.ATTRIBUTES);
    limit(shop.getCalendars().size(), "calendar", SizeLimits.CALENDARS);
    limit(
        shop.getCalendars().stream().mapToLong(Shops::entries).sum(),
        "calendar entry",
        SizeLimits.CALENDAR_ENTRIES);
    limit(
        shop.getChangeovers().stream().mapToLong(changeover -> changeover.getRules().size()).sum(),
        "changeover rule",
        SizeLimits.RULES);
    shop.getAttributes()
        .forEach(
            attribute ->
                require(
                    ShopProperty.named("job", attribute.getName())
                        .filter(ShopProperty::isColumn)
                        .isEmpty(),
                    attribute,
                    attribute.getName()
                        + " is a property of every job, so no attribute can have this name."));
    Set<Attribute> ordered = new HashSet<>();
    shop.getChangeovers()
        .forEach(changeover -> changeover.getRules().forEach(rule -> rule(rule, ordered)));
    shop.getJobs().forEach(job -> values(job, ordered));
  }

  private void require(boolean holds, EObject part, String otherwise) {
    if (!holds) {
      flaws.accept(part, otherwise);
    }
  }

  private void limit(long count, String noun, long limit) {
    require(count <= limit, shop, SizeLimits.past(count, noun, limit));
  }

  private void dates() {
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
      flaws.accept(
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
              && !closure.getLast().isBefore(closure.getFirst())
              && clock.reaches(closure.getFirst())
              && clock.reaches(closure.getLast()),
          closure,
          "A closure needs a first and a last day, in order and within "
              + SizeLimits.YEARS
              + " years of the start.");
    }
    require(
        ShopCheck.areWindows(Times.microsOf(calendar.getOpen())),
        calendar,
        "The open windows of " + calendar.getName() + " need a beginning and a later end each.");
  }

  private void rule(ChangeoverRule rule, Set<Attribute> ordered) {
    Attribute attribute = rule.getAttribute();
    require(
        attribute == null ? rule.getTrigger() == Trigger.CHANGES : attribute.eContainer() == shop,
        rule,
        "A rule is about an attribute of this shop, or about a change of family.");
    require(
        rule.getTime() != null
            && rule.getTime().signum() >= 0
            && rule.getTime().compareTo(BigDecimal.valueOf(SizeLimits.TIME)) <= 0,
        rule,
        "A rule needs a time from 0 to " + Words.number(SizeLimits.TIME) + ".");
    if (attribute != null && rule.getTrigger() != Trigger.CHANGES) {
      ordered.add(attribute);
    }
  }

  private void values(Job job, Set<Attribute> ordered) {
    Set<Attribute> seen = new HashSet<>();
    for (AttributeValue value : job.getValues()) {
      Attribute attribute = value.getAttribute();
      if (attribute == null
          || attribute.eContainer() != shop
          || !seen.add(attribute)
          || !ShopCheck.isName(value.getValue())) {
        flaws.accept(
            value,
            "Each value of "
                + job.getName()
                + " needs another attribute of this shop, and a text that could be a name.");
      } else {
        require(
            !ordered.contains(attribute) || ChangeoverRules.isNumber(value.getValue()),
            value,
            "The "
                + attribute.getName()
                + " of "
                + job.getName()
                + " must be a number, as a rule asks whether it rises or falls.");
      }
    }
  }
}
