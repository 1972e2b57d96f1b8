package org.rmsched.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeValue;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Trigger;

/** What a {@link Changeover}'s rules come to between the jobs of a shop, which go by number. */
public final class ChangeoverRules {
  private static final int ABSENT = -1;
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  private final boolean longest;
  private final List<ChangeoverRule> rules;
  private final long[] times;

  /** By rule and job: equal for equal values, and in the order of those that are numbers. */
  private final int[][] ranks;

  /** The scale turns a rule's {@link Micros} into what the setups are counted in. */
  public ChangeoverRules(Shop shop, Changeover changeover, LongUnaryOperator scale) {
    longest = changeover.isLongest();
    rules = List.copyOf(changeover.getRules());
    times =
        rules.stream().mapToLong(rule -> scale.applyAsLong(Micros.of(rule.getTime(), 0))).toArray();
    Map<Optional<Attribute>, int[]> known = new HashMap<>();
    ranks =
        rules.stream()
            .map(
                rule ->
                    known.computeIfAbsent(
                        Optional.ofNullable(rule.getAttribute()),
                        attribute ->
                            attribute.isPresent()
                                ? valueRanks(shop, attribute.get())
                                : familyRanks(shop)))
            .toArray(int[][]::new);
  }

  public static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  /** A job's value of an attribute. */
  public static Optional<String> valueOf(Job job, Attribute attribute) {
    return job.getValues().stream()
        .filter(value -> value.getAttribute() == attribute)
        .map(AttributeValue::getValue)
        .findFirst();
  }

  private static int[] familyRanks(Shop shop) {
    Map<Family, Integer> numbers = new IdentityHashMap<>();
    shop.getFamilies().forEach(family -> numbers.put(family, numbers.size()));
    return shop.getJobs().stream()
        .mapToInt(job -> numbers.getOrDefault(job.getFamily(), ABSENT))
        .toArray();
  }

  private static int[] valueRanks(Shop shop, Attribute attribute) {
    List<String> values =
        shop.getJobs().stream().map(job -> valueOf(job, attribute).orElse("")).toList();
    Map<BigDecimal, Integer> numbers = new TreeMap<>();
    values.stream()
        .filter(ChangeoverRules::isNumber)
        .forEach(value -> numbers.put(new BigDecimal(value), 0));
    int rank = 0;
    for (Map.Entry<BigDecimal, Integer> number : numbers.entrySet()) {
      number.setValue(rank++);
    }
    Map<String, Integer> words = new HashMap<>(Map.of("", ABSENT));
    return values.stream()
        .mapToInt(
            value ->
                isNumber(value)
                    ? numbers.getOrDefault(new BigDecimal(value), ABSENT)
                    : words.computeIfAbsent(
                        value.toLowerCase(Locale.ROOT), word -> numbers.size() + words.size()))
        .toArray();
  }

  /** Equal for jobs that the rules do not tell apart. */
  public int[] signature(int job) {
    return Arrays.stream(ranks).mapToInt(byJob -> byJob[job]).toArray();
  }

  /** The setup between two jobs, given that of the machine's matrix. What that forbids stays so. */
  public long between(long ofMatrix, int before, int after) {
    long setup = ofMatrix;
    for (int rule = 0; rule < times.length && setup >= 0; rule++) {
      setup = with(setup, rule, ranks[rule][before], ranks[rule][after]);
    }
    return setup;
  }

  /** The same for a first job, on a machine that holds a family of some number, or -1. */
  public long first(long ofMatrix, int held, int job) {
    long setup = ofMatrix;
    for (int rule = 0; rule < times.length && setup >= 0; rule++) {
      setup =
          with(
              setup,
              rule,
              rules.get(rule).getAttribute() == null ? held : ABSENT,
              ranks[rule][job]);
    }
    return setup;
  }

  private long with(long setup, int rule, int before, int after) {
    if (before == after || before == ABSENT || after == ABSENT) {
      return setup;
    }
    Trigger trigger = rules.get(rule).getTrigger();
    if (trigger == (before < after ? Trigger.FALLS : Trigger.RISES)) {
      return setup;
    }
    return longest ? Math.max(setup, times[rule]) : setup + times[rule];
  }
}
