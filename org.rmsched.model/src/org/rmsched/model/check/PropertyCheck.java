package org.rmsched.model.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.Micros;
import org.rmsched.model.Progress;
import org.rmsched.model.Rate;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Words;

/** Each property's value is one of its type. */
final class PropertyCheck extends Topic {
  PropertyCheck(Shop shop) {
    super(shop);
  }

  private Stream<Named> owners() {
    return Stream.of(shop.getResources(), shop.getMachines(), shop.getJobs()).flatMap(List::stream);
  }

  @Override
  void form() {
    shop.getJobs()
        .forEach(job -> job.getAlternatives().forEach(alternative -> form(job, alternative)));
    owners()
        .forEach(
            part ->
                ShopProperty.of(part).stream()
                    .filter(property -> part.eIsSet(property.feature()))
                    .forEach(property -> form(part, property)));
  }

  private void form(Named part, ShopProperty property) {
    Object value = part.eGet(property.feature());
    if (value instanceof BigDecimal number) {
      range(part, property, property.type() == ShopProperty.Type.TARGET ? number.abs() : number);
    } else if (value instanceof Progress done) {
      range(part, property, done.quantity());
    } else if (value instanceof Rate rate) {
      require(
          isRate(rate),
          part,
          "The rate of "
              + part.getName()
              + " must be from 0 to "
              + Words.number(SizeLimits.TIME)
              + ". One per a unit of time needs the shop to have a unit.");
    } else if (value instanceof Times windows) {
      require(
          areWindows(Times.microsOf(windows)),
          part,
          "The "
              + property.word()
              + " windows of "
              + part.getName()
              + " need a beginning and a later end each.");
    } else if (value instanceof List<?> targets) {
      targets.forEach(target -> reference(part, property.word(), target));
    } else {
      reference(part, property.word(), value);
    }
  }

  private void form(Job job, Alternative alternative) {
    require(
        !alternative.getOn().isEmpty()
            && job.getOn().containsAll(alternative.getOn())
            && Stream.of(alternative.getTime(), alternative.getSetup())
                .allMatch(time -> time == null || isInRange(time))
            && (alternative.getRate() == null || isRate(alternative.getRate())),
        alternative,
        "An alternative of "
            + job.getName()
            + " needs machines that the job is on, and times and a rate within the limits.");
  }

  private boolean isRate(Rate rate) {
    return isInRange(rate.amount())
        && rate.periods() > 0
        && rate.periods() <= SizeLimits.TIME
        && (rate.per() == Unit.NONE || shop.getUnit() != Unit.NONE);
  }

  private void range(Named part, ShopProperty property, BigDecimal number) {
    if (!isInRange(number)) {
      malformed(
          part,
          "The "
              + property.word()
              + " of "
              + part.getName()
              + " must be from 0 to "
              + Words.number(SizeLimits.TIME)
              + ".");
    }
  }

  static boolean isInRange(@Nullable BigDecimal number) {
    return number != null
        && number.signum() >= 0
        && number.compareTo(BigDecimal.valueOf(SizeLimits.TIME)) <= 0;
  }

  @Override
  void values() {
    for (Machine machine : shop.getMachines()) {
      if (Micros.of(machine.getSpeed(), Micros.ONE) == 0) {
        add(
            Flaw.Kind.BAD_VALUE,
            machine,
            ShopPackage.Literals.MACHINE__SPEED,
            "A speed must be above 0.");
      }
    }
  }

  static boolean isCount(BigDecimal number) {
    return number.stripTrailingZeros().scale() <= 0
        && number.compareTo(BigDecimal.valueOf(SizeLimits.COUNT)) <= 0;
  }
}
