package org.rmsched.model.check;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Shops;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeValue;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.Trigger;
import org.rmsched.model.text.Words;

/** Attributes, their values, and the changeover rules that look at them. */
final class ChangeoverCheck extends Topic {
  ChangeoverCheck(Shop shop) {
    super(shop);
  }

  private Stream<ChangeoverRule> rules() {
    return shop.getChangeovers().stream().flatMap(changeover -> changeover.getRules().stream());
  }

  @Override
  void form() {
    Shops.hiddenWord(shop)
        .ifPresent(
            word ->
                malformed(
                    shop,
                    "The attribute "
                        + word
                        + " hides a word of the language that this shop needs. Give it another name."));
    for (ChangeoverRule rule : rules().toList()) {
      Attribute attribute = rule.getAttribute();
      require(
          attribute == null ? rule.getTrigger() == Trigger.CHANGES : attribute.eContainer() == shop,
          rule,
          "A rule is about an attribute of this shop, or about a change of family.");
      require(
          PropertyCheck.isInRange(rule.getTime()),
          rule,
          "A rule needs a time from 0 to " + Words.number(SizeLimits.TIME) + ".");
    }
    for (Job job : shop.getJobs()) {
      Set<Attribute> seen = new HashSet<>();
      for (AttributeValue value : job.getValues()) {
        Attribute attribute = value.getAttribute();
        if (attribute == null
            || attribute.eContainer() != shop
            || !seen.add(attribute)
            || !NameCheck.isName(value.getValue())) {
          malformed(
              value,
              "Each value of "
                  + job.getName()
                  + " needs another attribute of this shop, and a text that could be a name.");
        }
      }
    }
  }

  @Override
  void values() {
    shop.getAttributes().stream()
        .filter(
            attribute ->
                ShopProperty.named("job", attribute.getName())
                    .filter(ShopProperty::isColumn)
                    .isPresent())
        .forEach(
            attribute ->
                add(
                    Flaw.Kind.DUPLICATE,
                    attribute,
                    null,
                    "Every job has a "
                        + attribute.getName()
                        + " already. Give the attribute another name."));
    rules()
        .filter(rule -> rule.getTrigger() != Trigger.CHANGES)
        .map(ChangeoverRule::getAttribute)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(this::requireNumbers);
  }

  private void requireNumbers(Attribute attribute) {
    shop.getJobs().stream()
        .filter(
            job ->
                !ChangeoverRules.valueOf(job, attribute)
                    .map(ChangeoverRules::isNumber)
                    .orElse(true))
        .forEach(
            job ->
                add(
                    Flaw.Kind.BAD_VALUE,
                    job,
                    attribute,
                    "The "
                        + attribute.getName()
                        + " of "
                        + name(job)
                        + " must be a number, because a changeover rule asks whether it rises or falls."));
  }

  @Override
  void times(ShopTimes times) {
    if (shop.getSetups().stream().noneMatch(SetupMatrix::isByFamily)) {
      return;
    }
    for (int number = 0; number < shop.getJobs().size(); number++) {
      Job job = shop.getJobs().get(number);
      times
          .machineNeedingFamily(number)
          .ifPresent(
              machine ->
                  add(
                      Flaw.Kind.NO_FAMILY,
                      job,
                      null,
                      name(job)
                          + " has no family, but the setups of "
                          + name(shop.getMachines().get(machine))
                          + " go by family. Give it one."));
    }
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    rules()
        .filter(rule -> !anyJobHas(rule.getAttribute()))
        .forEach(
            rule ->
                add(
                    Flaw.Kind.NO_EFFECT,
                    rule,
                    null,
                    "This rule never applies, because no job has a "
                        + (rule.getAttribute() == null ? "family" : rule.getAttribute().getName())
                        + "."));
    shop.getAttributeTables().stream()
        .filter(table -> !anyJobHas(table.getAttribute()))
        .forEach(
            table ->
                add(
                    Flaw.Kind.NO_EFFECT,
                    table,
                    null,
                    "This table never applies, because no job has a "
                        + table.getAttribute().getName()
                        + "."));
    addForAll(
        Flaw.Kind.NO_EFFECT,
        shop.getMachines().stream()
            .filter(machine -> machine.getHolds() != null && !goesByFamily(machine)),
        ShopPackage.Literals.MACHINE__HOLDS,
        names ->
            "The family that is held has no effect on "
                + names
                + ", for want of a setup table or a changeover rule by family.");
  }

  private boolean anyJobHas(@Nullable Attribute attribute) {
    return shop.getJobs().stream()
        .anyMatch(
            job ->
                attribute == null
                    ? job.getFamily() != null
                    : ChangeoverRules.valueOf(job, attribute).isPresent());
  }

  private static boolean goesByFamily(Machine machine) {
    return machine.getChangeoverTime().signum() > 0
        || machine.getSetups() != null && machine.getSetups().isByFamily()
        || machine.getChangeover() != null
            && machine.getChangeover().getRules().stream()
                .anyMatch(rule -> rule.getAttribute() == null);
  }
}
