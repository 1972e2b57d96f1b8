package org.rmsched.dsl.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Need;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.Times;
import org.rmsched.model.shop.Alternative;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.ShownColumn;

/** Writes what stands in the braces of a machine, a job or a resource. */
final class PropertyWriter {
  private static final String GAP = "  ";

  private final Shop shop;
  private final PlantWriter plant;
  private boolean hasShownHeadings;

  PropertyWriter(Shop shop, PlantWriter plant) {
    this.shop = shop;
    this.plant = plant;
  }

  /** Of a step, the one before it goes without saying. */
  String of(Named part, Optional<Job> stepBefore) {
    List<String> said = new ArrayList<>();
    for (ShopProperty property : ShopProperty.of(part)) {
      EStructuralFeature feature = property.feature();
      if (part instanceof Resource resource && !resource.getShares().isEmpty()) {
        addShares(resource, said);
        continue;
      }
      if (!part.eIsSet(feature)) {
        continue;
      }
      if (Need.phaseOf(feature).isPresent()) {
        addNeeds(part, property, said);
      } else if (feature == ShopPackage.Literals.JOB__ON) {
        addPlacement((Job) part, said);
      } else if (feature == ShopPackage.Literals.JOB__AFTER) {
        add(
            said,
            property.word(),
            names(
                ((Job) part)
                    .getAfter().stream()
                        .filter(job -> !stepBefore.equals(Optional.of(job)))
                        .toList()));
      } else {
        add(
            said,
            property.word(),
            feature == ShopPackage.Literals.JOB__DUE
                ? plant.due((Job) part)
                : value(property, part.eGet(feature)));
      }
    }
    if (part instanceof Job job) {
      job.getValues()
          .forEach(
              value ->
                  add(
                      said,
                      PlantWriter.key(value.getAttribute()),
                      ChangeoverRules.isNumber(value.getValue())
                          ? value.getValue()
                          : Spelling.write(value.getValue())));
      add(said, "show", shown(job));
    }
    return String.join(GAP, said);
  }

  private static void add(List<String> said, String word, String value) {
    if (!value.isEmpty()) {
      said.add(word + " " + value);
    }
  }

  private static void addShares(Resource resource, List<String> said) {
    add(
        said,
        "count",
        resource.getCount().signum() == 0 ? "" : resource.getCount().toPlainString());
    resource
        .getShares()
        .forEach(
            share ->
                add(
                    said,
                    "count",
                    share.getCount().toPlainString()
                        + " during "
                        + Spelling.write(share.getCalendar().getName())));
  }

  /** The property stands once for each length above which setups take something. */
  private static void addNeeds(Named part, ShopProperty property, List<String> said) {
    Need.of(part).stream()
        .filter(need -> Need.phaseOf(property.feature()).orElseThrow() == need.phase())
        .collect(Collectors.groupingBy(Need::above, TreeMap::new, Collectors.toList()))
        .forEach(
            (above, needs) ->
                add(
                    said,
                    property.word(),
                    amounts(needs)
                        + (above.signum() == 0 ? "" : " above " + above.toPlainString())));
  }

  private static String amounts(List<Need> needs) {
    if (needs.stream().allMatch(need -> need.count().equals(BigDecimal.ONE))) {
      return names(needs.stream().map(Need::resource).toList());
    }
    return needs.stream()
        .map(
            need ->
                need.count().equals(BigDecimal.ONE)
                    ? Spelling.write(need.resource().getName())
                    : need.count().toPlainString()
                        + " "
                        + Spelling.write(need.resource().getName()))
        .collect(Collectors.joining(", "));
  }

  private void addPlacement(Job job, List<String> said) {
    Set<Machine> plain = new LinkedHashSet<>(job.getOn());
    job.getAlternatives().forEach(alternative -> alternative.getOn().forEach(plain::remove));
    add(said, "on", names(List.copyOf(plain)));
    for (Alternative alternative : job.getAlternatives()) {
      List<String> own = new ArrayList<>();
      for (EStructuralFeature feature : alternative.eClass().getEAttributes()) {
        if (alternative.eIsSet(feature)) {
          add(
              own,
              feature.getName(),
              value(
                  ShopProperty.named("job", feature.getName()).orElseThrow(),
                  alternative.eGet(feature)));
        }
      }
      add(
          said,
          "on",
          names(alternative.getOn())
              + (own.isEmpty() ? " { }" : " { " + String.join(GAP, own) + " }"));
    }
  }

  /** The first job has every column, which keeps their order and those that are empty. */
  private String shown(Job job) {
    Map<ShownColumn, String> cells = new HashMap<>();
    job.getShown().forEach(cell -> cells.put(cell.getColumn(), cell.getText()));
    String text =
        shop.getShownColumns().stream()
            .filter(column -> !hasShownHeadings || !cells.getOrDefault(column, "").isEmpty())
            .map(
                column ->
                    Spelling.quote(column.getName())
                        + " "
                        + Arrays.stream(cells.getOrDefault(column, "").split("\n", -1))
                            .map(Spelling::quote)
                            .collect(Collectors.joining(", ")))
            .collect(Collectors.joining(GAP));
    hasShownHeadings = true;
    return text.isEmpty() ? "" : "{ " + text + " }";
  }

  private String value(ShopProperty property, Object value) {
    return switch (property.type()) {
      case INSTANT, TARGET -> plant.instant((BigDecimal) value);
      case LENGTH, FACTOR, DIVISOR, COUNT -> ((BigDecimal) value).toPlainString();
      case RATE, PROGRESS -> value.toString();
      case SWITCH -> Boolean.TRUE.equals(value) ? "yes" : "no";
      case WINDOWS -> plant.windows(Times.microsOf((Times) value));
      case REFERENCE -> names(value instanceof List<?> parts ? parts : List.of(value));
    };
  }

  private static String names(List<?> parts) {
    return Spelling.list(parts.stream().map(part -> ((Named) part).getName()).toList());
  }
}
