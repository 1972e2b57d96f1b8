package org.rmsched.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;

/** Each part has a name, which is its own among its kind. */
final class NameCheck extends Topic {
  NameCheck(Shop shop) {
    super(shop);
  }

  @Override
  void form() {
    if (shop.getTitle() == null || shop.getTitle().codePoints().anyMatch(Chars::isControl)) {
      malformed(shop, "The title holds a control character.");
    }
    names(shop.getFamilies(), "family");
    names(shop.getMachines(), "machine");
    names(shop.getGroups(), "group");
    names(shop.getJobs(), "job");
    names(shop.getOrders(), "order");
    names(shop.getShownColumns(), "shown column");
    names(shop.getResources(), "resource");
    names(shop.getCalendars(), "calendar");
    names(shop.getAttributes(), "attribute");
  }

  static boolean isName(@Nullable String name) {
    return name != null
        && !name.isBlank()
        && name.codePointCount(0, name.length()) <= SizeLimits.NAME
        && name.codePoints().noneMatch(Chars::isControl);
  }

  private void names(List<? extends Named> parts, String noun) {
    Set<String> seen = new HashSet<>();
    for (Named part : parts) {
      String name = Objects.requireNonNullElse(part.getName(), "");
      if (!isName(name)) {
        malformed(
            part,
            "A "
                + noun
                + " needs a name of 1 to "
                + SizeLimits.NAME
                + " characters, without control characters.");
      } else if (!seen.add(Chars.normalize(name))) {
        malformed(
            part,
            "There is a "
                + noun
                + " "
                + Words.quote(name)
                + " already. Each needs a name of its own.");
      }
    }
  }

  /** A group may have the name of a machine only if both mean the same. */
  @Override
  void values() {
    Set<String> machines =
        shop.getMachines().stream().map(Machine::getName).collect(Collectors.toSet());
    shop.getMachines().stream()
        .flatMap(
            machine ->
                machine.getGroups().stream()
                    .filter(
                        group ->
                            machines.contains(group.getName())
                                && !group.getName().equals(machine.getName())))
        .distinct()
        .forEach(
            group ->
                add(
                    Flaw.Kind.DUPLICATE,
                    group,
                    null,
                    name(group)
                        + " names a machine, and a group that has others. Give the group another name."));
  }
}
