package org.rmsched.report.scenario;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rmsched.model.Criterion;
import org.rmsched.model.Goal;
import org.rmsched.model.text.Chars;
import org.rmsched.model.text.Words;
import org.rmsched.report.Figures;
import org.rmsched.report.JsonReport;
import org.rmsched.report.JsonText;
import org.rmsched.report.Measure;
import org.rmsched.report.TextTable;

/**
 * Scenarios for people and for programs. The first is the base, from which the others' differences
 * count.
 */
public final class ScenarioReport {
  /** The text lists so many orders for each scenario. JSON has them all. */
  private static final int MOST_ORDERS = 20;

  private final List<Scenario> scenarios;
  private final Scenario base;

  public ScenarioReport(List<Scenario> scenarios) {
    this.scenarios = List.copyOf(scenarios);
    base = scenarios.get(0);
  }

  /** The measures side by side, and then the orders whose lateness changes. */
  public String text() {
    TextTable table =
        new TextTable(
            1,
            row("Measure", scenario -> Chars.printable(scenario.name()), scenario -> "Difference")
                .toArray(String[]::new));
    table.add(row("status", scenario -> scenario.result().status().toString(), scenario -> ""));
    addIfTheyDiffer(table, "minimize", scenario -> scenario.problem().aims().toString());
    addIfTheyDiffer(table, "unit", scenario -> scenario.problem().unit());
    addIfTheyDiffer(table, "counted from", scenario -> scenario.problem().instants().start());
    figures()
        .forEach(
            (title, figure) ->
                table.add(
                    row(
                        title,
                        scenario ->
                            figure.apply(scenario).map(BigDecimal::toPlainString).orElse("-"),
                        scenario ->
                            scenario
                                .difference(base, figure)
                                .map(
                                    change ->
                                        (change.signum() > 0 ? "+" : "") + change.toPlainString())
                                .orElse(""))));
    table.add(row("lower bound", scenario -> Figures.bound(scenario.result()), scenario -> ""));
    return Words.count(scenarios.size(), "scenario")
        + ", minimising "
        + base.problem().aims()
        + Figures.timeFrame(base.problem())
        + "\n\n"
        + table
        + scenarios.stream().skip(1).map(this::orders).collect(Collectors.joining());
  }

  private List<String> row(
      String title, Function<Scenario, String> value, Function<Scenario, String> difference) {
    return Stream.concat(
            Stream.of(title, value.apply(base)),
            scenarios.stream()
                .skip(1)
                .flatMap(scenario -> Stream.of(value.apply(scenario), difference.apply(scenario))))
        .toList();
  }

  private void addIfTheyDiffer(TextTable table, String title, Function<Scenario, String> value) {
    if (scenarios.stream().map(value).distinct().count() > 1) {
      table.add(row(title, value, scenario -> ""));
    }
  }

  /**
   * By their titles: the goals, and then the other measures that mean something in any of the
   * models.
   */
  private Map<String, Function<Scenario, Optional<BigDecimal>>> figures() {
    Map<String, Function<Scenario, Optional<BigDecimal>>> figures = new LinkedHashMap<>();
    scenarios.stream()
        .flatMap(scenario -> scenario.problem().criteria().stream())
        .map(Criterion::text)
        .forEach(text -> figures.put(text, scenario -> scenario.goal(text)));
    for (Scenario each : scenarios) {
      Measure.shown(each.problem()).stream()
          .filter(goal -> !goal.readsDues() || each.problem().orders().hasDues())
          .forEach(goal -> figures.put(goal.toString(), scenario -> scenario.measure(goal)));
    }
    return figures;
  }

  private String orders(Scenario scenario) {
    if (Stream.of(base, scenario).anyMatch(each -> each.result().schedule().isEmpty())
        || Stream.of(base, scenario).noneMatch(each -> each.problem().orders().hasDues())) {
      return "";
    }
    String name = Chars.printable(scenario.name());
    List<Scenario.Change> changes = scenario.changes(base);
    if (changes.isEmpty()) {
      return "\nIn " + name + ", no order's lateness changes.\n";
    }
    TextTable table = new TextTable(1, "Order", Chars.printable(base.name()), name);
    changes.stream()
        .limit(MOST_ORDERS)
        .forEach(
            change ->
                table.add(
                    List.of(
                        Chars.printable(change.order()),
                        lateness(base, change.before()),
                        lateness(scenario, change.after()))));
    return "\nIn "
        + name
        + ", the lateness of "
        + Words.count(changes.size(), "order")
        + " changes.\n"
        + table
        + (changes.size() > MOST_ORDERS
            ? "and " + Words.number(changes.size() - MOST_ORDERS) + " more, which JSON lists\n"
            : "");
  }

  private static String lateness(Scenario scenario, OptionalLong ticks) {
    return ticks.isEmpty()
        ? "-"
        : ticks.getAsLong() == 0
            ? "on time"
            : scenario.problem().lengths().describe(ticks.getAsLong()) + " late";
  }

  /**
   * Under "scenarios", each result as solve writes it, with its name and how it differs from the
   * base.
   */
  public String json() {
    JsonArray results = new JsonArray();
    scenarios.forEach(scenario -> results.add(json(scenario)));
    JsonObject all = new JsonObject();
    all.add("scenarios", results);
    return JsonText.of(all);
  }

  private JsonObject json(Scenario scenario) {
    JsonObject json = new JsonObject();
    json.addProperty("name", scenario.name());
    JsonObject differences = new JsonObject();
    for (Goal goal : Goal.values()) {
      differences.add(
          goal.toString(), JsonText.number(scenario.difference(base, each -> each.measure(goal))));
    }
    json.add("differences", differences);
    JsonArray orders = new JsonArray();
    for (Scenario.Change change : scenario.changes(base)) {
      JsonObject order = new JsonObject();
      order.addProperty("name", change.order());
      order.add("before", JsonText.time(base.problem(), change.before()));
      order.add("after", JsonText.time(scenario.problem(), change.after()));
      orders.add(order);
    }
    json.add("lateness", orders);
    JsonParser.parseString(JsonReport.text(scenario.result()))
        .getAsJsonObject()
        .asMap()
        .forEach(json::add);
    return json;
  }
}
