package org.rmsched.api;

import java.util.List;
import org.rmsched.report.scenario.Scenario;
import org.rmsched.report.scenario.ScenarioReport;

/**
 * The plans of several models of one shop, made so that they can be compared. The first is the
 * base.
 */
public final class Scenarios {
  private final List<Scenario> scenarios;

  Scenarios(List<Scenario> scenarios) {
    this.scenarios = scenarios;
  }

  /** A plan for each model, in the order in which they were given. */
  public List<Plan> plans() {
    return scenarios.stream().map(scenario -> new Plan(scenario.result())).toList();
  }

  /** As scenarios --format json prints it. */
  public String toJson() {
    return new ScenarioReport(scenarios).json();
  }

  /**
   * The measures side by side, and the orders whose lateness changes, as the scenarios command
   * prints them.
   */
  @Override
  public String toString() {
    return new ScenarioReport(scenarios).text();
  }
}
