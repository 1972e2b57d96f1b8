package org.rmsched.model;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Shop;

/**
 * Numbers for the jobs' families and values, by job: equal for equal values, and in the order of
 * those that are numbers. The arrays must not be changed.
 */
final class ValueRanks {
  static final int ABSENT = -1;

  private final Shop shop;
  private final Map<Optional<EObject>, int[]> known = new HashMap<>();

  ValueRanks(Shop shop) {
    this.shop = shop;
  }

  /** Without an attribute, those of the families. */
  int[] of(@Nullable Attribute attribute) {
    return attribute == null
        ? known.computeIfAbsent(Optional.empty(), key -> ofFamilies())
        : known.computeIfAbsent(Optional.of(attribute), key -> ofValues(attribute));
  }

  /** Each job's row and column in a table. */
  int[] in(AttributeTable table) {
    return known.computeIfAbsent(
        Optional.of(table),
        key -> {
          Map<String, Integer> rows = new HashMap<>();
          table
              .getLabels()
              .forEach(label -> rows.put(ChangeoverRules.comparable(label), rows.size()));
          return ranked(
              values(table.getAttribute()),
              value -> rows.getOrDefault(ChangeoverRules.comparable(value), ABSENT));
        });
  }

  private int[] ofFamilies() {
    Map<Family, Integer> numbers = new IdentityHashMap<>();
    shop.getFamilies().forEach(family -> numbers.put(family, numbers.size()));
    return shop.getJobs().stream()
        .mapToInt(job -> numbers.getOrDefault(job.getFamily(), ABSENT))
        .toArray();
  }

  private int[] ofValues(Attribute attribute) {
    List<String> values = values(attribute);
    Map<String, Integer> ranks = new HashMap<>(Map.of("", ABSENT));
    values.stream()
        .distinct()
        .filter(ChangeoverRules::isNumber)
        .sorted(Comparator.comparing(BigDecimal::new))
        .forEach(number -> ranks.putIfAbsent(ChangeoverRules.comparable(number), ranks.size()));
    return ranked(
        values,
        value -> ranks.computeIfAbsent(ChangeoverRules.comparable(value), word -> ranks.size()));
  }

  /** By job, and empty for one without. */
  private List<String> values(Attribute attribute) {
    return shop.getJobs().stream()
        .map(job -> ChangeoverRules.valueOf(job, attribute).orElse(""))
        .toList();
  }

  private static int[] ranked(List<String> values, Function<String, Integer> rank) {
    Map<String, Integer> ranks = new HashMap<>();
    return values.stream().mapToInt(value -> ranks.computeIfAbsent(value, rank)).toArray();
  }
}
