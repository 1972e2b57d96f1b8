package org.rmsched.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.regex.Pattern;
import org.rmsched.model.shop.Attribute;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.AttributeValue;
import org.rmsched.model.shop.Changeover;
import org.rmsched.model.shop.ChangeoverRule;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.Trigger;

/**
 * What changeover rules and own setups add to a matrix's setups between the jobs of a shop, which
 * go by number.
 */
public final class ChangeoverRules {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,30}(\\.\\d{1,30})?");

  private final boolean longest;
  private final List<Rule> rules = new ArrayList<>();

  /** By job; or none. */
  private final long[] ownSetups;

  /** The setup between two {@link ValueRanks}, or {@link Micros#FORBIDDEN}. */
  private interface Setups {
    long between(int before, int after);
  }

  /** One that is about the family applies before a first job too. */
  private record Rule(int[] ranks, boolean isAboutFamily, Setups setups) {}

  /** The rules of one block. The scale turns {@link Micros} into what the setups are counted in. */
  public ChangeoverRules(Shop shop, Changeover changeover, LongUnaryOperator scale) {
    longest = changeover.isLongest();
    ownSetups = new long[0];
    addBlock(changeover, new ValueRanks(shop), scale);
  }

  /** All of a machine's. */
  ChangeoverRules(Machine machine, ValueRanks ranks, long[] own, LongUnaryOperator scale) {
    Changeover block = machine.getChangeover();
    longest = block != null && block.isLongest();
    ownSetups = Arrays.stream(own).map(scale).toArray();
    if (block != null) {
      addBlock(block, ranks, scale);
    }
    long time = scale.applyAsLong(Micros.of(machine.getChangeoverTime(), 0));
    if (time > 0) {
      addChangeoverTime(time, ranks.of(null));
    }
    for (AttributeTable table : machine.getAttributeTables()) {
      long[] cells =
          Arrays.stream(Times.microsOf(table.getBetween()))
              .map(cell -> cell < 0 ? cell : scale.applyAsLong(cell))
              .toArray();
      int width = table.getLabels().size();
      rules.add(new Rule(ranks.in(table), false, (before, after) -> cells[before * width + after]));
    }
  }

  private void addBlock(Changeover block, ValueRanks ranks, LongUnaryOperator scale) {
    for (ChangeoverRule rule : block.getRules()) {
      long time = scale.applyAsLong(Micros.of(rule.getTime(), 0));
      Trigger trigger = rule.getTrigger();
      rules.add(
          new Rule(
              ranks.of(rule.getAttribute()),
              rule.getAttribute() == null,
              (before, after) ->
                  before == after || trigger == (before < after ? Trigger.FALLS : Trigger.RISES)
                      ? 0
                      : time));
    }
  }

  private void addChangeoverTime(long time, int[] families) {
    rules.add(
        Arrays.stream(families).allMatch(family -> family == ValueRanks.ABSENT)
            ? new Rule(new int[families.length], false, (before, after) -> time)
            : new Rule(families, true, (before, after) -> before == after ? 0 : time));
  }

  public static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  /**
   * Equal for values that count as equal: numbers compare as numbers, and words without regard to
   * case.
   */
  public static String comparable(String value) {
    return isNumber(value)
        ? new BigDecimal(value).stripTrailingZeros().toPlainString()
        : value.toLowerCase(Locale.ROOT);
  }

  /** A job's value of an attribute. */
  public static Optional<String> valueOf(Job job, Attribute attribute) {
    return job.getValues().stream()
        .filter(value -> value.getAttribute() == attribute)
        .map(AttributeValue::getValue)
        .findFirst();
  }

  /** Equal for jobs that the rules do not tell apart. */
  public int[] signature(int job) {
    return rules.stream().mapToInt(rule -> rule.ranks()[job]).toArray();
  }

  long ownSetup(int job) {
    return ownSetups.length == 0 ? 0 : ownSetups[job];
  }

  /** The setup between two jobs, given that of the machine's matrix. What that forbids stays so. */
  public long between(long ofMatrix, int before, int after) {
    long setup = ofMatrix;
    for (Rule rule : rules) {
      setup = with(setup, rule, rule.ranks()[before], after);
    }
    return setup < 0 ? setup : setup + ownSetup(after);
  }

  /** The setup of a first job, on a machine that holds a family of some number, or -1. */
  public long first(long ofMatrix, int held, int job) {
    long setup = ofMatrix;
    for (Rule rule : rules) {
      setup = with(setup, rule, rule.isAboutFamily() ? held : ValueRanks.ABSENT, job);
    }
    return setup < 0 ? setup : setup + ownSetup(job);
  }

  private long with(long setup, Rule rule, int before, int job) {
    int after = rule.ranks()[job];
    if (setup < 0 || before == ValueRanks.ABSENT || after == ValueRanks.ABSENT) {
      return setup;
    }
    long time = rule.setups().between(before, after);
    return time < 0 ? time : longest ? Math.max(setup, time) : setup + time;
  }
}
