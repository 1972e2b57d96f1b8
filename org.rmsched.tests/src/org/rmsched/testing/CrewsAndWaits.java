package org.rmsched.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.model.Micros;
import org.rmsched.model.OpenHours;
import org.rmsched.model.PlanClock;
import org.rmsched.model.shop.Shop;
import org.rmsched.solver.problem.Demand;
import org.rmsched.solver.problem.Hours;
import org.rmsched.solver.problem.Problem;
import org.rmsched.solver.problem.Problems;
import org.rmsched.solver.problem.Supply;
import org.rmsched.solver.problem.Ties;

/**
 * Reads models with longest waits, amounts and crews' hours, by taking those words out of the text
 * and giving the rules to the problem. Each block that has any must name one part and lie on one
 * line, and all times must be whole numbers.
 */
public final class CrewsAndWaits {
  private static final Pattern BLOCK = Pattern.compile("(job|machine|resource) (\\w+) \\{(.*?)}");
  private static final Pattern RULE =
      Pattern.compile(
          "\\b(max_lag|count|needs|run_needs|setup_needs)(?: (\\d+))?(?:(?: during)? ([A-Z]\\w*))?(?: above (\\d+))?");

  private CrewsAndWaits() {}

  public static Problem problem(String text) {
    try {
      return problem(text, Engine.load("test.rms", RULE.matcher(text).replaceAll("")).validShop());
    } catch (BadInput e) {
      throw new AssertionError(e.getMessage() + text, e);
    }
  }

  private static Problem problem(String text, Shop shop) {
    Problem plain = Problems.of(shop, new long[] {Micros.ONE});
    Ties old = plain.ties();
    Map<String, List<MatchResult>> rules = new HashMap<>();
    BLOCK
        .matcher(text)
        .results()
        .forEach(
            block ->
                rules
                    .computeIfAbsent(block.group(2), key -> new ArrayList<>())
                    .addAll(RULE.matcher(block.group(3)).results().toList()));
    Function<List<String>, Stream<List<MatchResult>>> of =
        names -> names.stream().map(name -> rules.getOrDefault(name, List.of()));
    return plain.tiedBy(
        new Ties(
            old.resources(),
            of.apply(old.resources()).map(own -> supply(shop, plain, own)).toArray(Supply[]::new),
            of.apply(plain.labels().machines())
                .map(own -> demands(old, own))
                .toArray(Demand[][]::new),
            of.apply(plain.labels().jobs()).map(own -> demands(old, own)).toArray(Demand[][]::new),
            old.after(),
            old.lags(),
            of.apply(plain.labels().jobs())
                .mapToLong(
                    own ->
                        own.stream()
                            .filter(rule -> rule.group(1).equals("max_lag"))
                            .mapToLong(CrewsAndWaits::number)
                            .min()
                            .orElse(Problem.NEVER))
                .toArray(),
            old.fixedStarts(),
            0));
  }

  private static int number(MatchResult rule) {
    return rule.group(2) == null ? 1 : Integer.parseInt(rule.group(2));
  }

  private static Supply supply(Shop shop, Problem problem, List<MatchResult> counts) {
    return counts.isEmpty()
        ? Supply.of(1)
        : new Supply(
            counts.stream()
                .filter(count -> count.group(3) == null)
                .mapToInt(CrewsAndWaits::number)
                .sum(),
            counts.stream()
                .filter(count -> count.group(3) != null)
                .map(
                    count ->
                        new Supply.Share(
                            number(count),
                            hours(shop, count.group(3), problem.timing().shifts().closing())))
                .toList());
  }

  private static Hours hours(Shop shop, String name, long closing) {
    long[] edges =
        OpenHours.of(
            shop.getCalendars().stream()
                .filter(calendar -> calendar.getName().equals(name))
                .findAny()
                .orElseThrow(),
            PlanClock.of(shop).orElseThrow(),
            closing * Micros.ONE);
    return new Hours(
        LongStream.concat(
                Arrays.stream(edges).map(edge -> edge / Micros.ONE), LongStream.of(2 * closing))
            .toArray());
  }

  private static Demand[] demands(Ties ties, List<MatchResult> rules) {
    return rules.stream()
        .filter(rule -> rule.group(1).endsWith("needs"))
        .map(
            rule -> {
              int resource = ties.resources().indexOf(rule.group(3));
              return switch (rule.group(1)) {
                case "needs" -> Demand.ofWhole(resource, number(rule));
                case "run_needs" -> Demand.ofRun(resource, number(rule));
                default ->
                    Demand.ofSetup(
                        resource,
                        number(rule),
                        rule.group(4) == null ? 0 : Long.parseLong(rule.group(4)));
              };
            })
        .toArray(Demand[]::new);
  }
}
